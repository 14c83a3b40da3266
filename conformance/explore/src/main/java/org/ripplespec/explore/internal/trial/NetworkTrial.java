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
import org.ripplespec.simulator.internal.Cluster;
import org.ripplespec.simulator.internal.NodeFault;
import org.ripplespec.simulator.internal.Setting;
import org.ripplespec.simulator.internal.Simulator;
import org.ripplespec.simulator.internal.check.Guarantee;
import org.ripplespec.simulator.internal.check.Judge;
import org.ripplespec.simulator.internal.check.Verdict;
import org.ripplespec.simulator.internal.run.LedgerAt;
import org.ripplespec.simulator.internal.run.RunRecord;

/** One run of a plan, judged for the targets. */
public final class NetworkTrial {
  /** While an obligation is open, the run goes on in steps of this length. */
  private static final long EXTENSION = 10_000;

  /** A ledger that is fully validated this long after the faults end shows a network at work. */
  private static final long SETTLING = 10_000;

  private final Plan plan;
  private final Profile profile;
  private final RunContext context;
  private final List<Violation> violations = new ArrayList<>();
  private boolean fair;

  private NetworkTrial(Plan plan, RunContext context) {
    this.profile = context.setting().profile();
    this.plan = plan;
    this.context = context;
  }

  /** With {@code observed}, the outcome holds the moments and states that guide a search. */
  public static Outcome run(Plan plan, RunContext context, List<Target> targets, boolean observed) {
    if (context.acceptance().isPresent() && !targets.contains(Target.DIFFERENCE)) {
      return beyondTheReference(plan, context, targets);
    }
    Outcome outcome = new NetworkTrial(plan, context).run(targets, observed);
    // Where the comparison stopped, the reference stood in, so the node has yet to show its safety.
    return outcome.violations().isEmpty() && outcome.evidence().uncompared() > 0
        ? outcome.with(beyondTheReference(plan, context, Target.SAFETY).violations())
        : outcome;
  }

  /** What the nodes break on their own, and the reference does not break with the same plan. */
  private static Outcome beyondTheReference(Plan plan, RunContext context, List<Target> targets) {
    Outcome theirs = new NetworkTrial(plan, context).run(targets, false);
    if (theirs.violations().isEmpty()) {
      return theirs;
    }
    RunContext reference =
        context.with(context.setting().withSubject(context.setting().reference()));
    Outcome ours = new NetworkTrial(plan, reference).run(targets, false);
    return theirs.with(
        theirs.violations().stream()
            .filter(one -> ours.violation(one.target()).isEmpty())
            .toList());
  }

  private Outcome run(List<Target> targets, boolean observed) {
    Setting setting = context.setting();
    Comparison comparison = new Comparison(context);
    boolean compared = targets.contains(Target.DIFFERENCE);
    Cluster cluster =
        new Simulator(
            compared ? setting.withSubject(comparison) : setting, Outline.tracer(context));
    NodeFault fault = null;
    try {
      RunRecord run = cluster.run(plan.scenario());
      if (!compared) {
        judge(cluster, run, targets);
      }
      if (!violations.isEmpty() && Traits.of(profile).has(Trait.NUMBERED_RULES)) {
        Violation gravest = Collections.min(violations, Comparator.comparing(Violation::target));
        RunRecord whole = cluster.record();
        Cause cause =
            gravest.target().isLiveness()
                ? Diagnosis.ofStall(plan, setting, whole, gravest.time())
                : Diagnosis.ofBreach(plan, setting, whole);
        violations.replaceAll(violation -> violation.because(cause));
      }
    } catch (NodeFault thrown) {
      fault = thrown;
    }
    RunRecord run = cluster.record();
    if (fault != null) {
      Violation breakdown = Violation.of(fault, Math.max(run.work().latest(), run.until()));
      violations.add(comparison.first(run.contents()).orElse(breakdown));
    }
    violations.sort(Comparator.comparing(Violation::target));
    List<Outline.Act> acts = observed ? Outline.acts(run.trace()) : List.of();
    return new Outcome(
        plan,
        List.copyOf(violations),
        fair,
        run.work(),
        Moment.in(acts, run.contents()),
        States.in(acts, plan, run.contents()),
        observed ? Turn.in(run.trace()) : Set.of(),
        compared ? comparison.evidence() : evidence(run));
  }

  private Evidence evidence(RunRecord run) {
    NodeSet correct = plan.correct();
    Set<Target> tested = EnumSet.of(Target.FORK);
    if (correct.stream().anyMatch(node -> !run.executed(node).isEmpty())) {
      tested.addAll(fair ? Target.PROPERTIES : Target.SAFETY);
    }
    boolean finalized = correct.stream().anyMatch(node -> !run.validated(node).isEmpty());
    return new Evidence(finalized, tested, 0, 0);
  }

  private void judge(Cluster cluster, RunRecord run, List<Target> targets) {
    List<Target> liveness = targets.stream().filter(Target::isLiveness).toList();
    boolean repeatsGossip = Traits.of(profile).has(Trait.REPEATS_GOSSIP);
    fair = !liveness.isEmpty() && Fairness.allowsProgress(plan, profile) && !gossipIsToBlame(run);
    while (fair && isOpen(liveness, run)) {
      run = cluster.runUntil(run.until() + EXTENSION);
      // These deadlines are minutes away, so it pays to notice early that a run is unfair.
      fair = !(repeatsGossip && gossipIsToBlame(run));
    }
    fair = fair && !gossipIsToBlame(run);
    for (Target target : targets) {
      if (target != Target.NODE_FAULT && (fair || !target.isLiveness())) {
        Verdict verdict = verdict(target, run);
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
  private boolean gossipIsToBlame(RunRecord run) {
    long calm = Fairness.faultsEnd(plan) + Fairness.ORDINARY_DELAY;
    if (!Traits.of(profile).has(Trait.REPEATS_GOSSIP)) {
      return !Outline.gossipReached(run, calm, Set.of());
    }
    Set<Tx> settled = new HashSet<>();
    for (NodeId node : run.correct()) {
      List<LedgerAt> validated = run.validated(node);
      if (validated.isEmpty() || validated.get(validated.size() - 1).time() <= calm + SETTLING) {
        return false;
      }
      run.executed(node).forEach(execution -> settled.add(execution.tx()));
    }
    return !Outline.gossipReached(run, calm, settled);
  }

  private boolean isOpen(List<Target> liveness, RunRecord run) {
    return liveness.stream()
        .anyMatch(target -> verdict(target, run).status() == Verdict.Status.UNDECIDED);
  }

  private Verdict verdict(Target target, RunRecord run) {
    return target == Target.FORK
        ? Judge.noFork(run)
        : Judge.of(run, Guarantee.valueOf(target.name()), Fairness.patience(plan, profile));
  }
}
