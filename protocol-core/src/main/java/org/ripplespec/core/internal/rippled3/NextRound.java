package org.ripplespec.core.internal.rippled3;

import java.util.Optional;
import org.ripplespec.api.ClosedLedger;
import org.ripplespec.api.Hash;
import org.ripplespec.api.NodeId;
import org.ripplespec.api.NodeMap;
import org.ripplespec.api.NodeSet;
import org.ripplespec.core.internal.rippled3.state.Mode;
import org.ripplespec.core.internal.rippled3.state.NodeState;
import org.ripplespec.core.internal.rippled3.state.Sync;
import org.ripplespec.core.internal.rippled3.state.Trust;
import org.ripplespec.core.internal.rippled3.state.Turn;
import org.ripplespec.core.internal.tree.Bag;
import org.ripplespec.core.internal.tree.Branch;

/** Chooses the ledger for the next round, and begins it. */
final class NextRound {
  private NextRound() {}

  static NodeState choose(NodeState s, Turn turn) {
    Branch closed = s.chain().closed();
    Hash parent = closed.ledger().parentId();
    s = s.withStatuses(s.statuses().retaining(status -> !status.equals(parent))); // S10
    s = Support.update(s, turn);
    Optional<Hash> byValidations = Preferred.toBuildOn(s, closed); // S10
    Hash preferred = byValidations.isPresent() ? byValidations.get() : mostReported(s); // S10
    Branch held = s.held().ledgers().get(preferred);
    if (preferred.equals(closed.id())
        || preferred.equals(parent)
        || (held != null && !mayJumpTo(s, held, turn))) { // S10
      return begin(regainSync(s, turn), closed.id(), turn);
    }
    s = loseSync(Fetching.needLedger(s, preferred, turn)); // S10
    if (held != null) { // S10
      s = Transactions.moveOpenLedger(s, held, turn);
      s = FullValidation.tryToAccept(s, held, turn);
      s = StatusReports.report(s, Optional.of(preferred), turn);
    }
    return begin(s, preferred, turn); // S10
  }

  private static Hash mostReported(NodeState s) {
    Hash closed = s.chain().closed().id();
    Bag<Hash> peers = Bag.of(s.statuses());
    Bag<Hash> votes = s.sync() == Sync.CONNECTED ? peers : peers.plus(closed); // S10
    return votes.distinct().stream().max(votes.byCountThen(Hash::compareTo)).orElse(closed); // S10
  }

  private static boolean mayJumpTo(NodeState s, Branch ledger, Turn turn) {
    return FullValidation.isPlausible(s, ledger, turn)
        && FullValidation.isCompatible(s.chain(), ledger); // S10
  }

  static NodeState loseSync(NodeState s) {
    return s.withSync(Sync.CONNECTED); // S11
  }

  private static NodeState regainSync(NodeState s, Turn turn) {
    ClosedLedger closed = s.chain().closed().ledger();
    boolean recent = Clocks.wallTime(s, turn) < closed.closeTime() + 2 * closed.resolution(); // S11
    return s.withSync(s.sync() == Sync.FULL || recent ? Sync.FULL : Sync.TRACKING); // S11
  }

  static NodeState begin(NodeState s, Hash target, Turn turn) {
    Branch closed = s.chain().closed();
    s = Validations.dropOld(s, turn); // S12
    s = s.withTrust(s.trust().withNegative(closed.ledger().negativeUnl().listed())); // S12
    s = takeGivenList(s, turn); // S12
    boolean validating =
        turn.setup().validator() && closed.number() >= turn.setup().firstNumber(); // S12
    s = s.withSigning(s.signing().withValidating(validating));
    s = Fetching.ageSets(s, closed.number(), turn); // S12
    Mode mode = validating && s.sync() == Sync.FULL ? Mode.PROPOSING : Mode.OBSERVING; // S12
    return Rounds.open(
        s, closed, target, target.equals(closed.id()) ? mode : Mode.WRONG_LEDGER, turn); // S12
  }

  private static NodeState takeGivenList(NodeState s, Turn turn) {
    Trust old = s.trust();
    NodeSet unl = turn.setup().validator() ? old.given().plus(turn.self()) : old.given(); // S12
    NodeSet joined = unl.minus(old.unl());
    NodeMap<Long> newcomers = old.newcomers();
    for (NodeId member : joined) {
      if (newcomers.get(member) == null) { // S12
        newcomers = newcomers.plus(member, s.chain().closed().number() + 1);
      }
    }
    s = s.withTrust(old.withUnl(unl).withNewcomers(newcomers));
    return Support.trustChanged(s, joined, old.unl().minus(unl), turn); // S12
  }
}
