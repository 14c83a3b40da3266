package org.ripplespec.core.internal.rippled3;

import java.util.ArrayList;
import java.util.List;
import org.ripplespec.api.ClosedLedger;
import org.ripplespec.api.Effect;
import org.ripplespec.api.Hash;
import org.ripplespec.api.Message;
import org.ripplespec.api.NodeSet;
import org.ripplespec.api.Signature;
import org.ripplespec.api.Tx;
import org.ripplespec.api.internal.PersistentSet;
import org.ripplespec.api.internal.UnlVote;
import org.ripplespec.core.internal.rippled3.state.Dispute;
import org.ripplespec.core.internal.rippled3.state.Highest;
import org.ripplespec.core.internal.rippled3.state.Mode;
import org.ripplespec.core.internal.rippled3.state.NodeState;
import org.ripplespec.core.internal.rippled3.state.Seen;
import org.ripplespec.core.internal.rippled3.state.Turn;
import org.ripplespec.core.internal.rippled3.state.Verdict;
import org.ripplespec.core.internal.tree.Bag;
import org.ripplespec.core.internal.tree.Branch;

/** Builds and signs the ledger of a round that has its verdict. */
final class RoundEnd {
  static final String BUILD_TIMER = "build";

  private RoundEnd() {}

  static NodeState begin(NodeState s, Turn turn) {
    if (turn.setup().buildTime() == 0) { // S9
      return finish(s, turn);
    }
    turn.emit(new Effect.SetTimer(BUILD_TIMER, turn.setup().buildTime())); // S9
    return s;
  }

  static NodeState finish(NodeState s, Turn turn) {
    ClosedLedger ledger = Building.build(s, turn); // S9
    s = Fetching.hold(s, List.of(ledger), turn); // S9
    Branch built = s.heldLedger(ledger.id());
    turn.emit(new Effect.AnnounceLedger(built.ledger())); // S9
    s = StatusReports.reportOwn(s, built, turn); // S9
    s = maySign(s, built, turn) ? sign(s, built, turn) : s; // S9
    s = s.withChain(s.chain().withBuilding(0)); // S9
    s = FullValidation.tryToAccept(s, built, turn); // S9
    if (built.number() > s.chain().valid().number()) { // S9
      s = checkOthers(Validations.dropOld(s, turn), turn);
    }
    s = Transactions.moveOpenLedger(retryOutvoted(s), built, turn); // S9
    boolean inStep = s.round().isProposing() || s.round().mode() == Mode.OBSERVING;
    if (inStep && s.closing().verdict() != Verdict.MOVED_ON) { // S9
      s = Clocks.correct(s);
    }
    return NextRound.choose(s.withLastClose(s.closing().rawClose()), turn); // S9
  }

  private static boolean maySign(NodeState s, Branch built, Turn turn) {
    boolean once = Validations.isAbove(built.number(), s.signing().ownHighest(), turn); // E29
    return s.signing().validating()
        && FullValidation.isCompatible(s.chain(), built)
        && s.closing().verdict() != Verdict.MOVED_ON
        && once; // S8
  }

  private static NodeState sign(NodeState s, Branch built, Turn turn) {
    long time =
        Math.max(Clocks.networkTime(s, turn), s.signing().lastSigned() + Clocks.SECOND); // S8
    boolean partial = !s.round().isProposing(); // S8
    Message.Validate validation =
        new Message.Validate(
            turn.self(), built.id(), built.number(), time, partial, Signature.NONE);
    validation = validation.withSignature(turn.sign(validation));
    Highest ownHighest = new Highest(built.number(), turn.now()); // E29
    s = s.withSigning(s.signing().withOwnHighest(ownHighest).withLastSigned(time));
    turn.broadcast(validation); // S8
    return Validations.add(s, validation, time, turn); // S8
  }

  /** Step 4: a quorum for another ledger may have been passed over. */
  private static NodeState checkOthers(NodeState s, Turn turn) {
    NodeSet counted = s.trust().unl().minus(s.trust().negative());
    List<Message.Validate> full = new ArrayList<>();
    for (Seen<Message.Validate> seen : s.signers().latest()) {
      if (!seen.message().partial() && counted.contains(seen.message().node())) { // S9
        full.add(seen.message());
      }
    }
    Bag<Hash> ids = Bag.of(full, Message.Validate::ledgerId);
    int quorum = FullValidation.quorum(s.trust(), turn.parameters());
    // A quorum is over half of those counted, so at most one ID has more.
    for (Message.Validate first : full) {
      if (ids.countOf(first.ledgerId()) > quorum) { // S9
        return first.seq() > s.chain().valid().number()
            ? FullValidation.checkQuorum(s, first.ledgerId(), first.seq(), turn)
            : s; // S9
      }
    }
    return s;
  }

  private static NodeState retryOutvoted(NodeState s) {
    PersistentSet<Tx> open = s.pool().open();
    for (Dispute dispute : s.closing().disputes()) {
      if (!dispute.ourVote() && !UnlVote.isReserved(dispute.tx())) { // S9
        open = open.plus(dispute.tx());
      }
    }
    return s.withPool(s.pool().withOpen(open));
  }
}
