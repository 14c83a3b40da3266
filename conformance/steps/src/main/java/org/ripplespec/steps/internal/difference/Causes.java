package org.ripplespec.steps.internal.difference;

import static java.util.stream.Collectors.groupingBy;
import static java.util.stream.Collectors.toList;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import org.ripplespec.steps.internal.ScenarioResult;
import org.ripplespec.steps.internal.ScenarioResult.Status;
import org.ripplespec.steps.internal.difference.Parting.Account;
import org.ripplespec.support.internal.Text;

/** Groups a run's failures by their cause, and ranks the groups by the harm that they do. */
public final class Causes {
  private static final int MAX_GROUPS = 10;
  private static final int MAX_NAMED = 3;

  /** Its failures come in the order of their harm, so the first speaks for the group. */
  private record Group(List<ScenarioResult> failures) {
    Harm harm() {
      return failures.get(0).diagnosis().harm();
    }

    long worst() {
      return failures.stream().filter(one -> one.diagnosis().harm() == harm()).count();
    }

    Account cause() {
      return causeOf(failures.get(0));
    }

    /** With the event, if all have the same. */
    String name() {
      Difference first = cause().difference();
      return failures.stream()
              .allMatch(one -> causeOf(one).difference().kind().equals(first.kind()))
          ? first.kind()
          : first.what();
    }
  }

  private final List<ScenarioResult> results;
  private final List<Group> groups;

  public Causes(List<ScenarioResult> results) {
    this.results = results;
    this.groups =
        results.stream()
            .filter(one -> one.status() == Status.FAILED && one.diagnosis().cause().isPresent())
            .sorted(Comparator.comparing(one -> one.diagnosis().harm()))
            .collect(
                groupingBy(one -> causeOf(one).difference().what(), LinkedHashMap::new, toList()))
            .values()
            .stream()
            .map(Group::new)
            .sorted(Comparator.comparing(Group::harm).thenComparing(group -> -group.worst()))
            .toList();
  }

  private static Account causeOf(ScenarioResult failure) {
    return failure.diagnosis().cause().orElseThrow();
  }

  /** Empty if no failure is due to a difference, as when the reference itself is under test. */
  public List<String> lines() {
    if (groups.isEmpty()) {
      return List.of();
    }
    List<String> lines =
        new ArrayList<>(List.of("Failures by their cause, the most harmful first."));
    for (int i = 0; i < Math.min(groups.size(), MAX_GROUPS); i++) {
      if (i == 0 || groups.get(i).harm() != groups.get(i - 1).harm()) {
        lines.add(groups.get(i).harm().heading);
      }
      tell(groups.get(i), lines);
    }
    if (groups.size() > MAX_GROUPS) {
      lines.add("  ... and " + Text.count(groups.size() - MAX_GROUPS, "more group"));
    }
    long unexplained =
        results.stream()
            .filter(one -> one.status() == Status.FAILED && one.diagnosis().cause().isEmpty())
            .count();
    if (unexplained > 0) {
      lines.add("No difference from the reference explains " + Text.count(unexplained, "failure"));
    }
    return lines.stream().map(Text::printable).toList();
  }

  private static void tell(Group group, List<String> lines) {
    lines.add("  " + Text.count(group.failures.size(), "scenario") + ": " + group.name());
    if (group.worst() < group.failures.size()) {
      lines.add("    " + group.worst() + " of them with this harm, and the others with less");
    }
    lines.add("    such as " + group.failures.get(0).heading());
    group.failures.get(0).diagnosis().breach().ifPresent(how -> lines.add("      ends in " + how));
    lines.add("      " + group.cause().place());
    group.cause().difference().detail().lines().forEach(line -> lines.add("      " + line));
    group.cause().rules().forEach(rule -> lines.add("      governed by " + rule));
    group.failures.stream()
        .limit(MAX_NAMED)
        .skip(1)
        .forEach(next -> lines.add("    and " + next.heading()));
  }

  /** Where to begin, or nothing if there is no group. */
  public List<String> advice() {
    if (groups.isEmpty()) {
      return List.of();
    }
    Group first = groups.get(0);
    return List.of(
        "Fix first: %s (%s)".formatted(first.name(), Text.count(first.failures.size(), "scenario")),
        "  To run one alone, give verify this path: "
            + Text.printable(first.failures.get(0).address()));
  }
}
