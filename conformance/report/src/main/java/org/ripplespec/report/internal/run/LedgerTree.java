package org.ripplespec.report.internal.run;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import org.jspecify.annotations.Nullable;
import org.ripplespec.api.ClosedLedger;
import org.ripplespec.api.Hash;
import org.ripplespec.api.Ledger;
import org.ripplespec.api.NodeId;
import org.ripplespec.api.Tx;
import org.ripplespec.api.TxSet;
import org.ripplespec.api.internal.UnlVote;
import org.ripplespec.simulator.internal.run.Contents;
import org.ripplespec.simulator.internal.run.LedgerAt;
import org.ripplespec.simulator.internal.run.RunRecord;

/** Every ledger of a run, with its parent, and the names and colours that all pictures use. */
final class LedgerTree {
  private static final int TONES = 5;
  private static final int LETTERS = 26;

  /** A ledger, and who stood behind it. */
  static final class Known {
    final Ledger ledger;
    final List<Known> children = new ArrayList<>();
    final Set<NodeId> signers = new TreeSet<>();

    /** Those that built it and did not sign it. */
    final Set<NodeId> builders = new TreeSet<>();

    /** The correct nodes that fully validated it. */
    final Set<NodeId> validators = new TreeSet<>();

    @Nullable Known parent;

    /** Whether a correct node fully validated it or one of its descendants. */
    boolean leadsToFinal;

    private int branch;
    private int tone;

    private Known(Ledger ledger) {
      this.ledger = ledger;
    }
  }

  private final Map<Hash, Known> byId = new LinkedHashMap<>();
  private final Map<Long, Integer> rivals = new HashMap<>();
  private final Map<TxSet, Integer> tones = new HashMap<>();
  private final List<Known> all;
  private final boolean hasVotes;

  LedgerTree(RunRecord run, List<Happening> happenings) {
    happenings.forEach(what -> what.actions().forEach(action -> note(what.actor().node(), action)));

    for (NodeId node : run.correct()) {
      for (LedgerAt validated : run.validated(node)) {
        meet(validated.ledger()).validators.add(node);
      }
    }
    List.copyOf(byId.values()).forEach(known -> findAncestors(known, run.contents()));
    all = byId.values().stream().sorted(Comparator.comparing(known -> known.ledger.seq())).toList();
    nameBranches();
    hasVotes = all.stream().anyMatch(known -> hasVote(known.ledger));
  }

  private static boolean hasVote(Ledger ledger) {
    return ledger instanceof ClosedLedger && ledger.txns().stream().anyMatch(UnlVote::isReserved);
  }

  /** Whether any ledger holds a vote on the negative UNL. */
  boolean hasVotes() {
    return hasVotes;
  }

  private void note(NodeId node, Action action) {
    Ledger ledger = action.ledger();
    if (action.kind() == Action.Kind.PROPOSE) {
      reserveTone(TxSet.of(action.txs()));
    } else if (ledger != null && action.kind() == Action.Kind.BUILD) {
      meet(ledger).builders.add(node);
    } else if (ledger != null && action.needsTrust()) {
      meet(ledger).signers.add(node);
    }
  }

  private void reserveTone(TxSet txns) {
    if (!txns.isEmpty()) {
      tones.putIfAbsent(txns, tones.size() % TONES + 1);
    }
  }

  private Known meet(Ledger ledger) {
    reserveTone(ledger.txns());
    return byId.computeIfAbsent(ledger.id(), unused -> new Known(ledger));
  }

  private void findAncestors(Known start, Contents contents) {
    Known child = start;
    while (child.parent == null && child.ledger.seq() > 0) {
      Ledger parent = contents.find(child.ledger.parentId());
      // A faulty node may name any parent, and a falling number rules out a circle.
      if (parent == null || meet(parent).ledger.seq() >= child.ledger.seq()) {
        return;
      }
      Known found = meet(parent);
      found.children.add(child);
      child.parent = found;
      child = found;
    }
  }

  private void nameBranches() {
    all.forEach(known -> rivals.merge(known.ledger.seq(), 1, Integer::sum));
    int branches = 0;
    for (Known known : all) {
      Known parent = known.parent;
      known.branch =
          parent != null && parent.children.get(0).equals(known) ? parent.branch : branches++;
      boolean inherits = known.ledger.txns().isEmpty() && isContested(known.ledger);
      known.tone = inherits && parent != null ? parent.tone : tone(known.ledger.txns());
      Known up = known.validators.isEmpty() ? null : known;
      for (; up != null && !up.leadsToFinal; up = up.parent) {
        up.leadsToFinal = true;
      }
    }
  }

  private boolean isContested(Ledger ledger) {
    return rivals.getOrDefault(ledger.seq(), 0) > 1;
  }

  /** Parents before their children. */
  List<Known> all() {
    return all;
  }

  /** The sequence number and, where ledgers share it, a letter for the branch: "1A", "1B". */
  String name(Ledger ledger) {
    Known known = byId.get(ledger.id());
    if (known == null) {
      return ledger.seq() == 0 ? "0" : ledger.seq() + "?";
    }
    int lap = known.branch / LETTERS;
    String letter = (char) ('A' + known.branch % LETTERS) + (lap == 0 ? "" : "" + lap);
    return ledger.seq() + (isContested(ledger) ? letter : "");
  }

  /** The colour of a set of transactions; 0 is grey. */
  int tone(TxSet txns) {
    return tones.getOrDefault(txns, 0);
  }

  int tone(Tx tx) {
    return tone(TxSet.of(tx));
  }

  /** An empty ledger on one of several branches keeps its parent's colour. */
  int tone(Ledger ledger) {
    Known known = byId.get(ledger.id());
    return known == null ? tone(ledger.txns()) : known.tone;
  }

  int tone(Action action) {
    Ledger ledger = action.ledger();
    return ledger == null ? tone(TxSet.of(action.txs())) : tone(ledger);
  }
}
