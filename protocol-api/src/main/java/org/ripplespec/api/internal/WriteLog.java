package org.ripplespec.api.internal;

import java.util.ArrayList;
import java.util.List;
import java.util.function.BiPredicate;

/**
 * Writes of a value to a key, in their order, with a hash index. Only the thread that made it
 * appends, and a reader says how long a part it reads and ignores the rest. So no reader sees a
 * change, on any thread.
 */
final class WriteLog<K, V> {
  private final Thread owner = Thread.currentThread();
  private final Object[] keys;
  private final Object[] values;
  private final int[] codes;

  /** The length of the log once a write had replaced this one, or 0. */
  private final int[] replacedAt;

  /**
   * Open addressing: the high bits of a write's code, and its place + 1. A slot is set only once.
   */
  private final int[] slots;

  private int length;

  /** The capacity is 0 or a power of two. */
  WriteLog(int capacity) {
    keys = new Object[capacity];
    values = new Object[capacity];
    codes = new int[capacity];
    replacedAt = new int[capacity];
    slots = new int[Math.max(1, 2 * capacity)];
  }

  int length() {
    return length;
  }

  @SuppressWarnings("unchecked") // Only values of V are stored.
  V value(int at) {
    return (V) values[at];
  }

  /** The place of the key's last write before {@code end}, or -1. */
  int find(K key, int end) {
    int code = key.hashCode();
    int mask = slots.length - 1;
    int found = -1;
    for (int i = code & mask, slot = slots[i]; slot != 0; i = (i + 1) & mask, slot = slots[i]) {
      int at = (slot & mask) - 1;
      if (((slot ^ code) & ~mask) == 0 && at < end && key.equals(keys[at])) {
        found = at;
      }
    }
    return found;
  }

  /** False if the log is full, is another thread's, or already goes on after {@code end}. */
  boolean append(int end, K key, V value) {
    if (end == keys.length || !owner.equals(Thread.currentThread()) || end != length) {
      return false;
    }
    int old = find(key, end);
    if (old >= 0) {
      replacedAt[old] = end + 1;
    }
    // A run of equal values keeps one object alive.
    write(key, end > 0 && value.equals(values[end - 1]) ? values[end - 1] : value, key.hashCode());
    return true;
  }

  private void write(Object key, Object value, int code) {
    int mask = slots.length - 1;
    int i = code & mask;
    while (slots[i] != 0) {
      i = (i + 1) & mask;
    }
    keys[length] = key;
    values[length] = value;
    codes[length] = code;
    slots[i] = (code & ~mask) | ++length;
  }

  private boolean stands(int at, int end) {
    return replacedAt[at] == 0 || replacedAt[at] > end;
  }

  @SuppressWarnings("unchecked") // Only keys of K are stored.
  List<K> keys(int end) {
    List<K> found = new ArrayList<>(end + 1);
    for (int at = 0; at < end; at++) {
      if (stands(at, end)) {
        found.add((K) keys[at]);
      }
    }
    return found;
  }

  /**
   * A new log of the writes that stand at {@code end} and pass the test, with room to grow as long
   * again.
   */
  @SuppressWarnings("unchecked") // Only keys of K are stored.
  WriteLog<K, V> copy(int end, BiPredicate<K, V> test) {
    int[] kept = new int[end];
    int size = 0;
    for (int at = 0; at < end; at++) {
      if (stands(at, end) && test.test((K) keys[at], value(at))) {
        kept[size++] = at;
      }
    }
    WriteLog<K, V> copy =
        new WriteLog<>(Integer.highestOneBit(Math.max(3 * size + 4, 2 * end - 1)));
    for (int i = 0; i < size; i++) {
      copy.write(keys[kept[i]], values[kept[i]], codes[kept[i]]);
    }
    return copy;
  }
}
