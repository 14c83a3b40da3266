package org.ripplespec.explore.internal.trial;

import java.util.LongSummaryStatistics;
import org.ripplespec.api.NodeId;
import org.ripplespec.api.NodeSet;
import org.ripplespec.api.Profile;
import org.ripplespec.api.internal.Trait;
import org.ripplespec.api.internal.Traits;
import org.ripplespec.explore.internal.plan.Action;
import org.ripplespec.explore.internal.plan.Move;
import org.ripplespec.explore.internal.plan.Plan;
import org.ripplespec.simulator.internal.check.Judge;

/** When a run may be blamed for a lack of progress. */
public final class Fairness {
  /** A link or a build that is always slower than this is a fault that never ends. */
  public static final long ORDINARY_DELAY = 500;

  /** So are clocks that stay further apart than this. */
  private static final long ORDINARY_SKEW = 2_000;

  /** Outlasts a rippled-3.0 node's longest round, and the time for which it heeds a validation. */
  private static final long PATIENCE_WITH_SERVERS = 5 * 60_000;

  private static final long ROUNDED_TO = 10_000;

  private Fairness() {}

  /** Whether the faults end, and every correct node ends up trusting a quorum of correct ones. */
  static boolean allowsProgress(Plan plan, Profile profile) {
    NodeSet correct = plan.correct();
    NodeSet signing = correct.intersection(plan.validators());
    boolean trustThemselves = Traits.of(profile).has(Trait.TRUSTS_ITSELF);
    for (NodeId node : correct) {
      NodeSet unl = plan.lastUnl(node);
      if (trustThemselves && signing.contains(node) && !unl.contains(node)) {
        unl = unl.union(NodeSet.of(node.value()));
      }
      if (5 * unl.intersection(signing).size() < 4 * unl.size()) {
        return false;
      }
    }
    return clocksEndTogether(plan, correct)
        && plan.moves().stream()
            .noneMatch(move -> move.action().lastsTheWholeRun() && move.end() > ORDINARY_DELAY);
  }

  private static boolean clocksEndTogether(Plan plan, NodeSet correct) {
    LongSummaryStatistics clocks = new LongSummaryStatistics();
    for (NodeId node : correct) {
      long ahead = 0;
      for (Move move : plan.moves()) {
        ahead += move.who().contains(node) ? jumpOf(move) : 0;
      }
      clocks.accept(ahead);
    }
    return clocks.getMax() - clocks.getMin() <= ORDINARY_SKEW;
  }

  private static long jumpOf(Move move) {
    return move.action() instanceof Action.ClockJump jump ? jump.by() : 0;
  }

  /**
   * When the last outage, tampering and downtime are over, the last node has started, crashed or
   * got its list, and each clock that went back has made up for that.
   */
  public static long faultsEnd(Plan plan) {
    long end = 0;
    long setBack = 0;
    for (Move move : plan.moves()) {
      if (jumpOf(move) < 0) {
        setBack = Math.max(setBack, move.start()) - jumpOf(move);
      }
      end = move.action() instanceof Action.Submit ? end : Math.max(end, move.lastInstant());
    }
    return Math.max(end, setBack);
  }

  /** What "eventually" means, so that every deadline lies well after the faults end. */
  public static long patience(Plan plan, Profile profile) {
    return (Traits.of(profile).has(Trait.OPERATING_MODES)
            ? PATIENCE_WITH_SERVERS
            : Judge.EVENTUALLY)
        + (faultsEnd(plan) + ROUNDED_TO - 1) / ROUNDED_TO * ROUNDED_TO;
  }
}
