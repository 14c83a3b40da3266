package org.ripplespec.simulator.internal.run;

import java.util.Map;
import java.util.OptionalLong;
import org.jspecify.annotations.Nullable;
import org.ripplespec.api.Hash;
import org.ripplespec.api.Ledger;
import org.ripplespec.api.Message;
import org.ripplespec.api.Proposal;
import org.ripplespec.api.Signature;
import org.ripplespec.api.TxSet;
import org.ripplespec.api.Validation;

/** What the IDs of a run stand for, as far as the nodes showed. */
public interface Contents {
  /** Null if nobody showed that ledger. */
  @Nullable Ledger find(Hash id);

  /** Null if nobody showed that set. */
  @Nullable TxSet findSet(Hash id);

  /** An ID is taken as given, so it may be one that the kit cannot recompute. */
  record Known(Map<Hash, Ledger> ledgers, Map<Hash, TxSet> sets) implements Contents {
    @Override
    public @Nullable Ledger find(Hash id) {
      return ledgers.get(id);
    }

    @Override
    public @Nullable TxSet findSet(Hash id) {
      return sets.get(id);
    }
  }

  /**
   * A rippled-3.0 proposal or validation in the paper's form, with the contents in place of their
   * ID. Such a proposal's time is its close time, or 0. Any other message, and one whose ID is
   * unknown, comes back as it is.
   */
  default Message spelledOut(Message message) {
    if (message instanceof Message.Propose proposal) {
      TxSet txns = findSet(proposal.setId());
      return txns == null
          ? message
          : Proposal.of(
              proposal.prevLedgerId(),
              proposal.seq(),
              txns,
              proposal.node(),
              proposal.closeTime().orElse(0));
    }
    if (message instanceof Message.Validate validation) {
      Ledger ledger = find(validation.ledgerId());
      return ledger == null
          ? message
          : Validation.of(
              validation.node(),
              Signature.NONE,
              ledger,
              OptionalLong.of(validation.signedAt()),
              validation.partial());
    }
    return message;
  }

  /** The number of the ledger that a message is about, or -1 if it shows none. */
  default long roundOf(Message sent) {
    Message message = spelledOut(sent);
    if (message instanceof Validation validation) {
      return validation.ledger().seq();
    }
    Ledger parent = message instanceof Proposal proposal ? find(proposal.prevLedgerId()) : null;
    return parent == null ? -1 : parent.seq() + 1;
  }
}
