package org.ripplespec.core.internal.tree;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import org.ripplespec.api.Hash;

/** The last few items that were added, which are looked up by an ID that each names. */
public final class LastFew<T> {
  private static final int MARK_BITS = 6;
  private static final int MARK = (1 << MARK_BITS) - 1;

  private final Function<T, Hash> idOf;
  private final Object[] items;

  /** A few bits of the ID of each of the last ten, so that a look-up passes over most unread. */
  private final long marks;

  private LastFew(Function<T, Hash> idOf, Object[] items, long marks) {
    this.idOf = idOf;
    this.items = items;
    this.marks = marks;
  }

  public static <T> LastFew<T> by(Function<T, Hash> idOf) {
    return new LastFew<>(idOf, new Object[0], 0);
  }

  /** With the item, and without the oldest past that many. */
  public LastFew<T> plus(T item, long kept) {
    Object[] next = new Object[(int) Math.min(items.length + 1, kept)];
    System.arraycopy(items, items.length + 1 - next.length, next, 0, next.length - 1);
    next[next.length - 1] = item;
    return new LastFew<>(idOf, next, (marks << MARK_BITS) | (idOf.apply(item).hashCode() & MARK));
  }

  /** Oldest first. */
  @SuppressWarnings("unchecked") // Only plus() stores items.
  public List<T> naming(Hash id) {
    List<T> found = new ArrayList<>(0);
    for (int i = 0; i < items.length; i++) {
      int shift = (items.length - 1 - i) * MARK_BITS;
      boolean may =
          shift > Long.SIZE - MARK_BITS || (((marks >>> shift) ^ id.hashCode()) & MARK) == 0;
      if (may && idOf.apply((T) items[i]).equals(id)) {
        found.add((T) items[i]);
      }
    }
    return found;
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof LastFew<?> few && Arrays.equals(items, few.items);
  }

  @Override
  public int hashCode() {
    return Arrays.hashCode(items);
  }
}
