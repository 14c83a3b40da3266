package org.ripplespec.core.internal.paper;

import static org.ripplespec.core.internal.paper.Support.support;
import static org.ripplespec.core.internal.paper.Support.uncommitted;

import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import org.ripplespec.api.Ledger;
import org.ripplespec.api.internal.Paper;
import org.ripplespec.api.internal.Tree;

/** Which ledger the network is building on. */
final class Preferred {
  private Preferred() {}

  @Paper(lines = "151-161")
  static Ledger getPreferred(Tree tree, Ledger l) { // L151
    if (tree.children(l).isEmpty()) { // L152
      return l; // L153
    } else { // L154
      Ledger m =
          Collections.max(
              tree.children(l), Comparator.comparing(n -> support(tree, n))); // L155, R4
      if (uncommitted(tree, m) >= support(tree, m)) { // L156, R8
        return l; // L157
      } else if (maxSupport(tree, tree.siblings(m)) + uncommitted(tree, m)
          < support(tree, m)) { // L158
        return getPreferred(tree, tree.endOfStretch(m)); // L159, R15
      } else { // L160
        return l; // L161
      }
    }
  }

  @Paper(readings = "R12")
  private static int maxSupport(Tree tree, List<Ledger> ledgers) {
    return ledgers.stream().mapToInt(n -> support(tree, n)).max().orElse(0);
  }
}
