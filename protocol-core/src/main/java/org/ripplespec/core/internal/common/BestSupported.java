package org.ripplespec.core.internal.common;

import java.util.Comparator;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.ripplespec.core.internal.tree.Bag;
import org.ripplespec.core.internal.tree.Place;

/**
 * The walk to the best-supported ledger, which rippled 1.4.0 and 3.0.0 have in common
 * (LedgerTrie.h, getPreferred).
 *
 * @param support the ledger that each signer stands on; not empty
 * @param ownHighest the highest number that the node itself has signed
 */
public record BestSupported(Bag<Place> support, long ownHighest) {
  /**
   * The same as taking each {@link #step} from ledger 0, in a time that a long chain does not add
   * to.
   */
  public Place ledger() {
    Place at = support.distinct().get(0).atDepth(0); // E27
    for (Place next = at; next != null; next = step(at)) { // E27
      at = next.endOfStretch(support, this::uncommitted);
    }
    return at;
  }

  /** The child to which the walk goes from a ledger, or null if it stops there. */
  public @Nullable Place step(Place at) {
    List<Place> children = at.childrenToward(support); // E27
    if (children.isEmpty()) { // E27
      return null;
    }
    children.sort(
        Comparator.comparingInt(this::branchSupport).thenComparing(Place::id).reversed()); // E27
    Place best = children.get(0);
    int lead = branchSupport(best); // E27
    if (children.size() > 1) {
      Place second = children.get(1);
      lead -= branchSupport(second); // E27
      lead += best.id().compareTo(second.id()) > 0 ? 1 : 0; // E27
    }
    return lead > uncommitted(best) ? best : null; // E27
  }

  private int branchSupport(Place ledger) {
    return support.count(ledger::leadsTo); // E27
  }

  /** On every branch, so a signer that supports a rival of the child can count here too. */
  private int uncommitted(Place child) {
    return support.count(ledger -> ledger.depth() < Math.max(child.depth(), ownHighest)); // E27
  }
}
