package org.ripplespec.core.internal.rippled;

import java.util.List;
import org.ripplespec.api.Effect;
import org.ripplespec.api.Proposal;
import org.ripplespec.api.TxSet;
import org.ripplespec.api.internal.Mechanism;
import org.ripplespec.core.internal.rippled.round.ConsensusRule;
import org.ripplespec.core.internal.rippled.round.Position;
import org.ripplespec.core.internal.rippled.round.Round;
import org.ripplespec.core.internal.rippled.validations.Latest;
import org.ripplespec.core.internal.tree.Bag;

/** The establish phase, in which a node votes until it has consensus. */
final class EstablishPhase {
  private EstablishPhase() {}

  /** Votes, once all first proposals have had time to arrive (Consensus.h, phaseEstablish). */
  static RippledNode tick(RippledNode before, Position old, long now, List<Effect> out) {
    long roundTime = now - old.closedAt();
    if (before.uses(Mechanism.MINIMUM_CONSENSUS_TIME)
        && roundTime < before.parameters().shortestEstablish()) {
      return before;
    }
    RippledNode node = PeerProposals.dropStale(before, now);
    TxSet txns = Disputes.vote(node, old, roundTime);
    node = propose(node, old, txns, now, out);
    if (node.uses(Mechanism.PAUSE_FOR_LAGGARDS) && PauseRule.shouldPause(node, roundTime, now)) {
      return node;
    }
    ConsensusRule.Verdict verdict = verdict(node, txns, roundTime, now);
    if (verdict == ConsensusRule.Verdict.NO) {
      return node;
    }
    Round.Outcome outcome =
        new Round.Outcome(node.round().peers().size(), roundTime, old.closedAt());
    return Accepting.accept(node, txns, verdict, outcome, now, out);
  }

  /**
   * Proposes again if the position has changed, or peers would soon drop it as stale (Consensus.h,
   * updateOurPositions).
   */
  private static RippledNode propose(
      RippledNode node, Position old, TxSet txns, long now, List<Effect> out) {
    Proposal last = old.proposal();
    boolean changed = !txns.equals(last.txns());
    boolean due =
        node.uses(Mechanism.REPEAT_PROPOSALS)
            && last.time() <= now - node.parameters().proposalRepeatedAfter();
    if (!changed && !due) {
      return node;
    }
    Proposal proposal = Proposal.of(last.prevLedgerId(), last.seq() + 1, txns, last.node(), now);
    if (node.round().isProposing()) {
      out.add(new Effect.Broadcast(proposal));
    }
    Position position = old.withProposal(proposal);
    return changed && !node.uses(Mechanism.LIVE_DISPUTES)
        ? Disputes.build(node, position, out)
        : node.withRound(node.round().withPosition(position));
  }

  /** If all agree, who has finished is moot, and costly to count (Consensus.h, haveConsensus). */
  private static ConsensusRule.Verdict verdict(
      RippledNode node, TxSet txns, long roundTime, long now) {
    Round round = node.round();
    int agree = round.peers().sets().countOf(txns);
    int proposers = round.peers().size();
    return new ConsensusRule(
            round.last().proposers(),
            proposers,
            agree,
            agree == proposers ? 0 : finished(node, now),
            round.last().roundTime(),
            roundTime,
            round.isProposing())
        .check(node.setup().mechanisms(), node.parameters());
  }

  /** The validators that are past this round (Validations.h, getNodesAfter). */
  private static int finished(RippledNode node, long now) {
    return Bag.of(node.currentValidations(now), Latest::tip)
        .count(node.round().prev()::isAncestorOf);
  }
}
