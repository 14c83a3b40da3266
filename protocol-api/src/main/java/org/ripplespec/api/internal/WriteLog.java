package org.ripplespec.api.internal;

import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.concurrent.atomic.AtomicIntegerArray;
import java.util.function.BiPredicate;

/**
 * Writes of a value to a key, in their order, with a hash index. It only grows at its end, and
 * every reader says how long a part it reads, so no reader sees a change, on any thread.
 */
final class WriteLog<K, V> {
  private final AtomicInteger length = new AtomicInteger();
  private final Object[] keys;
  private final Object[] values;
  private final int[] codes;

  // These three hold a place in the log plus one, or 0 for none.
  private final AtomicIntegerArray newestInBucket;
  private final int[] olderInBucket;
  private final int[] overwrittenBy;

  /** The capacity is 0 or a power of two. */
  WriteLog(int capacity) {
    keys = new Object[capacity];
    values = new Object[capacity];
    codes = new int[capacity];
    newestInBucket = new AtomicIntegerArray(Math.max(1, capacity));
    olderInBucket = new int[capacity];
    overwrittenBy = new int[capacity];
  }

  int length() {
    return length.get();
  }

  @SuppressWarnings("unchecked") // Only keys of K are stored.
  private K key(int at) {
    return (K) keys[at];
  }

  @SuppressWarnings("unchecked") // Only values of V are stored.
  V value(int at) {
    return (V) values[at];
  }

  /** The place of the key's last write before {@code end}, or -1. */
  int find(K key, int end) {
    int code = key.hashCode();
    int at = newestInBucket.getAcquire(bucket(code)) - 1;
    while (at >= 0 && (at >= end || codes[at] != code || !key.equals(keys[at]))) {
      at = olderInBucket[at] - 1;
    }
    return at;
  }

  /** False if the log is full, or already goes on after {@code end}. */
  boolean append(int end, K key, V value) {
    if (end == keys.length || !length.compareAndSet(end, end + 1)) {
      return false;
    }
    int old = find(key, end);
    if (old >= 0) {
      overwrittenBy[old] = end + 1;
    }
    write(end, key, value, key.hashCode());
    return true;
  }

  private void write(int at, Object key, Object value, int code) {
    keys[at] = key;
    values[at] = value;
    codes[at] = code;
    olderInBucket[at] = newestInBucket.getPlain(bucket(code));
    newestInBucket.setRelease(bucket(code), at + 1);
  }

  private int bucket(int code) {
    return code & (newestInBucket.length() - 1);
  }

  private boolean stands(int at, int end) {
    return overwrittenBy[at] == 0 || overwrittenBy[at] > end;
  }

  List<K> keys(int end) {
    List<K> found = new ArrayList<>(end + 1);
    for (int at = 0; at < end; at++) {
      if (stands(at, end)) {
        found.add(key(at));
      }
    }
    return found;
  }

  /** A new log with room to grow, of the writes that stand at {@code end} and pass the test. */
  WriteLog<K, V> copy(int end, BiPredicate<K, V> test) {
    int[] kept = new int[end];
    int size = 0;
    for (int at = 0; at < end; at++) {
      if (stands(at, end) && test.test(key(at), value(at))) {
        kept[size++] = at;
      }
    }
    WriteLog<K, V> copy = new WriteLog<>(4 * Integer.highestOneBit(size + 1));
    for (int i = 0; i < size; i++) {
      copy.write(i, keys[kept[i]], values[kept[i]], codes[kept[i]]);
    }
    copy.length.set(size);
    return copy;
  }
}
