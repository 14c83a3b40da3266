package org.ripplespec.api.internal;

import java.util.function.Supplier;
import org.ripplespec.api.ClosedLedger;
import org.ripplespec.api.Hasher;

/** A hasher that the nodes of one run share, and that keeps what follows from a recent ledger. */
public interface RememberingHasher extends Hasher {
  /** What {@code derive} gives, or gave for an equal ledger. It must depend on the ledger alone. */
  <V> V derived(ClosedLedger ledger, Supplier<V> derive);
}
