package org.ripplespec.core.internal.rippled3.round;

import org.ripplespec.api.ClosedLedger;
import org.ripplespec.api.Hash;
import org.ripplespec.api.Phase;
import org.ripplespec.api.TxSet;
import org.ripplespec.core.internal.common.CloseRule;
import org.ripplespec.core.internal.common.Parameters;
import org.ripplespec.core.internal.rippled3.ledgers.Fetching;
import org.ripplespec.core.internal.rippled3.ledgers.OpenLedger;
import org.ripplespec.core.internal.rippled3.server.NegativeUnlVoting;
import org.ripplespec.core.internal.rippled3.server.StatusReports;
import org.ripplespec.core.internal.rippled3.state.Constants;
import org.ripplespec.core.internal.rippled3.state.Heard;
import org.ripplespec.core.internal.rippled3.state.HeldLedgers;
import org.ripplespec.core.internal.rippled3.state.Mode;
import org.ripplespec.core.internal.rippled3.state.NodeState;
import org.ripplespec.core.internal.rippled3.state.Position;
import org.ripplespec.core.internal.rippled3.state.Round;
import org.ripplespec.core.internal.rippled3.state.Turn;
import org.ripplespec.core.internal.rippled3.validations.Counting;
import org.ripplespec.core.internal.tree.Place;

/** The open phase, which ends with the node's first position. */
final class OpenPhase {
  private OpenPhase() {}

  static NodeState heartbeat(NodeState before, Turn turn) {
    NodeState node = Counting.use(OpenLedger.sortIn(before, turn), before.round().target(), turn);
    return shouldClose(node, turn) ? close(node, turn) : node; // E8
  }

  private static boolean shouldClose(NodeState node, Turn turn) {
    Round round = node.round();
    long idleInterval =
        Math.max(Constants.IDLE_INTERVAL, 2 * HeldLedgers.header(round.prev()).resolution()); // E8
    return new CloseRule(
            !node.pool().open().isEmpty(),
            node.last().proposers(),
            round.peers().size(),
            Counting.trustedOfAnyNumber(node, round.target()),
            node.last().roundTime(),
            node.networkTime(turn) - lastClose(node),
            turn.now() - round.openedAt())
        .shouldClose(Parameters.RIPPLED_3_0.withIdleInterval(idleInterval)); // E8
  }

  /** A close time that was not agreed, or was only pushed past its parent's, is no real time. */
  private static long lastClose(NodeState node) {
    Place prev = node.round().prev();
    ClosedLedger ledger = HeldLedgers.header(prev);
    boolean real =
        node.round().mode() != Mode.WRONG_LEDGER
            && ledger.closeTime()
                != HeldLedgers.header(prev.parent()).closeTime() + Constants.SECOND
            && ledger.closeAgreed(); // E8
    return real ? ledger.closeTime() : node.last().close();
  }

  private static NodeState close(NodeState before, Turn turn) {
    Place prev = before.round().prev();
    NodeState node = before.withLedgers(before.ledgers().withBuilding(prev.depth() + 1L)); // E9
    node = StatusReports.reportOwn(node, prev, turn);
    TxSet txns = node.pool().open();
    if (node.round().isProposing() && NegativeUnlVoting.isDue(node, prev)) { // S20, S21
      node = NegativeUnlVoting.prepare(node, prev, turn);
      txns = txns.union(NegativeUnlVoting.votes(node, prev));
    }
    Hash setId = node.setup().hasher().setId(txns);
    Position position = Position.first(txns, setId, turn.now(), node.networkTime(turn)); // E9
    node = node.withRound(node.round().withPhase(Phase.ESTABLISH).withPosition(position));
    if (!node.round().known().has(setId)) {
      node = Fetching.announceSet(Proposals.know(node, setId, txns), setId, txns, turn);
    }
    Proposals.propose(node, turn);
    for (Heard heard : node.round().peers().all()) {
      node = Disputing.compare(node, heard.proposal().setId(), turn); // E9
    }
    return node;
  }
}
