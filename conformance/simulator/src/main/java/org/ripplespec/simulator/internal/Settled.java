package org.ripplespec.simulator.internal;

import java.util.AbstractList;
import java.util.ArrayList;
import java.util.Iterator;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.ripplespec.api.Effect;
import org.ripplespec.api.Tx;

/**
 * A node's effects, with the kit's executions after each full validation. A ledger may hold
 * thousands of transactions, so they become effects only if somebody reads the list.
 */
final class Settled extends AbstractList<Effect> {
  final List<Effect> own;

  /** What is executed for each full validation among them, in their order. */
  final List<List<Tx>> executed;

  private @Nullable List<Effect> all;

  Settled(List<Effect> own, List<List<Tx>> executed) {
    this.own = own;
    this.executed = executed;
  }

  private List<Effect> all() {
    if (all == null) {
      all = new ArrayList<>();
      Iterator<List<Tx>> next = executed.iterator();
      for (Effect effect : own) {
        all.add(effect);
        if (effect instanceof Effect.FullyValidated) {
          for (Tx tx : next.next()) {
            all.add(new Effect.Execute(tx));
          }
        }
      }
    }
    return all;
  }

  @Override
  public Effect get(int index) {
    return all().get(index);
  }

  @Override
  public int size() {
    return all().size();
  }
}
