package org.ripplespec.crypto.internal;

import java.util.Map;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import org.ripplespec.api.ClosedLedger;
import org.ripplespec.api.Hash;
import org.ripplespec.api.Ledger;
import org.ripplespec.api.Profile;
import org.ripplespec.api.TxSet;
import org.ripplespec.api.internal.RememberingHasher;
import org.ripplespec.api.internal.Trait;
import org.ripplespec.api.internal.Traits;

/**
 * Hashes each ledger once for all nodes of a run, and gives them one copy of it, which makes
 * comparing ledgers cheap. For one thread.
 */
public final class CachingHasher implements RememberingHasher {
  private record Contents(long seq, Hash parentId, TxSet txns) {}

  private final Map<Contents, Ledger> ledgers = new RecentMap<>(1024);
  private final Map<TxSet, Hash> setIds = new RecentMap<>(256);
  private final Map<ClosedLedger, Hash> closedIds = new RecentMap<>(256);
  private final Map<ClosedLedger, Object> derived = new RecentMap<>(256);
  private final Ledger genesis;

  /** The copies of a validation arrive in a row. */
  private @Nullable Ledger lastIntact;

  public CachingHasher(Profile profile) {
    genesis =
        Traits.of(profile).has(Trait.CLOSE_TIMES)
            ? ClosedLedger.genesis(Sha512Half.INSTANCE)
            : Sha512Half.INSTANCE.genesis();
  }

  @Override
  public Ledger genesis() {
    return genesis;
  }

  @Override
  public Hash setId(TxSet txns) {
    return setIds.computeIfAbsent(txns, Sha512Half.INSTANCE::setId);
  }

  @Override
  public Hash closedLedgerId(ClosedLedger ledger) {
    return closedIds.computeIfAbsent(
        ledger.withId(Hash.ZERO),
        contents -> Sha512Half.of(Encoding.closedLedger(contents, setId(contents.txns()))));
  }

  @Override
  @SuppressWarnings("unchecked") // One kind of thing is derived from a ledger.
  public <V> V derived(ClosedLedger ledger, Supplier<V> derive) {
    return (V) derived.computeIfAbsent(ledger, unused -> derive.get());
  }

  @Override
  public Hash txId(String text) {
    return Sha512Half.INSTANCE.txId(text);
  }

  @Override
  public Hash ledgerId(long seq, Hash parentId, TxSet txns) {
    return ledger(seq, parentId, txns).id();
  }

  @Override
  public Ledger child(Ledger parent, TxSet txns) {
    return ledger(parent.seq() + 1, parent.id(), txns);
  }

  @Override
  public boolean isIntact(Ledger ledger) {
    if (!ledger.equals(lastIntact)) {
      if (!RememberingHasher.super.isIntact(ledger)) {
        return false;
      }
      lastIntact = ledger;
    }
    return true;
  }

  private Ledger ledger(long seq, Hash parentId, TxSet txns) {
    return ledgers.computeIfAbsent(
        new Contents(seq, parentId, txns),
        unused ->
            Ledger.of(Sha512Half.INSTANCE.ledgerId(seq, parentId, txns), seq, parentId, txns));
  }
}
