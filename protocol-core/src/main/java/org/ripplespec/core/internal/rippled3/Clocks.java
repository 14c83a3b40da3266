package org.ripplespec.core.internal.rippled3;

import org.ripplespec.core.internal.rippled3.state.Clock;
import org.ripplespec.core.internal.rippled3.state.NodeState;
import org.ripplespec.core.internal.rippled3.state.Turn;
import org.ripplespec.core.internal.tree.Bag;

/** Network time, which the nodes nudge toward one another's. */
final class Clocks {
  static final long SECOND = 1_000;

  private Clocks() {}

  static long wallTime(NodeState s, Turn turn) {
    return Math.floorDiv(turn.now() + s.clock().jump(), SECOND) * SECOND; // S2
  }

  static long networkTime(NodeState s, Turn turn) {
    return wallTime(s, turn) + s.clock().offset(); // S2
  }

  static NodeState jump(NodeState s, long by) {
    return s.withClock(new Clock(s.clock().jump() + by, s.clock().offset())); // S2
  }

  /** Works in whole seconds. */
  static NodeState correct(NodeState s) {
    long rawClose = s.closing().rawClose() / SECOND;
    Bag<Long> firstTimes = s.round().firstTimes();
    long sum = 0;
    for (long time : firstTimes.distinct()) {
      sum += time * firstTimes.countOf(time);
    }
    long k = firstTimes.size() + 1L;
    long mean = Math.floorDiv(rawClose + sum / SECOND + k / 2, k); // S2
    long gap = mean - rawClose; // S2
    long offset = s.clock().offset() / SECOND;
    if (gap > 1) {
      offset += (gap + 3) / 4; // S2
    } else if (gap < -1) {
      offset += (gap - 3) / 4; // S2
    } else {
      offset = offset * 3 / 4; // S2
    }
    return s.withClock(new Clock(s.clock().jump(), offset * SECOND));
  }
}
