package org.ripplespec.report.internal.run;

import com.fasterxml.jackson.databind.ObjectMapper;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.ripplespec.simulator.internal.run.RunRecord;
import org.ripplespec.steps.internal.ScenarioResult;
import org.ripplespec.support.internal.Text;

/**
 * All that pages show of a run. It is small, and holds on to nothing of the trace. The pictures and
 * {@code json} are markup that is safe to embed; every other string is plain text.
 */
public record RunView(
    String extent,
    boolean byzantine,
    boolean hasCloseTimes,
    String trust,
    List<String> trustNotes,
    String tree,
    List<String> treeNotes,
    String laneNames,
    String timeline,
    List<Told> story,
    List<Row> rows,
    String json,
    List<String> omissions) {

  private static final ObjectMapper JSON = new ObjectMapper();
  private static final int OPENING = 10;

  /**
   * A moment in words. {@code skipped} says what was left out before it, if anything was, and
   * {@code news} names what happens in it for the first time.
   */
  public record Told(
      int index, String when, List<String> sentences, boolean fork, String skipped, String news) {}

  /** The head of a row of the table of states. */
  public record Row(String name, String note) {}

  /** For a result that has a run. */
  public static RunView of(ScenarioResult result) {
    RunAnalysis analysis = new RunAnalysis(result);
    Timeline timeline = analysis.timeline(0, analysis.frames.size());
    List<Told> story = new ArrayList<>();
    int fork = analysis.forkFrame();
    Set<String> told = new HashSet<>();
    for (Frame frame : analysis.frames) {
      String skipped = frame.skipped() == 0 ? "" : Text.count(frame.skipped(), "moment");
      int index = story.size();
      List<String> news =
          new ArrayList<>(index == fork ? List.of("The ledger forked.") : List.of());
      news.addAll(Narrator.firsts(frame.moment(), told));
      story.add(
          new Told(
              index,
              frame.moment().when(),
              frame.story(),
              index == fork,
              skipped,
              String.join(" ", news)));
    }
    RunRecord record = result.record().orElseThrow();
    return new RunView(
        "%s, %s in %s of %s time"
            .formatted(
                Text.count(record.topology().nodes().size(), "node"),
                Text.count(record.work().events(), "event"),
                Words.time(Math.max(0, record.until())),
                record.isOfServers() ? "real" : "virtual"),
        !record.topology().byzantine().isEmpty(),
        analysis.hasCloseTimes,
        analysis.trust.draw().markup(),
        analysis.trust.omissions(),
        analysis.tree.draw().markup(),
        analysis.tree.notes(),
        timeline.names().markup(),
        timeline.body().markup(),
        story,
        analysis.lanes.all().stream().map(lane -> new Row(lane.name(), lane.note())).toList(),
        states(analysis.frames),
        analysis.omissions());
  }

  /** Each distinct cell once, and for each frame a table of indices into them. */
  private static String states(List<Frame> frames) {
    Map<List<StateRow.Line>, Integer> cells = new LinkedHashMap<>();
    List<List<List<Integer>>> tables = new ArrayList<>();
    for (Frame frame : frames) {
      List<List<Integer>> table = new ArrayList<>();
      for (List<List<StateRow.Line>> row : frame.rows()) {
        row.forEach(cell -> cells.putIfAbsent(cell, cells.size()));
        table.add(row.stream().map(cells::get).toList());
      }
      tables.add(table);
    }
    var root = JSON.createObjectNode();
    root.set("cells", JSON.valueToTree(cells.keySet()));
    root.set("tables", JSON.valueToTree(tables));
    // In a script element, only "<" can end the data early.
    return root.toString().replace("<", "\\u003c");
  }

  public List<String> headings() {
    return StateRow.HEADINGS;
  }

  public List<String> legend() {
    return Legend.of(hasCloseTimes).stream().map(Svg::markup).toList();
  }

  /** The moments up to the fork, or the first few: what a reader sees before asking for more. */
  public List<Told> opening() {
    int fork = story.stream().filter(Told::fork).mapToInt(Told::index).findFirst().orElse(-1);
    int length = fork >= 0 && fork < 2 * OPENING ? fork + 1 : OPENING;
    return story.subList(0, Math.min(length, story.size()));
  }

  public List<Told> rest() {
    return story.subList(opening().size(), story.size());
  }

  /** Those of the rest in which something happens for the first time. */
  public List<Told> turningPoints() {
    return rest().stream().filter(told -> !told.news.isEmpty()).toList();
  }
}
