package org.ripplespec.simulator.internal;

import java.util.AbstractList;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.RandomAccess;
import java.util.function.BiFunction;

/**
 * What one node did and when, as a list that only grows. It keeps each instant once and makes
 * entries on demand, since a long run would otherwise hold millions of small objects.
 */
final class Timeline<V, E> extends AbstractList<E> implements RandomAccess {
  private final BiFunction<Long, V, E> entry;
  private final List<V> values = new ArrayList<>();
  private long[] times = new long[8];

  /** For each instant, the index of its first value. */
  private int[] starts = new int[8];

  private int instants;

  Timeline(BiFunction<Long, V, E> entry) {
    this.entry = entry;
  }

  void append(long time, V value) {
    reach(time);
    values.add(value);
  }

  /** There must be at least one. */
  void appendAll(long time, List<V> more) {
    reach(time);
    values.addAll(more);
  }

  private void reach(long time) {
    if (instants == 0 || times[instants - 1] != time) {
      if (instants == times.length) {
        times = Arrays.copyOf(times, 2 * instants);
        starts = Arrays.copyOf(starts, 2 * instants);
      }
      times[instants] = time;
      starts[instants++] = values.size();
    }
  }

  /** The entries that there are now. It copies nothing, since they never change. */
  List<E> soFar() {
    return subList(0, size());
  }

  @Override
  public E get(int index) {
    V value = values.get(index);
    int found = Arrays.binarySearch(starts, 0, instants, index);
    return entry.apply(times[found >= 0 ? found : -found - 2], value);
  }

  @Override
  public int size() {
    return values.size();
  }
}
