package org.ripplespec.core.internal.tree;

import org.ripplespec.api.ClosedLedger;
import org.ripplespec.api.Hasher;
import org.ripplespec.api.Tx;
import org.ripplespec.api.TxSet;
import org.ripplespec.api.internal.RememberingHasher;

/** A ledger of rippled-3.0 with all its ancestors, and an index of their transactions. */
public final class Branch extends Place {
  private final TxIndex txns;

  private Branch(ClosedLedger zero) {
    super(zero);
    txns = TxIndex.EMPTY;
  }

  private Branch(ClosedLedger ledger, Branch parent) {
    super(ledger, parent);
    txns = parent.txns.plusAll(ledger.txns().asList());
  }

  public static Branch root(ClosedLedger zero) {
    return new Branch(zero);
  }

  /** With a child of this ledger. Nodes whose hasher remembers get one copy between them. */
  public Branch extendedBy(ClosedLedger child, Hasher hasher) {
    return hasher instanceof RememberingHasher shared
        ? shared.derived(child, () -> new Branch(child, this))
        : new Branch(child, this);
  }

  @Override
  public ClosedLedger ledger() {
    return (ClosedLedger) super.ledger();
  }

  @Override
  public Branch parent() {
    return (Branch) super.parent();
  }

  public long number() {
    return depth();
  }

  /** Whether a ledger of the branch has the transaction. */
  public boolean contains(Tx tx) {
    return txns.contains(tx);
  }

  /** Those of the transactions that no ledger of the branch has. */
  public TxSet lacking(TxSet candidates) {
    return candidates.minus(TxSet.of(candidates.stream().filter(this::contains).toList()));
  }
}
