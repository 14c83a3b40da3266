package org.ripplespec.explore.internal;

import java.util.List;
import org.ripplespec.explore.internal.trial.Target;
import org.ripplespec.explore.internal.trial.Violation;

/**
 * A violation, shrunk and written down.
 *
 * @param run the place, among the runs of its seed, of the one that showed it
 * @param shrunk false if shrinking was cut short
 * @param remarks whole sentences that help to read it
 * @param steps the scenario's body
 */
public record Finding(
    Violation violation,
    long seed,
    long run,
    boolean shrunk,
    List<String> tags,
    List<String> remarks,
    List<String> steps) {
  public Target target() {
    return violation.target();
  }

  /** Leaves out the rows of tables. */
  public long stepCount() {
    return steps.stream().filter(line -> !line.strip().startsWith("|")).count();
  }
}
