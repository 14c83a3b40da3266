package org.ripplespec.core.internal.rippled3.state;

import org.ripplespec.api.Hash;
import org.ripplespec.api.Ledger;

/** A ledger as a validation names it. The node may not hold it. */
public record Named(Hash id, long number) {
  public static Named of(Ledger ledger) {
    return new Named(ledger.id(), ledger.seq());
  }
}
