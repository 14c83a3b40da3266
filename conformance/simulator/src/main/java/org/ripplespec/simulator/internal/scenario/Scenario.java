package org.ripplespec.simulator.internal.scenario;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.ripplespec.simulator.internal.Topology;

/** The steps of one scenario, in their order. */
public record Scenario(List<Step> steps) {
  public Scenario {
    steps = List.copyOf(steps);
  }

  public static Scenario of(Step... steps) {
    return new Scenario(List.of(steps));
  }

  public Scenario plus(Step... more) {
    return new Scenario(Stream.concat(steps.stream(), Stream.of(more)).toList());
  }

  /** The network that the steps describe. */
  public Topology topology() {
    Topology topology = Topology.NONE;
    for (Step step : steps) {
      topology = step instanceof SceneStep scene ? topology.plus(scene) : topology;
    }
    return topology;
  }

  /** The lines that go under a "Scenario:" heading. This is the kit's one printer of steps. */
  public List<String> gherkin() {
    List<String> lines = new ArrayList<>();
    Step.Keyword last = null;
    for (Step step : steps) {
      if (step instanceof Step.Remark) {
        lines.add("# " + step.text());
        continue;
      }
      // Once something has happened, a fault is no longer given.
      boolean late = step.keyword() == Step.Keyword.GIVEN && last != null && last != step.keyword();
      Step.Keyword keyword = late ? Step.Keyword.WHEN : step.keyword();
      lines.add((keyword == last ? "And" : keyword) + " " + step.text());
      last = keyword;
      if (step instanceof Step.Verbatim verbatim) {
        lines.addAll(aligned(verbatim.table()));
      }
    }
    return lines;
  }

  private static List<String> aligned(List<List<String>> table) {
    List<StringBuilder> lines = table.stream().map(row -> new StringBuilder("  |")).toList();
    for (int i = 0; !table.isEmpty() && i < table.get(0).size(); i++) {
      int column = i;
      List<String> cells = table.stream().map(row -> escaped(row.get(column))).toList();
      int width = cells.stream().mapToInt(String::length).max().orElseThrow();
      for (int row = 0; row < cells.size(); row++) {
        lines.get(row).append((" %-" + (width + 1) + "s|").formatted(cells.get(row)));
      }
    }
    return lines.stream().map(String::valueOf).toList();
  }

  private static String escaped(String cell) {
    return cell.replace("\\", "\\\\").replace("|", "\\|").replace("\n", "\\n");
  }
}
