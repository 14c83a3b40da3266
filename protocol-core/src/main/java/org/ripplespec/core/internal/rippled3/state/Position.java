package org.ripplespec.core.internal.rippled3.state;

import org.immutables.value.Value;
import org.ripplespec.api.Hash;
import org.ripplespec.api.TxSet;

/** What a node wants in the next ledger. */
@Value.Immutable
public interface Position extends WithPosition {
  TxSet txns();

  Hash setId();

  /** May be none. */
  long closeTime();

  long number();

  /** In network time. */
  long changedAt();

  static Position of(TxSet txns, Hash setId, long closeTime, long number, long changedAt) {
    return ImmutablePosition.of(txns, setId, closeTime, number, changedAt);
  }
}
