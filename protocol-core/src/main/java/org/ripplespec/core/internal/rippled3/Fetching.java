package org.ripplespec.core.internal.rippled3;

import java.util.List;
import org.jspecify.annotations.Nullable;
import org.ripplespec.api.ClosedLedger;
import org.ripplespec.api.Effect;
import org.ripplespec.api.Hash;
import org.ripplespec.api.TxSet;
import org.ripplespec.api.internal.Fix;
import org.ripplespec.api.internal.PersistentMap;
import org.ripplespec.core.internal.rippled3.state.Held.Stamped;
import org.ripplespec.core.internal.rippled3.state.NodeState;
import org.ripplespec.core.internal.rippled3.state.Turn;
import org.ripplespec.core.internal.tree.Branch;

/** The sets and ledgers that a node holds, and how it asks the kit for others. */
final class Fetching {
  private Fetching() {}

  static @Nullable TxSet heldSet(NodeState s, Hash id, Turn turn) {
    if (id.equals(turn.setup().emptySetId())) { // S16
      return TxSet.EMPTY;
    }
    Stamped set = s.held().sets().get(id);
    return set == null ? null : set.txns();
  }

  static NodeState announceSet(NodeState s, Hash id, TxSet txns, Turn turn) {
    turn.emit(new Effect.AnnounceSet(txns)); // S16
    return holdSet(s, id, txns);
  }

  /** Never lowers a stamp. */
  static NodeState holdSet(NodeState s, Hash id, TxSet txns) {
    Stamped old = s.held().sets().get(id);
    long stamp = old == null ? s.held().agedTo() : Math.max(s.held().agedTo(), old.stamp()); // S16
    return s.withSet(id, new Stamped(txns, stamp, false));
  }

  static NodeState needSet(NodeState s, Hash id, Turn turn) {
    Stamped old = s.held().sets().get(id);
    boolean lost = old != null && old.lost();
    TxSet held = heldSet(s, id, turn);
    Effect request = new Effect.AcquireSet(id);
    if (held == null && !lost && !turn.effects().contains(request)) { // S16
      turn.emit(request);
    }
    return s.withSet(id, new Stamped(held, s.held().agedTo(), lost)); // S16
  }

  static NodeState ageSets(NodeState s, long number, Turn turn) {
    long keptFor = turn.parameters().setsKeptFor();
    PersistentMap<Hash, Stamped> kept =
        s.held().sets().retaining((id, set) -> Math.abs(set.stamp() - number) <= keptFor); // S16
    return s.withHeld(s.held().withSets(kept).withAgedTo(number));
  }

  /** Each ledger's parent is held, or comes before it. */
  static NodeState hold(NodeState s, List<ClosedLedger> ledgers, Turn turn) {
    for (ClosedLedger ledger : ledgers) {
      if (!s.held().ledgers().containsKey(ledger.id())) {
        Branch branch = s.heldLedger(ledger.parentId()).extendedBy(ledger, turn.hasher());
        s = s.withHeld(s.held().withLedgers(s.held().ledgers().plus(ledger.id(), branch))); // S17
      }
    }
    return s;
  }

  static NodeState needLedger(NodeState s, Hash id, Turn turn) {
    if (s.held().ledgers().containsKey(id) || s.held().asked().contains(id)) { // S17
      return s;
    }
    turn.emit(new Effect.AcquireLedger(id)); // S17
    return s.withHeld(s.held().withAsked(s.held().asked().plus(id))); // S17
  }

  static NodeState stopAsking(NodeState s, Hash id) {
    return s.withHeld(
        s.held().withAsked(s.held().asked().retaining(other -> !other.equals(id)))); // S17
  }

  /** The kit has given up on a ledger or a set. */
  static NodeState failed(NodeState s, Hash id, Turn turn) {
    if (s.held().asked().contains(id)) { // S17
      return stopAsking(s, id);
    }
    Stamped set = s.held().sets().get(id);
    if (set == null || turn.has(Fix.RETRY_SETS)) { // S16
      return s;
    }
    return s.withSet(id, new Stamped(set.txns(), set.stamp(), true));
  }
}
