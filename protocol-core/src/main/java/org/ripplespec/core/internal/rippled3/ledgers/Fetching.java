package org.ripplespec.core.internal.rippled3.ledgers;

import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.ripplespec.api.ClosedLedger;
import org.ripplespec.api.Effect;
import org.ripplespec.api.Hash;
import org.ripplespec.api.TxSet;
import org.ripplespec.api.internal.Fix;
import org.ripplespec.core.internal.common.IdMap;
import org.ripplespec.core.internal.rippled3.round.Proposals;
import org.ripplespec.core.internal.rippled3.state.HeldLedgers;
import org.ripplespec.core.internal.rippled3.state.HeldSets;
import org.ripplespec.core.internal.rippled3.state.NodeState;
import org.ripplespec.core.internal.rippled3.state.Turn;

/** Asks the kit for sets and ledgers, and keeps what comes. */
public final class Fetching {

  /** setKeepRounds. */
  private static final int SETS_KEPT_FOR = 3;

  private Fetching() {}

  public static @Nullable TxSet heldSet(NodeState node, Hash id) {
    if (id.equals(node.setup().emptySetId())) {
      return TxSet.EMPTY; // S16
    }
    HeldSets.Entry entry = node.sets().byId().get(id);
    return entry == null ? null : entry.txns();
  }

  public static NodeState announceSet(NodeState node, Hash id, TxSet txns, Turn turn) {
    turn.emit(new Effect.AnnounceSet(txns)); // S16
    return hold(node, id, txns);
  }

  private static NodeState hold(NodeState node, Hash id, TxSet txns) {
    HeldSets sets = node.sets();
    HeldSets.Entry old = sets.byId().get(id); // S16
    return node.withSets(
        sets.with(
            id,
            new HeldSets.Entry(txns, Math.max(sets.age(), old == null ? 0 : old.stamp()), false)));
  }

  public static NodeState needSet(NodeState node, Hash id, Turn turn) {
    HeldSets sets = node.sets();
    HeldSets.Entry entry = sets.byId().get(id);
    TxSet held = heldSet(node, id);
    boolean lost = entry != null && entry.lost();
    Effect request = new Effect.AcquireSet(id);
    if (held == null && !lost && !turn.effects().contains(request)) {
      turn.emit(request); // S16
    }
    return node.withSets(sets.with(id, new HeldSets.Entry(held, sets.age(), lost))); // S16
  }

  public static NodeState setAcquired(NodeState node, Hash id, TxSet txns, Turn turn) {
    return heldSet(node, id) != null
        ? node
        : Proposals.setAtHand(hold(node, id, txns), id, txns, turn); // S16
  }

  public static NodeState ageSets(NodeState node, long seq) {
    IdMap<HeldSets.Entry> kept =
        node.sets().byId().retaining(set -> Math.abs(set.stamp() - seq) <= SETS_KEPT_FOR); // S16
    return node.withSets(new HeldSets(kept, seq));
  }

  /** For a ledger that the node does not hold. */
  public static NodeState needLedger(NodeState node, Hash id, Turn turn) {
    HeldLedgers ledgers = node.ledgers();
    if (ledgers.asked().has(id)) { // S17
      return node;
    }
    turn.emit(new Effect.AcquireLedger(id));
    return node.withLedgers(ledgers.withAsked(ledgers.asked().plus(id, true)));
  }

  public static NodeState ledgerAcquired(NodeState node, List<ClosedLedger> branch, Turn turn) {
    HeldLedgers ledgers = node.ledgers();
    for (ClosedLedger ledger : branch) {
      ledgers = ledgers.plus(ledger); // S17
    }
    Hash id = branch.get(branch.size() - 1).id();
    return FullValidation.tryToAccept(
        node.withLedgers(ledgers.withAsked(ledgers.asked().minus(id))),
        Objects.requireNonNull(ledgers.find(id)),
        turn); // S17
  }

  public static NodeState failed(NodeState node, Hash id) {
    HeldLedgers ledgers = node.ledgers();
    if (ledgers.asked().has(id)) {
      return node.withLedgers(
          ledgers.withAsked(ledgers.asked().minus(id)).withRevision(ledgers.revision() + 1)); // S17
    }
    HeldSets.Entry sought = node.sets().byId().get(id);
    return node.has(Fix.RETRY_SETS) || sought == null || sought.txns() != null
        ? node
        : node.withSets(
            node.sets().with(id, new HeldSets.Entry(null, sought.stamp(), true))); // S16
  }
}
