package org.ripplespec.api;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Iterator;
import java.util.List;
import java.util.NoSuchElementException;
import java.util.Objects;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;

/**
 * An immutable map indexed by node: the paper's {@code HashMap[int -> V]}. Nearly every message
 * updates one, so it is an array of short rows. The row that changed last is kept apart, so that a
 * run of updates for neighbouring nodes copies that row alone, whatever the network's size.
 */
public final class NodeMap<V> implements Iterable<V> {
  private static final int SHIFT = 3;
  private static final int ROW = 1 << SHIFT;
  private static final @Nullable Object[] EMPTY_ROW = new Object[ROW];
  private static final @Nullable Object[][] NO_ROWS = new Object[0][];

  private final @Nullable Object[][] rows;

  /** Stands in for the row at {@code focusAt}. */
  private final @Nullable Object[] focus;

  private final int focusAt;
  private final int size;

  private NodeMap(@Nullable Object[][] rows, @Nullable Object[] focus, int focusAt, int size) {
    this.rows = rows;
    this.focus = focus;
    this.focusAt = focusAt;
    this.size = size;
  }

  public static <V> NodeMap<V> empty() {
    return new NodeMap<>(NO_ROWS, EMPTY_ROW, 0, 0);
  }

  /** The node's value, or null for the paper's ⊥. */
  @SuppressWarnings("unchecked") // Only plus() stores values.
  public @Nullable V get(NodeId node) {
    return (V) row(node.value() >> SHIFT)[node.value() & (ROW - 1)];
  }

  public NodeMap<V> plus(NodeId node, V value) {
    return set(node, Objects.requireNonNull(value), get(node) == null ? size + 1 : size);
  }

  public NodeMap<V> minus(NodeId node) {
    return get(node) == null ? this : set(node, null, size - 1);
  }

  /** Without the values that fail the test. */
  @SuppressWarnings("unchecked") // Only plus() stores values.
  public NodeMap<V> retaining(Predicate<V> test) {
    NodeMap<V> kept = empty();
    for (int number = 1, left = size; left > 0; number++) {
      V value = (V) row(number >> SHIFT)[number & (ROW - 1)];
      if (value != null) {
        left--;
        kept = test.test(value) ? kept.plus(NodeId.of(number), value) : kept;
      }
    }
    return kept;
  }

  private @Nullable Object[] row(int at) {
    if (at == focusAt) {
      return focus;
    }
    return at < rows.length ? rows[at] : EMPTY_ROW;
  }

  private NodeMap<V> set(NodeId node, @Nullable V value, int newSize) {
    int at = node.value() >> SHIFT;
    @Nullable Object[] changed = new Object[ROW];
    System.arraycopy(row(at), 0, changed, 0, ROW);
    changed[node.value() & (ROW - 1)] = value;
    return new NodeMap<>(at == focusAt ? rows : rowsWithFocus(), changed, at, newSize);
  }

  private @Nullable Object[][] rowsWithFocus() {
    @Nullable Object[][] all = Arrays.copyOf(rows, Math.max(rows.length, focusAt + 1));
    Arrays.fill(all, rows.length, all.length, EMPTY_ROW);
    all[focusAt] = focus;
    return all;
  }

  public int size() {
    return size;
  }

  public boolean isEmpty() {
    return size == 0;
  }

  /** The nodes that have a value, ascending. */
  public List<NodeId> keys() {
    List<NodeId> keys = new ArrayList<>(size);
    for (int number = 1; keys.size() < size; number++) {
      if (row(number >> SHIFT)[number & (ROW - 1)] != null) {
        keys.add(NodeId.of(number));
      }
    }
    return keys;
  }

  /** The values, in the order of their nodes. */
  public List<V> values() {
    List<V> values = new ArrayList<>(size);
    for (V value : this) {
      values.add(value);
    }
    return values;
  }

  /** The same values, with no list made for them. */
  @Override
  public Iterator<V> iterator() {
    return new Iterator<>() {
      private @Nullable Object[] row = row(0);
      private int number;
      private int left = size;

      @Override
      public boolean hasNext() {
        return left > 0;
      }

      @Override
      @SuppressWarnings("unchecked") // Only plus() stores values.
      public V next() {
        if (left == 0) {
          throw new NoSuchElementException();
        }
        left--;
        Object value = null;
        while (value == null) {
          int column = ++number & (ROW - 1);
          if (column == 0) {
            row = row(number >> SHIFT);
          }
          value = row[column];
        }
        return (V) value;
      }
    };
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof NodeMap<?> map
        && keys().equals(map.keys())
        && values().equals(map.values());
  }

  @Override
  public int hashCode() {
    return Objects.hash(keys(), values());
  }

  @Override
  public String toString() {
    return keys().stream().map(node -> node + "=" + get(node)).toList().toString();
  }
}
