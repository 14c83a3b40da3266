package org.ripplespec.core.internal.rippled3.validations;

import org.ripplespec.api.Message;
import org.ripplespec.api.NodeId;
import org.ripplespec.core.internal.common.Parameters;
import org.ripplespec.core.internal.common.SeqEnforcer;
import org.ripplespec.core.internal.rippled3.ledgers.FullValidation;
import org.ripplespec.core.internal.rippled3.state.Constants;
import org.ripplespec.core.internal.rippled3.state.NodeState;
import org.ripplespec.core.internal.rippled3.state.Turn;
import org.ripplespec.core.internal.rippled3.state.Voter;

/** Takes in one validation. */
public final class Validations {

  /** validationCURRENT_EARLY, and validationCURRENT_LOCAL. */
  private static final long MAX_AGE = 3 * Constants.MINUTE;

  /** validationCURRENT_WALL. */
  private static final long MAX_LEAD = 5 * Constants.MINUTE;

  private Validations() {}

  static boolean isCurrent(Message.Validate validation, long seenAt, long networkTime) {
    return validation.signedAt() > networkTime - MAX_AGE
        && validation.signedAt() < networkTime + MAX_LEAD
        && seenAt < networkTime + MAX_AGE; // E23
  }

  /** Whether whatever was signed and seen between two network times is sure to be current. */
  static boolean areCurrent(long earliest, long latest, long networkTime) {
    return earliest > networkTime - MAX_AGE && latest < networkTime + MAX_AGE; // E23
  }

  public static NodeState add(
      NodeState before, Message.Validate validation, long seenAt, Turn turn) {
    NodeId signer = validation.node();
    Voter old = before.voters().get(signer);
    if (!isCurrent(validation, seenAt, before.networkTime(turn))
        || !old.highest().allows(validation.seq(), turn.now(), Parameters.RIPPLED_3_0)) { // E24
      return before;
    }
    NodeState node = Counting.add(before, validation, turn);
    SeqEnforcer highest = new SeqEnforcer(validation.seq(), turn.now());
    Message.Validate latest = old.latest();
    if (latest != null && latest.signedAt() >= validation.signedAt()) { // E24
      return node.withVoters(
          node.voters()
              .with(
                  signer, new Voter(highest, latest, old.seenAt(), old.support(), old.waiting())));
    }
    Voter voter = new Voter(highest, validation, seenAt, old.support(), false);
    if (!node.trust().unl().contains(signer)) {
      return node.withVoters(node.voters().with(signer, voter));
    }
    return FullValidation.checkQuorum(
        Support.move(node, validation, voter, turn),
        validation.ledgerId(),
        validation.seq(),
        turn); // E24
  }
}
