package org.ripplespec.core.internal.rippled.round;

import org.ripplespec.core.internal.common.Parameters;

/**
 * How a node votes on a disputed transaction (DisputedTx.h, updateVote).
 *
 * @param convergePercent the round's time as a percentage of the last round's
 */
public record VoteRule(
    long convergePercent, boolean proposing, boolean wholePercentages, Parameters p) {
  public boolean newVote(boolean ourVote, int yays, int nays) {
    if ((ourVote ? nays : yays) == 0) {
      return ourVote;
    }
    // Nobody hears an observer, which only wants to learn what the others will decide.
    if (!proposing) {
      return yays > nays;
    }
    int inFavour = 100 * (yays + (ourVote ? 1 : 0));
    int voters = yays + nays + 1;
    return wholePercentages ? inFavour / voters > threshold() : inFavour > threshold() * voters;
  }

  /** It rises, so that a doubtful transaction drops out and the round can end. */
  private long threshold() {
    if (convergePercent < p.progress1()) {
      return p.threshold0();
    }
    if (convergePercent < p.progress2()) {
      return p.threshold1();
    }
    return convergePercent < p.progress3() ? p.threshold2() : p.threshold3();
  }
}
