package org.ripplespec.explore.internal.trial;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.TreeMap;
import org.ripplespec.api.Effect;
import org.ripplespec.api.Hash;
import org.ripplespec.api.Ledger;
import org.ripplespec.api.Message;
import org.ripplespec.api.NodeId;
import org.ripplespec.api.NodeSet;
import org.ripplespec.api.Proposal;
import org.ripplespec.api.Tx;
import org.ripplespec.api.TxSet;
import org.ripplespec.api.Validation;
import org.ripplespec.explore.internal.plan.Plan;
import org.ripplespec.simulator.internal.MessageKind;
import org.ripplespec.simulator.internal.run.Contents;

/**
 * Boils a run down to the protocol states that it reached. It sees only what nodes emit, so it
 * works for any implementation. Counts are coarse, or else every run would look new.
 */
final class States {
  /** The last thing that a node did in a round. */
  private record Step(int kind, long seq, Hash ledger, int txns, long time) {}

  /** The nodes that stood behind one ledger. */
  private record Support(
      Ledger ledger, long time, BitSet signers, BitSet validators, BitSet builders) {}

  /** The nodes that proposed and executed one transaction. */
  private static final class Progress {
    final BitSet proposers = new BitSet();
    final BitSet executors = new BitSet();
    final BitSet lateProposers = new BitSet();
    long time;
  }

  private static final int SHARES = 10;

  private final Plan plan;
  private final Contents contents;
  private final int size;
  private final Map<Long, ReachedState> states = new LinkedHashMap<>();
  private final Map<NodeId, Step> steps = new HashMap<>();
  private final Map<NodeId, Long> validSeqs = new HashMap<>();
  private final Map<Hash, Support> supports = new LinkedHashMap<>();
  private final Map<Hash, Map<NodeId, TxSet>> positions = new LinkedHashMap<>();
  private final Map<Tx, Progress> transactions = new LinkedHashMap<>();

  private States(Plan plan, Contents contents) {
    this.plan = plan;
    this.contents = contents;
    this.size = plan.nodes().size();
  }

  static List<ReachedState> in(List<Outline.Act> acts, Plan plan, Contents contents) {
    States states = new States(plan, contents);
    NodeSet correct = plan.correct();
    for (Outline.Act act : acts) {
      if (correct.contains(act.node())) {
        states.follow(act);
      }
    }
    states.seeProposals();
    states.seeSignatures();
    states.seeBranches();
    states.seeTransactions();
    return List.copyOf(states.states.values());
  }

  private void follow(Outline.Act act) {
    Message sent = act.message();
    Message message = sent == null ? null : contents.spelledOut(sent);
    if (message instanceof Proposal proposal) {
      proposed(act, proposal);
    } else if (message instanceof Validation validation) {
      Ledger ledger = validation.ledger();
      Support support = support(ledger, act.time());
      (validation.partial() ? support.builders : support.signers).set(act.node().value());
      step(act, validation.partial() ? 1 : 2, ledger.seq(), ledger.id(), ledger.txns());
    } else if (act.effect() instanceof Effect.FullyValidated full) {
      Ledger ledger = full.ledger();
      support(ledger, act.time()).validators.set(act.node().value());
      long leap = ledger.seq() - validSeqs.getOrDefault(act.node(), 0L);
      validSeqs.put(act.node(), ledger.seq());
      Step last = steps.get(act.node());
      long lead = last == null ? 0 : last.seq - ledger.seq();
      see(ReachedState.Aspect.STEP, act.time(), -1, clip(leap), clip(lead));
    } else if (act.effect() instanceof Effect.Execute execute) {
      progress(execute.tx(), act.time()).executors.set(act.node().value());
    } else if (message != null) {
      see(ReachedState.Aspect.STEP, act.time(), -2, MessageKind.of(message).name().hashCode());
    }
  }

  private void proposed(Outline.Act act, Proposal proposal) {
    Ledger parent = contents.find(proposal.prevLedgerId());
    if (parent == null) {
      return;
    }
    support(parent, act.time()).builders.set(act.node().value());
    positions
        .computeIfAbsent(parent.id(), unused -> new HashMap<>())
        .put(act.node(), proposal.txns());
    for (Tx tx : proposal.txns()) {
      Progress progress = progress(tx, act.time());
      boolean late = progress.executors.get(act.node().value());
      (late ? progress.lateProposers : progress.proposers).set(act.node().value());
    }
    int kind = proposal.seq() == Proposal.BOW_OUT ? 3 : 4 + (int) clip(proposal.seq());
    step(act, kind, parent.seq() + 1, parent.id(), proposal.txns());
  }

