package org.ripplespec.core.internal.tree;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import java.util.Objects;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.ripplespec.api.Hash;
import org.ripplespec.api.Ledger;
import org.ripplespec.api.NodeId;
import org.ripplespec.api.NodeMap;
import org.ripplespec.api.NodeSet;
import org.ripplespec.api.internal.PersistentMap;
import org.ripplespec.api.internal.Tree;

/**
 * The paper's tree. No question walks the chain, so a long stall slows nothing down.
 *
 * @param places of the ledgers whose ancestors are all held
 * @param latest the values of {@code validations} for the nodes of the UNL
 */
public record LedgerTree(
    NodeSet unl,
    PersistentMap<Hash, List<Ledger>> byParent,
    PersistentMap<Hash, Place> places,
    NodeMap<Ledger> validations,
    Bag<Ledger> latest)
    implements Tree {
  public static Tree of(Ledger genesis, NodeSet unl) {
    PersistentMap<Hash, Place> root =
        PersistentMap.<Hash, Place>empty().plus(genesis.id(), new Place(genesis));
    return new LedgerTree(unl, PersistentMap.empty(), root, NodeMap.empty(), Bag.empty());
  }

  /** Gives the ledger and its waiting descendants a place once its parent has one. */
  @Override
  public Tree add(Ledger ledger) {
    if (places.containsKey(ledger.id()) || childrenOf(ledger.parentId()).contains(ledger)) {
      return this;
    }
    List<Ledger> family =
        Stream.concat(childrenOf(ledger.parentId()).stream(), Stream.of(ledger)).toList();
    PersistentMap<Hash, Place> placed = places;
    Deque<Ledger> waiting = new ArrayDeque<>(List.of(ledger));
    while (!waiting.isEmpty()) {
      Ledger next = waiting.pop();
      Place parent = placed.get(next.parentId());
      if (parent != null) {
        waiting.addAll(children(next));
        placed = placed.plus(next.id(), new Place(next, parent));
      }
    }
    return new LedgerTree(
        unl, byParent.plus(ledger.parentId(), family), placed, validations, latest);
  }

  @Override
  public Tree withValidation(NodeId node, Ledger ledger) {
    Ledger old = validations.get(node);
    Bag<Ledger> moved =
        unl.contains(node) ? (old == null ? latest : latest.minus(old)).plus(ledger) : latest;
    return new LedgerTree(unl, byParent, places, validations.plus(node, ledger), moved);
  }

  /** In the order in which they came. */
  private List<Ledger> childrenOf(Hash parentId) {
    return Objects.requireNonNullElse(byParent.get(parentId), List.of());
  }

  @Override
  public List<Ledger> children(Ledger ledger) {
    return childrenOf(ledger.id());
  }

  @Override
  public List<Ledger> siblings(Ledger ledger) {
    List<Ledger> siblings = new ArrayList<>(childrenOf(ledger.parentId()));
    siblings.remove(ledger);
    return siblings;
  }

  @Override
  public int countLatest(Predicate<Ledger> test) {
    return latest.count(test);
  }

  @Override
  public boolean leadsTo(Ledger ledger, Ledger other) {
    Place from = places.get(ledger.id());
    Place to = places.get(other.id());
    return from != null && to != null && from.leadsTo(to);
  }

  @Override
  public Ledger endOfStretch(Ledger ledger) {
    Place start = places.get(ledger.id());
    if (start == null) {
      return ledger;
    }
    // A Byzantine ledger may claim a low number, so the highest on the way is what counts.
    return start
        .endOfStretch(
            latest.map(tip -> places.get(tip.id())),
            place -> unl.size() - latest.count(tip -> tip.seq() >= place.highestSeq()))
        .ledger();
  }
}
