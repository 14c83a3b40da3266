package org.ripplespec.core.internal.tree;

import java.util.List;
import org.jspecify.annotations.Nullable;
import org.ripplespec.api.Tx;
import org.ripplespec.api.internal.Ranks;

/**
 * A growing immutable set of transactions, any version of which is cheap to add a batch to. It is a
 * short list of arrays sorted by hash code, each much longer than the one before, which are merged
 * as they fill.
 */
final class TxIndex {
  static final TxIndex EMPTY = new TxIndex(new int[0], new Tx[0], null);

  private static final int GROWTH = 4;
  private static final int CODES_PER_WORD = 4;

  private final int[] codes;
  private final Tx[] members;
  private final @Nullable TxIndex older;

  /** A Bloom filter of the codes. Most look-ups miss, and it spares them the search. */
  private final long[] filter;

  private TxIndex(int[] codes, Tx[] members, @Nullable TxIndex older) {
    this.codes = codes;
    this.members = members;
    this.older = older;
    filter = new long[1 + codes.length / CODES_PER_WORD];
    for (int code : codes) {
      filter[share(code, filter.length)] |= bits(code);
    }
  }

  boolean contains(Tx tx) {
    int code = tx.hashCode();
    for (TxIndex run = this; run != null; run = run.older) {
      if ((run.filter[share(code, run.filter.length)] & bits(code)) != bits(code)) {
        continue;
      }
      for (int i = run.firstAtLeast(code); i < run.codes.length && run.codes[i] == code; i++) {
        if (run.members[i].equals(tx)) {
          return true;
        }
      }
    }
    return false;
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

  TxIndex plusAll(List<Tx> values) {
    long[] order = new long[values.size()];
    for (int i = 0; i < order.length; i++) {
      order[i] = ((long) values.get(i).hashCode() << Integer.SIZE) | i;
    }
    Ranks.sort(order);
    int[] sortedCodes = new int[order.length];
    Tx[] sorted = new Tx[order.length];
    for (int i = 0; i < order.length; i++) {
      sortedCodes[i] = (int) (order[i] >> Integer.SIZE);
      sorted[i] = values.get((int) order[i]);
    }
    TxIndex run = order.length == 0 ? this : new TxIndex(sortedCodes, sorted, this);
    while (run.older != null && run.older.codes.length <= GROWTH * run.codes.length) {
      run = run.mergedWith(run.older);
    }
    return run;
  }

  private TxIndex mergedWith(TxIndex next) {
    int[] allCodes = new int[codes.length + next.codes.length];
    Tx[] all = new Tx[allCodes.length];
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
    return new TxIndex(allCodes, all, next.older);
  }
}
