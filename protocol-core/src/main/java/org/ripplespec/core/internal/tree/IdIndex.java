package org.ripplespec.core.internal.tree;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import org.ripplespec.api.Hash;
import org.ripplespec.api.internal.Ranks;

/**
 * A growing immutable collection, looked up by ID. Every node keeps every ledger and executed
 * transaction, and in a persistent tree each addition would copy a cold path for the collector to
 * move. This is a short list of arrays sorted by hash code, each much longer than the one before,
 * which are merged as they fill.
 */
public final class IdIndex<V> {
  private static final int GROWTH = 4;
  private static final int CODES_PER_WORD = 4;

  private final Function<V, Hash> idOf;
  private final int[] codes;
  private final Object[] members;
  private final @Nullable IdIndex<V> older;

  /** A Bloom filter of the codes. Most look-ups miss, and it spares them the search. */
  private final long[] filter;

  private IdIndex(
      Function<V, Hash> idOf, int[] codes, Object[] members, @Nullable IdIndex<V> older) {
    this.idOf = idOf;
    this.codes = codes;
    this.members = members;
    this.older = older;
    filter = new long[1 + codes.length / CODES_PER_WORD];
    for (int code : codes) {
      filter[share(code, filter.length)] |= bits(code);
    }
  }

  public static <V> IdIndex<V> by(Function<V, Hash> idOf) {
    return new IdIndex<>(idOf, new int[0], new Object[0], null);
  }

  @SuppressWarnings("unchecked") // Only values of V are stored.
  public @Nullable V find(Hash id) {
    int code = id.hashCode();
    for (IdIndex<V> run = this; run != null; run = run.older) {
      if ((run.filter[share(code, run.filter.length)] & bits(code)) != bits(code)) {
        continue;
      }
      for (int i = run.firstAtLeast(code); i < run.codes.length && run.codes[i] == code; i++) {
        if (idOf.apply((V) run.members[i]).equals(id)) {
          return (V) run.members[i];
        }
      }
    }
    return null;
  }

  /** What a code sets in its word of the filter. */
  private static long bits(int code) {
    return (1L << (code & 63)) | (1L << ((code >> 6) & 63));
  }

  /** Which of that many equal parts of the range of ints holds the code. */
  private static int share(int code, int parts) {
    return (int) ((((long) code - Integer.MIN_VALUE) * parts) >> Integer.SIZE);
  }

  /** Hash codes are evenly spread, so two estimates land within a few places. */
  private int firstAtLeast(int code) {
    int length = codes.length;
    int at = share(code, length);
    at += (int) ((((long) code - codes[at]) * length) >> Integer.SIZE);
    at = Math.max(0, Math.min(length, at));
    while (at > 0 && codes[at - 1] >= code) {
      at--;
    }
    while (at < length && codes[at] < code) {
      at++;
    }
    return at;
  }

  /** A value hides any earlier one with its ID. */
  public IdIndex<V> plus(V value) {
    return plus(new int[] {idOf.apply(value).hashCode()}, new Object[] {value});
  }

  /** The values must have different IDs. */
  public IdIndex<V> plusAll(List<V> values) {
    long[] order = new long[values.size()];
    for (int i = 0; i < order.length; i++) {
      order[i] = ((long) idOf.apply(values.get(i)).hashCode() << Integer.SIZE) | i;
    }
    Ranks.sort(order);
    int[] sortedCodes = new int[order.length];
    Object[] sorted = new Object[order.length];
    for (int i = 0; i < order.length; i++) {
      sortedCodes[i] = (int) (order[i] >> Integer.SIZE);
      sorted[i] = values.get((int) order[i]);
    }
    return order.length == 0 ? this : plus(sortedCodes, sorted);
  }

  private IdIndex<V> plus(int[] newCodes, Object[] newMembers) {
    IdIndex<V> run = new IdIndex<>(idOf, newCodes, newMembers, this);
    while (run.older != null && run.older.codes.length <= GROWTH * run.codes.length) {
      run = run.mergedWith(run.older);
    }
    return run;
  }

  /** Among equal codes the newer members come first. */
  private IdIndex<V> mergedWith(IdIndex<V> next) {
    int[] allCodes = new int[codes.length + next.codes.length];
    Object[] all = new Object[allCodes.length];
    int ours = 0;
    int theirs = 0;
    for (int i = 0; i < all.length; i++) {
      if (theirs == next.codes.length
          || (ours < codes.length && codes[ours] <= next.codes[theirs])) {
        allCodes[i] = codes[ours];
        all[i] = members[ours++];
      } else {
        allCodes[i] = next.codes[theirs];
        all[i] = next.members[theirs++];
      }
    }
    return new IdIndex<>(idOf, allCodes, all, next.older);
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof IdIndex<?> index && toMap().equals(index.toMap());
  }

  @Override
  public int hashCode() {
    return toMap().hashCode();
  }

  @SuppressWarnings("unchecked") // Only values of V are stored.
  private Map<Hash, V> toMap() {
    Map<Hash, V> newest = new HashMap<>();
    for (IdIndex<V> run = this; run != null; run = run.older) {
      for (Object member : run.members) {
        newest.putIfAbsent(idOf.apply((V) member), (V) member);
      }
    }
    return newest;
  }
}
