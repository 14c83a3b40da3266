package org.ripplespec.explore.internal;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.Iterator;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.CancellationException;
import java.util.concurrent.Future;
import java.util.function.BooleanSupplier;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.function.Predicate;
import org.ripplespec.api.Effect;
import org.ripplespec.api.internal.Trait;
import org.ripplespec.api.internal.Traits;
import org.ripplespec.core.Reference;
import org.ripplespec.explore.internal.cause.Cause;
import org.ripplespec.explore.internal.plan.Plan;
import org.ripplespec.explore.internal.shrink.PlanShrinker;
import org.ripplespec.explore.internal.shrink.ScriptShrinker;
import org.ripplespec.explore.internal.trial.Fairness;
import org.ripplespec.explore.internal.trial.NetworkTrial;
import org.ripplespec.explore.internal.trial.Outcome;
import org.ripplespec.explore.internal.trial.RunContext;
import org.ripplespec.explore.internal.trial.Script;
import org.ripplespec.explore.internal.trial.Target;
import org.ripplespec.explore.internal.trial.Violation;
import org.ripplespec.simulator.internal.check.Judge;
import org.ripplespec.simulator.internal.scenario.Scenario;
import org.ripplespec.steps.internal.glue.SingleNodeScript;
import org.ripplespec.support.internal.InputException;
import org.ripplespec.support.internal.Times;

/** Shrinks a raw finding and writes it down. If that is cut short, it writes what it has. */
final class FindingMaker {
  /** A violation as the search came upon it, in that run of its seed, counted from 1. */
  record Raw(long seed, long run, Outcome outcome, Violation violation) {}

  /** How much longer a stalled run is watched, to tell the reader whether it recovers. */
  private static final long SEQUEL = 15 * 60_000;

  private final Request request;
  private final Workers workers;
  private final BooleanSupplier stopped;
  private final Consumer<InputException> trouble;

  FindingMaker(
      Request request, Workers workers, BooleanSupplier stopped, Consumer<InputException> trouble) {
    this.request = request;
    this.workers = workers;
    this.stopped = stopped;
    this.trouble = trouble;
  }

  Finding make(Raw found) {
    return found.violation().target() == Target.DIFFERENCE ? difference(found) : violation(found);
  }

  private Finding violation(Raw found) {
    Target target = found.violation().target();
    Optional<Cause> cause = found.violation().cause();
    PlanShrinker shrinker =
        new PlanShrinker(
            request.bounds(),
            found.outcome(),
            target,
            (plans, same) -> firstBreaking(plans, same, broken -> broken.cause().equals(cause)));
    List<String> remarks = new ArrayList<>();
    cause.ifPresent(known -> remarks.add("Cause: " + known + "."));
    boolean shrunk =
        completes(
            () -> {
              shrinker.shrink();
              if (target.isLiveness()) {
                remarks.add(fairness(shrinker.plan()));
                remarks.add(sequel(shrinker.plan(), shrinker.violation()));
              }
              if (request.acceptance().isPresent() && target != Target.NODE_FAULT) {
                remarks.add(
                    "No accepted difference excuses this. The reference is safe in these steps.");
              } else if (!request.mechanismsOff().isEmpty()) {
                remarks.add(blame(shrinker.plan(), target));
              }
            });
    List<String> tags = List.of("@attack");
    if (target == Target.NODE_FAULT) {
      tags = List.of();
      remarks.add("This scenario fails until that is mended.");
    }
    Scenario steps =
        FeatureWriter.scenario(shrinker.plan(), request.profile(), request.mechanismsOff(), target);
    return new Finding(
        shrinker.violation(), found.seed(), found.run(), shrunk, tags, remarks, steps);
  }

  private String fairness(Plan plan) {
    long end = Fairness.faultsEnd(plan);
    return "The run is fair: "
        + (end == 0
            ? "no message is lost"
            : "the network's faults are over at " + Times.format(end))
        + (Traits.of(request.profile()).has(Trait.REPEATS_GOSSIP)
            ? ", lost gossip is not to blame"
            : ", all gossip of correct nodes arrives")
        + ", and each UNL has a quorum of correct nodes.";
  }

  private String sequel(Plan plan, Violation violation) {
    Plan longer = plan.until(plan.until() + SEQUEL);
    String later =
        firstBreaking(List.of(longer), violation.target(), any -> true)
            .flatMap(outcome -> outcome.violation(violation.target()))
            .orElse(violation)
            .explanation();
    return later.equals(violation.explanation())
        ? "Another 15 minutes do not change that."
        : "In a longer run, " + later + ".";
  }

  /** Turning a mechanism off does not make it the cause. */
  private String blame(Plan plan, Target target) {
    Plan longer = plan.until(plan.until() + Judge.EVENTUALLY);
    Outcome outcome =
        run(
            context ->
                NetworkTrial.run(
                    longer,
                    context.with(context.setting().withMechanismsOff(Set.of())),
                    List.of(target),
                    false));
    return outcome.violation(target).isPresent()
        ? "With every mechanism on, these steps lead to " + target.noun() + " too."
        : "With every mechanism on, these steps do not lead to " + target.noun() + ".";
  }

  private Finding difference(Raw found) {
    ScriptShrinker shrinker = new ScriptShrinker(found.violation(), script -> run(script::compare));
    boolean shrunk = completes(shrinker::shrink);
    Script script = shrinker.violation().script().orElseThrow();
    List<Effect> expected = script.lastAnswerOf(new Reference());
    return new Finding(
        shrinker.violation(),
        found.seed(),
        found.run(),
        shrunk,
        script.holdsAForgery() ? List.of("@signatures") : List.of(),
        List.of("The scenario expects what the reference does."),
        SingleNodeScript.write(script.node(), script.events(), expected, script.lineage()));
  }

  private <T> T run(Function<RunContext, T> work) {
    return Workers.await(workers.submit(work), stopped);
  }

  private boolean completes(Runnable work) {
    try {
      work.run();
      return true;
    } catch (CancellationException stoppedByUser) {
      return false;
    } catch (InputException e) {
      trouble.accept(e);
      return false;
    }
  }

  /** Runs ahead on the spare threads, but answers as one thread would. */
  private Optional<Outcome> firstBreaking(
      List<Plan> plans, Target target, Predicate<Violation> wanted) {
    Deque<Future<Outcome>> underWay = new ArrayDeque<>();
    Iterator<Plan> waiting = plans.iterator();
    try {
      while (waiting.hasNext() || !underWay.isEmpty()) {
        while (waiting.hasNext() && underWay.size() < workers.threads()) {
          Plan plan = waiting.next();
          underWay.add(
              workers.submit(context -> NetworkTrial.run(plan, context, List.of(target), false)));
        }
        Outcome outcome = Workers.await(underWay.remove(), stopped);
        if (outcome.violation(target).filter(wanted).isPresent()) {
          return Optional.of(outcome);
        }
      }
      return Optional.empty();
    } finally {
      underWay.forEach(job -> job.cancel(false));
    }
  }
}
