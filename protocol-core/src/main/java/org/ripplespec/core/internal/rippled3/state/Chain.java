package org.ripplespec.core.internal.rippled3.state;

import org.immutables.value.Value;
import org.ripplespec.core.internal.tree.Branch;

/** The ledgers that a node singles out. Ledger 0, or its number, stands for none. */
@Value.Immutable
public interface Chain extends WithChain {
  /** The parent of the open ledger. */
  Branch closed();

  /** The last fully validated ledger. */
  Branch valid();

  /** The highest ledger seen with a quorum. */
  Named quorate();

  /** The number that the node has closed for and not yet built. */
  long building();

  default boolean hasValid() {
    return valid().number() > 0;
  }
}
