package org.ripplespec.core.internal.rippled.ledgers;

import java.util.ArrayDeque;
import java.util.Deque;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.pcollections.ConsPStack;
import org.pcollections.HashTreePMap;
import org.pcollections.PMap;
import org.pcollections.PStack;
import org.ripplespec.api.Hash;
import org.ripplespec.api.Ledger;
import org.ripplespec.api.internal.PersistentMap;
import org.ripplespec.core.internal.tree.Place;

/**
 * Every ledger that a node has built or received. One with an unknown ancestor is an orphan until
 * that ancestor comes (R12). A linked ledger has one place, whose depth is its sequence number.
 *
 * @param gaps for each orphan, an ancestor that was missing when it came
 * @param waiting the orphans, by their parent's ID
 */
public record LedgerStore(
    PersistentMap<Hash, Place> linked, PMap<Hash, Gap> gaps, PMap<Hash, PStack<Ledger>> waiting) {
  /** A missing ledger. */
  public record Gap(Hash id, long seq) {}

  public static LedgerStore of(Ledger genesis) {
    PersistentMap<Hash, Place> none = PersistentMap.empty();
    return new LedgerStore(
        none.plus(genesis.id(), new Place(genesis)), HashTreePMap.empty(), HashTreePMap.empty());
  }

  /** Null if the ledger or one of its ancestors is missing. */
  public @Nullable Place find(Hash id) {
    return linked.get(id);
  }

  /** The youngest missing ancestor of an orphan; null for any other ledger. */
  public @Nullable Gap gapBelow(Hash id) {
    Gap gap = null;
    for (Gap next = gaps.get(id); next != null; next = gaps.get(next.id())) {
      gap = next;
    }
    return gap;
  }

  /** Adds an intact ledger, unless its sequence number cannot follow its parent's. */
  public LedgerStore plus(Ledger ledger) {
    if (find(ledger.id()) != null || gaps.containsKey(ledger.id())) {
      return this;
    }
    if (find(ledger.parentId()) != null) {
      return linkWithDescendants(ledger);
    }
    if (ledger.seq() <= 1) {
      return this;
    }
    Hash parentId = ledger.parentId();
    Gap gap = Objects.requireNonNullElse(gapBelow(parentId), new Gap(parentId, ledger.seq() - 1));
    return new LedgerStore(
        linked,
        gaps.plus(ledger.id(), gap),
        waiting.plus(parentId, childrenOf(parentId).plus(ledger)));
  }

  private LedgerStore linkWithDescendants(Ledger first) {
    LedgerStore store = this;
    Deque<Ledger> queue = new ArrayDeque<>(List.of(first));
    while (!queue.isEmpty()) {
      Ledger ledger = queue.remove();
      queue.addAll(childrenOf(ledger.id()));
      store = store.link(ledger);
    }
    return store;
  }

  private LedgerStore link(Ledger ledger) {
    Hash id = ledger.id();
    Place parent = find(ledger.parentId());
    if (parent == null || ledger.seq() != parent.depth() + 1) {
      return new LedgerStore(linked, gaps.minus(id), waiting.minus(id));
    }
    return new LedgerStore(
        linked.plus(id, new Place(ledger, parent)), gaps.minus(id), waiting.minus(id));
  }

  private PStack<Ledger> childrenOf(Hash id) {
    return waiting.getOrDefault(id, ConsPStack.empty());
  }
}
