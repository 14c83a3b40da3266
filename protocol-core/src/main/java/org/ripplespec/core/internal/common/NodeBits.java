package org.ripplespec.core.internal.common;

import java.util.Arrays;
import java.util.BitSet;
import org.ripplespec.api.NodeId;
import org.ripplespec.api.NodeSet;

/** An immutable set of nodes that is cheap to add to and to intersect: bit i stands for node i. */
public final class NodeBits {
  public static final NodeBits NONE = new NodeBits(0, new long[0]);

  /** The first word stands apart, since most networks need no other. */
  private final long first;

  private final long[] others;

  private NodeBits(long first, long[] others) {
    this.first = first;
    this.others = others;
  }

  public static NodeBits of(NodeSet nodes) {
    BitSet bits = new BitSet();
    nodes.forEach(node -> bits.set(node.value()));
    long[] words = bits.toLongArray();
    return words.length == 0
        ? NONE
        : new NodeBits(words[0], Arrays.copyOfRange(words, 1, words.length));
  }

  public boolean contains(NodeId node) {
    int at = node.value() / Long.SIZE - 1;
    long word = at < 0 ? first : at < others.length ? others[at] : 0;
    return (word & (1L << node.value())) != 0;
  }

  /** With the node, or without it. */
  public NodeBits set(NodeId node, boolean member) {
    if (contains(node) == member) {
      return this;
    }
    int at = node.value() / Long.SIZE - 1;
    if (at < 0) {
      return new NodeBits(first ^ (1L << node.value()), others);
    }
    long[] next = Arrays.copyOf(others, Math.max(others.length, at + 1));
    next[at] ^= 1L << node.value();
    return new NodeBits(first, next);
  }

  /** How many nodes are in both. */
  public int countIn(NodeBits other) {
    int count = Long.bitCount(first & other.first);
    for (int i = 0; i < Math.min(others.length, other.others.length); i++) {
      count += Long.bitCount(others[i] & other.others[i]);
    }
    return count;
  }
}
