package org.ripplespec.explore.internal.shrink;

import java.util.List;
import java.util.stream.Stream;

/** How round a time is, and the rounder ones near it. */
final class Rounding {
  private static final List<Long> UNITS = List.of(10_000L, 1_000L, 500L, 100L, 50L, 10L);

  private Rounding() {}

  /** 0 for whole seconds, and more for each finer unit that it takes. */
  static long roughness(long time) {
    return UNITS.stream().skip(1).filter(unit -> time % unit != 0).count();
  }

  static Stream<Long> near(long time) {
    return UNITS.stream()
        .flatMap(unit -> Stream.of(Math.floorDiv(time, unit) * unit, up(time, unit)))
        .distinct();
  }

  static long up(long time, long unit) {
    return -Math.floorDiv(-time, unit) * unit;
  }
}
