package org.ripplespec.api;

import java.util.Arrays;
import java.util.BitSet;
import java.util.Collection;
import java.util.Iterator;
import java.util.List;
import java.util.StringJoiner;
import java.util.function.LongBinaryOperator;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** An immutable set of nodes, such as a UNL, in ascending order. */
public final class NodeSet implements Iterable<NodeId> {
  public static final NodeSet EMPTY = new NodeSet(new long[0]);

  /** Bit i stands for node i. The last word is not 0. */
  private final long[] words;

  private final int size;

  /** Made when first asked for, since most sets are only counted. */
  private @Nullable List<NodeId> members;

  private NodeSet(long[] words) {
    this.words = words;
    int count = 0;
    for (long word : words) {
      count += Long.bitCount(word);
    }
    this.size = count;
  }

  public static NodeSet of(int... numbers) {
    return of(Arrays.stream(numbers).mapToObj(NodeId::of).toList());
  }

  public static NodeSet of(Collection<NodeId> nodes) {
    BitSet bits = new BitSet();
    nodes.forEach(node -> bits.set(node.value()));
    return new NodeSet(bits.toLongArray());
  }

  /** Both ends included; empty if {@code last} is below {@code first}. */
  public static NodeSet range(int first, int last) {
    return of(IntStream.rangeClosed(first, last).mapToObj(NodeId::of).toList());
  }

  public boolean contains(NodeId node) {
    return (word(node.value() / Long.SIZE) & (1L << node.value())) != 0;
  }

  public int size() {
    return size;
  }

  public boolean isEmpty() {
    return size == 0;
  }

  public NodeSet plus(NodeId node) {
    return contains(node) ? this : flipped(node);
  }

  public NodeSet minus(NodeId node) {
    return contains(node) ? flipped(node) : this;
  }

  public NodeSet minus(NodeSet other) {
    return other.isEmpty() ? this : combined(other, (ours, theirs) -> ours & ~theirs);
  }

  public NodeSet union(NodeSet other) {
    return combined(other, (ours, theirs) -> ours | theirs);
  }

  public NodeSet intersection(NodeSet other) {
    int at = 0;
    while (at < words.length && (words[at] & ~other.word(at)) == 0) {
      at++;
    }
    return at == words.length ? this : combined(other, (ours, theirs) -> ours & theirs);
  }

  private long word(int at) {
    return at < words.length ? words[at] : 0;
  }

  private NodeSet flipped(NodeId node) {
    int at = node.value() / Long.SIZE;
    long[] next = Arrays.copyOf(words, Math.max(words.length, at + 1));
    next[at] ^= 1L << node.value();
    return trimmed(next);
  }

  private NodeSet combined(NodeSet other, LongBinaryOperator operator) {
    long[] next = new long[Math.max(words.length, other.words.length)];
    for (int at = 0; at < next.length; at++) {
      next[at] = operator.applyAsLong(word(at), other.word(at));
    }
    return trimmed(next);
  }

  private static NodeSet trimmed(long[] words) {
    int length = words.length;
    while (length > 0 && words[length - 1] == 0) {
      length--;
    }
    return length == 0
        ? EMPTY
        : new NodeSet(length == words.length ? words : Arrays.copyOf(words, length));
  }

  public List<NodeId> asList() {
    List<NodeId> list = members;
    if (list == null) {
      list = BitSet.valueOf(words).stream().mapToObj(NodeId::of).toList();
      members = list;
    }
    return list;
  }

  public Stream<NodeId> stream() {
    return asList().stream();
  }

  @Override
  public Iterator<NodeId> iterator() {
    return asList().iterator();
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof NodeSet set && Arrays.equals(words, set.words);
  }

  @Override
  public int hashCode() {
    return BitSet.valueOf(words).hashCode();
  }

  /** The spelling that scenarios use, such as {@code 1-3, 5}. */
  @Override
  public String toString() {
    BitSet bits = BitSet.valueOf(words);
    StringJoiner ranges = new StringJoiner(", ");
    for (int first = bits.nextSetBit(0); first >= 0; ) {
      int end = bits.nextClearBit(first);
      ranges.add(end == first + 1 ? Integer.toString(first) : first + "-" + (end - 1));
      first = bits.nextSetBit(end);
    }
    return ranges.toString();
  }
}
