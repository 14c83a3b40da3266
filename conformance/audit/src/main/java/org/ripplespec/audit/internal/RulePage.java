package org.ripplespec.audit.internal;

import static java.util.Map.entry;
import static org.ripplespec.audit.internal.PageParts.map;

import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import org.ripplespec.api.Profile;
import org.ripplespec.api.internal.Traits;

/** Fills the page that sets the numbered rules beside the code, and the paper beside the rules. */
record RulePage(Audit audit, PageParts parts) {
  String render(Optional<String> homeHref) {
    Profile profile = audit.specification().profile();
    List<Rulebook.Chapter> chapters = rulebook().chapters();
    return parts.render(
        "rules.mustache",
        "The rules of " + profile + " beside the code",
        homeHref,
        map(rulebook().rules(), Rule::name),
        Map.of(
            "profile", profile.toString(),
            "source", Traits.of(profile).source(),
            "path", rulebook().path(),
            "confirmed", Confirmation.summary(audit),
            "chapters", chapters(chapters, true),
            "background", chapters(chapters, false),
            "parts", map(Rulebook.REPLACED_PARTS, this::part)));
  }

  private List<Map<String, Object>> chapters(List<Rulebook.Chapter> all, boolean withRules) {
    return all.stream()
        .filter(chapter -> chapter.rules().isEmpty() != withRules)
        .map(this::chapter)
        .toList();
  }

  private Map<String, Object> chapter(Rulebook.Chapter chapter) {
    List<Rule> rules = chapter.rules();
    return Map.of(
        "id", chapter.title().toLowerCase(Locale.ROOT).replaceAll("[^a-z0-9]+", "-"),
        "title", chapter.title(),
        "range",
            rules.isEmpty() ? "" : rules.get(0).name() + "-" + rules.get(rules.size() - 1).name(),
        "html", Markdown.html(chapter.text(), rulebook()),
        "rules", map(rules, this::rule));
  }

  private Map<String, Object> rule(Rule rule) {
    Confirmation confirmation = audit.confirmationOf(rule);
    Audit.Witnesses witnesses = audit.witnessesOf(rule);
    return Map.ofEntries(
        entry("name", rule.name()),
        entry("title", rule.title()),
        entry("html", Markdown.html(rule.text(), rulebook())),
        entry("place", Markdown.html(rule.place(), rulebook())),
        entry("links", map(rule.links(), link -> Map.of("label", link.label(), "url", link.url()))),
        entry("standing", confirmation.standing().label),
        entry("standingStyle", confirmation.standing().style),
        entry("evidence", confirmation.detail()),
        entry("runs", PageParts.runs(rule.replaces())),
        entry("excerpts", map(Excerpt.of(rule, audit.specification()), RulePage::excerpt)),
        entry("branches", audit.missedBranches(rule).orElse("")),
        entry("holes", map(audit.holesIn(rule.marker()), Hole::sentence)),
        entry("tally", witnesses.tagged().size() + " tagged, " + witnesses.count() + " in all"),
        entry("witnesses", parts.witnesses(witnesses)));
  }

  private static Map<String, Object> excerpt(Excerpt excerpt) {
    return Map.of(
        "file", excerpt.file().name(),
        "code", map(excerpt.lines(), line -> code(excerpt.file(), line)));
  }

  private static Map<String, Object> code(SourceFile file, Excerpt.Line line) {
    String text = line.text().stripLeading();
    return Map.of(
        "number", line.number(),
        "anchor", PageParts.anchor(file, line.number()),
        "marked", line.marked(),
        "afterGap", line.afterGap(),
        "indent", line.text().length() - text.length(),
        "chunks", PageParts.chunks(text));
  }

  private Map<String, Object> part(Outline.Part part) {
    return Map.of(
        "title", part.title(),
        "range", Marker.spell(part.numbers()),
        "lines", map(part.lines(), this::line));
  }

  private Map<String, Object> line(Outline.Line line) {
    Map<String, Object> model = parts.printed(line);
    model.put(
        "heirs",
        map(
            rulebook().replacing(line.number()),
            rule -> Map.of("name", rule.name(), "title", rule.title())));
    model.put("holes", map(audit.holesIn(Marker.ofLines(List.of(line.number()))), Hole::sentence));
    return model;
  }

  private Rulebook rulebook() {
    return audit.specification().rulebook();
  }
}
