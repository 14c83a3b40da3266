package org.ripplespec.core.internal.rippled3.state;

import org.ripplespec.api.Hash;
import org.ripplespec.api.Ledger;
import org.ripplespec.api.Tx;
import org.ripplespec.api.internal.Memo;
import org.ripplespec.core.internal.tree.IdIndex;
import org.ripplespec.core.internal.tree.Place;

/** The transactions on the branch of a ledger. */
public record Applied(Place tip, IdIndex<Tx> txns) {
  private record At(Hash ledgerId) implements Memo.Key<Applied> {}

  static Applied nothing(Place any) {
    return new Applied(any.atDepth(0), IdIndex.by(Tx::id));
  }

  public boolean contains(Tx tx) {
    return txns.find(tx.id()) != null;
  }

  /** The same for a descendant of the tip. */
  Applied extendedTo(Place later, Memo memo) {
    if (later.depth() == tip.depth()) {
      return this;
    }
    return memo.get(
        new At(later.ledger().id()),
        () -> {
          IdIndex<Tx> grown = txns;
          for (Ledger ledger : later.beyond(tip)) {
            grown = grown.plusAll(ledger.txns().asList());
          }
          return new Applied(later, grown);
        });
  }
}
