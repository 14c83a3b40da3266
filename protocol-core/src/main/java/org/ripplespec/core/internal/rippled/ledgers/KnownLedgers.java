package org.ripplespec.core.internal.rippled.ledgers;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Objects;
import org.immutables.value.Value;
import org.pcollections.HashTreePMap;
import org.pcollections.PMap;
import org.ripplespec.api.Hash;
import org.ripplespec.api.Ledger;
import org.ripplespec.core.internal.common.StateStyle;
import org.ripplespec.core.internal.tree.Place;

/** A node's ledgers. */
@Value.Immutable
@StateStyle
public interface KnownLedgers extends WithKnownLedgers {
  LedgerStore store();

  /** The paper's validLedger. */
  Place valid();

  /** The orphans above it that have a quorum, the highest first. */
  List<Ledger> awaited();

  /** When each missing ledger was last asked for. */
  PMap<Hash, Long> asked();

  static KnownLedgers of(Ledger genesis) {
    LedgerStore store = LedgerStore.of(genesis);
    return ImmutableKnownLedgers.of(
        store,
        Objects.requireNonNull(store.find(genesis.id())),
        List.<Ledger>of(),
        HashTreePMap.<Hash, Long>empty());
  }

  /** Whether a ledger and the valid one lie on one branch (LedgerMaster.cpp, isCompatible). */
  default boolean isCompatible(Place place) {
    return valid().leadsTo(place) || place.leadsTo(valid());
  }

  default KnownLedgers advancedTo(Place next) {
    List<Ledger> higher = new ArrayList<>(awaited());
    higher.removeIf(orphan -> orphan.seq() <= next.depth());
    return withValid(next).withAwaited(higher);
  }

  /**
   * Orphans that lack the same ancestor are linked together, and only the highest becomes valid.
   * Keeping that one alone keeps the list short while a node is far behind.
   */
  default KnownLedgers awaiting(Ledger orphan, LedgerStore.Gap gap) {
    List<Ledger> next = new ArrayList<>();
    for (Ledger other : awaited()) {
      if (!gap.equals(store().gapBelow(other.id()))) {
        next.add(other);
      } else if (other.seq() >= orphan.seq()) {
        return this;
      }
    }
    next.add(orphan);
    next.sort(Comparator.comparingLong(Ledger::seq).reversed());
    return withAwaited(next);
  }
}
