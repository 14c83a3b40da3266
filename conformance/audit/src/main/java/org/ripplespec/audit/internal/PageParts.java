package org.ripplespec.audit.internal;

import io.cucumber.core.gherkin.DataTableArgument;
import io.cucumber.core.gherkin.DocStringArgument;
import io.cucumber.core.gherkin.Pickle;
import io.cucumber.core.gherkin.Step;
import java.util.ArrayList;
import java.util.Collection;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.ripplespec.support.internal.Pages;
import org.ripplespec.support.internal.Text;

/** What the audit's two pages share. Templates escape every value that is not our own markup. */
record PageParts(Audit audit, Optional<Pseudocode> paper, ScenarioLinks links) {
  private static final String RESOURCES = "org/ripplespec/audit/";
  private static final int UNTAGGED_LISTED = 5;

  /** Where a narrow column may wrap Java that has no spaces. */
  private static final Pattern BREAKS = Pattern.compile("(?<=\\()(?!\\))|(?<=\\))(?=\\.)");

  /** The list of scenarios can be narrowed by each of the {@code filters}. */
  String render(
      String template,
      String title,
      Optional<String> homeHref,
      List<String> filters,
      Map<String, Object> own) {
    Map<String, Object> page = new HashMap<>(own);
    page.put(
        "style",
        Pages.baseStyle()
            + Pages.resource(RESOURCES + "audit.css")
            + Pages.resource(RESOURCES + "rules.css"));
    page.put("pageTitle", title);
    page.put("home", homeHref.orElse(""));
    page.put("whole", audit.isWhole());
    page.put("verdict", audit.verdict());
    page.put("allHoles", map(audit.holes(), Hole::sentence));
    page.put("hasPaper", paper.isPresent());
    page.put("measured", Text.count(audit.scenarios().size(), "scenario"));
    page.put("filters", map(filters, name -> Map.of("name", name)));
    page.put("features", features());
    page.put("files", map(audit.specification().files(), file -> listing(file.file())));
    return Pages.render(RESOURCES + template, page);
  }

  /** A line of the paper, as printed or in our words. The caller may add to the map. */
  Map<String, Object> printed(Outline.Line line) {
    Optional<Pseudocode.Line> printed = paper.map(text -> text.line(line.number()));
    List<Span> description = List.of(new Span(Span.Style.PLAIN, line.description()));
    return new HashMap<>(
        Map.of(
            "name", line.name(),
            "kind", line.isCode() ? "" : line.kind().name().toLowerCase(Locale.ROOT),
            "depth", line.depth(),
            "statement", spans(printed.map(Pseudocode.Line::statement).orElse(description)),
            "remark", spans(printed.map(Pseudocode.Line::remark).orElse(List.of())),
            "cites", line.cites()));
  }

  static List<String> chunks(String code) {
    return List.of(BREAKS.split(code));
  }

  Map<String, Object> witnesses(Audit.Witnesses witnesses) {
    List<Map<String, Object>> listed = new ArrayList<>();
    witnesses.tagged().forEach(scenario -> listed.add(link(scenario, true)));
    witnesses.others().stream()
        .limit(UNTAGGED_LISTED)
        .forEach(scenario -> listed.add(link(scenario, false)));
    int shown = Math.min(listed.size(), 1);
    return Map.of(
        "shown", listed.subList(0, shown),
        "folded", listed.subList(shown, listed.size()),
        "more", witnesses.count() == shown ? "" : String.valueOf(witnesses.count() - shown),
        "count", witnesses.count());
  }

  private Map<String, Object> link(Scenario scenario, boolean tagged) {
    String href = links.href(scenario.path(), scenario.line()).orElse("#s" + scenario.index());
    return Map.of("href", href, "title", scenario.name(), "tagged", tagged);
  }

  private List<Map<String, Object>> features() {
    Map<String, List<Scenario>> byPath =
        audit.scenarios().stream()
            .collect(
                Collectors.groupingBy(Scenario::path, LinkedHashMap::new, Collectors.toList()));
    return map(
        byPath.values(),
        scenarios ->
            Map.of(
                "title", scenarios.get(0).run().feature().title(),
                "reaches", classes(scenarios),
                "scenarios", map(scenarios, this::scenario)));
  }

  private Map<String, Object> scenario(Scenario scenario) {
    Pickle pickle = scenario.run().pickle();
    return Map.of(
        "index", scenario.index(),
        "title", scenario.name(),
        "location", scenario.location(),
        "tags", String.join(" ", pickle.getTags()),
        "href", links.href(scenario.path(), scenario.line()).orElse(""),
        "steps", map(pickle.getSteps(), PageParts::step),
        "reaches", classes(List.of(scenario)),
        "runs",
            audit.isOfRules()
                ? map(scenario.rules(), rule -> Map.of("run", rule, "start", rule))
                : runs(scenario.lines()));
  }

  /** The lines, readings and rules that any of the scenarios reaches, as HTML classes. */
  private String classes(List<Scenario> scenarios) {
    Stream<String> lines = scenarios.stream().flatMap(one -> one.reached().stream()).distinct();
    Stream<String> readings =
        audit.specification().sites().stream()
            .filter(site -> !site.marker().readings().isEmpty())
            .filter(site -> scenarios.stream().anyMatch(one -> one.run().reaches(site)))
            .flatMap(site -> site.marker().readings().stream())
            .distinct();
    return Stream.concat(lines, readings).collect(Collectors.joining(" "));
  }

  private static Map<String, Object> step(Step step) {
    List<List<String>> rows = List.of();
    if (step.getArgument() instanceof DataTableArgument table) {
      rows = table.cells();
    } else if (step.getArgument() instanceof DocStringArgument text) {
      rows = map(text.getContent().lines().toList(), List::of);
    }
    return Map.of(
        "keyword",
        step.getKeyword(),
        "text",
        step.getText(),
        "hasRows",
        !rows.isEmpty(),
        "rows",
        map(rows, cells -> Map.of("cells", cells)));
  }

  private static Map<String, Object> listing(SourceFile file) {
    List<Map<String, Object>> lines = new ArrayList<>();
    for (String text : file.lines()) {
      lines.add(Map.of("anchor", anchor(file, lines.size() + 1), "text", text));
    }
    return Map.of("name", file.name(), "path", file.path(), "lines", lines);
  }

  static String anchor(SourceFile file, int line) {
    return file.name() + "-" + line;
  }

  static List<Map<String, Object>> runs(Collection<Integer> lines) {
    return map(Marker.runs(lines), run -> Map.of("run", run, "start", run.split("-", 2)[0]));
  }

  static List<Map<String, Object>> spans(List<Span> spans) {
    return map(
        spans,
        span -> Map.of("style", span.style().name().toLowerCase(Locale.ROOT), "text", span.text()));
  }

  static <T, R> List<R> map(Collection<T> items, Function<T, R> function) {
    return items.stream().map(function).toList();
  }
}