  private void step(Outline.Act act, int kind, long seq, Hash ledger, TxSet txns) {
    Step last = steps.put(act.node(), new Step(kind, seq, ledger, txns.size(), act.time()));
    if (last != null) {
      see(
          ReachedState.Aspect.STEP,
          act.time(),
          last.kind,
          kind,
          clip(seq - last.seq),
          ledger.equals(last.ledger) ? 1 : 0,
          Integer.signum(txns.size() - last.txns),
          clip(seq - validSeqs.getOrDefault(act.node(), 0L)),
          magnitude(act.time() - last.time));
    }
  }

  private void seeProposals() {
    positions.forEach(
        (parent, byNode) -> {
          Map<TxSet, Integer> camps = new HashMap<>();
          byNode.values().forEach(txns -> camps.merge(txns, 1, Integer::sum));
          List<Integer> sizes = camps.values().stream().sorted(Comparator.reverseOrder()).toList();
          see(
              ReachedState.Aspect.PROPOSALS,
              Objects.requireNonNull(supports.get(parent)).time,
              clip(sizes.size()),
              share(sizes.get(0)),
              sizes.size() > 1 ? share(sizes.get(1)) : 0);
        });
  }

  private void seeSignatures() {
    Map<Long, List<Support>> bySeq = new TreeMap<>();
    for (Support support : supports.values()) {
      if (!support.signers.isEmpty()) {
        bySeq.computeIfAbsent(support.ledger.seq(), unused -> new ArrayList<>()).add(support);
      }
    }
    for (List<Support> rivals : bySeq.values()) {
      rivals.sort(Comparator.comparingInt((Support rival) -> -rival.signers.cardinality()));
      Support first = rivals.get(0);
      BitSet second = rivals.size() > 1 ? rivals.get(1).signers : new BitSet();
      see(
          ReachedState.Aspect.SIGNATURES,
          first.time,
          clip(rivals.size()),
          share(first.signers.cardinality()),
          share(first.validators.cardinality()),
          share(second.cardinality()),
          share(shared(first.signers, second)));
    }
  }

  private void seeBranches() {
    Support top = null;
    for (Support support : supports.values()) {
      if (!support.validators.isEmpty()
          && (top == null || support.ledger.seq() > top.ledger.seq())) {
        top = support;
      }
    }
    if (top == null) {
      return;
    }
    // For each ledger of the top's chain, the next one; for the top, none.
    Map<Hash, Optional<Hash>> next = new HashMap<>();
    Optional<Hash> child = Optional.empty();
    for (Ledger at = top.ledger; at != null; at = contents.find(at.parentId())) {
      next.put(at.id(), child);
      child = Optional.of(at.id());
    }
    for (Support support : supports.values()) {
      Ledger parting = support.ledger;
      while (parting != null && !next.containsKey(parting.id())) {
        parting = contents.find(parting.parentId());
      }
      // Those behind the first ledger of that chain which this one's history leaves out.
      Support other =
          parting == null || parting.id().equals(support.ledger.id())
              ? null
              : next.getOrDefault(parting.id(), Optional.empty()).map(supports::get).orElse(null);
      if (other != null) {
        see(
            ReachedState.Aspect.BRANCHES,
            support.time,
            Long.signum(support.ledger.seq() - top.ledger.seq()),
            share(support.signers.cardinality()),
            share(support.builders.cardinality()),
            share(shared(support.signers, other.signers)),
            share(other.validators.cardinality()));
      }
    }
  }

  private void seeTransactions() {
    long calm = Fairness.faultsEnd(plan);
    for (Progress progress : transactions.values()) {
      see(
          ReachedState.Aspect.TRANSACTIONS,
          Math.min(progress.time, calm),
          share(progress.proposers.cardinality()),
          share(progress.executors.cardinality()),
          share(progress.lateProposers.cardinality()),
          magnitude(progress.time - calm));
    }
  }

  private Support support(Ledger ledger, long time) {
    return supports.computeIfAbsent(
        ledger.id(), unused -> new Support(ledger, time, new BitSet(), new BitSet(), new BitSet()));
  }

  private Progress progress(Tx tx, long time) {
    Progress progress = transactions.computeIfAbsent(tx, unused -> new Progress());
    progress.time = time;
    return progress;
  }

  private void see(ReachedState.Aspect aspect, long time, long... traits) {
    long state = aspect.name().hashCode();
    for (long trait : traits) {
      state = state * 0x9E3779B97F4A7C15L + trait + 17;
    }
    if (!states.containsKey(state)) {
      states.put(state, new ReachedState(aspect, state, time));
    }
  }

  private static int shared(BitSet one, BitSet other) {
    BitSet both = (BitSet) one.clone();
    both.and(other);
    return both.cardinality();
  }

  /** In tenths of the network, rounded up. */
  private int share(int nodes) {
    return (nodes * SHARES + size - 1) / size;
  }

  private static long clip(long count) {
    return Math.max(-2, Math.min(count, 3));
  }

  /** The number of binary digits of the whole seconds. */
  private static int magnitude(long millis) {
    return Long.SIZE - Long.numberOfLeadingZeros(Math.max(0, millis) / 1_000);
  }
}
