package org.ripplespec.core.internal.rippled.ledgers;

import java.util.ArrayList;
import java.util.List;
import org.immutables.value.Value;
import org.pcollections.ConsPStack;
import org.pcollections.HashTreePSet;
import org.pcollections.PSet;
import org.pcollections.PStack;
import org.ripplespec.api.Effect;
import org.ripplespec.api.Ledger;
import org.ripplespec.api.Tx;
import org.ripplespec.api.TxSet;
import org.ripplespec.api.internal.Mechanism;
import org.ripplespec.api.internal.PersistentSet;
import org.ripplespec.core.internal.common.StateStyle;
import org.ripplespec.core.internal.rippled.setup.Setup;
import org.ripplespec.core.internal.tree.Place;

/** The transactions that a node knows: the paper's S, and rippled's open ledger. */
@Value.Immutable
@StateStyle
public interface Pool extends WithPool {
  /** Not yet sorted into {@code open}, so that a SUBMIT costs one step. */
  PStack<Tx> arrived();

  /** What the node would propose on top of {@code base}. */
  TxSet open();

  Place base();

  /** In the branch of {@code base}, and not yet executed. */
  PSet<Tx> pending();

  PersistentSet<Tx> executed();

  static Pool of(Place genesis) {
    return ImmutablePool.of(
        ConsPStack.empty(), TxSet.EMPTY, genesis, HashTreePSet.empty(), PersistentSet.empty());
  }

  default Pool plus(Tx tx) {
    return withArrived(arrived().plus(tx));
  }

  /** Sorts in what has arrived. Gossip can be late, so some of it may be in a ledger by now. */
  default Pool settled(Setup setup) {
    if (arrived().isEmpty()) {
      return this;
    }
    List<Tx> fresh = new ArrayList<>(arrived());
    if (setup.uses(Mechanism.PROPOSE_ONCE)) {
      fresh.removeIf(tx -> isExecuted(tx) || (!pending().isEmpty() && pending().contains(tx)));
    }
    return withArrived(ConsPStack.empty()).withOpen(open().union(TxSet.of(fresh)));
  }

  /**
   * Leaves out what the branch of {@code prev} holds. No client submits again, so it takes back
   * what only the abandoned branch held.
   */
  default Pool on(Setup setup, Place prev, Place valid) {
    if (!setup.uses(Mechanism.PROPOSE_ONCE) || prev.equals(base())) {
      return this;
    }
    TxSet abandoned = notExecuted(base().beyond(prev));
    TxSet held = notExecuted(prev.beyond(base()));
    if (!abandoned.isEmpty()) {
      // A ledger that both branches share may hold one of those too.
      held = held.union(notExecuted(prev.beyond(valid)));
    }
    return withBase(prev)
        .withOpen(open().union(abandoned).minus(held))
        .withPending(pending().minusAll(abandoned.asList()).plusAll(held.asList()));
  }

  private TxSet notExecuted(List<Ledger> ledgers) {
    List<Tx> txns = new ArrayList<>();
    ledgers.forEach(ledger -> txns.addAll(ledger.txns().asList()));
    txns.removeIf(this::isExecuted);
    return TxSet.of(txns);
  }

  /** L148-L150 for one ledger. */
  default Pool execute(Setup setup, TxSet txns, List<Effect> out) {
    if (txns.isEmpty()) {
      return this;
    }
    List<Tx> fresh = new ArrayList<>(txns.size());
    for (Tx tx : txns) {
      boolean isFresh = !isExecuted(tx);
      if (isFresh) {
        fresh.add(tx);
      }
      if (isFresh || !setup.uses(Mechanism.EXECUTE_ONCE)) {
        out.add(new Effect.Execute(tx));
      }
    }
    Pool settled = settled(setup);
    return settled
        .withOpen(settled.open().minus(txns))
        .withPending(pending().isEmpty() ? pending() : pending().minusAll(txns.asList()))
        .withExecuted(executed().plusAll(fresh));
  }

  private boolean isExecuted(Tx tx) {
    return executed().contains(tx);
  }
}
