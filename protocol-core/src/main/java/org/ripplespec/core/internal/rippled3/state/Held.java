package org.ripplespec.core.internal.rippled3.state;

import org.immutables.value.Value;
import org.jspecify.annotations.Nullable;
import org.ripplespec.api.Hash;
import org.ripplespec.api.TxSet;
import org.ripplespec.api.internal.PersistentMap;
import org.ripplespec.api.internal.PersistentSet;
import org.ripplespec.core.internal.tree.Branch;

/** The ledgers and sets that a node holds or seeks. */
@Value.Immutable
public interface Held extends WithHeld {
  /**
   * A set, which is null while it is sought.
   *
   * @param lost whether the node has given up asking, which it does only without retry-sets
   */
  record Stamped(@Nullable TxSet txns, long stamp, boolean lost) {}

  PersistentMap<Hash, Branch> ledgers();

  PersistentSet<Hash> asked();

  PersistentMap<Hash, Stamped> sets();

  /** The ledger number to which it last aged its sets. */
  long agedTo();
}
