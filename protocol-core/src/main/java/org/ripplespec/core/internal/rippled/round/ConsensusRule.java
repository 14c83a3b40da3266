package org.ripplespec.core.internal.rippled.round;

import java.util.Set;
import org.ripplespec.api.internal.Mechanism;
import org.ripplespec.core.internal.common.Parameters;

/**
 * When the establish phase ends (Consensus.cpp, checkConsensus). The counts are of peers, without
 * the node itself.
 *
 * @param finished the validators whose latest ledger descends from the round's previous ledger
 */
public record ConsensusRule(
    int prevProposers,
    int proposers,
    int agree,
    int finished,
    long prevRoundTime,
    long roundTime,
    boolean proposing) {
  public enum Verdict {
    NO,
    MOVED_ON,
    YES
  }

  public Verdict check(Set<Mechanism> on, Parameters p) {
    if (on.contains(Mechanism.MINIMUM_CONSENSUS_TIME) && roundTime <= p.shortestEstablish()) {
      return Verdict.NO;
    }
    // Peers that took part a moment ago are more likely slow than gone.
    if (on.contains(Mechanism.WAIT_FOR_PROPOSERS)
        && proposers < prevProposers * p.awaitedPercent() / 100
        && roundTime < prevRoundTime + p.shortestEstablish()) {
      return Verdict.NO;
    }
    int self = proposing ? 1 : 0;
    if (isEnough(agree + self, proposers + self, p)) {
      return Verdict.YES;
    }
    // Peers that have finished will not change their proposals.
    return on.contains(Mechanism.MOVE_ON) && isEnough(finished, proposers, p)
        ? Verdict.MOVED_ON
        : Verdict.NO;
  }

  /** None of none is enough: a node that is alone agrees with itself. */
  private static boolean isEnough(int part, int whole, Parameters p) {
    return 100L * part >= p.consensusPercent() * whole;
  }
}
