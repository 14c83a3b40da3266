package org.ripplespec.core.internal.paper;

import org.ripplespec.api.Ledger;
import org.ripplespec.api.internal.Paper;
import org.ripplespec.api.internal.Tree;

/** The measures of section 3.3, over the latest validation of each node of the UNL. */
final class Support {
  private Support() {}

  @Paper(lines = "145")
  static int tipSupport(Tree tree, Ledger l) { // L145
    return tree.countLatest(latest -> latest.id().equals(l.id())); // L145
  }

  @Paper(lines = "155")
  static int support(Tree tree, Ledger l) { // L155
    return tree.countLatest(latest -> tree.leadsTo(l, latest)); // L155, R4
  }

  /** A node that has validated nothing stands at genesis, so nobody is below number 0. */
  @Paper(lines = "156")
  static int uncommitted(Tree tree, Ledger l) { // L156
    int committed = tree.countLatest(latest -> latest.seq() >= l.seq()); // L156
    return l.seq() == 0 ? 0 : tree.unl().size() - committed; // L156, R8
  }
}
