package org.ripplespec.api.internal;

import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.BiPredicate;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/**
 * An immutable map that is cheap to add to, however large it is. Each version is the first part of
 * a {@link WriteLog}, so the next version shares all of it. A second successor of one version takes
 * a copy.
 */
public final class PersistentMap<K, V> {
  private static final PersistentMap<?, ?> EMPTY =
      new PersistentMap<>(new WriteLog<>(0), 0, null, null);

  private final WriteLog<K, V> log;
  private final int length;

  /** The last write stands apart, so that a run of writes to one key leaves the log as it is. */
  private final @Nullable K lastKey;

  private final @Nullable V lastValue;

  private PersistentMap(
      WriteLog<K, V> log, int length, @Nullable K lastKey, @Nullable V lastValue) {
    this.log = log;
    this.length = length;
    this.lastKey = lastKey;
    this.lastValue = lastValue;
  }

  @SuppressWarnings("unchecked") // It has no entry of any type, and no room for one.
  public static <K, V> PersistentMap<K, V> empty() {
    return (PersistentMap<K, V>) EMPTY;
  }

  public @Nullable V get(K key) {
    if (key.equals(lastKey)) {
      return lastValue;
    }
    int at = log.find(key, length);
    return at < 0 ? null : log.value(at);
  }

  public boolean containsKey(K key) {
    return get(key) != null;
  }

  public boolean isEmpty() {
    return length == 0 && lastKey == null;
  }

  @SuppressWarnings("ReferenceEquality") // Any other value is just written.
  public PersistentMap<K, V> plus(K key, V value) {
    if (lastKey == null || key.equals(lastKey)) {
      return value == lastValue ? this : new PersistentMap<>(log, length, key, value);
    }
    if (log.append(length, lastKey, Objects.requireNonNull(lastValue))) {
      return new PersistentMap<>(log, length + 1, key, value);
    }
    WriteLog<K, V> roomy = log.copy(length, (each, its) -> true);
    return new PersistentMap<>(roomy, roomy.length(), lastKey, lastValue).plus(key, value);
  }

  public PersistentMap<K, V> retaining(BiPredicate<K, V> test) {
    WriteLog<K, V> kept =
        log.copy(length, (key, value) -> test.test(key, value) && !key.equals(lastKey));
    boolean lastStays = lastKey != null && test.test(lastKey, Objects.requireNonNull(lastValue));
    return new PersistentMap<>(
        kept, kept.length(), lastStays ? lastKey : null, lastStays ? lastValue : null);
  }

  /** In no order. */
  public List<K> keys() {
    List<K> keys = log.keys(length);
    if (lastKey != null && log.find(lastKey, length) < 0) {
      keys.add(lastKey);
    }
    return keys;
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof PersistentMap<?, ?> map && toMap().equals(map.toMap());
  }

  @Override
  public int hashCode() {
    return toMap().hashCode();
  }

  @Override
  public String toString() {
    return toMap().toString();
  }

  private Map<K, V> toMap() {
    return keys().stream().collect(Collectors.toMap(key -> key, this::get));
  }
}
