package org.ripplespec.core.internal.common;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;
import org.ripplespec.api.Hash;

/** A small immutable map by ID. For the few sets of a round, scanning an array beats any tree. */
public final class IdMap<V> {
  private static final IdMap<?> EMPTY = new IdMap<>(new Object[0]);

  /** IDs and their values in turn, the newest last. */
  private final Object[] pairs;

  private IdMap(Object[] pairs) {
    this.pairs = pairs;
  }

  @SuppressWarnings("unchecked") // It has no value of any type.
  public static <V> IdMap<V> empty() {
    return (IdMap<V>) EMPTY;
  }

  public @Nullable V get(Hash id) {
    int at = indexOf(id);
    return at < 0 ? null : valueAt(at);
  }

  public boolean has(Hash id) {
    return indexOf(id) >= 0;
  }

  public IdMap<V> plus(Hash id, V value) {
    int old = indexOf(id);
    int at = old < 0 ? pairs.length : old;
    Object[] next = Arrays.copyOf(pairs, Math.max(pairs.length, at + 2));
    next[at] = id;
    next[at + 1] = value;
    return new IdMap<>(next);
  }

  public IdMap<V> minus(Hash id) {
    int at = indexOf(id);
    if (at < 0) {
      return this;
    }
    Object[] next = Arrays.copyOf(pairs, pairs.length - 2);
    System.arraycopy(pairs, at + 2, next, at, next.length - at);
    return new IdMap<>(next);
  }

  public IdMap<V> retaining(Predicate<V> test) {
    Object[] kept = new Object[pairs.length];
    int size = 0;
    for (int at = 0; at < pairs.length; at += 2) {
      if (test.test(valueAt(at))) {
        kept[size++] = pairs[at];
        kept[size++] = pairs[at + 1];
      }
    }
    return size == pairs.length ? this : new IdMap<>(Arrays.copyOf(kept, size));
  }

  public List<V> values() {
    List<V> values = new ArrayList<>();
    for (int at = 0; at < pairs.length; at += 2) {
      values.add(valueAt(at));
    }
    return values;
  }

  private int indexOf(Hash id) {
    int at = pairs.length - 2;
    while (at >= 0 && !id.equals(pairs[at])) {
      at -= 2;
    }
    return at;
  }

  @SuppressWarnings("unchecked") // Only plus() stores values.
  private V valueAt(int at) {
    return (V) pairs[at + 1];
  }
}
