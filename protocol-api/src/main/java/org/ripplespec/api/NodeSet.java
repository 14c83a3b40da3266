package org.ripplespec.api;

import java.util.Arrays;
import java.util.BitSet;
import java.util.Collection;
import java.util.Collections;
import java.util.Iterator;
import java.util.List;
import java.util.StringJoiner;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** An immutable set of nodes, such as a UNL, in ascending order. */
public final class NodeSet implements Iterable<NodeId> {
  public static final NodeSet EMPTY = new NodeSet(new BitSet());

  private final BitSet bits;
  private final List<NodeId> members;

  private NodeSet(BitSet bits) {
    this.bits = bits;
    NodeId[] ascending = new NodeId[bits.cardinality()];
    for (int i = 0, number = 0; i < ascending.length; i++) {
      number = bits.nextSetBit(number + 1);
      ascending[i] = NodeId.of(number);
    }
    this.members = Collections.unmodifiableList(Arrays.asList(ascending));
  }

  public static NodeSet of(int... numbers) {
    return of(Arrays.stream(numbers).mapToObj(NodeId::of).toList());
  }

  public static NodeSet of(Collection<NodeId> nodes) {
    BitSet bits = new BitSet();
    nodes.forEach(node -> bits.set(node.value()));
    return new NodeSet(bits);
  }

  /** Both ends included; empty if {@code last} is below {@code first}. */
  public static NodeSet range(int first, int last) {
    return of(IntStream.rangeClosed(first, last).mapToObj(NodeId::of).toList());
  }

  public boolean contains(NodeId node) {
    return bits.get(node.value());
  }

  public int size() {
    return members.size();
  }

  public boolean isEmpty() {
    return members.isEmpty();
  }

  public NodeSet union(NodeSet other) {
    BitSet result = (BitSet) bits.clone();
    result.or(other.bits);
    return new NodeSet(result);
  }

  public NodeSet minus(NodeSet other) {
    BitSet result = (BitSet) bits.clone();
    result.andNot(other.bits);
    return new NodeSet(result);
  }

  public NodeSet intersection(NodeSet other) {
    BitSet result = (BitSet) bits.clone();
    result.and(other.bits);
    return new NodeSet(result);
  }

  public List<NodeId> asList() {
    return members;
  }

  public Stream<NodeId> stream() {
    return members.stream();
  }

  @Override
  public Iterator<NodeId> iterator() {
    return members.iterator();
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof NodeSet set && bits.equals(set.bits);
  }

  @Override
  public int hashCode() {
    return bits.hashCode();
  }

  /** The spelling that scenarios use, such as {@code 1-3, 5}. */
  @Override
  public String toString() {
    StringJoiner ranges = new StringJoiner(", ");
    for (int first = bits.nextSetBit(0); first >= 0; ) {
      int end = bits.nextClearBit(first);
      ranges.add(end == first + 1 ? Integer.toString(first) : first + "-" + (end - 1));
      first = bits.nextSetBit(end);
    }
    return ranges.toString();
  }
}
