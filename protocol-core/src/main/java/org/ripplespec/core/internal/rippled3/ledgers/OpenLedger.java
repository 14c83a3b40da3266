package org.ripplespec.core.internal.rippled3.ledgers;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.function.Consumer;
import org.pcollections.ConsPStack;
import org.pcollections.PStack;
import org.ripplespec.api.Message;
import org.ripplespec.api.Tx;
import org.ripplespec.api.TxSet;
import org.ripplespec.api.internal.UnlVote;
import org.ripplespec.core.internal.rippled3.state.Applied;
import org.ripplespec.core.internal.rippled3.state.Arrival;
import org.ripplespec.core.internal.rippled3.state.Batch;
import org.ripplespec.core.internal.rippled3.state.NodeState;
import org.ripplespec.core.internal.rippled3.state.PassedOn;
import org.ripplespec.core.internal.rippled3.state.Pool;
import org.ripplespec.core.internal.rippled3.state.Stamp;
import org.ripplespec.core.internal.rippled3.state.Sync;
import org.ripplespec.core.internal.rippled3.state.Turn;
import org.ripplespec.core.internal.tree.Place;

/** The transactions that a node would propose. */
public final class OpenLedger {

  /** LocalTxs::holdLedgers, counted from the open ledger, which is one after the closed one. */
  private static final int HOLD = 1 + 5;

  private OpenLedger() {}

  public static NodeState fromPeer(NodeState node, Tx tx, long now) {
    return UnlVote.isReserved(tx)
        ? node
        : node.withArrived(new Arrival(tx, now, node.arrived())); // S4
  }

  public static NodeState fromClient(NodeState before, Tx tx, Turn turn) {
    if (UnlVote.isReserved(tx)) {
      return before;
    }
    NodeState node = sortIn(before, turn);
    Stamp local = new Stamp(tx, (long) node.ledgers().closed().depth() + HOLD); // S4
    Pool pool = node.pool().withLocal(node.pool().local().plus(local));
    if (!isNew(pool, tx)) {
      return node.sync() == Sync.FULL
          ? node.withPool(pool)
          : passOn(node.withPool(pool), TxSet.of(tx), turn); // S4
    }
    List<Batch> arrival = List.of(new Batch(List.of(tx), turn.now()));
    return node.withPool(admit(pool, arrival, turn.now(), due -> broadcast(due, turn))); // S4
  }

  private static boolean isNew(Pool pool, Tx tx) {
    return !pool.open().contains(tx) && !pool.applied().contains(tx); // S4
  }

  /** Takes in what peers have sent, as if each had been handled when it came. */
  public static NodeState sortIn(NodeState node, Turn turn) {
    Arrival newest = node.arrived();
    return newest == null
        ? node
        : node.withArrived(null)
            .withPool(admit(node.pool(), newest.inBatches(), turn.now(), relayed -> {})); // S4
  }

  /**
   * Puts the new ones among these transactions in the open ledger. Those not passed on lately are
   * passed on now.
   */
  private static Pool admit(Pool pool, List<Batch> arrivals, long now, Consumer<Batch> passOn) {
    int sizeIfAllAreNew = pool.open().size();
    List<Tx> txns = new ArrayList<>(arrivals.get(0).txns().size());
    for (Batch batch : arrivals) {
      sizeIfAllAreNew += batch.txns().size();
      for (Tx tx : batch.txns()) {
        if (!pool.applied().contains(tx)) { // S4
          txns.add(tx);
        }
      }
    }
    TxSet open = pool.open().union(TxSet.of(txns)); // S4
    List<Batch> due = arrivals;
    if (open.size() < sizeIfAllAreNew) {
      Set<Tx> seen = new HashSet<>();
      due = Batch.retaining(due, each -> isNew(pool, each.tx()) && seen.add(each.tx())); // S4
    }
    boolean strays = arrivals.get(0).at() < pool.passedOn().straysUntil();
    PassedOn passedOn = strays ? pool.passedOn().indexed() : pool.passedOn();
    if (strays) {
      due = Batch.retaining(due, each -> !passedOn.lately(each.tx(), each.at())); // S5
    }
    due.forEach(passOn);
    return pool.withOpen(open).withPassedOn(passedOn.plus(due, now));
  }

  private static void broadcast(Batch batch, Turn turn) {
    batch.txns().forEach(tx -> turn.broadcast(new Message.Submit(tx))); // S5
  }

  public static NodeState passOn(NodeState before, TxSet txns, Turn turn) {
    if (txns.isEmpty()) {
      return before;
    }
    NodeState node = sortIn(before, turn);
    PassedOn passedOn = node.pool().passedOn().indexed();
    List<Tx> due = new ArrayList<>();
    for (Tx tx : txns) {
      if (!passedOn.lately(tx, turn.now())) { // S5
        due.add(tx);
        passedOn = isNew(node.pool(), tx) ? passedOn.withStrays(turn.now()) : passedOn;
      }
    }
    Batch sent = new Batch(due, turn.now());
    broadcast(sent, turn);
    return node.withPool(node.pool().withPassedOn(passedOn.plus(List.of(sent), turn.now())));
  }

  /** Moves it onto a ledger, with some more transactions to try there. */
  public static NodeState moveTo(NodeState before, Place closed, List<Tx> retries, Turn turn) {
    NodeState node = sortIn(before, turn);
    Pool pool = node.pool();
    if (!before.ledgers().closed().leadsTo(closed)) {
      pool = pool.withPassedOn(pool.passedOn().withStrays(turn.now()));
    }
    Applied applied = pool.appliedAt(closed, before.setup().memo());
    // Nearly all are in that very ledger, which is quicker to search than its branch.
    TxSet latest = closed.ledger().txns();
    List<Tx> kept = new ArrayList<>(retries);
    for (Tx tx : pool.open().minus(latest)) {
      kept.add(tx);
    }
    for (Stamp local : pool.local()) {
      if (!latest.contains(local.tx())) { // S6
        kept.add(local.tx());
      }
    }
    kept.removeIf(tx -> applied.contains(tx) || UnlVote.isReserved(tx)); // S6
    TxSet open = TxSet.of(kept);
    node =
        node.withPool(pool.withOpen(open).withApplied(applied))
            .withLedgers(before.ledgers().withClosed(closed));
    return passOn(node, open, turn); // S6
  }

  static NodeState validated(NodeState node, Place valid) {
    Pool pool = node.pool();
    Applied settled = pool.appliedAt(valid, node.setup().memo());
    PStack<Stamp> kept = ConsPStack.empty();
    for (Stamp local : pool.local()) {
      if (valid.depth() <= local.at() && !settled.contains(local.tx())) { // S4
        kept = kept.plus(local);
      }
    }
    return node.withPool(pool.withLocal(kept).withSettled(settled));
  }
}
