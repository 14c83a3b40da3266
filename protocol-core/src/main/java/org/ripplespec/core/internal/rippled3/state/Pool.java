package org.ripplespec.core.internal.rippled3.state;

import org.immutables.value.Value;
import org.pcollections.ConsPStack;
import org.pcollections.PStack;
import org.ripplespec.api.TxSet;
import org.ripplespec.api.internal.Memo;
import org.ripplespec.core.internal.common.StateStyle;
import org.ripplespec.core.internal.tree.Place;

/** The transactions that a node has in hand, and those that are behind it. */
@Value.Immutable
@StateStyle
public interface Pool extends WithPool {

  TxSet open();

  /** Those of the node's own clients, each with the last ledger number for which it is kept. */
  PStack<Stamp> local();

  PassedOn passedOn();

  /** On the branch of the closed ledger. */
  Applied applied();

  /** On the branch of the valid ledger, from which another branch is quickly reached. */
  Applied settled();

  default Applied appliedAt(Place place, Memo memo) {
    if (applied().tip().leadsTo(place)) {
      return applied().extendedTo(place, memo);
    }
    return (settled().tip().leadsTo(place) ? settled() : Applied.nothing(place))
        .extendedTo(place, memo);
  }

  static Pool on(Place first, Memo memo) {
    Applied applied = Applied.nothing(first).extendedTo(first, memo);
    return ImmutablePool.of(TxSet.EMPTY, ConsPStack.empty(), PassedOn.NOTHING, applied, applied);
  }
}
