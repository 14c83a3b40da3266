package org.ripplespec.audit.internal;

import static org.ripplespec.audit.internal.Fields.field;
import static org.ripplespec.audit.internal.Fields.printable;
import static org.ripplespec.audit.internal.Fields.scenarios;
import static org.ripplespec.audit.internal.Fields.wrap;

import java.util.ArrayList;
import java.util.Collections;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import org.apache.commons.lang3.StringUtils;
import org.ripplespec.support.internal.Text;

/** The audit of the paper's lines, for the terminal. Each method returns lines safe to print. */
record AuditText(Audit audit, Optional<Pseudocode> paper, boolean everyScenario) {
  private static final String TABLE_ROW = "%-10s%-20s%-10s%-11s%s";

  /** A row for each part, then the holes, and last the verdict. */
  List<String> summary() {
    List<String> out = new ArrayList<>();
    out.add(TABLE_ROW.formatted("Lines", "Part", "Reached", "Scenarios", "Readings"));
    Outline.PARTS.forEach(part -> out.add(row(part)));
    out.add("");
    out.add(
        "Headings: "
            + linesOfKind(Outline.Kind.HEADING)
            + ". Comments: "
            + linesOfKind(Outline.Kind.COMMENT)
            + ".");
    List<Integer> partial =
        Outline.LINES.stream()
            .map(Outline.Line::number)
            .filter(line -> audit.missedBranches(line).isPresent())
            .toList();
    if (!partial.isEmpty()) {
      out.add("A branch that no scenario takes: " + Marker.spell(partial) + ".");
    }
    out.add(
        "Measured: "
            + Text.count(audit.scenarios().size(), "scenario")
            + " on the reference, paper profile.");
    out.add("");
    audit.holes().forEach(hole -> out.add(hole.sentence()));
    out.add(audit.verdict());
    return printable(out);
  }

  private String row(Outline.Part part) {
    List<Integer> code =
        part.lines().stream().filter(Outline.Line::isCode).map(Outline.Line::number).toList();
    long reached = code.stream().filter(line -> audit.witnessesOf(line).count() > 0).count();
    long scenarios =
        audit.scenarios().stream().filter(one -> !Collections.disjoint(one.lines(), code)).count();
    String readings =
        audit.specification().readings().stream()
            .filter(reading -> !Collections.disjoint(audit.specification().linesOf(reading), code))
            .map(Note::name)
            .collect(Collectors.joining(" "));
    return TABLE_ROW.formatted(
        Marker.spell(part.numbers()),
        part.name(),
        reached + " of " + code.size(),
        scenarios,
        readings);
  }

  private static String linesOfKind(Outline.Kind kind) {
    return Marker.spell(
        Outline.LINES.stream()
            .filter(line -> line.kind() == kind)
            .map(Outline.Line::number)
            .toList());
  }

  /** Everything about the topic's lines or readings. A note is spelled out only once. */
  List<String> answer(Topic topic) {
    List<String> out = new ArrayList<>();
    Set<Note> told = new HashSet<>();
    topic.marker().lines().forEach(line -> line(Outline.line(line), told, out));
    topic
        .marker()
        .readings()
        .forEach(name -> audit.specification().reading(name).ifPresent(note -> reading(note, out)));
    audit.holesIn(topic.marker()).forEach(hole -> out.add(hole.sentence()));
    if (!out.isEmpty() && out.get(out.size() - 1).isEmpty()) {
      out.remove(out.size() - 1);
    }
    return printable(out);
  }

  private void line(Outline.Line line, Set<Note> told, List<String> out) {
    String kind = line.isCode() ? "" : "(" + line.kind().name().toLowerCase(Locale.ROOT) + ") ";
    out.add(line.name() + "  " + kind + line.description());
    paper.ifPresent(text -> field("Paper", List.of(text.line(line.number()).plain()), out));
    field("Java", code(audit.specification().codeAt(line.number())), out);
    for (Note note : audit.specification().notesOn(line.number())) {
      String text = (Span.plain(note.problem()) + " " + Span.plain(note.answer())).strip();
      field(
          note.isReading() ? "Reading" : "Gap",
          wrap(note.name() + (told.add(note) ? ": " + text : ", as above")),
          out);
    }
    field(
        "rippled",
        line.cites().lines().map(cites -> cites + " (1.4.0, as the paper cites it)").toList(),
        out);
    if (line.isCode()) {
      field("Branches", audit.missedBranches(line.number()).stream().toList(), out);
      field(
          "Scenarios",
          scenarios(audit.witnessesOf(line.number()), line.name(), everyScenario),
          out);
    }
    out.add("");
  }

  private void reading(Note note, List<String> out) {
    out.add(note.name() + "  A reading of " + Marker.spell(audit.specification().linesOf(note)));
    field("Problem", wrap(Span.plain(note.problem())), out);
    field("Reading", wrap(Span.plain(note.answer())), out);
    field("Java", code(audit.specification().sitesOf(note.name())), out);
    field("Scenarios", scenarios(audit.witnessesOf(note.name()), note.name(), everyScenario), out);
    out.add("");
  }

  private static List<String> code(List<Site> sites) {
    List<String> lines = new ArrayList<>();
    int width = sites.stream().mapToInt(site -> site.location().length()).max().orElse(0) + 2;
    for (Site site : sites) {
      String label = site.location();
      for (String code : site.code()) {
        lines.add(StringUtils.rightPad(label, width) + code);
        label = "";
      }
    }
    return lines;
  }
}
