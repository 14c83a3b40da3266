package org.ripplespec.steps.internal.faults;

import java.util.function.Predicate;
import org.ripplespec.api.Hash;
import org.ripplespec.api.Ledger;
import org.ripplespec.api.Message;
import org.ripplespec.api.Proposal;
import org.ripplespec.api.Validation;
import org.ripplespec.simulator.internal.Lineage;

/** Picks out the proposals and validations of one round, by the number of the ledger it builds. */
public record ForLedger(Predicate<Message> kinds, long seq, Lineage lineage)
    implements Predicate<Message> {
  @Override
  public boolean test(Message message) {
    return kinds.test(message) && roundOf(message, lineage) == seq;
  }

  /** The number of the ledger that a message is about, or -1 if it shows none. */
  public static long roundOf(Message sent, Lineage lineage) {
    if (sent instanceof Message.Propose proposal) {
      return lineage.findSet(proposal.setId()) == null
          ? -1
          : after(proposal.prevLedgerId(), lineage);
    }
    Message message = lineage.spelledOut(sent);
    if (message instanceof Validation validation) {
      return validation.ledger().seq();
    }
    return message instanceof Proposal proposal ? after(proposal.prevLedgerId(), lineage) : -1;
  }

  private static long after(Hash parentId, Lineage lineage) {
    Ledger parent = lineage.find(parentId);
    return parent == null ? -1 : parent.seq() + 1;
  }
}
