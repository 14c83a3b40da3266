package org.ripplespec.explore.internal.trial;

import java.util.Optional;
import org.ripplespec.explore.internal.cause.Cause;
import org.ripplespec.simulator.internal.NodeFault;

/**
 * What a run broke.
 *
 * @param time how long the network must run to show it
 * @param script for a difference, the events that lead to it
 * @param cause under rippled-3.0, what went wrong in the run
 */
public record Violation(
    Target target, String explanation, long time, Optional<Script> script, Optional<Cause> cause) {
  Violation(Target target, String explanation, long time, Optional<Script> script) {
    this(target, explanation, time, script, Optional.empty());
  }

  Violation because(Cause found) {
    return new Violation(target, explanation, time, script, Optional.of(found));
  }

  static Violation of(NodeFault fault, long time) {
    return new Violation(
        Target.NODE_FAULT, String.valueOf(fault.getMessage()), time, Optional.empty());
  }
}
