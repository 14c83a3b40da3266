package org.ripplespec.audit.internal;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.ripplespec.support.internal.Text;

/** Finds the holes. */
record Checks(Specification specification, List<Scenario> scenarios, List<Hole> holes) {
  static List<Hole> holes(
      Specification specification, Coverage coverage, List<Scenario> scenarios) {
    Checks checks = new Checks(specification, scenarios, new ArrayList<>());
    specification.files().forEach(file -> checks.holes.addAll(file.holes()));
    if (specification.hasRules()) {
      new RuleChecks(specification, specification.rulebook(), coverage, scenarios, checks.holes)
          .check();
    } else {
      Outline.LINES.stream().filter(Outline.Line::isCode).forEach(checks::checkLine);
    }
    checks.checkReadings();
    scenarios.forEach(checks::checkScenario);
    return checks.holes.stream().sorted(Comparator.comparing(Hole::kind)).toList();
  }

  private void checkLine(Outline.Line line) {
    Marker about = Marker.ofLines(List.of(line.number()));
    List<Site> sites = specification.sitesOf(line.number());
    if (sites.isEmpty()) {
      add(Hole.Kind.NO_CODE, about, "nothing is marked " + line.name());
    } else if (scenarios.stream().noneMatch(scenario -> scenario.lines().contains(line.number()))) {
      String detail = sites.get(0).location() + ": no scenario reaches " + line.name();
      add(Hole.Kind.NOT_REACHED, about, detail);
    }
  }

  private void checkReadings() {
    specification.sites().forEach(site -> checkDocumented(site.marker(), site.location()));
    for (Note reading : specification.readings()) {
      if (specification.sitesOf(reading.name()).isEmpty()) {
        add(
            Hole.Kind.NO_CODE,
            Marker.ofReading(reading.name()),
            "nothing is marked " + reading.name());
      }
    }
  }

  private void checkDocumented(Marker marker, String location) {
    for (String reading : marker.readings()) {
      if (specification.reading(reading).isEmpty()) {
        String detail = location + ": " + reading + " has no full row in " + Specification.READINGS;
        add(Hole.Kind.UNDOCUMENTED_READING, marker, detail);
      }
    }
  }

  private void checkScenario(Scenario scenario) {
    String subject = scenario.location() + ": " + Text.quote(scenario.name());
    Marker claims = scenario.claims();
    checkDocumented(Marker.ofReadings(claims.readings()), scenario.location());
    for (String tag : Scenario.tagsOf(scenario.run().pickle(), specification)) {
      boolean ruled = specification.hasRules();
      if (ruled ? specification.rulebook().rule(tag).isEmpty() : Marker.parse(tag).isEmpty()) {
        add(
            Hole.Kind.FALSE_TAG,
            Marker.NONE,
            subject + " is tagged @" + tag + ", which names no " + (ruled ? "rule" : "line"));
      }
    }
    Optional<String> failure = scenario.run().failure();
    if (failure.isPresent()) {
      String cause = Text.shorten(failure.get().lines().findFirst().orElse(""), 200);
      add(Hole.Kind.FAILED_SCENARIO, claims, subject + " does not pass: " + cause);
      return;
    }
    Stream<String> lines =
        claims.lines().stream()
            .sorted()
            .map(Outline::line)
            .filter(Outline.Line::isCode)
            .map(Outline.Line::name);
    Stream<String> rules =
        claims.rules().stream()
            .sorted()
            .filter(rule -> specification.rulebook().rule(rule).isPresent());
    for (String tag : Stream.concat(lines, rules).distinct().toList()) {
      if (!scenario.reached().contains(tag)) {
        String detail = subject + " is tagged @" + tag + " but does not reach it";
        add(Hole.Kind.FALSE_TAG, Marker.parse(tag).orElseThrow(), detail);
      }
    }
  }

  private void add(Hole.Kind kind, Marker about, String detail) {
    holes.add(new Hole(kind, about, detail));
  }
}
