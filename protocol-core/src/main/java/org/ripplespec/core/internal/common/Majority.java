package org.ripplespec.core.internal.common;

import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import org.ripplespec.api.Hash;

/** Finds the ID that over half of some values name, with no table (Boyer and Moore, 1991). */
public final class Majority {
  private Majority() {}

  /** That ID if there is one, and otherwise any ID. A value that names null abstains. */
  public static <V> Hash candidate(Iterable<V> values, Function<V, @Nullable Hash> idOf) {
    Hash candidate = Hash.ZERO;
    int lead = 0;
    for (V value : values) {
      Hash id = idOf.apply(value);
      if (id != null) {
        candidate = lead == 0 ? id : candidate;
        lead += candidate.equals(id) ? 1 : -1;
      }
    }
    return candidate;
  }
}
