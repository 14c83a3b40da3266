package org.ripplespec.explore.internal.trial;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.ripplespec.api.NodeId;
import org.ripplespec.api.NodeSet;
import org.ripplespec.api.Profile;
import org.ripplespec.api.Tx;
import org.ripplespec.api.internal.Trait;
import org.ripplespec.api.internal.Traits;
import org.ripplespec.explore.internal.cause.Cause;
import org.ripplespec.explore.internal.cause.Diagnosis;
import org.ripplespec.explore.internal.plan.Plan;
import org.ripplespec.simulator.internal.History;
import org.ripplespec.simulator.internal.Lineage;
import org.ripplespec.simulator.internal.NodeFault;
import org.ripplespec.simulator.internal.Setting;
import org.ripplespec.simulator.internal.Simulation;
import org.ripplespec.simulator.internal.check.Guarantee;
import org.ripplespec.simulator.internal.check.Judge;
import org.ripplespec.simulator.internal.check.Verdict;

/** One run of a plan, judged for the targets. */
public final class NetworkTrial {
  /** While an obligation is open, the run goes on in steps of this length. */
  private static final long EXTENSION = 10_000;

  /** A ledger that is fully validated this long after the faults end shows a network at work. */
  private static final long SETTLING = 10_000;

  private final Plan plan;
  private final Profile profile;
  private final Log log;
  private final List<Violation> violations = new ArrayList<>();
  private boolean fair;

  private NetworkTrial(Plan plan, RunContext context) {
    this.profile = context.setting().profile();
    this.plan = plan;
    this.log = new Log(plan.byzantine(), context.abandoned());
  }

  /** With {@code observed}, the outcome holds the moments and states that guide a search. */
  public static Outcome run(Plan plan, RunContext context, List<Target> targets, boolean observed) {
    return new NetworkTrial(plan, context).run(context.setting(), targets, observed);
  }

  private Outcome run(Setting setting, List<Target> targets, boolean observed) {
    Comparison comparison = new Comparison(setting);
    boolean compared = targets.contains(Target.DIFFERENCE);
    Simulation simulation = null;
    NodeFault fault = null;
    try {
      simulation = plan.stage(compared ? setting.withSubject(comparison) : setting, log);
      simulation.runUntil(plan.until());
      if (!compared) {
        judge(simulation, targets);
      }
      if (!violations.isEmpty() && Traits.of(profile).has(Trait.NUMBERED_RULES)) {
        Violation gravest = Collections.min(violations, Comparator.comparing(Violation::target));
        Cause cause =
            gravest.target().isLiveness()
                ? Diagnosis.ofStall(plan, setting, gravest.time())
                : Diagnosis.ofBreach(plan, setting, simulation.now());
        violations.replaceAll(violation -> violation.because(cause));
      }
    } catch (NodeFault thrown) {
      fault = thrown;
    }
    List<Moment> moments = List.of();
    List<ReachedState> states = List.of();
    Optional<Violation> difference = Optional.empty();
    if (simulation != null) {
      Lineage lineage = simulation.history().lineage();
      difference = comparison.first(lineage);
      moments = observed ? Moment.in(log.acts(), lineage) : moments;
      states = observed ? States.in(log.acts(), plan, lineage) : states;
    }
    difference.ifPresent(violations::add);
    if (fault != null && difference.isEmpty()) {
      long time = Math.max(log.latest(), simulation == null ? 0 : simulation.now());
      violations.add(Violation.of(fault, time));
    }
    violations.sort(Comparator.comparing(Violation::target));
    long events = simulation == null ? 0 : simulation.events();
    return new Outcome(
        plan, List.copyOf(violations), fair, log.latest(), events, moments, states, log.turns());
  }

  private void judge(Simulation simulation, List<Target> targets) {
    List<Target> liveness = targets.stream().filter(Target::isLiveness).toList();
    boolean repeatsGossip = Traits.of(profile).has(Trait.REPEATS_GOSSIP);
    fair =
        !liveness.isEmpty()
            && Fairness.allowsProgress(plan, profile)
            && !gossipIsToBlame(simulation);
    while (fair && liveness.stream().anyMatch(target -> isOpen(target, simulation))) {
      simulation.runUntil(simulation.now() + EXTENSION);
      // These deadlines are minutes away, so it pays to notice early that a run is unfair.
      fair = !(repeatsGossip && gossipIsToBlame(simulation));
    }
    fair = fair && !gossipIsToBlame(simulation);
    for (Target target : targets) {
      if (target != Target.NODE_FAULT && (fair || !target.isLiveness())) {
        Verdict verdict = verdict(target, simulation.judge());
        if (verdict.isViolated()) {
          violations.add(
              new Violation(target, verdict.explanation(), verdict.time(), Optional.empty()));
        }
      }
    }
  }

  /**
   * Whether a correct node never got some gossip. Under rippled-3.0 that excuses the loss of that
   * transaction and no more: a node gets a final one with its ledger, and none is needed to
   * validate.
   */
  private boolean gossipIsToBlame(Simulation simulation) {
    NodeSet correct = plan.correct();
    long calm = Fairness.faultsEnd(plan) + Fairness.ORDINARY_DELAY;
    if (!Traits.of(profile).has(Trait.REPEATS_GOSSIP)) {
      return !log.gossipReached(correct, calm, Set.of());
    }
    Set<Tx> settled = new HashSet<>();
    for (NodeId node : correct) {
      List<History.LedgerAt> validated = simulation.history().validated(node);
      if (validated.isEmpty() || validated.get(validated.size() - 1).time() <= calm + SETTLING) {
        return false;
      }
      simulation.history().executed(node).forEach(execution -> settled.add(execution.tx()));
    }
    return !log.gossipReached(correct, calm, settled);
  }

  private boolean isOpen(Target target, Simulation simulation) {
    return verdict(target, simulation.judge()).status() == Verdict.Status.UNDECIDED;
  }

  private Verdict verdict(Target target, Judge judge) {
    return target == Target.FORK
        ? judge.noFork()
        : judge.of(Guarantee.valueOf(target.name()), Fairness.patience(plan, profile));
  }
}
