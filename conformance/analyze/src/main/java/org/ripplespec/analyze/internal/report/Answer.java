package org.ripplespec.analyze.internal.report;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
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
  private static final String UPPER_BOUND =
      """
      Each figure is for an attack that forks our rippled-3.0 profile; none ran on a server. It shows
      that at most so many liars are needed, and never that fewer cannot do it. The attacker also
      controls messages: for a few seconds in one ledger and across ledgers, for 2.5 min by stale support.""";
  private static final String OTHER_FORKS =
      """
      Chase and MacBrough's condition (2018, Theorem 8) is no guarantee: stale support forks lists that
      meet it. With an outage of over 3 min, or a restart of all, even one list forks with no liar at all
      (features/found). No figure here covers that.""";
  private static final String NEGATIVE_UNL =
      """
      The figures take the worst case for the negative UNL: its validators are back online, where
      they count toward no quorum but do help to choose a branch.""";

  /** One sentence each. */
  List<String> sentences() {
    List<String> sentences = new ArrayList<>(List.of(halt(), fork(), tolerance()));
    gap().ifPresent(sentences::add);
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
        : "It takes at most %s (Byzantine validator%s) to fork %s, by the attacks that we know."
            .formatted(Text.count(liars, "liar"), liars == 1 ? "" : "s", weakest.title());
  }

  /** Why the figures may not be those of the real servers. One that has stopped may lack lists. */
  public Optional<String> gap() {
    List<TrustList> lists = analysis.lists();
    return IntStream.range(0, lists.size())
        .filter(index -> !lists.get(index).isComplete() || !lists.get(index).validates())
        .mapToObj(
            index ->
                (lists.get(index).validates()
                        ? "List %s is incomplete, as a warning explains, so its margin is unknown."
                        : "The server of list %s validates nothing, so its margin is unknown.")
                    .formatted(index + 1))
        .findFirst();
  }

  /** How far the figures hold, a paragraph each. */
  List<String> limits() {
    List<String> paragraphs = new ArrayList<>(List.of(UPPER_BOUND, OTHER_FORKS));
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
    String meant =
        "The protocol is meant to tolerate 20%%, here %s"
            .formatted(Text.count(overlap.tolerated(), "liar"));
    return meant
        + (overlap.isAboveTolerance()
            ? ". These attacks need more."
            : ", so it falls short of its promise.");
  }
}
