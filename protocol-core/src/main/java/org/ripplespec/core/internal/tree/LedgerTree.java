package org.ripplespec.core.internal.tree;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Predicate;
import org.ripplespec.api.Ledger;
import org.ripplespec.api.NodeId;
import org.ripplespec.api.NodeMap;
import org.ripplespec.api.NodeSet;
import org.ripplespec.api.internal.Tree;

/**
 * The paper's tree. No question walks the chain, so a long stall slows nothing down.
 *
 * @param latest the values of {@code validations} for the nodes of the UNL
 */
public record LedgerTree(
    NodeSet unl, Ledgers ledgers, NodeMap<Ledger> validations, Bag<Ledger> latest) implements Tree {
  public static Tree of(Ledger genesis, NodeSet unl) {
    return new LedgerTree(unl, Ledgers.of(genesis), NodeMap.empty(), Bag.empty());
  }

  @Override
  public Tree add(Ledger ledger) {
    return new LedgerTree(unl, ledgers.add(ledger), validations, latest);
  }

  @Override
  public Tree withValidation(NodeId node, Ledger ledger) {
    Ledger old = validations.get(node);
    Bag<Ledger> moved =
        unl.contains(node) ? (old == null ? latest : latest.minus(old)).plus(ledger) : latest;
    return new LedgerTree(unl, ledgers, validations.plus(node, ledger), moved);
  }

  @Override
  public List<Ledger> children(Ledger ledger) {
    return ledgers.children(ledger.id());
  }

  @Override
  public List<Ledger> siblings(Ledger ledger) {
    List<Ledger> siblings = new ArrayList<>(ledgers.children(ledger.parentId()));
    siblings.remove(ledger);
    return siblings;
  }

  @Override
  public int countLatest(Predicate<Ledger> test) {
    return latest.count(test);
  }

  @Override
  public boolean leadsTo(Ledger ledger, Ledger other) {
    Place from = ledgers.places().get(ledger.id());
    Place to = ledgers.places().get(other.id());
    return from != null && to != null && from.leadsTo(to);
  }

  @Override
  public Ledger endOfStretch(Ledger ledger) {
    Place start = ledgers.places().get(ledger.id());
    if (start == null) {
      return ledger;
    }
    // A Byzantine ledger may claim a low number, so the highest on the way is what counts.
    return start
        .endOfStretch(
            latest.map(tip -> ledgers.places().get(tip.id())),
            place -> unl.size() - latest.count(tip -> tip.seq() >= place.highestSeq()))
        .ledger();
  }
}
