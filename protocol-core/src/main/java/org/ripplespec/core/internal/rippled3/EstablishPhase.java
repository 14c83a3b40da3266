package org.ripplespec.core.internal.rippled3;

import java.util.ArrayList;
import java.util.List;
import org.ripplespec.api.Hash;
import org.ripplespec.api.Phase;
import org.ripplespec.api.Proposal;
import org.ripplespec.api.Tx;
import org.ripplespec.api.TxSet;
import org.ripplespec.core.internal.common.Parameters;
import org.ripplespec.core.internal.rippled3.state.Closing;
import org.ripplespec.core.internal.rippled3.state.Dispute;
import org.ripplespec.core.internal.rippled3.state.NodeState;
import org.ripplespec.core.internal.rippled3.state.Position;
import org.ripplespec.core.internal.rippled3.state.Sync;
import org.ripplespec.core.internal.rippled3.state.Turn;
import org.ripplespec.core.internal.rippled3.state.Verdict;

/** The establish phase, in which a node votes until it has a verdict. */
final class EstablishPhase {
  private EstablishPhase() {}

  static NodeState heartbeat(NodeState s, Turn turn) {
    Parameters p = turn.parameters();
    Closing closing = s.closing();
    long roundTime = turn.now() - closing.closedAt(); // E13
    long progress = roundTime * 100 / Math.max(s.lastRoundTime(), p.shortestMeasure()); // E13
    s = s.withClosing(closing.withBeats(closing.beats() + 1).withQuiet(closing.quiet() + 1)); // E13
    if (roundTime < p.shortestEstablish()) { // E13
      return s;
    }
    boolean proposing = s.round().isProposing();
    s = Proposals.dropStale(s, turn); // E13
    s = s.withEachDispute(dispute -> Voting.vote(dispute, progress, proposing, p)); // E13
    CloseTimes.Vote time = CloseTimes.vote(s, progress, p); // E13
    s = s.withRound(s.round().withTimeLevel(time.level()).withTimeAgreed(time.agreed()));
    s = updatePosition(s, time.winner(), turn); // E13
    if (Pause.isDue(s, roundTime, turn)) { // E13
      return s;
    }
    Verdict verdict = Verdicts.of(s, roundTime, turn); // E13
    if (verdict == Verdict.EXPIRED) { // E22
      s = Rounds.bowOut(s, turn);
    }
    if (verdict == null || !s.round().timeAgreed()) { // E13
      return s;
    }
    if (s.round().peers().isEmpty() && s.sync() == Sync.FULL) { // E13
      s = NextRound.loseSync(s);
    }
    s = s.withLastProposers(s.round().peers().size()).withLastRoundTime(roundTime); // E13
    s =
        s.withRound(
            s.round()
                .withPhase(Phase.ACCEPTED)
                .withClosing(s.closing().withVerdict(verdict))); // E13
    turn.emit(verdict.note());
    return RoundEnd.begin(s, turn); // E13
  }

  private static NodeState updatePosition(NodeState s, long winner, Turn turn) {
    Position old = s.position();
    List<Tx> changed = new ArrayList<>();
    for (Dispute dispute : s.closing().disputes()) {
      if (dispute.ourVote() != old.txns().contains(dispute.tx())) {
        changed.add(dispute.tx());
      }
    }
    long networkTime = Clocks.networkTime(s, turn);
    if (changed.isEmpty()
        && winner == CloseTimes.rounded(old.closeTime(), s.round().resolution())
        && networkTime - old.changedAt() < turn.parameters().proposalRepeatedAfter()) { // E17
      return s;
    }
    boolean bowedOut = old.number() == Proposal.BOW_OUT;
    TxSet txns = old.txns().symmetricDifference(TxSet.of(changed));
    Hash setId = turn.hasher().setId(txns);
    long number = bowedOut ? old.number() : old.number() + 1; // E17
    s = s.withPosition(Position.of(txns, setId, winner, number, networkTime)); // E17
    if (!s.round().known().containsKey(setId)) { // E17
      s = s.withKnown(setId, txns);
      s = bowedOut ? s : Fetching.announceSet(s, setId, txns, turn);
      s = Disputing.countProposersOf(s, setId, turn);
    }
    Proposals.propose(s, turn); // E17
    return s;
  }
}
