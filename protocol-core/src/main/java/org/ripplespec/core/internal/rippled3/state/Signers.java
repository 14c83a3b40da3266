package org.ripplespec.core.internal.rippled3.state;

import org.immutables.value.Value;
import org.jspecify.annotations.Nullable;
import org.ripplespec.api.Hash;
import org.ripplespec.api.Message;
import org.ripplespec.api.NodeMap;
import org.ripplespec.api.NodeSet;
import org.ripplespec.api.internal.PersistentMap;
import org.ripplespec.core.internal.tree.Branch;

/** What a node knows of those that sign validations. */
@Value.Immutable
public interface Signers extends WithSigners {
  /** Ledger numbers, with both ends included. */
  record Range(long first, long last) {
    public boolean contains(long number) {
      return first <= number && number <= last;
    }
  }

  NodeMap<Seen<Message.Validate>> latest();

  /** The ledger that each trusted signer stands on. */
  NodeMap<Branch> support();

  /** The trusted signers whose latest ledger the node still lacks. */
  NodeSet waiting();

  NodeMap<Highest> highest();

  PersistentMap<Hash, Tally> tallies();

  /** The numbers whose tallies sweeps keep, if any. */
  @Nullable Range keep();

  long refreshedAt();

  static Signers none() {
    return ImmutableSigners.of(
        NodeMap.empty(),
        NodeMap.empty(),
        NodeSet.EMPTY,
        NodeMap.empty(),
        PersistentMap.empty(),
        null,
        Long.MIN_VALUE);
  }
}
