package org.ripplespec.core.internal.rippled.validations;

import org.ripplespec.api.Hash;
import org.ripplespec.api.NodeId;
import org.ripplespec.api.NodeSet;
import org.ripplespec.api.internal.PersistentMap;
import org.ripplespec.core.internal.common.Parameters;

/**
 * Who has fully validated each ledger (Validations.h, byLedger_). A tally expires after ten quiet
 * minutes.
 *
 * @param sweptAt when the memory of expired tallies was last freed
 */
public record Tallies(PersistentMap<Hash, Tally> byLedger, long sweptAt) {
  public static final Tallies EMPTY = new Tallies(PersistentMap.empty(), 0);

  public record Tally(NodeSet signers, long changedAt) {
    boolean hasExpired(long now, Parameters p) {
      return now > changedAt + p.validationMemory();
    }
  }

  public NodeSet signers(Hash ledgerId, long now, Parameters p) {
    Tally tally = byLedger.get(ledgerId);
    return tally == null || tally.hasExpired(now, p) ? NodeSet.EMPTY : tally.signers();
  }

  public Tallies plus(Hash ledgerId, NodeId signer, long now, Parameters p) {
    NodeSet signers = signers(ledgerId, now, p);
    if (signers.contains(signer)) {
      return this;
    }
    PersistentMap<Hash, Tally> grown =
        byLedger.plus(ledgerId, new Tally(signers.plus(signer), now));
    return now > sweptAt + p.validationMemory()
        ? new Tallies(grown.retaining((id, tally) -> !tally.hasExpired(now, p)), now)
        : new Tallies(grown, sweptAt);
  }
}
