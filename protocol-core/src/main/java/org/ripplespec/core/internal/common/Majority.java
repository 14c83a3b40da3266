package org.ripplespec.core.internal.common;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import org.ripplespec.api.Hash;

/** Finds the ID that over half of some values name, with no table (Boyer and Moore, 1991). */
public final class Majority {
  private Majority() {}

  /** The values that name it, in their order. Empty if no ID has a majority. */
  public static <V> List<V> of(List<V> values, Function<V, Hash> idOf) {
    Hash candidate = Hash.ZERO;
    int lead = 0;
    for (V value : values) {
      candidate = lead == 0 ? idOf.apply(value) : candidate;
      lead += candidate.equals(idOf.apply(value)) ? 1 : -1;
    }
    List<V> naming = new ArrayList<>(values.size());
    for (V value : values) {
      if (candidate.equals(idOf.apply(value))) {
        naming.add(value);
      }
    }
    return 2 * naming.size() > values.size() ? naming : List.of();
  }
}
