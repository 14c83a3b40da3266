package org.ripplespec.audit.internal;

import static org.ripplespec.audit.internal.Fields.field;
import static org.ripplespec.audit.internal.Fields.printable;
import static org.ripplespec.audit.internal.Fields.scenarios;
import static org.ripplespec.audit.internal.Fields.wrap;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.ripplespec.api.internal.Traits;
import org.ripplespec.support.internal.Text;

/** The audit of numbered rules, for the terminal. Each method returns lines safe to print. */
record RuleText(Audit audit, Optional<Pseudocode> paper, boolean everyScenario) {
  private static final String TABLE_ROW = "%-5s%-36s%-8s%-7s%-15s%s";

  /** A row for each rule, then the holes, and last the verdict. */
  List<String> summary() {
    List<String> out = new ArrayList<>();
    out.add(TABLE_ROW.formatted("Rule", "", "Tagged", "Reach", "Engine", "Replaces"));
    for (Rule rule : rulebook().rules()) {
      Audit.Witnesses witnesses = audit.witnessesOf(rule);
      out.add(
          TABLE_ROW.formatted(
              rule.name(),
              rule.title(),
              witnesses.tagged().size(),
              witnesses.count(),
              audit.confirmationOf(rule).standing().label,
              Marker.spell(rule.replaces())));
    }
    out.add("");
    List<String> partial =
        rulebook().rules().stream()
            .filter(rule -> audit.missedBranches(rule).isPresent())
            .map(Rule::name)
            .toList();
    if (!partial.isEmpty()) {
      out.addAll(wrap("A branch that no scenario takes: " + String.join(", ", partial) + "."));
    }
    out.add(
        "Measured: %s on the reference, %s profile."
            .formatted(
                Text.count(audit.scenarios().size(), "scenario"), audit.specification().profile()));
    out.addAll(wrap(Confirmation.summary(audit)));
    out.add("");
    audit.holes().forEach(hole -> out.add(hole.sentence()));
    out.add(audit.verdict());
    return printable(out);
  }

  /** What became of each of the topic's lines, and then all about each rule. */
  List<String> answer(Topic topic) {
    List<String> out = new ArrayList<>();
    topic.marker().lines().forEach(line -> line(Outline.line(line), out));
    topic.marker().rules().forEach(name -> rule(rulebook().rule(name).orElseThrow(), out));
    List<Hole> holes = audit.holesIn(topic.marker());
    holes.forEach(hole -> out.add(hole.sentence()));
    return printable(holes.isEmpty() ? out.subList(0, out.size() - 1) : out);
  }

  private void line(Outline.Line line, List<String> out) {
    out.add(line.name() + "  " + line.description());
    paper.ifPresent(text -> field("Paper", List.of(text.line(line.number()).plain()), out));
    List<String> heirs = new ArrayList<>();
    rulebook().replacing(line.number()).forEach(rule -> heirs.add(heading(rule)));
    if (heirs.isEmpty() && !Rulebook.REPLACED.contains(line)) {
      heirs.add("No rule. The profile has its own types and variables: see " + rulebook().path());
    }
    field("Became", heirs, out);
    out.add("");
  }

  private void rule(Rule rule, List<String> out) {
    out.add(heading(rule));
    field("Rule", Markdown.plain(rule.text()).lines().toList(), out);
    String source = Traits.of(audit.specification().profile()).source();
    field("Source", wrap(source + ", below src/xrpld/: " + rule.place().replace("`", "")), out);
    field("Lines", rule.links().stream().map(Rule.Link::url).toList(), out);
    Confirmation confirmation = audit.confirmationOf(rule);
    field("Engine", wrap(confirmation.standing().label + ". " + confirmation.detail()), out);
    String replaced = Marker.spell(rule.replaces());
    field("Replaces", List.of(replaced.isEmpty() ? "no line of the paper" : replaced), out);
    for (Excerpt excerpt : Excerpt.of(rule, audit.specification())) {
      field("Java", code(excerpt), out);
    }
    field("Branches", audit.missedBranches(rule).stream().toList(), out);
    field("Scenarios", scenarios(audit.witnessesOf(rule), rule.name(), everyScenario), out);
    out.add("");
  }

  private static String heading(Rule rule) {
    return rule.name() + "  " + rule.title();
  }

  private static List<String> code(Excerpt excerpt) {
    List<String> lines = new ArrayList<>(List.of(excerpt.file().name()));
    for (Excerpt.Line line : excerpt.lines()) {
      if (line.afterGap()) {
        lines.add("");
      }
      lines.add("%3s %s %s".formatted(line.number(), line.marked() ? ">" : " ", line.text()));
    }
    return lines;
  }

  private Rulebook rulebook() {
    return audit.specification().rulebook();
  }
}
