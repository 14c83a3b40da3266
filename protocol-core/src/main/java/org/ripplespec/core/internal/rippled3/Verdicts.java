package org.ripplespec.core.internal.rippled3;

import java.util.List;
import org.jspecify.annotations.Nullable;
import org.ripplespec.api.internal.Fix;
import org.ripplespec.core.internal.common.Level;
import org.ripplespec.core.internal.common.Parameters;
import org.ripplespec.core.internal.rippled3.state.Dispute;
import org.ripplespec.core.internal.rippled3.state.NodeState;
import org.ripplespec.core.internal.rippled3.state.Turn;
import org.ripplespec.core.internal.rippled3.state.Verdict;
import org.ripplespec.core.internal.tree.Bag;

/** Whether the establish phase is over, and why. */
final class Verdicts {
  private Verdicts() {}

  static @Nullable Verdict of(NodeState s, long roundTime, Turn turn) {
    Parameters p = turn.parameters();
    int n = s.round().peers().size();
    if (roundTime <= p.shortestEstablish()) { // E20
      return null;
    }
    if (n < s.lastProposers() * p.awaitedPercent() / 100
        && roundTime < s.lastRoundTime() + p.shortestEstablish()) { // E20
      return null;
    }
    if (n == 0) { // E20
      return roundTime > p.longestWait() || !turn.has(Fix.WAIT_ALONE) ? Verdict.CONSENSUS : null;
    }
    int agree =
        Bag.of(s.round().peers(), peer -> peer.message().setId()).countOf(s.position().setId());
    int self = s.round().isProposing() ? 1 : 0;
    if (isEnough(agree + self, n + self, p)) { // E20
      return Verdict.CONSENSUS;
    }
    if (isStalled(s, turn)) { // E20
      return Verdict.STALLED;
    }
    if (isEnough(finished(s), n, p)) { // E21
      return Verdict.MOVED_ON;
    }
    return hasExpired(s, roundTime, turn) ? Verdict.EXPIRED : null; // E20
  }

  private static boolean isEnough(int part, int whole, Parameters p) {
    return 100L * part >= p.consensusPercent() * whole; // E20, E21
  }

  private static boolean isStalled(NodeState s, Turn turn) {
    List<Dispute> disputes = s.closing().disputes();
    int quiet = s.closing().quiet();
    boolean proposing = s.round().isProposing();
    return turn.has(Fix.STALL_IS_CONSENSUS)
        && s.round().timeAgreed()
        && (!disputes.isEmpty() || !turn.has(Fix.STALL_NEEDS_DISPUTE))
        && disputes.stream()
            .allMatch(
                dispute -> Voting.isStalled(dispute, quiet, proposing, turn.parameters())); // E19
  }

  /** How many signers have gone past this round. */
  private static int finished(NodeState s) {
    return Bag.of(s.signers().support()).count(s.round().prev()::isAncestorOf); // E21
  }

  private static boolean hasExpired(NodeState s, long roundTime, Turn turn) {
    Parameters p = turn.parameters();
    long limit =
        Math.min(
            p.longestRound(),
            Math.max(p.longestWait(), p.expiryFactor() * s.lastRoundTime())); // E22
    // Every level gets its turn first.
    long fewestBeats = Level.values().length * p.beatsPerLevel();
    return turn.has(Fix.ROUND_EXPIRY)
        && roundTime > limit
        && s.closing().beats() >= fewestBeats; // E22
  }
}
