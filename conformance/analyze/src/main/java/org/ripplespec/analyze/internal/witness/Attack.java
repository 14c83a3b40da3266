package org.ripplespec.analyze.internal.witness;

import org.ripplespec.api.NodeSet;

/** A way to fork two lists, with each validator cast in a part. One with no part is offline. */
public interface Attack {
  Network network();

  /** The correct validators that sign the ledger that a follower of list A takes as final. */
  NodeSet first();

  NodeSet liars();

  /** The correct validators that sign its rival instead. */
  NodeSet second();

  /** All that have a part. */
  default NodeSet cast() {
    return first().union(liars()).union(second());
  }
}
