package org.ripplespec.report.internal.run;

import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import org.ripplespec.api.Ledger;
import org.ripplespec.report.internal.run.Viewpoint.Stage;

/** A lane for each node and a column for each moment, with the messages between them. */
final class Timeline {
  private static final int HEAD = 44;
  private static final int LANE = 40;
  private static final int NAMES = 104;
  private static final int BESIDE_MARK = 42;
  private static final int GAP = 56;
  static final int MARK = 70;

  /** What a mark gains where proposals have a close time. */
  private static final int ROOM_FOR_TIME = 26;

  /** And where the run votes on the negative UNL, for a label such as "✓1280: unlist 10". */
  private static final int ROOM_FOR_VOTE = 32;

  private static final int CHARACTER = 8;
  private static final int MARK_HEIGHT = 18;
  private static final int MARKS_PER_CELL = 2;

  private final Lanes lanes;
  private final int markWidth;
  private final int column;
  private final LedgerTree ledgers;
  private final List<Frame> frames;
  private final List<Integer> centres = new ArrayList<>();
  private final int height;
  private final int width;

  Timeline(Lanes lanes, LedgerTree ledgers, List<Frame> frames, boolean hasCloseTimes) {
    this.markWidth =
        MARK + (hasCloseTimes ? ROOM_FOR_TIME : 0) + (ledgers.hasVotes() ? ROOM_FOR_VOTE : 0);
    this.column = markWidth + BESIDE_MARK;
    this.lanes = lanes;
    this.ledgers = ledgers;
    this.frames = frames;
    int x = 0;
    for (Frame frame : frames) {
      x += (frame.skipped() > 0 ? GAP : 0) + column;
      centres.add(x - column / 2);
    }
    this.width = x;
    this.height = HEAD + LANE * lanes.all().size() + 4;
  }

  /** Apart from the body, so that a page can keep it in view while the body scrolls. */
  Svg names() {
    Svg svg = new Svg(NAMES, height, "The lanes of the timeline");
    for (Lane lane : lanes.all()) {
      int y = middle(lane);
      if (lane.isByzantine()) {
        svg.rect("byzantine", 0, y - LANE / 2, NAMES, LANE, 0);
        svg.text("strong", 6, y - 2, Words.fit("! " + lane.name(), 14));
        String note = lane.toward().isEmpty() ? lane.note() : lane.toward();
        svg.text("small", 6, y + 12, Words.fit(note, 16));
      } else {
        svg.text("strong", 6, y + 4, Words.fit(lane.name(), 13));
      }
    }
    return svg;
  }

  Svg body() {
    Svg svg = new Svg(width, height, "A timeline of the run. The story tells the same in words.");
    for (Lane lane : lanes.all()) {
      if (lane.isByzantine()) {
        svg.rect("byzantine", 0, middle(lane) - LANE / 2, width, LANE, 0);
      }
    }
    for (int i = 0; i < frames.size(); i++) {
      backdrop(svg, i);
    }
    for (int i = 0; i < frames.size(); i++) {
      messages(svg, i);
    }
    for (int i = 0; i < frames.size(); i++) {
      svg.group("data-frame", i);
      for (Lane lane : lanes.all()) {
        marks(svg, centres.get(i), lane, frames.get(i).moment().actions(lane));
      }
      svg.end();
    }
    return svg;
  }

  private void backdrop(Svg svg, int index) {
    Frame frame = frames.get(index);
    int x = centres.get(index);
    int left = x - column / 2;
    if (frame.skipped() > 0) {
      int middle = left - GAP / 2;
      svg.line("gap", middle, HEAD, middle, height);
      svg.text("small mid", middle, 18, Integer.toString(frame.skipped()));
      svg.text("small mid", middle, 33, "left out");
    }
    svg.group("class", "column", "data-frame", index)
        .rect("cursor", left, 1, column, height - 2, 6);
    svg.text("strong mid", x, 18, Words.fit(frame.moment().when(), column / CHARACTER));
    svg.text("small mid", x, 33, Words.fit(frame.moment().verbs(), column / CHARACTER + 3));
    Map<Stage, StringBuilder> phases = new TreeMap<>();
    for (Lane lane : lanes.all()) {
      for (int half = 0; half < 2; half++) {
        Stage stage = (half == 0 ? frame.stagesBefore() : frame.stagesAfter()).get(lane.index());
        phases
            .computeIfAbsent(stage, unused -> new StringBuilder())
            .append("M" + (half == 0 ? left : x) + " " + middle(lane) + "h" + column / 2);
      }
    }
    phases.forEach((stage, outline) -> svg.path(style(stage), outline));
    svg.end();
  }

  private static String style(Stage stage) {
    return switch (stage) {
      case OPEN, ESTABLISH -> stage.word;
      case NOT_PROPOSING -> "aside";
      case NOT_STARTED, CRASHED, SILENT -> "down";
    };
  }

