package org.ripplespec.explore.internal.trial;

import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.ripplespec.explore.internal.plan.Plan;
import org.ripplespec.simulator.internal.run.RunRecord;

/**
 * What one run showed.
 *
 * @param fair whether its liveness could be judged
 * @param turns the rarer things that its nodes did
 */
public record Outcome(
    Plan plan,
    List<Violation> violations,
    boolean fair,
    RunRecord.Work work,
    List<Moment> moments,
    List<ReachedState> states,
    Set<Turn> turns,
    Evidence evidence) {
  Outcome with(List<Violation> others) {
    return new Outcome(plan, others, fair, work, moments, states, turns, evidence);
  }

  /** The virtual time that it covered. */
  public long duration() {
    return work.latest();
  }

  /** Whether one node ran on its own. Then the plan has only a scene, and there are no moments. */
  public boolean isSingleNode() {
    return plan.until() == 0;
  }

  public Optional<Violation> violation(Target target) {
    return violations.stream().filter(violation -> violation.target() == target).findFirst();
  }
}
