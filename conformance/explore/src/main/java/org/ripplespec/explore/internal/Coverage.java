package org.ripplespec.explore.internal;

import java.util.ArrayList;
import java.util.EnumMap;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import org.ripplespec.explore.internal.cause.Cause;
import org.ripplespec.explore.internal.plan.Action;
import org.ripplespec.explore.internal.trial.Evidence;
import org.ripplespec.explore.internal.trial.Outcome;
import org.ripplespec.explore.internal.trial.Target;
import org.ripplespec.explore.internal.trial.Turn;
import org.ripplespec.explore.internal.trial.Violation;
import org.ripplespec.support.internal.Text;
import org.ripplespec.support.internal.Times;

/** What a search has tried and seen. */
public final class Coverage {
  private final Set<Long> states = new HashSet<>();
  private final Map<Target, Long> violations = new EnumMap<>(Target.class);
  private final Map<String, Long> faults = new TreeMap<>();
  private final Map<Turn, Long> turns = new EnumMap<>(Turn.class);
  private final Map<Cause, Map<Target, Long>> causes = new EnumMap<>(Cause.class);
  private Evidence evidence = Evidence.NONE;
  private long runs;
  private long fairRuns;
  private long events;
  private long virtualMillis;
  private long longestMillis;

  void add(Outcome outcome) {
    runs++;
    evidence = evidence.plus(outcome.evidence());
    if (outcome.isSingleNode()) {
      faults.merge("one node, whose peers say anything", 1L, Long::sum);
    }
    outcome.turns().forEach(turn -> turns.merge(turn, 1L, Long::sum));
    outcome.violations().stream().findFirst().ifPresent(this::countCause);
    fairRuns += outcome.fair() ? 1 : 0;
    events += outcome.work().events();
    virtualMillis += outcome.duration();
    longestMillis = Math.max(longestMillis, outcome.duration());
    outcome.states().forEach(reached -> states.add(reached.state()));
    outcome.violations().forEach(broken -> violations.merge(broken.target(), 1L, Long::sum));
    outcome.plan().moves().stream()
        .map(move -> fault(move.action()))
        .distinct()
        .forEach(fault -> faults.merge(fault, 1L, Long::sum));
  }

  private void countCause(Violation gravest) {
    gravest
        .cause()
        .ifPresent(
            cause ->
                causes
                    .computeIfAbsent(cause, unused -> new EnumMap<>(Target.class))
                    .merge(gravest.target(), 1L, Long::sum));
  }

  private static String fault(Action action) {
    if (action instanceof Action.Byzantine role) {
      return role.name().toLowerCase(Locale.ROOT).replace('_', '-') + " Byzantine nodes";
    }
    if (action instanceof Action.Outage outage) {
      return outage.held() ? "held messages" : "lost messages";
    }

    if (action instanceof Action.Tamper) {
      return "tampering";
    }
    if (action instanceof Action.Simple simple) {
      return switch (simple) {
        case START -> "late starts";
        case CRASH -> "crashes";
        case PARTITION -> "partitions";
        case RESTART, DOWN -> "restarts or downtime";
        case NEW_LIST -> "changes of list";
        case NOT_A_VALIDATOR -> "nodes that are not validators";
        case SLOW_BUILD -> "slow building";
      };
    }
    if (action instanceof Action.Delay delay) {
      return delay.random() ? "random delays" : "slow links";
    }
    return action instanceof Action.ClockJump ? "jumps of the clock" : "submissions";
  }

  public long runs() {
    return runs;
  }

  Evidence evidence() {
    return evidence;
  }

  public int states() {
    return states.size();
  }

  /** In how many runs a node did that. */
  public long reached(Turn turn) {
    return turns.getOrDefault(turn, 0L);
  }

  List<String> lines(List<Target> targets) {
    List<String> lines = new ArrayList<>();
    lines.add(
        "%s, %s, %s of virtual time (the longest run %s)"
            .formatted(
                Text.count(states.size(), "distinct state"),
                Text.count(events, "event"),
                Text.count(virtualMillis / 60_000, "minute"),
                Times.format(Times.wholeSeconds(longestMillis))));
    if (targets.contains(Target.DIFFERENCE)) {
      lines.add(
          String.format(
              Locale.ROOT,
              "%,d of %s compared with the reference",
              evidence.compared(),
              Text.count(evidence.compared() + evidence.uncompared(), "event")));
    }
    faults.forEach((fault, count) -> lines.add(Text.count(count, "run") + " with " + fault));
    turns.forEach((turn, count) -> lines.add(Text.count(count, "run") + " reached " + turn));
    if (targets.stream().anyMatch(Target::isLiveness)) {
      lines.add(Text.count(fairRuns, "run") + " fair enough to be judged for liveness");
    }
    violations.forEach(
        (target, count) -> lines.add(Text.count(count, "run") + " showed " + target.noun()));
    causes.forEach(
        (cause, counts) -> {
          lines.add("cause: " + cause);
          counts.forEach(
              (target, count) ->
                  lines.add(
                      "  " + Text.count(count, "run") + " with " + target.noun() + " at worst"));
        });
    return lines;
  }
}
