package org.ripplespec.explore.internal.shrink;

import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.ripplespec.api.NodeId;
import org.ripplespec.api.NodeSet;

/** Pieces to try leaving out, the largest first. */
final class Chunks {
  private static final int EVERY_SUBSET_UP_TO = 7;

  private Chunks() {}

  /** Halves, quarters and so on, down to single items. */
  static <T> Stream<List<T>> of(List<T> items) {
    int count = items.size();
    return IntStream.iterate(Math.max(1, count / 2), size -> size > 0, size -> size / 2)
        .boxed()
        .flatMap(
            size ->
                IntStream.iterate(0, at -> at < count, at -> at + size)
                    .mapToObj(at -> items.subList(at, Math.min(count, at + size))));
  }

  /** Of a few nodes, every part: a quorum often survives losing two but not one. */
  static Stream<NodeSet> of(NodeSet nodes) {
    List<NodeId> all = nodes.asList();
    if (all.size() > EVERY_SUBSET_UP_TO) {
      return of(all).map(NodeSet::of);
    }
    return IntStream.range(1, (1 << all.size()) - 1)
        .mapToObj(
            mask ->
                IntStream.range(0, all.size())
                    .filter(i -> (mask >> i & 1) == 1)
                    .mapToObj(all::get)
                    .toList())
        .map(NodeSet::of)
        .sorted(Comparator.comparingInt(part -> -part.size()));
  }
}
