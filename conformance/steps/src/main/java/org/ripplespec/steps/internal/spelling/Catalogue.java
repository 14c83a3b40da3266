package org.ripplespec.steps.internal.spelling;

import io.cucumber.core.gherkin.DataTableArgument;
import io.cucumber.core.gherkin.Step;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;

/** The steps of the glue, each with an example. */
public final class Catalogue {
  private static final List<String> KEYWORDS = List.of("Given", "When", "Then");

  /** For the example of a step that no scenario uses. */
  private static final Map<String, String> SAMPLES =
      Map.ofEntries(
          Map.entry("nodes", "1-3"),
          Map.entry("sides", "1-2 and 3-4 and 5"),
          Map.entry("node", "1"),
          Map.entry("count", "2"),
          Map.entry("bound", "at most"),
          Map.entry("time", "10 s"),
          Map.entry("instant", "10 s"),
          Map.entry("tx", "\"a\""),
          Map.entry("serverKind", "\"rippled\""),
          Map.entry("txs", "\"a\""),
          Map.entry("txList", "\"a\""),
          Map.entry("messages", "proposals"),
          Map.entry("message", "a validation of A"),
          Map.entry("change", "adding \"b\""),
          Map.entry("ledgers", "A"),
          Map.entry("guarantee", "agreement"));

  /** The example's first line is the step, and any others are its table. */
  public record Entry(Definition definition, List<String> example) {
    public boolean isAbout(String words) {
      return Hints.isAbout(definition, Quotes.words(example.get(0)), words);
    }
  }

  private Catalogue() {}

  /** An example is the first of those steps that fits. Scenes come first, and checks last. */
  public static List<Entry> of(List<Step> steps) {
    return Definition.ALL.stream()
        .sorted(Comparator.comparing(definition -> KEYWORDS.indexOf(definition.keyword())))
        .map(definition -> new Entry(definition, example(definition, steps)))
        .toList();
  }

  private static List<String> example(Definition definition, List<Step> steps) {
    return steps.stream()
        .filter(step -> definition.matches(step.getText()))
        .findFirst()
        .map(Catalogue::lines)
        .orElseGet(() -> List.of(varied(definition.filled(SAMPLES))));
  }

  /** A second time is later, and a second list has other nodes. */
  private static String varied(String example) {
    return example.replaceFirst("(10 s.*)10 s", "$120 s").replaceFirst("(.*1-3.*)1-3", "$14-5");
  }

  private static List<String> lines(Step step) {
    List<String> lines = new ArrayList<>(List.of(step.getText()));
    if (step.getArgument() instanceof DataTableArgument table) {
      table.cells().stream()
          .limit(2)
          .forEach(row -> lines.add("| " + String.join(" | ", row) + " |"));
    }
    return lines;
  }
}
