package org.ripplespec.core.internal.rippled3.state;

import org.immutables.value.Value;
import org.ripplespec.api.Tx;
import org.ripplespec.api.internal.PersistentMap;
import org.ripplespec.api.internal.PersistentSet;

/** The transactions that a node has in hand. */
@Value.Immutable
public interface Pool extends WithPool {
  PersistentSet<Tx> open();

  /** Those of the node's own clients, each with the last ledger number for which it is kept. */
  PersistentMap<Tx, Long> local();

  /** When each was last passed on. */
  PersistentMap<Tx, Long> passedOn();
}
