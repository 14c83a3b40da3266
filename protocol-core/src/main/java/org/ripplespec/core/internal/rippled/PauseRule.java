package org.ripplespec.core.internal.rippled;

import org.ripplespec.core.internal.common.Parameters;
import org.ripplespec.core.internal.rippled.validations.Latest;

/**
 * Whether a node that is ahead of its valid ledger waits for others. If it ran on, it would leave
 * them ever further behind, and no ledger would get a quorum (Consensus.h, shouldPause).
 */
final class PauseRule {
  private PauseRule() {}

  static boolean shouldPause(RippledNode node, long roundTime, long now) {
    Parameters p = node.parameters();
    long seq = node.round().prev().depth();
    long validSeq = node.ledgers().valid().depth();
    if (validSeq == 0 || seq <= validSeq || roundTime > p.longestWait()) {
      return false;
    }
    int laggards = 0;
    int abreast = 0;
    for (Latest latest : node.currentValidations(now)) {
      if (now < latest.seenAt() + p.validationFreshFor()) {
        if (latest.ledger().seq() < seq) {
          laggards++;
        } else {
          abreast++;
        }
      }
    }
    // With each ledger ahead the number needed rises a step, from the quorum to all, then restarts.
    long step = (seq - validSeq - 1) % (p.pauseSteps() + 1);
    long quorum = node.setup().quorum();
    long aboveQuorum = node.setup().validators() - quorum;
    return laggards > 0 && p.pauseSteps() * (abreast - quorum) < step * aboveQuorum;
  }
}
