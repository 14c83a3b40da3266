package org.ripplespec.simulator.internal;

import java.util.HashSet;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.pcollections.HashTreePMap;
import org.pcollections.PMap;
import org.ripplespec.api.Effect;
import org.ripplespec.api.Hash;
import org.ripplespec.api.Hasher;
import org.ripplespec.api.Ledger;
import org.ripplespec.api.Message;
import org.ripplespec.api.Proposal;
import org.ripplespec.api.TxSet;
import org.ripplespec.api.Validation;
import org.ripplespec.simulator.internal.run.Contents;

/** Learns, while a run goes on, which ledger descends from which and what each ID stands for. */
public final class Lineage implements Contents {
  private record Draft(Hash parentId, TxSet txns) {}

  private final Hasher hasher;
  private PMap<Hash, Ledger> ledgers = HashTreePMap.empty();

  /** A node can build on a ledger that nobody signed; then only its proposal shows it. */
  private final Set<Draft> drafts = new HashSet<>();

  private PMap<Hash, TxSet> sets = HashTreePMap.empty();

  // The nodes of a network show the same ledger or set one after the other.
  private @Nullable Ledger newest;
  private @Nullable Hash lastSetId;

  public Lineage(Hasher hasher) {
    this.hasher = hasher;
    learn(hasher.genesis());
  }

  /** Goes on from what a run showed. */
  public Lineage(Hasher hasher, Known shown) {
    this(hasher);
    ledgers = ledgers.plusAll(shown.ledgers());
    sets = sets.plusAll(shown.sets());
  }

  /** Whatever ledger the effect shows. */
  public void learn(Effect effect) {
    if (effect instanceof Effect.FullyValidated full) {
      learn(full.ledger());
    } else if (effect instanceof Effect.Broadcast broadcast) {
      learn(broadcast.message());
    } else if (effect instanceof Effect.Send send) {
      learn(send.message());
    }
  }

  /** It goes by the type, since testing a message for an interface is slow. */
  public void learn(Message message) {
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
      sets = sets.containsKey(id) ? sets : sets.plus(id, txns);
      lastSetId = id;
    }
    return id;
  }

  public void learn(Ledger ledger) {
    if (!isNewest(ledger.id()) && !ledgers.containsKey(ledger.id()) && hasher.isIntact(ledger)) {
      ledgers = ledgers.plus(ledger.id(), ledger);
      newest = ledger;
    }
  }

  @Override
  public @Nullable Ledger find(Hash id) {
    Ledger found = isNewest(id) ? newest : ledgers.get(id);
    while (found == null && drafts.removeIf(this::build)) {
      found = ledgers.get(id);
    }
    return found;
  }

  @Override
  public @Nullable TxSet findSet(Hash id) {
    return sets.get(id);
  }

  /** What is known now, which later news does not change. */
  public Known soFar() {
    boolean built = !drafts.isEmpty();
    while (built) {
      built = drafts.removeIf(this::build);
    }
    return new Known(ledgers, sets);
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
