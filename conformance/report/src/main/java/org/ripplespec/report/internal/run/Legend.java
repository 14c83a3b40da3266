package org.ripplespec.report.internal.run;

import java.util.List;
import java.util.function.Consumer;
import java.util.stream.Stream;

/** The key to the timeline, one small drawing for each sign. */
final class Legend {
  private static final int SIGN = 74;
  private static final int HEIGHT = 22;
  private static final int CHARACTER = 7;

  private Legend() {}

  static List<Svg> of(boolean hasCloseTimes) {
    return Stream.of(ofMarks(), ofFaults(), hasCloseTimes ? ofServers() : List.<Svg>of())
        .flatMap(List::stream)
        .toList();
  }

  private static List<Svg> ofMarks() {
    return List.of(
        mark("note", "+tx", "submits"),
        mark("proposed", "tx", "proposes"),
        mark("signed", "1: tx", "signs ledger 1"),
        mark("final", "✓1: tx", "fully validates it"),
        entry("open phase", svg -> svg.line("open", 2, 11, SIGN, 11)),
        entry("establish phase", svg -> svg.line("establish", 2, 11, SIGN, 11)),
        entry("message", svg -> svg.line("message t0", 2, 18, 62, 5).path("arrival", "M62 5h0")));
  }

  private static List<Svg> ofFaults() {
    return List.of(
        entry("missed", svg -> svg.line("lost", 2, 18, 62, 7).path("cross", "M58 3l8 8m0-8l-8 8")),
        entry("not running", svg -> svg.line("down", 2, 11, SIGN, 11)),
        mark("proposed", "∅", "no transactions"),
        entry("moments left out", svg -> svg.line("gap", SIGN / 2, 0, SIGN / 2, HEIGHT)));
  }

  /** The signs that only a profile with close times and fetching has. */
  private static List<Svg> ofServers() {
    return List.of(
        mark("proposed", "tx @8", "with close time 8 s"),
        mark("proposed", "list 5", "5 onto the negative UNL"),
        mark("signed partial", "1: tx", "signs partially"),
        mark("note", "? {tx}", "asks for a set"),
        mark("note", "? 3", "asks for ledger 3"),
        mark("note", "↓ 3", "gets it"),
        mark("note failed", "✗ 3", "fails to get it"),
        mark("turn", "expired", "mode, or round's end"),
        entry("not proposing", svg -> svg.line("aside", 2, 11, SIGN, 11)));
  }

  private static Svg mark(String shape, String label, String meaning) {
    return entry(
        meaning, svg -> Timeline.mark(svg, shape + " t0", SIGN / 2, 2, Timeline.MARK, label));
  }

  private static Svg entry(String meaning, Consumer<Svg> sign) {
    Svg svg = new Svg(SIGN + 12 + CHARACTER * meaning.length(), HEIGHT, "Key: " + meaning);
    sign.accept(svg);
    return svg.text("small", SIGN + 6, 15, meaning);
  }
}
