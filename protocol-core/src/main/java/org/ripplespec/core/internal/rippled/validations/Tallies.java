package org.ripplespec.core.internal.rippled.validations;

import java.math.BigInteger;
import org.pcollections.HashTreePMap;
import org.pcollections.PMap;
import org.ripplespec.api.Hash;
import org.ripplespec.api.NodeId;
import org.ripplespec.core.internal.common.Parameters;

/**
 * Who has fully validated each ledger (Validations.h, byLedger_). A tally expires after ten quiet
 * minutes, so two generations of that length hold all that matters.
 *
 * @param newest the tally changed last, kept outside the maps since validations come in bursts
 * @param youngSince when the young generation began
 */
public record Tallies(
    Tally newest, PMap<Hash, Tally> young, PMap<Hash, Tally> old, long youngSince) {
  public static final Tallies EMPTY =
      new Tallies(
          Tally.none(Hash.ZERO), HashTreePMap.empty(), HashTreePMap.empty(), Long.MIN_VALUE);

  /** Bit i of {@code signers} stands for node i. */
  public record Tally(Hash ledgerId, BigInteger signers, int count, long changedAt) {
    static Tally none(Hash ledgerId) {
      return new Tally(ledgerId, BigInteger.ZERO, 0, 0);
    }
  }

  public int count(Hash ledgerId, long now, Parameters p) {
    return find(ledgerId, now, p).count();
  }

  public Tallies plus(Hash ledgerId, NodeId signer, long now, Parameters p) {
    Tally tally = find(ledgerId, now, p);
    if (tally.signers().testBit(signer.value())) {
      return this;
    }
    Tally next =
        new Tally(ledgerId, tally.signers().setBit(signer.value()), tally.count() + 1, now);
    if (newest.ledgerId().equals(ledgerId)) {
      return new Tallies(next, young, old, youngSince);
    }
    PMap<Hash, Tally> grown = young.plus(newest.ledgerId(), newest);
    return now > youngSince + p.validationMemory()
        ? new Tallies(next, HashTreePMap.empty(), grown, now)
        : new Tallies(next, grown, old, youngSince);
  }

  private Tally find(Hash ledgerId, long now, Parameters p) {
    Tally tally = newest.ledgerId().equals(ledgerId) ? newest : young.get(ledgerId);
    if (tally == null) {
      tally = old.get(ledgerId);
    }
    return tally == null || now > tally.changedAt() + p.validationMemory()
        ? Tally.none(ledgerId)
        : tally;
  }
}
