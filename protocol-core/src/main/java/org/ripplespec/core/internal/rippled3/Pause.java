package org.ripplespec.core.internal.rippled3;

import org.ripplespec.api.Message;
import org.ripplespec.api.NodeId;
import org.ripplespec.api.internal.Fix;
import org.ripplespec.core.internal.common.Parameters;
import org.ripplespec.core.internal.rippled3.state.NodeState;
import org.ripplespec.core.internal.rippled3.state.Seen;
import org.ripplespec.core.internal.rippled3.state.Turn;

/** Whether a validator that is ahead of the last fully validated ledger waits for the others. */
final class Pause {
  private Pause() {}

  static boolean isDue(NodeState s, long roundTime, Turn turn) {
    Parameters p = turn.parameters();
    long number = s.round().prev().number();
    long ahead = number - s.chain().valid().number(); // E18
    if (!turn.has(Fix.PAUSE_FOR_LAGGARDS)
        || !turn.setup().validator()
        || !s.chain().hasValid()
        || ahead <= 0
        || roundTime > p.longestWait()) { // E18
      return false;
    }
    int laggards = 0;
    int abreast = 0;
    for (NodeId member : s.trust().unl()) {
      Seen<Message.Validate> latest = s.signers().latest().get(member);
      if (latest != null
          && Clocks.networkTime(s, turn) - latest.at() < p.validationFreshFor()) { // E18
        if (latest.message().seq() < number) {
          laggards++;
        } else {
          abreast++;
        }
      }
    }
    long step = (ahead - 1) % (p.pauseSteps() + 1); // E18
    // In floats, as rippled's are, since their rounding decides the cases on the line.
    float n = s.trust().unl().size();
    float q = FullValidation.quorum(s.trust(), p) / n;
    return laggards > 0 && abreast / n < q + (1 - q) * ((float) step / p.pauseSteps()); // E18
  }
}
