package org.ripplespec.core.internal.tree;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/** An immutable set with repeats, such as of votes. Nodes mostly agree, so it is a short list. */
public final class Bag<T> {
  private final List<T> distinct;
  private final int[] counts;

  private Bag(List<T> distinct, int[] counts) {
    this.distinct = distinct;
    this.counts = counts;
  }

  public static <T> Bag<T> of(Iterable<? extends T> items) {
    return of(items, item -> item);
  }

  /** Of what each source stands for, which may be nothing. */
  public static <S, T> Bag<T> of(Iterable<S> sources, Function<S, @Nullable T> itemOf) {
    List<T> distinct = new ArrayList<>(2);
    int[] counts = new int[2];
    for (S source : sources) {
      T item = itemOf.apply(source);
      if (item != null) {
        counts = add(item, 1, distinct, counts);
      }
    }
    return new Bag<>(distinct, counts);
  }

  /** Of what each item stands for, which may be nothing. */
  public <R> Bag<R> map(Function<T, @Nullable R> function) {
    List<R> mapped = new ArrayList<>(distinct.size());
    int[] mappedCounts = new int[counts.length];
    for (int i = 0; i < distinct.size(); i++) {
      R item = function.apply(distinct.get(i));
      if (item != null) {
        add(item, counts[i], mapped, mappedCounts);
      }
    }
    return new Bag<>(mapped, mappedCounts);
  }

  public Bag<T> plus(T item) {
    return replacing(null, item);
  }

  /** With one more of an item, and one fewer of another that it has, if that is not null. */
  public Bag<T> replacing(@Nullable T old, T item) {
    List<T> next = new ArrayList<>(distinct);
    int[] nextCounts = add(item, 1, next, counts.clone());
    int at = old == null ? -1 : next.indexOf(old);
    if (at >= 0 && --nextCounts[at] == 0) {
      next.remove(at);
      System.arraycopy(nextCounts, at + 1, nextCounts, at, next.size() - at);
      nextCounts[next.size()] = 0;
    }
    return new Bag<>(next, nextCounts);
  }

  private static <T> int[] add(T item, int times, List<T> distinct, int[] counts) {
    int at = distinct.indexOf(item);
    if (at < 0) {
      at = distinct.size();
      distinct.add(item);
    }
    int[] roomy = at < counts.length ? counts : Arrays.copyOf(counts, 2 * at);
    roomy[at] += times;
    return roomy;
  }

  /** Each item once. */
  public List<T> distinct() {
    return Collections.unmodifiableList(distinct);
  }

  /** How many items pass the test, with their repeats. */
  public int count(Predicate<? super T> test) {
    int count = 0;
    for (int i = 0; i < distinct.size(); i++) {
      count += test.test(distinct.get(i)) ? counts[i] : 0;
    }
    return count;
  }

  public int countOf(T item) {
    int at = distinct.indexOf(item);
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
    return distinct.stream().collect(Collectors.toMap(item -> item, this::countOf));
  }
}
