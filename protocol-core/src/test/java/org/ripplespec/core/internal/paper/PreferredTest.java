package org.ripplespec.core.internal.paper;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;
import org.ripplespec.api.Hasher;
import org.ripplespec.api.Ledger;
import org.ripplespec.api.NodeId;
import org.ripplespec.api.NodeSet;
import org.ripplespec.api.Tx;
import org.ripplespec.api.TxSet;
import org.ripplespec.api.internal.Tree;
import org.ripplespec.core.internal.tree.LedgerTree;
import org.ripplespec.crypto.internal.Sha512Half;

/** Holds the tree, and R15, to the definitions of section 3.3 computed the slow way. */
class PreferredTest {
  private static final Hasher HASHER = Sha512Half.INSTANCE;
  private static final Ledger GENESIS = HASHER.genesis();

  private record Literal(List<Ledger> ledgers, NodeSet unl, Map<NodeId, Ledger> validations) {
    List<Ledger> children(Ledger parent) {
      return ledgers.stream().filter(ledger -> ledger.parentId().equals(parent.id())).toList();
    }

    int support(Ledger ledger) {
      return (int) unl.stream().filter(node -> ledger.equals(validations.get(node))).count()
          + children(ledger).stream().mapToInt(this::support).sum();
    }

    int uncommitted(Ledger ledger) {
      return (int)
          unl.stream()
              .filter(n -> validations.getOrDefault(n, GENESIS).seq() < ledger.seq())
              .count();
    }

    Ledger preferred(Ledger ledger) {
      if (children(ledger).isEmpty()) {
        return ledger;
      }
      Ledger best = Collections.max(children(ledger), Comparator.comparing(this::support));
      int rival =
          children(ledger).stream()
              .filter(n -> !n.equals(best))
              .mapToInt(this::support)
              .max()
              .orElse(0);
      return rival + uncommitted(best) < support(best) ? preferred(best) : ledger;
    }
  }

  /** Mostly long chains, with branches, and now and then a Byzantine sequence number. */
  private static List<Ledger> randomLedgers(Random random) {
    List<Ledger> ledgers = new ArrayList<>(List.of(GENESIS));
    for (int i = random.nextInt(40); i >= 0; i--) {
      Ledger parent =
          ledgers.get(random.nextInt(5) == 0 ? random.nextInt(ledgers.size()) : ledgers.size() - 1);
      long seq = random.nextInt(30) == 0 ? random.nextInt(20) : parent.seq() + 1;
      TxSet txns = TxSet.of(Tx.of("tx" + i, HASHER));
      ledgers.add(Ledger.of(HASHER.ledgerId(seq, parent.id(), txns), seq, parent.id(), txns));
    }
    return ledgers;
  }

  @Property(seed = "15", tries = 1500)
  void crossingAStretchInOneStepEqualsTheLiteralRecursion(@ForAll long seed) {
    Random random = new Random(seed);
    List<Ledger> ledgers = randomLedgers(random);
    NodeSet unl = NodeSet.range(1, 1 + random.nextInt(9));
    Tree tree = LedgerTree.of(GENESIS, unl);
    List<Ledger> arrivals = new ArrayList<>(ledgers);
    arrivals.addAll(ledgers);
    Collections.shuffle(arrivals, random);
    for (Ledger ledger : arrivals) {
      tree = tree.add(ledger);
    }
    Map<NodeId, Ledger> validations = new HashMap<>();
    for (int i = random.nextInt(30); i > 0; i--) {
      NodeId node = NodeId.of(1 + random.nextInt(unl.size() + 1));
      int back = random.nextInt(1 + random.nextInt(ledgers.size()));
      validations.put(node, ledgers.get(ledgers.size() - 1 - back));
      tree = tree.withValidation(node, validations.get(node));
    }
    Literal literal = new Literal(ledgers, unl, validations);
    for (Ledger ledger : ledgers) {
      assertThat(Support.support(tree, ledger)).isEqualTo(literal.support(ledger));
      assertThat(Support.uncommitted(tree, ledger)).isEqualTo(literal.uncommitted(ledger));
      assertThat(Preferred.getPreferred(tree, ledger)).isEqualTo(literal.preferred(ledger));
    }
  }

  @Test
  void aLedgerCountsOnlyOnceItsParentHasArrived() {
    Ledger parent = HASHER.child(GENESIS, TxSet.EMPTY);
    Ledger child = HASHER.child(parent, TxSet.EMPTY);
    Tree tree =
        LedgerTree.of(GENESIS, NodeSet.of(1)).add(child).withValidation(NodeId.of(1), child);
    assertThat(Preferred.getPreferred(tree, GENESIS)).isEqualTo(GENESIS);
    assertThat(Preferred.getPreferred(tree.add(parent), GENESIS)).isEqualTo(child);
  }

  @Test
  void aLongChainWithAnAbandonedSiblingAtEveryStepNeedsNoDeepStack() {
    Tree tree = LedgerTree.of(GENESIS, NodeSet.of(1));
    TxSet other = TxSet.of(Tx.of("other", HASHER));
    Ledger tip = GENESIS;
    for (int i = 0; i < 30_000; i++) {
      tree = tree.add(HASHER.child(tip, other));
      tip = HASHER.child(tip, TxSet.EMPTY);
      tree = tree.add(tip);
    }
    assertThat(Preferred.getPreferred(tree.withValidation(NodeId.of(1), tip), GENESIS))
        .isEqualTo(tip);
  }
}
