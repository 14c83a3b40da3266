package org.ripplespec.analyze.internal.margin;

import java.util.List;
import org.ripplespec.analyze.internal.lists.TrustList;

/** Two lists, with their positions among the files, counted from 0. */
public record ListPair(int indexA, TrustList a, int indexB, TrustList b, Overlap overlap) {
  public static ListPair of(List<TrustList> lists, int indexA, int indexB) {
    TrustList a = lists.get(indexA);
    TrustList b = lists.get(indexB);
    return new ListPair(indexA, a, indexB, b, Overlap.of(a, b));
  }

  public int minByzantineToFork() {
    return overlap.minByzantineToFork();
  }

  /** Such as "lists 1 and 2". */
  public String title() {
    return indexA == indexB
        ? "two servers that follow list " + (indexA + 1)
        : "lists " + (indexA + 1) + " and " + (indexB + 1);
  }
}
