package org.ripplespec.audit.internal;

import com.github.javaparser.ast.body.MethodDeclaration;
import java.util.HashSet;
import java.util.List;
import java.util.Set;

/** Finds the holes between the numbered rules and the paper, the code and the suite. */
record RuleChecks(
    Specification specification,
    Rulebook rulebook,
    Coverage coverage,
    List<Scenario> scenarios,
    List<Hole> holes) {
  /** Adds them to the list. */
  void check() {
    checkPage();
    rulebook.rules().forEach(this::checkRule);
    specification.sites().forEach(this::checkSite);
    specification.files().stream()
        .filter(file -> !file.file().holdsState())
        .forEach(this::checkMethods);
  }

  private void checkPage() {
    Set<String> names = new HashSet<>();
    for (Rule rule : rulebook.rules()) {
      String subject = rulebook.path() + ":" + rule.line() + ": " + rule.name();
      if (!names.add(rule.name())) {
        add(Hole.Kind.UNDOCUMENTED_RULE, rule.marker(), subject + " is the number of two rules");
      }
      if (rule.place().isEmpty()) {
        String detail = subject + " does not begin with \"rippled: PLACE. Paper: LINES.\"";
        add(Hole.Kind.UNDOCUMENTED_RULE, rule.marker(), detail);
      } else if (rule.links().isEmpty()) {
        add(
            Hole.Kind.UNDOCUMENTED_RULE,
            rule.marker(),
            subject + " links to no lines at a fixed commit");
      }
    }
    for (Outline.Line line : Rulebook.REPLACED) {
      if (rulebook.replacing(line.number()).isEmpty()) {
        String detail = "nothing in " + rulebook.path() + " replaces " + line.name();
        add(Hole.Kind.NO_RULE, Marker.ofLines(List.of(line.number())), detail);
      }
    }
  }

  /** Nearly every run passes through some rules, so only a scenario that names one counts. */
  private void checkRule(Rule rule) {
    String name = rule.name();
    if (specification.sitesOf(rule).isEmpty()) {
      add(Hole.Kind.NO_CODE, rule.marker(), "nothing is marked " + name);
    } else if (scenarios.stream()
        .noneMatch(one -> one.claims().rules().contains(name) && one.rules().contains(name))) {
      add(Hole.Kind.NO_SCENARIO, rule.marker(), "none is tagged @" + name + " and reaches it");
    }
  }

  private void checkSite(Site site) {
    for (String name : site.marker().rules()) {
      if (rulebook.rule(name).isEmpty()) {
        String detail = site.location() + ": " + name + " is not in " + rulebook.path();
        add(Hole.Kind.MARKER_NAMES_NO_RULE, Marker.NONE, detail);
      }
    }
    if (coverage.hasCode(site) && scenarios.stream().noneMatch(one -> one.run().reaches(site))) {
      String rules = String.join(", ", site.marker().rules());
      add(
          Hole.Kind.NOT_REACHED,
          site.marker(),
          site.location() + ": no scenario reaches this part of " + rules);
    }
  }

  /** A method that makes a transition is the node's boundary, and follows no rule. */
  private void checkMethods(MarkedFile file) {
    List<Site> sites =
        specification.sites().stream().filter(site -> site.file().equals(file.file())).toList();
    for (MethodDeclaration method : file.unit().findAll(MethodDeclaration.class)) {
      int first = Pieces.first(method);
      int last = Pieces.last(method);
      if (!method.getTypeAsString().equals("Transition")
          && sites.stream().noneMatch(site -> first <= site.first() && site.first() <= last)) {
        String detail = file.file().at(first) + ": no rule for " + method.getNameAsString();
        add(Hole.Kind.UNMARKED_CODE, Marker.NONE, detail);
      }
    }
  }

  private void add(Hole.Kind kind, Marker about, String detail) {
    holes.add(new Hole(kind, about, detail));
  }
}
