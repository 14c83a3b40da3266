package org.ripplespec.api;

import java.util.Arrays;
import java.util.Collection;
import java.util.Collections;
import java.util.Iterator;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.ripplespec.api.internal.Paper;
import org.ripplespec.api.internal.Ranks;

/** An immutable set of transactions. It iterates in ascending TxID (R14). */
@Paper(lines = "4")
public final class TxSet implements Iterable<Tx> { // L4
  public static final TxSet EMPTY = new TxSet(new Tx[0], 0);

  private static final int FEW = 16;

  private final Tx[] sorted;

  /** The sum of the members' hash codes, which tells most unequal sets apart in one step. */
  private final int fingerprint;

  private TxSet(Tx[] sorted, int fingerprint) {
    this.sorted = sorted;
    this.fingerprint = fingerprint;
  }

  public static TxSet of(Collection<Tx> txns) {
    return ofOwn(txns.toArray(new Tx[txns.size()]));
  }

  public static TxSet of(Tx... txns) {
    return ofOwn(txns.clone());
  }

  /** Takes over the array. */
  private static TxSet ofOwn(Tx[] txns) {
    Tx[] sorted = txns.length < FEW ? txns : nearlySorted(txns);
    Arrays.sort(sorted);
    int count = 0;
    for (Tx tx : sorted) {
      if (count == 0 || !tx.equals(sorted[count - 1])) {
        sorted[count++] = tx;
      }
    }
    return ofSorted(sorted, count);
  }

  /** Sorting numbers is far quicker than comparing objects, and leaves only ties to settle. */
  private static Tx[] nearlySorted(Tx[] txns) {
    long[] order = new long[txns.length];
    for (int i = 0; i < order.length; i++) {
      order[i] = ((long) txns[i].id().rank() << Integer.SIZE) | i;
    }
    Ranks.sort(order);
    Tx[] ranked = new Tx[order.length];
    for (int i = 0; i < order.length; i++) {
      ranked[i] = txns[(int) order[i]];
    }
    return ranked;
  }

  private static TxSet ofSorted(Tx[] sorted, int count) {
    int fingerprint = 0;
    for (int i = 0; i < count; i++) {
      fingerprint += sorted[i].hashCode();
    }
    return count == 0
        ? EMPTY
        : new TxSet(count == sorted.length ? sorted : Arrays.copyOf(sorted, count), fingerprint);
  }

  public int size() {
    return sorted.length;
  }

  public boolean isEmpty() {
    return sorted.length == 0;
  }

  public boolean contains(Tx tx) {
    return Arrays.binarySearch(sorted, tx) >= 0;
  }

  public TxSet plus(Tx tx) {
    int at = -Arrays.binarySearch(sorted, tx) - 1;
    if (at < 0) {
      return this;
    }
    Tx[] grown = new Tx[sorted.length + 1];
    System.arraycopy(sorted, 0, grown, 0, at);
    System.arraycopy(sorted, at, grown, at + 1, sorted.length - at);
    grown[at] = tx;
    return new TxSet(grown, fingerprint + tx.hashCode());
  }

  public TxSet minus(Tx tx) {
    return minus(of(tx));
  }

  public TxSet minus(TxSet other) {
    return other.isEmpty() ? this : equals(other) ? EMPTY : merge(other, false, false);
  }

  public TxSet union(TxSet other) {
    if (other.size() > size()) {
      return other.union(this);
    }
    if (other.size() == 1) {
      return plus(other.sorted[0]);
    }
    return other.isEmpty() ? this : merge(other, true, true);
  }

  /** The paper's △: the transactions in exactly one of the two sets. */
  public TxSet symmetricDifference(TxSet other) {
    return equals(other) ? EMPTY : merge(other, false, true);
  }

  private TxSet merge(TxSet other, boolean keepShared, boolean keepTheirs) {
    Tx[] theirs = other.sorted;
    Tx[] merged = new Tx[sorted.length + (keepTheirs ? theirs.length : 0)];
    int count = 0;
    int next = 0;
    for (Tx ours : sorted) {
      for (; next < theirs.length && theirs[next].compareTo(ours) < 0; next++) {
        if (keepTheirs) {
          merged[count++] = theirs[next];
        }
      }
      boolean shared = next < theirs.length && theirs[next].equals(ours);
      if (shared) {
        next++;
      }
      if (keepShared || !shared) {
        merged[count++] = ours;
      }
    }
    for (; keepTheirs && next < theirs.length; next++) {
      merged[count++] = theirs[next];
    }
    return ofSorted(merged, count);
  }

  public List<Tx> asList() {
    return Collections.unmodifiableList(Arrays.asList(sorted));
  }

  public Stream<Tx> stream() {
    return Arrays.stream(sorted);
  }

  @Override
  public Iterator<Tx> iterator() {
    return Arrays.asList(sorted).iterator();
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof TxSet set
        && fingerprint == set.fingerprint
        && Arrays.equals(sorted, set.sorted);
  }

  @Override
  public int hashCode() {
    return fingerprint;
  }

  @Override
  public String toString() {
    return stream().map(Tx::text).sorted().collect(Collectors.joining(", ", "{", "}"));
  }
}
