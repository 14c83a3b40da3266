package org.ripplespec.core.internal.rippled3;

import org.ripplespec.core.internal.common.Level;
import org.ripplespec.core.internal.common.Parameters;
import org.ripplespec.core.internal.rippled3.state.Dispute;

/** A node's own vote on one dispute. */
final class Voting {
  private Voting() {}

  static Dispute vote(Dispute dispute, long progress, boolean proposing, Parameters p) {
    if ((dispute.ourVote() ? dispute.no() : dispute.yes()).isEmpty()) { // E15
      return dispute;
    }
    int atLevel = dispute.atLevel() + 1; // E15
    Level level =
        atLevel >= p.beatsPerLevel() ? dispute.level().raised(progress, p) : dispute.level(); // E15
    boolean vote =
        proposing
            ? weight(dispute, true) > level.threshold(p)
            : dispute.yes().size() > dispute.no().size(); // E15
    return dispute
        .withLevel(level)
        .withAtLevel(level == dispute.level() ? atLevel : 0)
        .withUnchanged(vote == dispute.ourVote() ? dispute.unchanged() + 1 : 0)
        .withOurVote(vote); // E15
  }

  /** The share of yes as a whole percentage. A proposing node is one of the voters. */
  private static int weight(Dispute dispute, boolean proposing) {
    int self = proposing ? 1 : 0;
    int own = dispute.ourVote() ? self : 0;
    return (dispute.yes().size() + own) * 100 / (dispute.voters() + self); // E15, E19
  }

  /** Whether more voting would change nothing. */
  static boolean isStalled(Dispute dispute, int quiet, boolean proposing, Parameters p) {
    if (dispute.level() != Level.STUCK || dispute.atLevel() < p.beatsPerLevel()) { // E19
      return false;
    }
    boolean settled =
        dispute.unchanged() >= p.beatsPerLevel()
            && Math.max(quiet, dispute.unchanged()) >= p.stalledBeats();
    if (proposing ? !settled : dispute.voters() == 0) { // E19
      return false;
    }
    int share = weight(dispute, proposing);
    return share > p.lopsidedPercent() || share < 100 - p.lopsidedPercent(); // E19
  }
}
