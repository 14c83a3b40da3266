package org.ripplespec.steps.internal.difference;

import static java.util.stream.Collectors.groupingBy;

import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.concurrent.ConcurrentHashMap;
import java.util.stream.Collectors;
import org.ripplespec.steps.internal.ScenarioResult;
import org.ripplespec.steps.internal.ScenarioResult.Status;
import org.ripplespec.steps.internal.Tally;
import org.ripplespec.steps.internal.difference.AcceptFile.Entry;
import org.ripplespec.support.internal.Text;

/**
 * Applies a list of accepted differences, and counts what each entry was good for. The less an
 * entry says about what went wrong, the less it can excuse.
 */
public final class Acceptance {
  private final List<Entry> entries;
  private final Map<Entry, Long> used = new ConcurrentHashMap<>();
  private final Map<Entry, Long> overruled = new ConcurrentHashMap<>();

  /** The failures that were accepted although the comparison had stopped. */
  private long unseen;

  public Acceptance(List<Entry> entries) {
    this.entries = entries;
  }

  /** The result, with a failure that the list accounts for marked as accepted. */
  public ScenarioResult judge(ScenarioResult result) {
    if (result.status() != Status.FAILED || entries.isEmpty()) {
      return result;
    }
    List<Entry> excuses = entries.stream().filter(entry -> entry.names(result)).toList();
    boolean named = !excuses.isEmpty();
    if (!named) {
      Acceptance exact = new Acceptance(entries.stream().filter(one -> !one.stops()).toList());
      excuses = exact.covering(result.partings());
      excuses = excuses.isEmpty() ? covering(result.partings()) : excuses;
    }
    ScenarioResult told = result.with(result.diagnosis().knowing(this::lists));
    if (excuses.isEmpty()) {
      return told;
    }
    boolean stopped = excuses.stream().anyMatch(Entry::stops);
    Optional<String> objection = objection(result, named, stopped);
    if (objection.isPresent()) {
      excuses.forEach(entry -> overruled.merge(entry, 1L, Long::sum));
      return told.notAccepted(objection.get());
    }
    unseen += stopped ? 1 : 0;
    excuses.forEach(entry -> used.merge(entry, 1L, Long::sum));
    return result.accepted(excuses.stream().map(Entry::reason).collect(Collectors.joining(" ")));
  }

  private boolean lists(Difference difference) {
    return entries.stream().anyMatch(entry -> entry.covers(difference));
  }

  /** Why entries that fit a failure still do not excuse it. */
  private static Optional<String> objection(ScenarioResult result, boolean named, boolean stopped) {
    Diagnosis diagnosis = result.diagnosis();
    if (diagnosis.breach().isPresent()) {
      return Optional.of("no entry excuses a violated safety property");
    }
    if (named) {
      return Optional.empty();
    }
    if (diagnosis.referenceFails()) {
      return Optional.of("a difference does not excuse what the reference fails too");
    }
    if (diagnosis.isFault() || result.partings().stream().anyMatch(Acceptance::isWrongId)) {
      return Optional.of(
          "only a scenario: entry excuses a node that throws or gives an impossible answer");
    }
    String limit = "an entry that stops the comparison excuses no ";
    if (stopped && result.scenario().getTags().contains("@required")) {
      return Optional.of(limit + "@required scenario");
    }
    if (stopped && (diagnosis.harm() == Harm.SAFETY || diagnosis.stalled())) {
      return Optional.of(limit + "stall, and no ledger that is wrong or wrongly final");
    }
    return Optional.empty();
  }

  private static boolean isWrongId(Parting parting) {
    return parting.difference().what().equals(WrongIds.WHAT);
  }

  /** The entries for each node's differences, up to one that stops its comparison, or none. */
  private List<Entry> covering(List<Parting> partings) {
    Set<Entry> excuses = new LinkedHashSet<>();
    Set<Integer> stopped = new LinkedHashSet<>();
    for (List<Parting> together :
        partings.stream()
            .collect(groupingBy(Parting::number, TreeMap::new, Collectors.toList()))
            .values()) {
      Parting first = together.get(0);
      if (!stopped.contains(first.node())) {
        List<Entry> found =
            coveringEvent(together.stream().map(Parting::difference).toList(), first.past());
        if (found.isEmpty()) {
          return List.of();
        }
        excuses.addAll(found);
        if (found.get(0).stops()) {
          stopped.add(first.node());
        }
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

  /** Why a run says nothing of the node, if too much of it was accepted. */
  public Optional<String> hollow(Tally tally) {
    long accepted = tally.count(Status.ACCEPTED);
    if (tally.failed() > 0) {
      return Optional.empty();
    }
    if (unseen > tally.shown()) {
      return Optional.of(
          "entries that stop the comparison excuse %s, and only %s passed, so too little was verified"
              .formatted(Text.count(unseen, "failure"), Text.count(tally.shown(), "scenario")));
    }
    return accepted > 1 && tally.shown() == 0
        ? Optional.of("all " + accepted + " results are accepted failures, so nothing was verified")
        : Optional.empty();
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
      if (overruled.containsKey(entry)) {
        String counts = "excuses %s, and cannot excuse %s more: each says why";
        remarks.add(
            about(
                entry,
                counts.formatted(
                    Text.count(used.getOrDefault(entry, 0L), "failure"), overruled.get(entry))));
      } else if (used.containsKey(entry)) {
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
      } else if (named.isEmpty()) {
        results.stream()
            .filter(one -> one.failed() && Typed.isNear(entry.scenario(), one.scenario().getName()))
            .limit(1)
            .forEach(one -> remarks.add(about(entry, "does not name " + one.heading())));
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
