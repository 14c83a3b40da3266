package org.ripplespec.core.internal.rippled3;

import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.ripplespec.api.NodeId;
import org.ripplespec.api.NodeMap;
import org.ripplespec.api.NodeSet;
import org.ripplespec.api.Tx;
import org.ripplespec.api.TxSet;
import org.ripplespec.api.internal.Fix;
import org.ripplespec.api.internal.UnlVote;
import org.ripplespec.core.internal.common.Parameters;
import org.ripplespec.core.internal.rippled3.state.NodeState;
import org.ripplespec.core.internal.rippled3.state.Signers;
import org.ripplespec.core.internal.rippled3.state.Turn;
import org.ripplespec.core.internal.tree.Branch;

/** Scores the validators over the ledgers before a flag ledger, and votes on the negative UNL. */
final class NegativeUnlVoting {
  private NegativeUnlVoting() {}

  static boolean isDue(Branch prev, Turn turn) {
    return (prev.number() + 1) % turn.parameters().flagInterval() == 0
        && turn.has(Fix.NEGATIVE_UNL); // S20
  }

  /** What scoring changes in the node itself. It comes before {@link #votes}. */
  static NodeState takeScores(NodeState s, Turn turn) {
    Parameters p = turn.parameters();
    long flag = s.round().prev().number() + 1;
    s =
        s.withSigners(
            s.signers().withKeep(new Signers.Range(flag - 1, flag - 1 + p.flagInterval()))); // S20
    for (Branch ledger : scored(s, p)) {
      s = Counting.lookAt(s, ledger.id(), turn); // S20
    }
    if (scores(s, turn).isEmpty()) {
      return s;
    }
    NodeMap<Long> newcomers =
        s.trust().newcomers().retaining(since -> since >= flag - p.newcomerFor()); // S21
    return s.withTrust(s.trust().withNewcomers(newcomers));
  }

  /** The last ancestors of {@code prev}, or none if it has too few. */
  private static List<Branch> scored(NodeState s, Parameters p) {
    Branch prev = s.round().prev();
    return prev.number() < p.flagInterval()
        ? List.of()
        : Stream.iterate(prev.parent(), Branch::parent).limit(p.flagInterval()).toList(); // S20
  }

  /** Empty if the node was away too much to judge others. */
  private static Map<NodeId, Integer> scores(NodeState s, Turn turn) {
    Map<NodeId, Integer> scores = new HashMap<>();
    for (Branch ledger : scored(s, turn.parameters())) {
      for (NodeId signer : Counting.signers(s, ledger.id(), ledger.number(), turn)) {
        scores.merge(signer, 1, Integer::sum); // S20
      }
    }
    return scores.getOrDefault(turn.self(), 0) > turn.parameters().voteAbove()
        ? scores
        : Map.of(); // S20
  }

  static TxSet votes(NodeState s, Turn turn) {
    Parameters p = turn.parameters();
    Map<NodeId, Integer> scores = scores(s, turn);
    if (scores.isEmpty()) { // S21
      return TxSet.EMPTY;
    }
    Branch prev = s.round().prev();
    NodeSet unl = s.trust().unl();
    NodeSet listed = Building.afterChanges(prev.ledger().negativeUnl()); // S21
    boolean hasRoom =
        100L * unl.intersection(listed).size() < p.listedPercent() * unl.size(); // S21
    List<NodeId> failed =
        unl.minus(listed).stream()
            .filter(member -> hasRoom && scores.getOrDefault(member, 0) < p.disableBelow())
            .filter(member -> s.trust().newcomers().get(member) == null)
            .toList(); // S21
    List<NodeId> back =
        listed.stream()
            .filter(member -> scores.getOrDefault(member, 0) > p.reEnableAbove())
            .toList(); // S21
    back = back.isEmpty() ? listed.minus(unl).asList() : back; // S21
    return vote(prev, true, failed, turn).union(vote(prev, false, back, turn));
  }

  /**
   * Every node with the same candidates picks the same one, and nobody can tell long before which.
   */
  private static TxSet vote(Branch prev, boolean disable, List<NodeId> candidates, Turn turn) {
    byte[] id = prev.id().bytes();
    int pad = (Byte.toUnsignedInt(id[0]) << Byte.SIZE) | Byte.toUnsignedInt(id[1]);
    return candidates.stream()
        .min(Comparator.comparingInt(candidate -> candidate.value() ^ pad))
        .map(chosen -> new UnlVote(prev.number() + 1, disable, chosen).toString())
        .map(text -> TxSet.of(Tx.of(text, turn.hasher())))
        .orElse(TxSet.EMPTY); // S21
  }
}
