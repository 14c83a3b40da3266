package org.ripplespec.core.internal.tree;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import java.util.Objects;
import org.ripplespec.api.Hash;
import org.ripplespec.api.Ledger;
import org.ripplespec.api.internal.PersistentMap;

/**
 * The ledgers that a node holds, linked by parent. It trusts their IDs.
 *
 * @param places of those whose ancestors are all held
 */
public record Ledgers(
    PersistentMap<Hash, List<Ledger>> byParent, PersistentMap<Hash, Place> places) {
  static Ledgers of(Ledger genesis) {
    return new Ledgers(
        PersistentMap.empty(),
        PersistentMap.<Hash, Place>empty().plus(genesis.id(), new Place(genesis)));
  }

  /** Keeps the ledger, and gives it and its waiting descendants a place once its parent has one. */
  Ledgers add(Ledger ledger) {
    if (places.containsKey(ledger.id()) || children(ledger.parentId()).contains(ledger)) {
      return this;
    }
    List<Ledger> family = new ArrayList<>(children(ledger.parentId()));
    family.add(ledger);
    PersistentMap<Hash, Place> placed = places;
    Deque<Ledger> waiting = new ArrayDeque<>(List.of(ledger));
    while (!waiting.isEmpty()) {
      Ledger next = waiting.pop();
      Place parent = placed.get(next.parentId());
      if (parent != null) {
        waiting.addAll(children(next.id()));
        placed = placed.plus(next.id(), new Place(next, parent));
      }
    }
    return new Ledgers(byParent.plus(ledger.parentId(), List.copyOf(family)), placed);
  }

  /** In the order in which they came. */
  List<Ledger> children(Hash parentId) {
    return Objects.requireNonNullElse(byParent.get(parentId), List.of());
  }
}
