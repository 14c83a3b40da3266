package org.ripplespec.core.internal.rippled3;

import org.ripplespec.api.Hash;
import org.ripplespec.api.Message;
import org.ripplespec.api.Phase;
import org.ripplespec.api.TxSet;
import org.ripplespec.core.internal.common.Parameters;
import org.ripplespec.core.internal.rippled3.state.Closing;
import org.ripplespec.core.internal.rippled3.state.Mode;
import org.ripplespec.core.internal.rippled3.state.NodeState;
import org.ripplespec.core.internal.rippled3.state.Round;
import org.ripplespec.core.internal.rippled3.state.Seen;
import org.ripplespec.core.internal.rippled3.state.Turn;
import org.ripplespec.core.internal.tree.Branch;

/** The open phase, which ends with the node's first position. */
final class OpenPhase {
  private OpenPhase() {}

  static NodeState heartbeat(NodeState s, Turn turn) {
    s = Counting.lookAt(s, s.round().target(), turn); // E8
    return shouldClose(s, turn) ? close(s, turn) : s; // E8
  }

  private static boolean shouldClose(NodeState s, Turn turn) {
    Parameters p = turn.parameters();
    Round round = s.round();
    long sinceClose = Clocks.networkTime(s, turn) - lastClose(s); // E8
    if (Math.max(s.lastRoundTime(), sinceClose) > p.overdueAfter()) { // E8
      return true;
    }
    int validations = Counting.signersOfAnyNumber(s, round.target()).size();
    if (round.peers().size() + validations > s.lastProposers() / 2) { // E8
      return true;
    }
    if (s.pool().open().isEmpty()) { // E8
      return sinceClose >= Math.max(p.idleInterval(), 2 * round.prev().ledger().resolution());
    }
    return turn.now() - round.openedAt() >= Math.max(p.shortestOpen(), s.lastRoundTime() / 2); // E8
  }

  /** A close time that was not agreed, or was only pushed past its parent's, is no guide. */
  private static long lastClose(NodeState s) {
    Branch prev = s.round().prev();
    long closeTime = prev.ledger().closeTime();
    boolean noGuide =
        s.round().mode() == Mode.WRONG_LEDGER
            || closeTime == prev.parent().ledger().closeTime() + Clocks.SECOND
            || !prev.ledger().closeAgreed(); // E8
    return noGuide ? s.lastClose() : closeTime;
  }

  private static NodeState close(NodeState s, Turn turn) {
    Branch prev = s.round().prev();
    s = s.withChain(s.chain().withBuilding(prev.number() + 1)); // E9
    s = StatusReports.reportOwn(s, prev, turn); // E9
    TxSet txns = TxSet.of(s.pool().open().members()); // E9
    if (s.round().isProposing() && NegativeUnlVoting.isDue(prev, turn)) { // E9, S20, S21
      s = NegativeUnlVoting.takeScores(s, turn);
      txns = txns.union(NegativeUnlVoting.votes(s, turn));
    }
    Hash setId = turn.hasher().setId(txns);
    Closing closing = Closing.on(txns, setId, turn.now(), Clocks.networkTime(s, turn)); // E9
    s = s.withRound(s.round().withPhase(Phase.ESTABLISH).withClosing(closing)); // E9
    if (!s.round().known().containsKey(setId)) { // E9
      s = Fetching.announceSet(s.withKnown(setId, txns), setId, txns, turn);
    }
    Proposals.propose(s, turn); // E9
    for (Seen<Message.Propose> peer : s.round().peers()) {
      Hash theirs = peer.message().setId();
      s = s.round().known().containsKey(theirs) ? Disputing.compare(s, theirs, turn) : s; // E9
    }
    return s;
  }
}
