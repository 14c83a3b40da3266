package org.ripplespec.analyze.internal.witness;

import java.util.Comparator;
import java.util.List;
import java.util.stream.Stream;
import org.ripplespec.analyze.internal.keys.Key;
import org.ripplespec.analyze.internal.lists.Quorum;
import org.ripplespec.analyze.internal.lists.TrustList;
import org.ripplespec.analyze.internal.margin.ListPair;
import org.ripplespec.analyze.internal.margin.Overlap;
import org.ripplespec.api.NodeSet;

/**
 * The validators of two lists as nodes: those only on A, the shared ones, and those only on B.
 * Those on the negative UNL come last in each group.
 */
public record Network(Side a, Side b, int validators, boolean isReversed) {
  /**
   * One list.
   *
   * @param counted its members that are not on the negative UNL
   */
  public record Side(NodeSet members, NodeSet counted, Quorum quorum) {}

  public static Network of(Overlap overlap) {
    int onlyA = overlap.a().listed() - overlap.shared();
    int endOfA = overlap.a().listed();
    int validators = onlyA + overlap.b().listed();
    int endOfCountedByA = onlyA + overlap.countedByA();
    NodeSet countedA =
        run(0, overlap.a().counted() - overlap.countedByA())
            .union(run(onlyA, overlap.countedByA()));
    NodeSet countedB =
        run(onlyA, overlap.countedByBoth())
            .union(run(endOfCountedByA, overlap.countedByB() - overlap.countedByBoth()))
            .union(run(endOfA, overlap.b().counted() - overlap.countedByB()));
    return new Network(
        new Side(run(0, endOfA), countedA, overlap.a()),
        new Side(run(onlyA, overlap.b().listed()), countedB, overlap.b()),
        validators,
        false);
  }

  /** The keys of the pair in the order of their nodes. */
  public static List<Key> keys(ListPair pair) {
    TrustList a = pair.a();
    TrustList b = pair.b();
    Comparator<Key> countedFirst =
        Comparator.comparing((Key key) -> a.negativeUnl().contains(key))
            .thenComparing(key -> b.negativeUnl().contains(key));
    return Stream.of(a.keysNotIn(b), a.keysAlsoIn(b), b.keysNotIn(a))
        .flatMap(group -> group.stream().sorted(countedFirst))
        .toList();
  }

  /** The same nodes, with the lists' parts exchanged. */
  public Network reversed() {
    return new Network(b, a, validators, !isReversed);
  }

  public NodeSet all() {
    return NodeSet.range(1, validators);
  }

  /** That many of the nodes, from the end at which A's own validators are. */
  NodeSet nearestToA(NodeSet nodes, int count) {
    int first = isReversed ? nodes.size() - count : 0;
    return NodeSet.of(nodes.asList().subList(first, first + count));
  }

  /** That many nodes, lowest first, and from each group for as long as it lasts. */
  static NodeSet take(int count, NodeSet... groups) {
    return NodeSet.of(Stream.of(groups).flatMap(NodeSet::stream).limit(count).toList());
  }

  private static NodeSet run(int before, int count) {
    return NodeSet.range(before + 1, before + count);
  }
}
