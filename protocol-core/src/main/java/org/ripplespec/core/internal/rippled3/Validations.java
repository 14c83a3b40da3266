package org.ripplespec.core.internal.rippled3;

import java.util.Objects;
import org.ripplespec.api.Hash;
import org.ripplespec.api.Message;
import org.ripplespec.api.NodeId;
import org.ripplespec.core.internal.common.Parameters;
import org.ripplespec.core.internal.rippled3.state.Highest;
import org.ripplespec.core.internal.rippled3.state.NodeState;
import org.ripplespec.core.internal.rippled3.state.Seen;
import org.ripplespec.core.internal.rippled3.state.Signers;
import org.ripplespec.core.internal.rippled3.state.Tally;
import org.ripplespec.core.internal.rippled3.state.Turn;

/** Which validations count. */
final class Validations {
  private Validations() {}

  static NodeState add(NodeState s, Message.Validate validation, long seenAt, Turn turn) {
    NodeId signer = validation.node();
    Seen<Message.Validate> seen = new Seen<>(validation, seenAt);
    if (!isCurrent(seen, Clocks.networkTime(s, turn), turn.parameters())) { // E24
      return s;
    }
    Signers signers = s.signers();
    Highest highest = Objects.requireNonNullElse(signers.highest().get(signer), Highest.NONE);
    if (!isAbove(validation.seq(), highest, turn)) { // E24
      return s;
    }
    signers =
        signers.withHighest(
            signers.highest().plus(signer, new Highest(validation.seq(), turn.now()))); // E24
    Hash id = validation.ledgerId();
    Tally tally = signers.tallies().get(id);
    tally = tally == null ? Tally.empty(validation.seq(), turn.now()) : tally; // E24
    signers = signers.withTallies(signers.tallies().plus(id, tally.plus(validation))); // E24
    Seen<Message.Validate> latest = signers.latest().get(signer);
    if (latest != null && latest.message().signedAt() >= validation.signedAt()) { // E24
      return s.withSigners(signers);
    }
    s = s.withSigners(signers.withLatest(signers.latest().plus(signer, seen))); // E24
    if (!s.trust().unl().contains(signer)) { // E24
      return s;
    }
    s = Support.move(s, signer, turn); // E24
    return FullValidation.checkQuorum(s, id, validation.seq(), turn); // E24
  }

  /** A highest number that was noted too long ago counts as 0. */
  static boolean isAbove(long number, Highest highest, Turn turn) {
    boolean lapsed = turn.now() - highest.notedAt() > turn.parameters().validationMemory();
    return number > (lapsed ? 0 : highest.number()); // E24, E29
  }

  private static boolean isCurrent(Seen<Message.Validate> seen, long networkTime, Parameters p) {
    long signedAt = seen.message().signedAt();
    return signedAt > networkTime - p.validationMaxAge()
        && signedAt < networkTime + p.validationMaxLead()
        && seen.at() < networkTime + p.validationMaxSeenLead(); // E23
  }

  static NodeState dropOld(NodeState s, Turn turn) {
    long networkTime = Clocks.networkTime(s, turn);
    for (Seen<Message.Validate> seen : s.signers().latest()) {
      if (!isCurrent(seen, networkTime, turn.parameters())) { // E23
        NodeId signer = seen.message().node();
        Signers signers = Support.withdraw(s.signers(), signer);
        s = s.withSigners(signers.withLatest(signers.latest().minus(signer))); // E23
      }
    }
    return s;
  }
}
