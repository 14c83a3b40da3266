package org.ripplespec.analyze.internal.report;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.ripplespec.analyze.internal.keys.Key;
import org.ripplespec.analyze.internal.lists.Publication;
import org.ripplespec.analyze.internal.lists.TrustList;
import org.ripplespec.analyze.internal.margin.Analysis;
import org.ripplespec.analyze.internal.margin.ListPair;
import org.ripplespec.analyze.internal.margin.Overlap;
import org.ripplespec.analyze.internal.margin.OverlapCondition;
import org.ripplespec.analyze.internal.margin.StaleSupport;
import org.ripplespec.analyze.internal.witness.AcrossLedgersAttack;
import org.ripplespec.analyze.internal.witness.Attack;
import org.ripplespec.analyze.internal.witness.Network;
import org.ripplespec.analyze.internal.witness.OneLedgerAttack;
import org.ripplespec.analyze.internal.witness.StaleSupportAttack;
import org.ripplespec.api.NodeSet;
import org.ripplespec.support.internal.Pages;
import org.ripplespec.support.internal.Text;

/** One page that draws the pairs, and a matrix of them where there are more than two lists. */
public final class HtmlReport {
  private static final int MAX_DRAWN_PAIRS = 28;
  private static final String RESOURCES = "org/ripplespec/analyze/";

  private final Analysis analysis;
  private final List<ListPair> drawn;

  private HtmlReport(Analysis analysis) {
    this.analysis = analysis;
    this.drawn = analysis.weakestFirst().stream().limit(MAX_DRAWN_PAIRS).toList();
  }

  public static String render(Analysis analysis) {
    return Pages.render(RESOURCES + "report.mustache", new HtmlReport(analysis).page());
  }

  private Map<String, Object> page() {
    int lists = analysis.lists().size();
    return Map.of(
        "style", Pages.baseStyle() + Pages.resource(RESOURCES + "report.css"),
        "answer", new Answer(analysis).sentences(),
        "limits", new Answer(analysis).limits(),
        "lists", IntStream.range(0, lists).mapToObj(this::list).toList(),
        "hasMatrix", lists > 2,
        "rows", matrix(),
        "pairsHeading", pairsHeading(),
        "pairs", drawn.stream().map(this::pair).toList());
  }

  private String pairsHeading() {
    if (drawn.size() < analysis.pairs().size()) {
      return "The " + drawn.size() + " weakest of " + Text.count(analysis.pairs().size(), "pair");
    }
    return drawn.size() > 1 ? "Pairs, weakest first" : "Overlap";
  }

  private Map<String, Object> list(int index) {
    TrustList list = analysis.lists().get(index);
    return Map.of(
        "number", index + 1,
        "file", Text.printable(list.file()),
        "validators", list.size(),
        "kind", list.describeOrigin(analysis.at()),
        "publisher", list.publication().map(Publication::publisher).stream().toList(),
        "strength", list.describeStrength(),
        "warnings", list.warnings().stream().map(Text::printable).toList());
  }

  private List<Map<String, Object>> matrix() {
    int lists = analysis.lists().size();
    Set<String> anchors = drawn.stream().map(HtmlReport::anchor).collect(Collectors.toSet());
    List<Map<String, Object>> rows = new ArrayList<>();
    for (int row = 0; row < lists; row++) {
      List<Map<String, Object>> cells = new ArrayList<>();
      for (int column = 0; column < lists; column++) {
        ListPair pair = ListPair.of(analysis.lists(), Math.min(row, column), Math.max(row, column));
        cells.add(
            Map.of(
                "figure", pair.minByzantineToFork(),
                "brief", pair.overlap().byBriefAttack(),
                "level", level(pair),
                "anchor", anchor(pair),
                "isDrawn", anchors.contains(anchor(pair))));
      }
      rows.add(Map.of("list", list(row), "cells", cells));
    }
    return rows;
  }

  private static String level(ListPair pair) {
    if (pair.indexA() == pair.indexB()) {
      return "same";
    }
    if (pair.overlap().byBriefAttack() == 0) {
      return "open";
    }
    return pair.minByzantineToFork() == 0 ? "apart" : "close";
  }

