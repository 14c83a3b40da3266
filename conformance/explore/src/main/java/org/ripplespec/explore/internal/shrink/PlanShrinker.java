package org.ripplespec.explore.internal.shrink;

import java.util.Arrays;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Stream;
import org.ripplespec.explore.internal.plan.Bounds;
import org.ripplespec.explore.internal.plan.Plan;
import org.ripplespec.explore.internal.trial.Outcome;
import org.ripplespec.explore.internal.trial.Target;
import org.ripplespec.explore.internal.trial.Violation;

/** Shrinks a plan for as long as it breaks the same target. */
public final class PlanShrinker {
  /** Runs plans, in any order and on any thread. */
  @FunctionalInterface
  public interface Tester {
    /** The outcome of the first in the list that breaks the target. */
    Optional<Outcome> firstBreaking(List<Plan> plans, Target target);
  }

  private static final int MAX_RUNS = 5_000;

  /** A plainer plan may take this much longer to go wrong. */
  private static final long SLACK = 15_000;

  private final Bounds bounds;
  private final Target target;
  private final Tester tester;
  private final Set<Plan> failed = new HashSet<>();
  private Outcome best;
  private int runs;

  public PlanShrinker(Bounds bounds, Outcome found, Target target, Tester tester) {
    this.bounds = bounds;
    this.target = target;
    this.tester = tester;
    this.best = found;
  }

  /** The plainest plan so far, which runs just long enough for its violation. */
  public Plan plan() {
    return best.plan().until(Rounding.up(violation().time(), 1_000));
  }

  public Violation violation() {
    return best.violation(target).orElseThrow();
  }

  /** If the tester throws, the progress made is kept. */
  public void shrink() {
    boolean improved;
    do {
      if (target == Target.TOTAL_ORDER) {
        endSooner();
      }
      long until = plan().until() + SLACK;
      improved = false;
      for (Function<Plan, Stream<Plan>> pass : Simplifications.passes(bounds)) {
        while (runs < MAX_RUNS && improve(best.plan().until(until), pass)) {
          improved = true;
        }
      }
    } while (improved);
  }

  private boolean improve(Plan plan, Function<Plan, Stream<Plan>> pass) {
    long[] complexity = Complexity.of(plan);
    List<Plan> candidates =
        pass.apply(plan)
            .filter(other -> bounds.allow(other) && !failed.contains(other))
            .filter(other -> Arrays.compare(Complexity.of(other), complexity) < 0)
            .distinct()
            .limit(MAX_RUNS - runs)
            .toList();
    Optional<Outcome> plainer = tester.firstBreaking(candidates, target);
    int misses = plainer.map(found -> candidates.indexOf(found.plan())).orElse(candidates.size());
    failed.addAll(candidates.subList(0, misses));
    runs += misses + (plainer.isPresent() ? 1 : 0);
    plainer.ifPresent(found -> best = found);
    return plainer.isPresent();
  }

  /** The verdict on total order does not say when it was first broken. */
  private void endSooner() {
    long holds = 0;
    long broken = plan().until() / 1_000;
    while (holds + 1 < broken) {
      long middle = (holds + broken) / 2;
      Optional<Outcome> shorter =
          tester.firstBreaking(List.of(best.plan().until(middle * 1_000)), target);
      if (shorter.isPresent()) {
        best = shorter.get();
        broken = middle;
      } else {
        holds = middle;
      }
    }
  }
}
