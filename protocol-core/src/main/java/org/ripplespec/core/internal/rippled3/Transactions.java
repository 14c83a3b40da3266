package org.ripplespec.core.internal.rippled3;

import java.util.Objects;
import org.ripplespec.api.Message;
import org.ripplespec.api.Tx;
import org.ripplespec.api.TxSet;
import org.ripplespec.api.internal.PersistentMap;
import org.ripplespec.api.internal.PersistentSet;
import org.ripplespec.api.internal.UnlVote;
import org.ripplespec.core.internal.common.Parameters;
import org.ripplespec.core.internal.rippled3.state.NodeState;
import org.ripplespec.core.internal.rippled3.state.Pool;
import org.ripplespec.core.internal.rippled3.state.Sync;
import org.ripplespec.core.internal.rippled3.state.Turn;
import org.ripplespec.core.internal.tree.Branch;

/** The transactions that a node would propose, and how it passes them on. */
final class Transactions {
  private Transactions() {}

  static NodeState fromPeer(NodeState s, Tx tx, long now, Parameters p) {
    if (UnlVote.isReserved(tx) || !isNew(s, tx)) { // S4
      return s;
    }
    Pool pool = s.pool().withOpen(s.pool().open().plus(tx)); // S4
    return s.withPool(isDue(pool, tx, now, p) ? passedOnAt(pool, tx, now) : pool); // S4
  }

  static NodeState fromClient(NodeState s, Tx tx, Turn turn) {
    if (UnlVote.isReserved(tx)) { // S4
      return s;
    }
    boolean isNew = isNew(s, tx);
    Pool pool = isNew ? s.pool().withOpen(s.pool().open().plus(tx)) : s.pool(); // S4
    long until = s.chain().closed().number() + turn.parameters().localKeptFor(); // S4
    until = Math.max(until, Objects.requireNonNullElse(pool.local().get(tx), until)); // S4
    s = s.withPool(pool.withLocal(pool.local().plus(tx, until)));
    return isNew || s.sync() != Sync.FULL ? passOn(s, tx, turn) : s; // S4
  }

  private static boolean isNew(NodeState s, Tx tx) {
    return !s.pool().open().contains(tx) && !s.chain().closed().contains(tx); // S4
  }

  static NodeState fullyValidated(NodeState s, Branch ledger) {
    PersistentMap<Tx, Long> local =
        s.pool()
            .local()
            .retaining((tx, until) -> !ledger.contains(tx) && until >= ledger.number()); // S4
    return s.withPool(s.pool().withLocal(local));
  }

  static NodeState passOn(NodeState s, Tx tx, Turn turn) {
    if (!isDue(s.pool(), tx, turn.now(), turn.parameters())) { // S5
      return s;
    }
    turn.broadcast(new Message.Submit(tx)); // S5
    return s.withPool(passedOnAt(s.pool(), tx, turn.now()));
  }

  private static boolean isDue(Pool pool, Tx tx, long now, Parameters p) {
    Long last = pool.passedOn().get(tx);
    return last == null || !isLately(last, now, p); // S5
  }

  private static boolean isLately(long time, long now, Parameters p) {
    return now - time < p.passOnPause(); // S5
  }

  private static Pool passedOnAt(Pool pool, Tx tx, long now) {
    return pool.withPassedOn(pool.passedOn().plus(tx, now)); // S5
  }

  /** Forgets the times that no longer matter. */
  static NodeState sweep(NodeState s, Turn turn) {
    PersistentMap<Tx, Long> lately =
        s.pool()
            .passedOn()
            .retaining((tx, time) -> isLately(time, turn.now(), turn.parameters())); // S5
    return s.withPool(s.pool().withPassedOn(lately));
  }

  static NodeState moveOpenLedger(NodeState s, Branch ledger, Turn turn) {
    s = s.withChain(s.chain().withClosed(ledger)); // S6
    PersistentSet<Tx> open =
        s.pool()
            .open()
            .plusAll(s.pool().local().keys())
            .retaining(tx -> !ledger.contains(tx)); // S6
    s = s.withPool(s.pool().withOpen(open));
    for (Tx tx : TxSet.of(open.members())) {
      s = passOn(s, tx, turn); // S6
    }
    return s;
  }
}
