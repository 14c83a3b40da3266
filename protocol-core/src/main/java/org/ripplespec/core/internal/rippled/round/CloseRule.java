package org.ripplespec.core.internal.rippled.round;

import org.ripplespec.core.internal.common.Parameters;

/** When the open phase ends (Consensus.cpp, shouldCloseLedger). Times are in milliseconds. */
public record CloseRule(
    boolean anyTransactions,
    int prevProposers,
    int proposersClosed,
    int proposersValidated,
    long prevRoundTime,
    long sinceClose,
    long openTime) {
  public boolean shouldClose(Parameters p) {
    if (Math.max(prevRoundTime, sinceClose) > p.overdueAfter()) {
      return true;
    }
    if (proposersClosed + proposersValidated > prevProposers / 2) {
      return true;
    }
    return anyTransactions
        ? openTime >= Math.max(p.shortestOpen(), prevRoundTime / 2)
        : sinceClose >= p.idleInterval();
  }
}
