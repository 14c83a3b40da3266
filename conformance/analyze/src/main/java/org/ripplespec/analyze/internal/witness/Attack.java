package org.ripplespec.analyze.internal.witness;

import org.ripplespec.api.NodeSet;

/** A way to fork two lists, with each validator cast in a part. One with no part is offline. */
interface Attack {
  /** The correct validators that sign the ledger with "tx". */
  NodeSet first();

  NodeSet liars();

  /** The correct validators that sign the ledger with "tx'". */
  NodeSet second();
}
