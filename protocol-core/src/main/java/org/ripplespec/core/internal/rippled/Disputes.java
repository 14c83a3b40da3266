package org.ripplespec.core.internal.rippled;

import java.util.ArrayList;
import java.util.List;
import org.ripplespec.api.Effect;
import org.ripplespec.api.Tx;
import org.ripplespec.api.TxSet;
import org.ripplespec.api.internal.Mechanism;
import org.ripplespec.core.internal.rippled.round.Peers;
import org.ripplespec.core.internal.rippled.round.Position;
import org.ripplespec.core.internal.rippled.round.Round;
import org.ripplespec.core.internal.rippled.round.VoteRule;
import org.ripplespec.core.internal.tree.Bag;

/** The transactions on which a node and its peers differ, and its votes on them. */
final class Disputes {
  private Disputes() {}

  /** Takes a position and disputes it with every current proposal (L82-L84, L114-L116). */
  static RippledNode build(RippledNode node, Position position, List<Effect> out) {
    Peers peers = node.round().peers();
    TxSet disputed = TxSet.EMPTY;
    for (TxSet theirs : peers.sets().distinct()) {
      disputed = disputed.union(position.txns().symmetricDifference(theirs));
    }
    Round round = node.round().withPosition(position.withDisputed(disputed).withVotersThen(peers));
    return share(node.withRound(round), disputed.minus(position.disputed()), out);
  }

  /** Adds the disputes that one more proposal raises (Consensus.h, createDisputes). */
  static RippledNode extend(RippledNode node, Position position, TxSet theirs, List<Effect> out) {
    TxSet differing = position.txns().symmetricDifference(theirs);
    TxSet raised = differing.isEmpty() ? differing : differing.minus(position.disputed());
    if (raised.isEmpty()) {
      return node;
    }
    Position next = position.withDisputed(position.disputed().union(raised));
    return share(node.withRound(node.round().withPosition(next)), raised, out);
  }

  /** A dispute suggests that some node never got the transaction. */
  private static RippledNode share(RippledNode node, TxSet raised, List<Effect> out) {
    RippledNode next = node;
    if (node.uses(Mechanism.SHARE_DISPUTES)) {
      for (Tx tx : raised) {
        next = next.passOn(tx, out);
      }
    }
    return next;
  }

  /** The node's transactions once it has voted again on every dispute. */
  static TxSet vote(RippledNode node, Position position, long roundTime) {
    if (position.disputed().isEmpty()) {
      return position.txns();
    }
    Round round = node.round();
    VoteRule rule =
        new VoteRule(
            100
                * roundTime
                / Math.max(round.last().roundTime(), node.parameters().shortestMeasure()),
            round.isProposing(),
            node.uses(Mechanism.WHOLE_PERCENTAGES),
            node.parameters());
    Peers voters = node.uses(Mechanism.LIVE_DISPUTES) ? round.peers() : position.votersThen();
    Bag<TxSet> proposed = voters.sets();
    List<Tx> flipped = new ArrayList<>();
    for (Tx tx : position.disputed()) {
      int yays = proposed.count(set -> set.contains(tx));
      boolean ourVote = position.txns().contains(tx);
      if (rule.newVote(ourVote, yays, voters.size() - yays) != ourVote) {
        flipped.add(tx);
      }
    }
    return flipped.isEmpty()
        ? position.txns()
        : position.txns().symmetricDifference(TxSet.of(flipped));
  }
}
