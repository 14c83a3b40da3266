package org.ripplespec.simulator.internal;

import java.util.HashMap;
import java.util.HashSet;
import java.util.Map;
import java.util.OptionalLong;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.ripplespec.api.Hash;
import org.ripplespec.api.Hasher;
import org.ripplespec.api.Ledger;
import org.ripplespec.api.Message;
import org.ripplespec.api.Proposal;
import org.ripplespec.api.Signature;
import org.ripplespec.api.TxSet;
import org.ripplespec.api.Validation;

/** Which ledger descends from which, and what each ID stands for, as far as the nodes show. */
public final class Lineage {
  private record Draft(Hash parentId, TxSet txns) {}

  private final Hasher hasher;
  private final Map<Hash, Ledger> ledgers = new HashMap<>();

  /** A node can build on a ledger that nobody signed; then only its proposal shows it. */
  private final Set<Draft> drafts = new HashSet<>();

  private final Map<Hash, TxSet> sets = new HashMap<>();

  // The nodes of a network show the same ledger or set one after the other.
  private @Nullable Ledger newest;
  private @Nullable Hash lastSetId;

  public Lineage(Hasher hasher) {
    this.hasher = hasher;
    learn(hasher.genesis());
  }

  /** It goes by the type, since testing a message for an interface is slow. */
  void learn(Message message) {
    switch (message.type()) {
      case VALIDATION -> learn(((Validation) message).ledger());
      case PROPOSAL ->
          drafts.add(new Draft(((Proposal) message).prevLedgerId(), ((Proposal) message).txns()));
      case LEDGER_REPLY -> ((Message.LedgerReply) message).ledgers().forEach(this::learn);
      default -> {}
    }
  }

  /** Returns the set's ID. */
  public Hash learn(TxSet txns) {
    Hash id = hasher.setId(txns);
    if (!id.equals(lastSetId)) {
      sets.putIfAbsent(id, txns);
      lastSetId = id;
    }
    return id;
  }

  public void learn(Ledger ledger) {
    if (!isNewest(ledger.id()) && !ledgers.containsKey(ledger.id()) && hasher.isIntact(ledger)) {
      ledgers.put(ledger.id(), ledger);
      newest = ledger;
    }
  }

  /** Null if no message showed that ledger. */
  public @Nullable Ledger find(Hash id) {
    Ledger found = isNewest(id) ? newest : ledgers.get(id);
    while (found == null && drafts.removeIf(this::build)) {
      found = ledgers.get(id);
    }
    return found;
  }

  /** Null if nobody showed that set. */
  public @Nullable TxSet findSet(Hash id) {
    return sets.get(id);
  }

  /**
   * A rippled-3.0 proposal or validation in the paper's form, with the contents in place of their
   * ID. Such a proposal's time is its close time, or 0. Any other message, and one whose ID is
   * unknown, comes back as it is.
   */
  public Message spelledOut(Message message) {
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

  private boolean isNewest(Hash id) {
    return newest != null && newest.id().equals(id);
  }

  private boolean build(Draft draft) {
    Ledger parent = ledgers.get(draft.parentId);
    if (parent != null) {
      learn(hasher.child(parent, draft.txns));
    }
    return parent != null;
  }
}
