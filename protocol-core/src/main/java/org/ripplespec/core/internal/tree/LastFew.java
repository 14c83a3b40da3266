package org.ripplespec.core.internal.tree;

import java.util.Arrays;
import java.util.Iterator;
import org.jspecify.annotations.Nullable;

/** The last few items that were added, oldest first. */
public final class LastFew<T> implements Iterable<T> {
  private static final LastFew<?> NONE = new LastFew<>(new Object[0]);

  private final T[] items;

  private LastFew(T[] items) {
    this.items = items;
  }

  @SuppressWarnings("unchecked") // It has no item of any type.
  public static <T> LastFew<T> none() {
    return (LastFew<T>) NONE;
  }

  /** With the item, and without the oldest past that many. */
  public LastFew<T> plus(T item, long kept) {
    T[] next =
        Arrays.copyOfRange(items, (int) Math.max(0, items.length + 1 - kept), items.length + 1);
    next[next.length - 1] = item;
    return new LastFew<>(next);
  }

  @Override
  public Iterator<T> iterator() {
    return Arrays.asList(items).iterator();
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof LastFew<?> few && Arrays.equals(items, few.items);
  }

  @Override
  public int hashCode() {
    return Arrays.hashCode(items);
  }

  @Override
  public String toString() {
    return Arrays.toString(items);
  }
}
