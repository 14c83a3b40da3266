package org.ripplespec.core.internal.rippled3.state;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.ripplespec.api.Tx;

/**
 * A transaction from a peer that is not yet sorted into the open ledger, so that it costs one step.
 *
 * @param earlier the one before it
 */
public record Arrival(Tx tx, long at, @Nullable Arrival earlier) {
  /** This and all earlier ones, oldest first. */
  public List<Batch> inBatches() {
    List<Batch> batches = new ArrayList<>();
    for (Arrival next = this; next != null; ) {
      long time = next.at;
      List<Tx> together = new ArrayList<>();
      for (; next != null && next.at == time; next = next.earlier) {
        together.add(next.tx);
      }
      batches.add(new Batch(together, time));
    }
    Collections.reverse(batches);
    return batches;
  }
}