  private void messages(Svg svg, int index) {
    Moment moment = frames.get(index).moment();
    Map<String, Set<String>> strokes = new TreeMap<>();
    for (Moment.Item item : moment.items()) {
      Happening.Arrival arrival = item.what().arrival();
      Lane sender = arrival == null ? null : lanes.of(arrival.packet().from());
      if (arrival == null || sender == null) {
        continue;
      }
      int x1 = Math.max(0, columnAt(arrival.packet().sentAt()) + markWidth / 2);
      int y1 = middle(sender);
      int x2 = centres.get(index) - (moment.actions(item.lane()).isEmpty() ? 0 : markWidth / 2);
      int y2 = middle(item.lane());
      x2 = x2 > x1 ? x2 : x1 + (column - markWidth) / 2;
      String line = "M" + x1 + " " + y1 + "L" + x2 + " " + y2;
      if (arrival.missed() == null) {
        int tone = ledgers.tone(arrival.sent());
        add(strokes, "message t" + tone, line);
        add(strokes, "arrival", "M" + x2 + " " + y2 + "h0");
      } else {
        add(strokes, "lost", line);
        add(strokes, "cross", "M" + (x2 - 4) + " " + (y2 - 4) + "l8 8m0-8l-8 8");
      }
    }
    svg.group("data-frame", index);
    strokes.forEach((style, outlines) -> svg.path(style, String.join("", outlines)));
    svg.end();
  }

  private static void add(Map<String, Set<String>> strokes, String style, String outline) {
    strokes.computeIfAbsent(style, unused -> new LinkedHashSet<>()).add(outline);
  }

  /** Where a message set out: in a column, or in the gap that stands for its moment. */
  private int columnAt(long time) {
    int index = 0;
    while (frames.get(index).moment().to() < time) {
      index++;
    }
    boolean shown = frames.get(index).moment().from() <= time;
    return centres.get(index) - (shown ? 0 : (column + GAP + markWidth) / 2);
  }

  private void marks(Svg svg, int x, Lane lane, List<Action> actions) {
    List<Action> drawn =
        actions.stream()
            .filter(action -> !action.goesWithoutSaying() && action.kind() != Action.Kind.START)
            .filter(action -> !isPassingMode(action, actions))
            .toList();
    int count = Math.min(drawn.size(), MARKS_PER_CELL);
    int top = middle(lane) - count * MARK_HEIGHT / 2;
    for (int i = 0; i < count; i++) {
      int y = top + i * MARK_HEIGHT;
      if (i == count - 1 && drawn.size() > count) {
        mark(svg, "note t0", x, y, markWidth, (drawn.size() - i) + " more");
      } else {
        Action action = drawn.get(i);
        mark(svg, shape(action) + " t" + ledgers.tone(action), x, y, markWidth, label(action));
      }
    }
  }

  /** Of several changes of mode in one moment, the last is enough. */
  private static boolean isPassingMode(Action action, List<Action> actions) {
    return action.kind() == Action.Kind.CHANGE_MODE
        && actions.stream()
            .skip(actions.indexOf(action) + 1L)
            .anyMatch(later -> later.kind() == Action.Kind.CHANGE_MODE);
  }

  static void mark(Svg svg, String style, int x, int y, int markWidth, String label) {
    int radius = style.startsWith("proposed") ? MARK_HEIGHT / 2 : 0;
    svg.group("class", style).rect("box", x - markWidth / 2, y, markWidth, MARK_HEIGHT, radius);
    svg.text("label mid", x, y + 13, label).end();
  }

  private static String shape(Action action) {
    return switch (action.kind()) {
      case PROPOSE -> "proposed";
      case SIGN -> "signed";
      case SIGN_PARTIAL -> "signed partial";
      case VALIDATE -> "final";
      case FETCH_FAILED -> "note failed";
      case CHANGE_MODE, END_ROUND, RESTART -> "turn";
      default -> "note";
    };
  }

  private String label(Action action) {
    int room = markWidth / CHARACTER;
    Ledger ledger = action.ledger();
    String name = ledger == null ? "" : ledgers.name(ledger);
    String wanted = ledger == null ? "{" + Words.label(action.txs(), room - 4) + "}" : name;
    String time = action.closeTime().isEmpty() ? "" : " @" + action.closeTime().replace(" s", "");
    return switch (action.kind()) {
      case PROPOSE -> Words.label(action.txs(), Math.max(2, room - time.length())) + time;
      case SUBMIT, RELAY -> "+" + Words.label(action.txs(), room - 1);
      case SIGN, SIGN_PARTIAL -> withTxs(name, action);
      case VALIDATE -> withTxs("✓" + name, action);
      case BUILD -> "build " + name;
      case FETCH -> "? " + wanted;
      case FETCHED -> "↓ " + wanted;
      case FETCH_FAILED -> "✗ " + wanted;
      default -> Words.fit(action.verb(), room);
    };
  }

  private String withTxs(String name, Action action) {
    return name
        + ": "
        + Words.label(action.txs(), Math.max(2, markWidth / CHARACTER - 1 - name.length()));
  }

  private static int middle(Lane lane) {
    return HEAD + LANE * lane.index() + LANE / 2;
  }
}
