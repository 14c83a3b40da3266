package org.ripplespec.analyze.internal.report;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.ripplespec.analyze.internal.lists.TrustList;
import org.ripplespec.analyze.internal.margin.Analysis;
import org.ripplespec.analyze.internal.margin.ListPair;
import org.ripplespec.analyze.internal.margin.Overlap;
import org.ripplespec.support.internal.Text;

/** The result of an analysis in plain words, the same in every kind of report. */
public record Answer(Analysis analysis) {
  private static final String STALL =
      "Lists that differ can also stall with no fault at all, even if they share 99%.";
  private static final String ASSUMPTIONS =
      """
      They assume that every server follows one of these lists, that lists and quorums stay as they
      are, and that a server which chooses a branch allows for the validators that it has not heard.""";
  private static final String OUR_FINDINGS =
      """
      rippled leaves out validators that it has not heard for 3 min. So when validations are lost for
      long, our rippled profile forks with no liar at all (features/found). No figure here covers that.""";
  private static final String NEGATIVE_UNL =
      """
      The figures take the worst case for the negative UNL: its validators are back online, where
      they count toward no quorum but do help to choose a branch.""";

  /** One sentence each. */
  List<String> sentences() {
    List<String> sentences = new ArrayList<>(List.of(halt(), fork(), tolerance()));
    if (analysis.listsDiffer()) {
      sentences.add(STALL);
    }
    return sentences;
  }

  String halt() {
    List<TrustList> lists = analysis.lists();
    int fewest = lists.stream().mapToInt(TrustList::failuresToHalt).min().orElseThrow();
    int[] frailest =
        IntStream.range(0, lists.size())
            .filter(index -> lists.get(index).failuresToHalt() == fewest)
            .toArray();
    String which =
        frailest.length > 1 && frailest.length == lists.size()
            ? "each list"
            : "list " + (frailest[0] + 1);
    if (fewest == 0) {
      return "The server of " + which + " validates nothing. The rest is for when it does again.";
    }
    boolean someAreDown = lists.get(frailest[0]).quorum().disabled() > 0;
    return "%s%s %s %s."
        .formatted(
            Text.count(fewest, "failed validator"),
            someAreDown ? ", besides those on the negative UNL," : "",
            fewest == 1 ? "halts" : "halt",
            which);
  }

  public String fork() {
    ListPair weakest = analysis.weakest();
    int liars = weakest.minByzantineToFork();
    return liars == 0
        ? "No liar (Byzantine validator) is needed to fork " + weakest.title() + "."
        : "%s (Byzantine validator%s) can fork %s."
            .formatted(Text.count(liars, "liar"), liars == 1 ? "" : "s", weakest.title());
  }

  /** How far the figure holds, a paragraph each. */
  List<String> limits() {
    int liars = analysis.weakest().minByzantineToFork();
    List<String> paragraphs = new ArrayList<>();
    paragraphs.add(
        liars == 0
            ? "Chase and MacBrough's proof of safety (2018, Theorem 8) does not cover these lists."
            : "With %s, Chase and MacBrough prove that there is no fork (2018, Theorem 8).\n%s"
                .formatted(liars == 1 ? "no liar" : "fewer than " + liars + " liars", ASSUMPTIONS));
    paragraphs.add(OUR_FINDINGS);
    if (analysis.lists().stream().anyMatch(list -> list.quorum().disabled() > 0)) {
      paragraphs.add(NEGATIVE_UNL);
    } else {
      paragraphs.add("A negative UNL can lower the figures: try --negative-unl N.");
    }
    return paragraphs;
  }

  /** The limits and the warning of a stall, on one line. */
  String caveat() {
    return (String.join(" ", limits()) + (analysis.listsDiffer() ? " " + STALL : ""))
        .replace('\n', ' ');
  }

  private String tolerance() {
    Overlap overlap = analysis.weakest().overlap();
    return "That is %s the 20%% that the protocol is meant to tolerate, here %s."
        .formatted(
            overlap.isAboveTolerance() ? "above" : "not above",
            Text.count(overlap.tolerated(), "liar"));
  }
}
