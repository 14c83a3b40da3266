package org.ripplespec.analyze.internal.report;

import java.io.PrintWriter;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.ripplespec.analyze.internal.keys.Key;
import org.ripplespec.analyze.internal.lists.TrustList;
import org.ripplespec.analyze.internal.margin.Analysis;
import org.ripplespec.analyze.internal.margin.ListPair;
import org.ripplespec.analyze.internal.margin.Overlap;
import org.ripplespec.analyze.internal.margin.OverlapCondition;
import org.ripplespec.support.internal.Text;

/** The analysis for a terminal. The answer comes first, and how far it holds last. */
public final class TextReport {
  private static final String NO_WITNESS = "no figure, as we know no run that forks these lists";

  /** With more, the names of each pair's own validators would run to gigabytes. */
  private static final int MAX_LISTS_WITH_NAMES = 100;

  private final Analysis analysis;
  private final PrintWriter out;
  private final Map<Key, String> keyLines = new HashMap<>();

  private TextReport(Analysis analysis, PrintWriter out) {
    this.analysis = analysis;
    this.out = out;
  }

  public static void print(Analysis analysis, PrintWriter out) {
    TextReport report = new TextReport(analysis, out);
    Answer answer = new Answer(analysis);
    answer.sentences().forEach(report::line);
    report.line("");
    for (int i = 0; i < analysis.lists().size(); i++) {
      report.list(i + 1, analysis.lists().get(i));
    }
    analysis.pairs().forEach(report::pair);
    ListPair weakest = analysis.weakest();
    if (weakest.indexA() == weakest.indexB()) {
      report.line("Two servers that follow list " + (weakest.indexA() + 1));
      report.attacks(weakest.overlap());
      report.line("");
    }
    if (analysis.pairs().size() > 1) {
      report.line("Weakest pair: " + answer.fork());
    }
    answer.limits().forEach(report::line);
  }

  /** Rounded down, so that a share just short of a threshold does not seem to reach it. */
  public static String share(Overlap overlap) {
    return 100 * overlap.shared() / overlap.larger() + "%";
  }

  private void list(int number, TrustList list) {
    line("List " + number + ": " + Text.printable(list.file()));
    line("  " + list.describeOrigin(analysis.at()));
    list.publication()
        .ifPresent(signed -> line("  signature verified, publisher " + signed.publisher().hex()));
    line("  " + list.describeStrength());
    line("");
  }

  private void pair(ListPair pair) {
    Overlap overlap = pair.overlap();
    line("Lists " + (pair.indexA() + 1) + " and " + (pair.indexB() + 1));
    line("  overlap: " + overlap.shared() + " (" + share(overlap) + " of the larger list)");
    attacks(overlap);
    for (OverlapCondition condition : OverlapCondition.values()) {
      line(
          (condition.isMetBy(overlap) ? "  meets " : "  fails ")
              + condition.description()
              + ", which needs an overlap of "
              + condition.neededOverlap(overlap));
    }
    onlyIn(pair.indexA(), pair.a().keysNotIn(pair.b()));
    onlyIn(pair.indexB(), pair.b().keysNotIn(pair.a()));
    line("");
  }

  private void attacks(Overlap overlap) {
    line("  liars to fork, by the attacks that we know: at most " + overlap.minByzantineToFork());
    line("    in one ledger: " + overlap.oneLedger());
    line("    across ledgers: " + overlap.acrossLedgers());
    line("    by stale support: " + overlap.staleSupport().map(String::valueOf).orElse(NO_WITNESS));
  }

  private void onlyIn(int index, List<Key> keys) {
    line("  only in list " + (index + 1) + ": " + (keys.isEmpty() ? "none" : keys.size()));
    if (analysis.lists().size() <= MAX_LISTS_WITH_NAMES) {
      keys.forEach(key -> out.print(keyLines.computeIfAbsent(key, this::keyLine)));
    }
  }

  private String keyLine(Key key) {
    return "    " + analysis.describe(key) + "\n";
  }

  /** Not println, which may flush: many lists give a hundred thousand lines. */
  private void line(String text) {
    out.print(text + "\n");
  }
}
