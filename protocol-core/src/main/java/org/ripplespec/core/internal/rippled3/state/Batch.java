package org.ripplespec.core.internal.rippled3.state;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Predicate;
import org.ripplespec.api.Tx;

/** Transactions that came, or were passed on, in one instant. */
public record Batch(List<Tx> txns, long at) {
  /** The same batches, with only the transactions that pass the test. */
  public static List<Batch> retaining(List<Batch> batches, Predicate<Stamp> test) {
    List<Batch> kept = new ArrayList<>(batches.size());
    for (Batch batch : batches) {
      List<Tx> txns = new ArrayList<>(batch.txns);
      txns.removeIf(tx -> !test.test(new Stamp(tx, batch.at)));
      kept.add(new Batch(txns, batch.at));
    }
    return kept;
  }
}
