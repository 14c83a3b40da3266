package org.ripplespec.audit.internal;

import static java.util.Map.entry;
import static org.ripplespec.audit.internal.PageParts.anchor;
import static org.ripplespec.audit.internal.PageParts.map;
import static org.ripplespec.audit.internal.PageParts.runs;
import static org.ripplespec.audit.internal.PageParts.spans;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;

/** Fills the page that sets the paper's lines beside the code. */
record AuditPage(Audit audit, PageParts parts) {
  /** What a section has already shown, and need not repeat. */
  private static final class Said {
    final Set<String> readings = new HashSet<>();
    String file = "";
  }

  String render(Optional<String> homeHref) {
    return parts.render(
        "audit.mustache",
        "The paper beside the code",
        homeHref,
        filters(),
        Map.of(
            "parts", map(Outline.PARTS, this::part),
            "readings", map(audit.specification().readings(), this::reading),
            "gaps", map(audit.specification().gaps(), this::note)));
  }

  private Map<String, Object> part(Outline.Part part) {
    Said said = new Said();
    List<Map<String, Object>> lines = new ArrayList<>();
    part.lines().forEach(line -> lines.add(line(line, said)));
    return Map.of(
        "id",
        part.name(),
        "title",
        part.title(),
        "range",
        Marker.spell(part.numbers()),
        "lines",
        lines);
  }

  private Map<String, Object> line(Outline.Line line, Said said) {
    int number = line.number();
    List<Hole> holes = audit.holesIn(Marker.ofLines(List.of(number)));
    Map<String, Object> model = parts.printed(line);
    model.putAll(
        Map.ofEntries(
            entry("sites", sites(audit.specification().codeAt(number), said)),
            entry("notes", map(audit.specification().notesOn(number), this::note)),
            entry(
                "explained",
                map(newReadings(audit.specification().codeAt(number), said), this::note)),
            entry("branches", audit.missedBranches(number).orElse("")),
            entry("holes", map(holes, Hole::sentence)),
            entry(
                "witnesses", line.isCode() ? parts.witnesses(audit.witnessesOf(number)) : false)));
    return model;
  }

  private List<Note> newReadings(List<Site> sites, Said said) {
    List<Note> notes = new ArrayList<>();
    for (Site site : sites) {
      for (String name : site.marker().readings()) {
        if (said.readings.add(name)) {
          audit.specification().reading(name).ifPresent(notes::add);
        }
      }
    }
    return notes;
  }

  private Map<String, Object> note(Note note) {
    return Map.of(
        "name", note.name(),
        "isReading", note.isReading(),
        "runs", runs(audit.specification().linesOf(note)),
        "hint", Span.plain(note.isReading() ? note.answer() : note.problem()),
        "problem", spans(note.problem()),
        "answer", spans(note.answer()));
  }

  private Map<String, Object> reading(Note note) {
    Map<String, Object> model = new HashMap<>(note(note));
    model.put("sites", sites(audit.specification().sitesOf(note.name()), new Said()));
    model.put("witnesses", parts.witnesses(audit.witnessesOf(note.name())));
    return model;
  }

  private static List<Map<String, Object>> sites(List<Site> sites, Said said) {
    List<Map<String, Object>> models = new ArrayList<>();
    for (Site site : sites) {
      models.add(
          Map.of(
              "file", site.file().name().equals(said.file) ? "" : site.file().name(),
              "location", site.location(),
              "first", site.first(),
              "anchor", anchor(site.file(), site.first()),
              "code", map(site.code(), text -> Map.of("chunks", PageParts.chunks(text)))));
      said.file = site.file().name();
    }
    return models;
  }

  /** The names by which the list of scenarios can be narrowed. */
  private List<String> filters() {
    return Stream.concat(
            Outline.LINES.stream().filter(Outline.Line::isCode).map(Outline.Line::name),
            audit.specification().readings().stream().map(Note::name))
        .toList();
  }
}
