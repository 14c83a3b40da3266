package org.ripplespec.core.internal.tree;

import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/** An immutable set with repeats, such as of votes. Nodes mostly agree, so it is a short array. */
public final class Bag<T> {
  private final Object[] items;
  private final int[] counts;

  private Bag(Object[] items, int[] counts) {
    this.items = items;
    this.counts = counts;
  }

  public static <T> Bag<T> empty() {
    return new Bag<>(new Object[0], new int[0]);
  }

  public static <T> Bag<T> of(Iterable<? extends T> items) {
    return of(items, item -> item);
  }

  /** Of what each source stands for, which may be nothing. */
  public static <S, T> Bag<T> of(Iterable<S> sources, Function<S, @Nullable T> itemOf) {
    Bag<T> bag = empty();
    for (S source : sources) {
      T item = itemOf.apply(source);
      int at = bag.indexOf(item);
      if (at >= 0) {
        bag.counts[at]++;
      } else if (item != null) {
        bag = bag.plus(item);
      }
    }
    return bag;
  }

  /** Of what each item stands for, which may be nothing. */
  public <R> Bag<R> map(Function<T, @Nullable R> function) {
    Bag<R> bag = empty();
    for (int i = 0; i < items.length; i++) {
      R item = function.apply(item(i));
      bag = item == null ? bag : bag.plus(item, counts[i]);
    }
    return bag;
  }

  public Bag<T> plus(T item) {
    return plus(item, 1);
  }

  /** It must have the item. */
  public Bag<T> minus(T item) {
    return countOf(item) > 1 ? plus(item, -1) : map(other -> other.equals(item) ? null : other);
  }

  private Bag<T> plus(T item, int times) {
    int at = indexOf(item);
    Object[] all = items;
    if (at < 0) {
      at = items.length;
      all = Arrays.copyOf(items, at + 1);
      all[at] = item;
    }
    int[] next = Arrays.copyOf(counts, all.length);
    next[at] += times;
    return new Bag<>(all, next);
  }

  private int indexOf(@Nullable Object item) {
    int at = items.length - 1;
    while (at >= 0 && !Objects.equals(item, items[at])) {
      at--;
    }
    return at;
  }

  @SuppressWarnings("unchecked") // Only items of T are stored.
  private T item(int at) {
    return (T) items[at];
  }

  /** Each item once. */
  @SuppressWarnings("unchecked") // Only items of T are stored.
  public List<T> distinct() {
    return (List<T>) List.of(items);
  }

  /** How many items pass the test, with their repeats. */
  public int count(Predicate<? super T> test) {
    int count = 0;
    for (int i = 0; i < items.length; i++) {
      count += test.test(item(i)) ? counts[i] : 0;
    }
    return count;
  }

  public int countOf(T item) {
    int at = indexOf(item);
    return at < 0 ? 0 : counts[at];
  }

  public int size() {
    return count(item -> true);
  }

  /** The order in which the commonest item is the greatest. */
  public Comparator<T> byCountThen(Comparator<T> amongEquals) {
    return Comparator.comparingInt(this::countOf).thenComparing(amongEquals);
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof Bag<?> bag && toMap().equals(bag.toMap());
  }

  @Override
  public int hashCode() {
    return toMap().hashCode();
  }

  private Map<T, Integer> toMap() {
    return distinct().stream().collect(Collectors.toMap(item -> item, this::countOf));
  }
}
