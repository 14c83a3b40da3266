package org.ripplespec.core.internal.rippled3.round;

import org.ripplespec.api.Hash;
import org.ripplespec.api.Phase;
import org.ripplespec.api.Proposal;
import org.ripplespec.core.internal.rippled3.ledgers.Fetching;
import org.ripplespec.core.internal.rippled3.server.OperatingMode;
import org.ripplespec.core.internal.rippled3.state.Disputes;
import org.ripplespec.core.internal.rippled3.state.HeldLedgers;
import org.ripplespec.core.internal.rippled3.state.Mode;
import org.ripplespec.core.internal.rippled3.state.NodeState;
import org.ripplespec.core.internal.rippled3.state.Peers;
import org.ripplespec.core.internal.rippled3.state.Position;
import org.ripplespec.core.internal.rippled3.state.Round;
import org.ripplespec.core.internal.rippled3.state.Turn;
import org.ripplespec.core.internal.rippled3.validations.Preferred;
import org.ripplespec.core.internal.rippled3.validations.Support;
import org.ripplespec.core.internal.tree.Place;

/** How a round opens, and how the heartbeat keeps it on the right ledger. */
public final class Rounds {
  private Rounds() {}

  public static NodeState open(NodeState before, Place prev, Hash target, Mode mode, Turn turn) {
    long resolution = CloseTimes.nextResolution(HeldLedgers.header(prev));
    Round round = Round.open(prev, target, mode, resolution, turn.now()); // E3
    NodeState node = Proposals.playBack(enter(before, mode, turn).withRound(round), turn);
    // Most peers have closed already, so waiting for the heartbeat would leave the node behind.
    return node.round().peers().size() > node.last().proposers() / 2
        ? heartbeat(node, turn)
        : node; // E3
  }

  public static NodeState heartbeat(NodeState before, Turn turn) {
    if (before.round().phase() == Phase.ACCEPTED) { // E5
      return before;
    }
    NodeState node = checkLedger(before, turn);
    return node.round().phase() == Phase.OPEN
        ? OpenPhase.heartbeat(node, turn)
        : EstablishPhase.heartbeat(node, turn); // E5
  }

  private static NodeState checkLedger(NodeState before, Turn turn) {
    NodeState node = Support.upToDate(before, turn);
    Round round = node.round();
    if (round.preferredAt() == node.voters().changes()) {
      return node;
    }
    Hash prevId = round.prev().ledger().id();
    Hash preferred = Preferred.over(node, round.prev()).orElse(prevId); // E6
    boolean changed = !preferred.equals(round.target());
    if (!changed && preferred.equals(prevId)) {
      return node.withRound(round.withPreferredAt(node.voters().changes()));
    }
    if (changed && round.mode() != Mode.WRONG_LEDGER) { // E6
      node = OperatingMode.lose(node);
    }
    node = bowOut(node, turn);
    if (changed) {
      node = Proposals.playBack(listenTo(node, preferred), turn);
    }
    return preferred.equals(prevId) ? node : switchTo(node, preferred, turn);
  }

  /** Goes on with the round, but forgets its peers. */
  private static NodeState listenTo(NodeState before, Hash target) {
    NodeState node =
        before.withRound(before.round().withTarget(target).withPeers(Peers.NONE)); // E6
    Position position = node.round().position();
    return position == null
        ? node
        : node.withDisputes(Disputes.NONE.quietFor(position.disputes().quiet()));
  }

  private static NodeState switchTo(NodeState node, Hash target, Turn turn) {
    Place held = node.ledgers().find(target);
    return held == null
        ? enter(Fetching.needLedger(node, target, turn), Mode.WRONG_LEDGER, turn)
        : open(Fetching.ageSets(node, held.depth()), held, target, Mode.SWITCHED, turn); // E6
  }

  static NodeState bowOut(NodeState before, Turn turn) {
    if (!before.round().isProposing()) { // E7
      return before;
    }
    NodeState node = before;
    Position position = node.round().position();
    if (position != null) {
      node =
          node.withPosition(
              position.withNumber(Proposal.BOW_OUT).withChangedAt(node.networkTime(turn))); // E7
      Proposals.propose(node, turn);
    }
    return enter(node, Mode.OBSERVING, turn);
  }

  private static NodeState enter(NodeState node, Mode mode, Turn turn) {
    if (mode != node.round().mode()) {
      turn.emit(mode.note());
    }
    return node.withRound(node.round().withMode(mode)); // E3
  }
}
