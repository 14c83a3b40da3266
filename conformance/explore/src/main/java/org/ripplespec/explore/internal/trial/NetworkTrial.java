package org.ripplespec.explore.internal.trial;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.EnumSet;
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
    if (context.acceptance().isPresent() && !targets.contains(Target.DIFFERENCE)) {
      return beyondTheReference(plan, context, targets);
    }
    Outcome outcome = new NetworkTrial(plan, context).run(context, targets, observed);
    // Where the comparison stopped, the reference stood in, so the node has yet to show its safety.
    return outcome.violations().isEmpty() && outcome.evidence().uncompared() > 0
        ? outcome.with(beyondTheReference(plan, context, Target.SAFETY).violations())
        : outcome;
  }

  /** What the nodes break on their own, and the reference does not break with the same plan. */
  private static Outcome beyondTheReference(Plan plan, RunContext context, List<Target> targets) {
    Outcome theirs = new NetworkTrial(plan, context).run(context, targets, false);
    if (theirs.violations().isEmpty()) {
      return theirs;
    }
    RunContext reference =
        context.with(context.setting().withSubject(context.setting().reference()));
    Outcome ours = new NetworkTrial(plan, reference).run(reference, targets, false);
    return theirs.with(
        theirs.violations().stream()
            .filter(one -> ours.violation(one.target()).isEmpty())
            .toList());
  }

  private Outcome run(RunContext context, List<Target> targets, boolean observed) {
    Setting setting = context.setting();
    Comparison comparison = new Comparison(context);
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
    Evidence evidence = Evidence.NONE;
    if (simulation != null) {
      Lineage lineage = simulation.history().lineage();
      difference = comparison.first(lineage);
      evidence = compared ? comparison.evidence() : evidence(simulation.history());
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
        plan,
        List.copyOf(violations),
        fair,
        log.latest(),
        events,
        moments,
        states,
        log.turns(),
        evidence);
  }

  private Evidence evidence(History history) {
    NodeSet correct = plan.correct();
    Set<Target> tested = EnumSet.of(Target.FORK);
    if (correct.stream().anyMatch(node -> !history.executed(node).isEmpty())) {
      tested.addAll(fair ? Target.PROPERTIES : Target.SAFETY);
    }
    boolean finalized = correct.stream().anyMatch(node -> !history.validated(node).isEmpty());
    return new Evidence(finalized, tested, 0, 0);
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
