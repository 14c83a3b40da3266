package org.ripplespec.core.internal.rippled3;

import java.util.List;
import org.ripplespec.api.Hash;
import org.ripplespec.api.NodeMap;
import org.ripplespec.api.NodeSet;
import org.ripplespec.api.Phase;
import org.ripplespec.api.Proposal;
import org.ripplespec.api.internal.PersistentSet;
import org.ripplespec.core.internal.rippled3.state.Mode;
import org.ripplespec.core.internal.rippled3.state.NodeState;
import org.ripplespec.core.internal.rippled3.state.Round;
import org.ripplespec.core.internal.rippled3.state.Turn;
import org.ripplespec.core.internal.tree.Bag;
import org.ripplespec.core.internal.tree.Branch;

/** How a round opens, and how the heartbeat keeps it on the right ledger. */
final class Rounds {
  private Rounds() {}

  static NodeState heartbeat(NodeState s, Turn turn) {
    if (s.round().phase() == Phase.ACCEPTED) { // E5
      return s;
    }
    s = checkLedger(s, turn); // E5
    return s.round().phase() == Phase.OPEN
        ? OpenPhase.heartbeat(s, turn)
        : EstablishPhase.heartbeat(s, turn); // E5
  }

  static NodeState open(NodeState s, Branch prev, Hash target, Mode mode, Turn turn) {
    s = enter(s, mode, turn);
    long resolution = CloseTimes.resolution(prev.ledger(), turn.parameters());
    s = s.withRound(Round.open(prev, target, mode, resolution, turn.now())); // E3
    s = Proposals.playBack(s, turn); // E3
    // The others are ahead, and waiting for the heartbeat would leave the node behind.
    return s.round().peers().size() > s.lastProposers() / 2 ? heartbeat(s, turn) : s; // E3
  }

  private static NodeState checkLedger(NodeState s, Turn turn) {
    s = Support.update(s, turn);
    Branch prev = s.round().prev();
    Hash preferred = Preferred.toBuildOn(s, prev).orElse(prev.id()); // E6
    boolean isTarget = preferred.equals(s.round().target());
    if (!isTarget && s.round().mode() != Mode.WRONG_LEDGER) { // E6
      s = NextRound.loseSync(s);
    }
    if (isTarget && preferred.equals(prev.id())) { // E6
      return s;
    }
    s = bowOut(s, turn); // E6
    if (!isTarget) { // E6
      s = Proposals.playBack(listenTo(s, preferred), turn);
    }
    if (preferred.equals(prev.id())) { // E6
      return s;
    }
    s = Fetching.needLedger(s, preferred, turn); // E6
    Branch held = s.held().ledgers().get(preferred);
    return held == null
        ? enter(s, Mode.WRONG_LEDGER, turn)
        : open(
            Fetching.ageSets(s, held.number(), turn), held, preferred, Mode.SWITCHED, turn); // E6
  }

  /** Goes on with the round, but forgets its peers. */
  private static NodeState listenTo(NodeState s, Hash target) {
    Round round = s.round().withTarget(target).withPeers(NodeMap.empty()); // E6
    s = s.withRound(round.withLeft(NodeSet.EMPTY).withFirstTimes(Bag.empty())); // E6
    return s.hasClosed()
        ? s.withClosing(s.closing().withDisputes(List.of()).withCompared(PersistentSet.empty()))
        : s; // E6
  }

  static NodeState bowOut(NodeState s, Turn turn) {
    if (!s.round().isProposing()) { // E7
      return s;
    }
    if (s.hasClosed()) { // E7
      s =
          s.withPosition(
              s.position().withNumber(Proposal.BOW_OUT).withChangedAt(Clocks.networkTime(s, turn)));
      Proposals.propose(s, turn);
    }
    return enter(s, Mode.OBSERVING, turn); // E7
  }

  private static NodeState enter(NodeState s, Mode mode, Turn turn) {
    if (mode != s.round().mode()) {
      turn.emit(mode.note());
    }
    return s.withRound(s.round().withMode(mode)); // E3
  }
}
