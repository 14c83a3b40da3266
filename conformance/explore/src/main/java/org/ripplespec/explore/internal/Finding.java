package org.ripplespec.explore.internal;

import java.util.List;
import org.ripplespec.explore.internal.trial.Target;
import org.ripplespec.explore.internal.trial.Violation;
import org.ripplespec.simulator.internal.scenario.Scenario;

/**
 * A violation, shrunk and written down.
 *
 * @param run the place, among the runs of its seed, of the one that showed it
 * @param shrunk false if shrinking was cut short
 * @param remarks whole sentences that help to read it
 */
public record Finding(
    Violation violation,
    long seed,
    long run,
    boolean shrunk,
    List<String> tags,
    List<String> remarks,
    Scenario scenario) {
  public Target target() {
    return violation.target();
  }

  public long stepCount() {
    return scenario.steps().size();
  }
}
