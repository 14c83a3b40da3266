package org.ripplespec.analyze.internal.margin;

import java.time.Instant;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import org.ripplespec.analyze.internal.keys.Key;
import org.ripplespec.analyze.internal.lists.TrustList;
import org.ripplespec.support.internal.Text;

/** Some lists and every pair of them. */
public final class Analysis {
  /** Among equals, the pair that a brief attack forks more cheaply, or else that shares least. */
  private static final Comparator<ListPair> WEAKEST_FIRST =
      Comparator.comparingInt(ListPair::minByzantineToFork)
          .thenComparingInt(pair -> pair.overlap().byBriefAttack())
          .thenComparingDouble(pair -> (double) pair.overlap().shared() / pair.overlap().larger());

  private final Instant at;
  private final List<TrustList> lists;
  private final List<ListPair> pairs = new ArrayList<>();
  private final List<ListPair> weakestFirst;
  private final Map<Key, String> names = new HashMap<>();

  public Analysis(List<TrustList> lists, Instant at) {
    this.at = at;
    this.lists = lists;
    for (int a = 0; a < lists.size(); a++) {
      for (int b = a + 1; b < lists.size(); b++) {
        pairs.add(ListPair.of(lists, a, b));
      }
    }
    weakestFirst = rank(lists, pairs);
    lists.forEach(list -> list.domains().forEach(names::putIfAbsent));
    lists.forEach(list -> list.labels().forEach(names::putIfAbsent));
  }

  /** Two servers that follow one list are a pair too, but are named only as the weakest of all. */
  private static List<ListPair> rank(List<TrustList> lists, List<ListPair> pairs) {
    List<ListPair> ranked = new ArrayList<>(pairs);
    ranked.sort(WEAKEST_FIRST);
    IntStream.range(0, lists.size())
        .mapToObj(index -> ListPair.of(lists, index, index))
        .min(WEAKEST_FIRST)
        .filter(alone -> ranked.isEmpty() || WEAKEST_FIRST.compare(alone, ranked.get(0)) < 0)
        .ifPresent(alone -> ranked.add(0, alone));
    return ranked;
  }

  public Instant at() {
    return at;
  }

  public List<TrustList> lists() {
    return lists;
  }

  public List<ListPair> pairs() {
    return pairs;
  }

  public List<ListPair> weakestFirst() {
    return weakestFirst;
  }

  public ListPair weakest() {
    return weakestFirst.get(0);
  }

  public boolean listsDiffer() {
    return pairs.stream().anyMatch(pair -> pair.overlap().shared() < pair.overlap().larger());
  }

  /** Its domain, from any of the lists, or else a name that one of them gave it. */
  public Optional<String> name(Key key) {
    return Optional.ofNullable(names.get(key));
  }

  /** Its key and name on one line. */
  public String describe(Key key) {
    return key.base58() + name(key).map(name -> "  " + Text.printable(name)).orElse("");
  }
}
