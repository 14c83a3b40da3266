package org.ripplespec.steps.internal.difference;

import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.BooleanSupplier;
import java.util.stream.Collectors;
import org.ripplespec.steps.internal.ScenarioResult;
import org.ripplespec.steps.internal.ScenarioResult.Status;
import org.ripplespec.steps.internal.difference.AcceptFile.Entry;
import org.ripplespec.support.internal.Text;

/** Applies a list of accepted differences, and counts what each entry was good for. */
public final class Acceptance {
  private final List<Entry> entries;
  private final Map<Entry, Long> used = new ConcurrentHashMap<>();

  public Acceptance(List<Entry> entries) {
    this.entries = entries;
  }

  /**
   * The result, with a failure that the list accounts for marked as accepted.
   *
   * @param referencePasses asked before a difference takes the blame for a failure
   */
  public ScenarioResult judge(ScenarioResult result, BooleanSupplier referencePasses) {
    if (result.status() != Status.FAILED) {
      return result;
    }
    List<Entry> excuses = entries.stream().filter(entry -> entry.names(result)).toList();
    if (excuses.isEmpty()) {
      excuses = covering(result.partings());
      if (excuses.isEmpty() || !referencePasses.getAsBoolean()) {
        return result;
      }
    }
    excuses.forEach(entry -> used.merge(entry, 1L, Long::sum));
    return result.accepted(excuses.stream().map(Entry::reason).collect(Collectors.joining(" ")));
  }

  /** The entries for all differences up to one that stops the comparison, or none. */
  private List<Entry> covering(List<Parting> partings) {
    Set<Entry> excuses = new LinkedHashSet<>();
    if (partings.stream().anyMatch(one -> one.difference().what().equals(Difference.NO_ANSWER))) {
      return List.of();
    }
    for (long number : partings.stream().map(Parting::number).distinct().toList()) {
      List<Parting> together = partings.stream().filter(one -> one.number() == number).toList();
      List<Entry> found =
          coveringEvent(
              together.stream().map(Parting::difference).toList(), together.get(0).past());
      if (found.isEmpty()) {
        return List.of();
      }
      excuses.addAll(found);
      if (found.get(0).stops()) {
        break;
      }
    }
    return List.copyOf(excuses);
  }

  /**
   * One entry that stops the comparison, or an entry for each difference, or else one that blames
   * an event in the node's past, or none.
   */
  private List<Entry> coveringEvent(List<Difference> differences, Set<String> past) {
    Optional<Entry> stop =
        entries.stream()
            .filter(entry -> entry.stops() && differences.stream().anyMatch(entry::covers))
            .findFirst();
    if (stop.isPresent()) {
      return List.of(stop.get());
    }
    List<Entry> found =
        differences.stream()
            .flatMap(one -> entries.stream().filter(entry -> entry.covers(one)).limit(1))
            .toList();
    return found.size() == differences.size()
        ? found.stream().distinct().toList()
        : entries.stream().filter(entry -> past.contains(entry.after())).limit(1).toList();
  }

  /** The same for one event of a search, counting each entry. For any thread. */
  public List<Entry> excuse(List<Difference> differences, Set<String> past) {
    List<Entry> found = coveringEvent(differences, past);
    found.forEach(entry -> used.merge(entry, 1L, Long::sum));
    return found;
  }

  /** A sentence for each entry that bears on the run, whose scenarios may be only a selection. */
  public List<String> afterScenarios(List<ScenarioResult> results, boolean whole) {
    List<String> remarks = new ArrayList<>();
    for (Entry entry : entries) {
      List<ScenarioResult> named = results.stream().filter(entry::names).toList();
      long showing =
          results.stream()
              .filter(one -> one.partings().stream().anyMatch(p -> entry.covers(p.difference())))
              .count();
      if (used.containsKey(entry)) {
        remarks.add(accepted(entry, "for " + Text.count(used.get(entry), "failure")));
      } else if (showing > 0) {
        remarks.add(
            accepted(entry, "for no failure, but seen in " + Text.count(showing, "scenario")));
      } else if (named.stream().anyMatch(one -> one.status() == Status.PASSED)) {
        remarks.add(about(entry, "no longer occurs"));
      } else if (entry.scenario().isEmpty()) {
        remarks.add(about(entry, whole ? "no longer occurs" : "did not occur in these scenarios"));
      } else if (named.isEmpty() && whole) {
        remarks.add(about(entry, "names no scenario of this profile"));
      }
    }
    return remarks;
  }

  /** A search runs no scenarios, so it tells only of differences. */
  public List<String> afterSearch() {
    return entries.stream()
        .filter(entry -> entry.scenario().isEmpty())
        .map(
            entry ->
                used.containsKey(entry)
                    ? accepted(entry, "at " + Text.count(used.get(entry), "event"))
                    : about(entry, "did not occur in these runs"))
        .toList();
  }

  private static String accepted(Entry entry, String count) {
    return about(entry, "is accepted " + count) + " (" + Text.shorten(entry.reason(), 300) + ")";
  }

  private static String about(Entry entry, String what) {
    return Text.printable(entry.place() + ": \"" + entry.subject() + "\" " + what);
  }
}
