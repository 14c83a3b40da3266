package org.ripplespec.audit.internal;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.SortedSet;
import java.util.TreeSet;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.ripplespec.steps.internal.Suite;
import org.ripplespec.support.internal.Text;

/** The paper's lines or a profile's rules, each with its code and the scenarios that reach it. */
public final class Audit {
  /** The scenarios that reach some code: those whose tags name it, and the others. */
  record Witnesses(List<Scenario> tagged, List<Scenario> others) {
    int count() {
      return tagged.size() + others.size();
    }
  }

  private final Specification specification;
  private final Coverage coverage;
  private final List<Scenario> scenarios = new ArrayList<>();
  private final List<Hole> holes;
  private final EngineRecord engine;

  Audit(Specification specification, Coverage coverage, EngineRecord engine) {
    this.engine = engine;
    this.specification = specification;
    this.coverage = coverage;
    Map<Integer, Site> decisive = new HashMap<>();
    for (Outline.Line line : Outline.LINES) {
      if (line.isCode()) {
        coverage
            .decisive(specification.sitesOf(line.number()))
            .ifPresent(site -> decisive.put(line.number(), site));
      }
    }
    for (Coverage.Run run : coverage.runs()) {
      List<String> rules =
          specification.rulebook().rules().stream()
              .filter(rule -> specification.sitesOf(rule).stream().anyMatch(run::reaches))
              .map(Rule::name)
              .toList();
      SortedSet<Integer> lines = new TreeSet<>();
      decisive.forEach(
          (line, site) -> {
            if (run.reaches(site)) {
              lines.add(line);
            }
          });
      scenarios.add(
          new Scenario(
              scenarios.size(),
              run,
              Scenario.claimsOf(run.pickle(), specification),
              Collections.unmodifiableSortedSet(lines),
              rules));
    }
    this.holes = Checks.holes(specification, coverage, scenarios);
  }

  /** Runs the bundled suite on the reference under the specification's profile, and measures it. */
  public static Audit run(Specification specification, EngineRecord engine) {
    return new Audit(
        specification,
        Meter.measure(specification, Suite.bundled().select(specification.profile(), "")),
        engine);
  }

  /** One self-contained HTML page, with anchors such as #L126, #R3 and #E12. */
  public String page(Optional<Pseudocode> paper, ScenarioLinks links, Optional<String> homeHref) {
    PageParts parts = new PageParts(this, paper, links);
    return isOfRules()
        ? new RulePage(this, parts).render(homeHref)
        : new AuditPage(this, parts).render(homeHref);
  }

  /** Lines for the terminal, safe to print: the answer on a topic, or else a summary. */
  public List<String> text(
      Optional<Topic> topic, Optional<Pseudocode> paper, boolean everyScenario) {
    if (isOfRules()) {
      RuleText text = new RuleText(this, paper, everyScenario);
      return topic.map(text::answer).orElseGet(text::summary);
    }
    AuditText text = new AuditText(this, paper, everyScenario);
    return topic.map(text::answer).orElseGet(text::summary);
  }

  /** The lines or rules that a scenario reached, by name. None if the audit did not run it. */
  public List<String> reachedBy(String featurePath, int scenarioLine) {
    return scenarioAt(featurePath, scenarioLine).map(Scenario::reached).orElse(List.of());
  }

  Optional<Scenario> scenarioAt(String featurePath, int scenarioLine) {
    return scenarios.stream()
        .filter(scenario -> scenario.line() == scenarioLine && scenario.path().equals(featurePath))
        .findFirst();
  }

  /** Whether it follows numbered rules, and not the paper's lines. */
  public boolean isOfRules() {
    return specification.hasRules();
  }

  public boolean isWhole() {
    return holes.isEmpty();
  }

  public boolean isWhole(Topic topic) {
    return holesIn(topic.marker()).isEmpty();
  }

  /** Such as "161 of 161 lines accounted for, 0 holes". */
  public String verdict() {
    Stream<Marker> rules = specification.rulebook().rules().stream().map(Rule::marker);
    String accounted =
        isOfRules()
            ? share(rules) + " rules and " + shareOf(Rulebook.REPLACED) + " lines of the paper"
            : shareOf(Outline.LINES) + " lines";
    return accounted + " accounted for, " + Text.count(holes.size(), "hole");
  }

  private String shareOf(List<Outline.Line> lines) {
    return share(lines.stream().map(line -> Marker.ofLines(List.of(line.number()))));
  }

  private String share(Stream<Marker> markers) {
    List<Marker> all = markers.toList();
    return all.stream().filter(marker -> holesIn(marker).isEmpty()).count() + " of " + all.size();
  }

  EngineRecord engine() {
    return engine;
  }

  Confirmation confirmationOf(Rule rule) {
    return Confirmation.of(rule, witnessesOf(rule).tagged(), engine);
  }

  Specification specification() {
    return specification;
  }

  List<Scenario> scenarios() {
    return scenarios;
  }

  List<Hole> holes() {
    return holes;
  }

  List<Hole> holesIn(Marker marker) {
    return holes.stream().filter(hole -> hole.about().overlaps(marker)).toList();
  }

  /** Says so if some outcome of a decision on that line was never seen. */
  Optional<String> missedBranches(int line) {
    return coverage.missedBranches(specification.sitesOf(line));
  }

  Optional<String> missedBranches(Rule rule) {
    return coverage.missedBranches(specification.sitesOf(rule));
  }

  Witnesses witnessesOf(Rule rule) {
    return witnesses(rule.marker(), scenario -> scenario.rules().contains(rule.name()));
  }

  Witnesses witnessesOf(int line) {
    return witnesses(Marker.ofLines(List.of(line)), scenario -> scenario.lines().contains(line));
  }

  Witnesses witnessesOf(String reading) {
    List<Site> sites = specification.sitesOf(reading);
    return witnesses(
        Marker.ofReading(reading), scenario -> sites.stream().anyMatch(scenario.run()::reaches));
  }

  /** Those that name or reach the fewest lines come first, since they isolate it best. */
  private Witnesses witnesses(Marker marker, Predicate<Scenario> reaches) {
    List<Scenario> tagged = new ArrayList<>();
    List<Scenario> others = new ArrayList<>();
    scenarios.stream()
        .filter(reaches)
        .forEach(one -> (one.claims().overlaps(marker) ? tagged : others).add(one));
    tagged.sort(
        Comparator.comparingInt(
            scenario -> scenario.claims().lines().size() + scenario.claims().rules().size()));
    others.sort(
        Comparator.comparingInt(scenario -> scenario.lines().size() + scenario.rules().size()));
    return new Witnesses(tagged, others);
  }
}