  private Map<String, Object> pair(ListPair pair) {
    Overlap overlap = pair.overlap();
    int onlyA = overlap.a().listed() - overlap.shared();
    return Map.of(
        "anchor", anchor(pair),
        "title", pair.title(),
        "figure", pair.minByzantineToFork(),
        "shared", overlap.shared(),
        "share", TextReport.share(overlap),
        "columns", onlyA + overlap.b().listed(),
        "attacks", attacks(pair),
        "conditions",
            Arrays.stream(OverlapCondition.values()).map(each -> condition(each, overlap)).toList(),
        "sides",
            List.of(
                side("a", pair.indexA(), pair.a().keysNotIn(pair.b()), 1),
                side("b", pair.indexB(), pair.b().keysNotIn(pair.a()), onlyA + 1)));
  }

  private static List<Map<String, Object>> attacks(ListPair pair) {
    Overlap overlap = pair.overlap();
    List<Map<String, Object>> attacks = new ArrayList<>();
    Optional<StaleSupport> sizes = StaleSupport.on(overlap);
    if (sizes.isPresent()) {
      Attack stale = StaleSupportAttack.on(overlap, sizes.get());
      String staying = "correct, staying on the rival, to which old validations lead list %s";
      attacks.add(againstVictim(pair, "By stale support", stale, staying));
    }
    Attack across = AcrossLedgersAttack.on(overlap, overlap.acrossLedgers());
    attacks.add(
        againstVictim(
            pair, "Across ledgers", across, "correct, signing what list %s then builds on"));
    attacks.add(oneLedger(pair));
    return attacks;
  }

  private static Map<String, Object> oneLedger(ListPair pair) {
    OneLedgerAttack attack = OneLedgerAttack.on(pair.overlap(), pair.overlap().oneLedger());
    return attack(
        "In one ledger",
        attack,
        new Part("a", attack.first(), "correct, signing for list " + (pair.indexA() + 1)),
        new Part("b", attack.second(), "correct, signing for list " + (pair.indexB() + 1)));
  }

  /** An attack in which one server takes a ledger as final, and the others build on its rival. */
  private static Map<String, Object> againstVictim(
      ListPair pair, String name, Attack attack, String secondMeaning) {
    boolean reversed = attack.network().isReversed();
    int victim = 1 + (reversed ? pair.indexB() : pair.indexA());
    int others = 1 + (reversed ? pair.indexA() : pair.indexB());
    return attack(
        name,
        attack,
        new Part(
            reversed ? "b" : "a",
            attack.first(),
            "correct, signing what one follower of list " + victim + " takes as final"),
        new Part(reversed ? "a" : "b", attack.second(), secondMeaning.formatted(others)));
  }

  /** The validators that play one part, and the class that colours them. */
  public record Part(String side, NodeSet nodes, String meaning) {}

  private static Map<String, Object> attack(String name, Attack attack, Part first, Part second) {
    Network network = attack.network();
    NodeSet liars = attack.liars();
    NodeSet idle = network.all().minus(attack.cast());
    List<Part> parts =
        Stream.of(
                first,
                new Part("both", liars, "Byzantine, signing both ledgers"),
                second,
                new Part("idle", idle, "on the negative UNL, with no part"))
            .filter(part -> !part.nodes().isEmpty())
            .toList();
    String[] marks = new String[network.validators()];
    parts.forEach(part -> part.nodes().forEach(node -> marks[node.value() - 1] = part.side()));
    return Map.of(
        "attack",
        name,
        "liars",
        Text.count(liars.size(), "liar"),
        "marks",
        List.of(marks),
        "parts",
        parts);
  }

  private static Map<String, Object> condition(OverlapCondition condition, Overlap overlap) {
    return Map.of(
        "description", condition.description(),
        "met", condition.isMetBy(overlap),
        "needed", condition.neededOverlap(overlap));
  }

  private Map<String, Object> side(String side, int index, List<Key> own, int firstColumn) {
    return Map.of(
        "side", side,
        "list", list(index),
        "firstColumn", firstColumn,
        "hasOwn", !own.isEmpty(),
        "own", own.stream().map(this::validator).toList());
  }

  private Map<String, Object> validator(Key key) {
    return Map.of("key", key.base58(), "name", Text.printable(analysis.name(key).orElse("")));
  }

  private static String anchor(ListPair pair) {
    return "pair-" + (pair.indexA() + 1) + "-" + (pair.indexB() + 1);
  }
}
