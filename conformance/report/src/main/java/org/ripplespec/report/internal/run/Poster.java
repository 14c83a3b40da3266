package org.ripplespec.report.internal.run;

import java.util.ArrayList;
import java.util.List;
import org.ripplespec.steps.internal.ScenarioResult;

/** A run's three pictures on one sheet, up to its fork, for use outside the report. */
public final class Poster {
  private static final int MARGIN = 20;
  private static final int HEADING = 30;
  private static final int KEY_LINE = 26;
  private static final int KEYS_PER_LINE = 4;
  private static final int MOMENTS_PER_ROW = 8;
  private static final int CHARACTER = 9;

  private Poster() {}

  /** An SVG file, for a result that has a run. */
  public static String of(ScenarioResult result, String about, String css) {
    RunAnalysis analysis = new RunAnalysis(result);
    int shown = analysis.forkFrame() < 0 ? analysis.frames.size() : analysis.forkFrame() + 1;
    Svg lanes = timelineInRows(analysis, shown);
    Svg trust = analysis.trust.draw();
    Svg tree = analysis.tree.draw();
    int inner = Math.max(lanes.width(), trust.width() + MARGIN + tree.width());
    Svg key = key(inner, analysis.hasCloseTimes);
    int first = MARGIN + 2 * HEADING + 8;
    int second = first + Math.max(trust.height(), tree.height()) + HEADING + 12;
    int third = second + lanes.height() + 10;
    String title = result.feature().title();
    Svg sheet = new Svg(inner + 2 * MARGIN, third + key.height() + KEY_LINE + MARGIN / 2, title);
    sheet.rect("sheet", 0, 0, sheet.width(), sheet.height(), 8);
    String source =
        result.record().orElseThrow().isOfServers()
            ? "Drawn from a run of " + about + ", whose clients see no proposals."
            : "Drawn from a simulated run of " + about + ", not of rippled itself.";
    sheet.text("small", MARGIN, third + key.height() + MARGIN / 2 + 4, source);
    sheet.text("title", MARGIN, MARGIN + 18, title);
    sheet.text("heading", MARGIN, first - 12, "Who trusts whom").place(trust, MARGIN, first);
    int right = MARGIN + inner - tree.width();
    sheet.text("heading", right + 6, first - 12, "The ledgers").place(tree, right, first);
    String happened = Words.fit("What happened: " + result.scenario().getName(), inner / CHARACTER);
    sheet.text("heading", MARGIN, second - 6, happened).place(lanes, MARGIN, second);
    return sheet.place(key, MARGIN, third).document(css);
  }

  /** A sheet cannot scroll as a page does, so a long timeline goes on in the next row. */
  private static Svg timelineInRows(RunAnalysis analysis, int shown) {
    Svg names = analysis.timeline(0, 0).names();
    List<Svg> rows = new ArrayList<>();
    for (int from = 0; from == 0 || from < shown; from += MOMENTS_PER_ROW) {
      rows.add(analysis.timeline(from, Math.min(shown, from + MOMENTS_PER_ROW)).body());
    }
    int widest = rows.stream().mapToInt(Svg::width).max().orElse(0);
    int pitch = names.height() + MARGIN;
    Svg all = new Svg(names.width() + widest, rows.size() * pitch - MARGIN, "The timeline");
    for (int i = 0; i < rows.size(); i++) {
      all.place(names, 0, i * pitch).place(rows.get(i), names.width(), i * pitch);
    }
    return all;
  }

  private static Svg key(int width, boolean hasCloseTimes) {
    List<Svg> entries = Legend.of(hasCloseTimes);
    int needed = entries.stream().mapToInt(Svg::width).max().orElseThrow();
    int perLine = Math.max(1, Math.min(KEYS_PER_LINE, width / needed));
    Svg key = new Svg(width, (entries.size() + perLine - 1) / perLine * KEY_LINE, "Key");
    for (int i = 0; i < entries.size(); i++) {
      key.place(entries.get(i), i % perLine * width / perLine, i / perLine * KEY_LINE);
    }
    return key;
  }
}
