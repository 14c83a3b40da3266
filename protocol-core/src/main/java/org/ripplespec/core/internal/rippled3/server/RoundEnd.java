package org.ripplespec.core.internal.rippled3.server;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.ripplespec.api.ClosedLedger;
import org.ripplespec.api.Effect;
import org.ripplespec.api.Hash;
import org.ripplespec.api.Message;
import org.ripplespec.api.Signature;
import org.ripplespec.api.Tx;
import org.ripplespec.core.internal.common.Majority;
import org.ripplespec.core.internal.common.Parameters;
import org.ripplespec.core.internal.common.SeqEnforcer;
import org.ripplespec.core.internal.rippled3.ledgers.Building;
import org.ripplespec.core.internal.rippled3.ledgers.FullValidation;
import org.ripplespec.core.internal.rippled3.ledgers.OpenLedger;
import org.ripplespec.core.internal.rippled3.state.Clock;
import org.ripplespec.core.internal.rippled3.state.Constants;
import org.ripplespec.core.internal.rippled3.state.Dispute;
import org.ripplespec.core.internal.rippled3.state.Mode;
import org.ripplespec.core.internal.rippled3.state.NodeState;
import org.ripplespec.core.internal.rippled3.state.Peers;
import org.ripplespec.core.internal.rippled3.state.Signing;
import org.ripplespec.core.internal.rippled3.state.Turn;
import org.ripplespec.core.internal.rippled3.state.Verdict;
import org.ripplespec.core.internal.rippled3.state.Voter;
import org.ripplespec.core.internal.rippled3.validations.Support;
import org.ripplespec.core.internal.rippled3.validations.Validations;
import org.ripplespec.core.internal.tree.Place;

/** Builds and signs the ledger of a round that has its verdict. */
public final class RoundEnd {

  public static final String BUILD_TIMER = "build";

  private RoundEnd() {}

  public static NodeState begin(NodeState node, Turn turn) {
    if (node.setup().buildTime() == 0) {
      return finish(node, turn);
    }
    turn.emit(new Effect.SetTimer(BUILD_TIMER, node.setup().buildTime())); // S9
    return node;
  }

  public static NodeState finish(NodeState before, Turn turn) {
    ClosedLedger ledger = Building.build(before);
    NodeState node = before.withLedgers(before.ledgers().plus(ledger));
    Place built = Objects.requireNonNull(node.ledgers().find(ledger.id()));
    turn.emit(new Effect.AnnounceLedger(ledger)); // S9
    node = StatusReports.reportOwn(node, built, turn);
    node = maySign(node, built, turn) ? sign(node, ledger, turn) : node;
    node =
        FullValidation.tryToAccept(
            node.withLedgers(node.ledgers().withBuilding(0)), built, turn); // S9
    if (built.depth() > node.ledgers().valid().depth()) {
      node = checkOthers(Support.dropOld(node, turn), turn);
    }
    List<Tx> outvoted = new ArrayList<>();
    for (Dispute dispute : node.position().disputes().all()) {
      if (!dispute.ourVote()) {
        outvoted.add(dispute.tx());
      }
    }
    node = OpenLedger.moveTo(node, built, outvoted, turn); // S9
    return NextRound.choose(correctClock(node), turn);
  }

  private static boolean maySign(NodeState node, Place built, Turn turn) {
    return node.signing().validating()
        && FullValidation.isCompatible(node.ledgers(), built)
        && node.position().verdict() != Verdict.MOVED_ON // S8
        && node.signing()
            .ownHighest()
            .allows(built.depth(), turn.now(), Parameters.RIPPLED_3_0); // E29
  }

  private static NodeState sign(NodeState node, ClosedLedger ledger, Turn turn) {
    long time =
        Math.max(node.networkTime(turn), node.signing().lastSigned() + Constants.SECOND); // S8
    Message.Validate unsigned =
        new Message.Validate(
            node.setup().self(),
            ledger.id(),
            ledger.seq(),
            time,
            !node.round().isProposing(),
            Signature.NONE); // S8
    Message.Validate validation =
        unsigned.withSignature(node.setup().config().signer().signMessage(unsigned));
    turn.broadcast(validation);
    Signing signing = new Signing(true, new SeqEnforcer(ledger.seq(), turn.now()), time); // E29
    return Validations.add(node.withSigning(signing), validation, time, turn);
  }

  /** A quorum for another ledger may have been passed over while the node was building. */
  private static NodeState checkOthers(NodeState node, Turn turn) {
    // A quorum is over half of those counted, so at most one ledger has more.
    Hash id = Majority.candidate(node.voters().all(), voter -> countedFor(voter, node));
    Message.Validate first = null;
    int signers = 0;
    for (Voter voter : node.voters().all()) {
      if (id.equals(countedFor(voter, node))) {
        first = first == null ? Objects.requireNonNull(voter.latest()) : first;
        if (first.seq() <= node.ledgers().valid().depth()) { // S9
          return node;
        }
        signers++;
      }
    }
    return first != null && signers > node.trust().quorum()
        ? FullValidation.checkQuorum(node, id, first.seq(), turn)
        : node; // S9
  }

  private static @Nullable Hash countedFor(Voter voter, NodeState node) {
    Message.Validate latest = voter.latest();
    return latest != null && !latest.partial() && node.trust().counted().contains(latest.node())
        ? latest.ledgerId()
        : null; // S9
  }

  private static NodeState correctClock(NodeState node) {
    Mode mode = node.round().mode();
    if (mode == Mode.WRONG_LEDGER
        || mode == Mode.SWITCHED
        || node.position().verdict() == Verdict.MOVED_ON) { // S9
      return node;
    }
    Peers peers = node.round().peers();
    long own = node.position().rawClose() / Constants.SECOND;
    long times = peers.firstTimeCount() + 1L;
    long gap =
        Math.floorDiv(own + peers.firstTimeSum() / Constants.SECOND + times / 2, times) - own; // S2
    long offset = node.clock().offset() / Constants.SECOND;
    offset = Math.abs(gap) > 1 ? offset + (gap + 3L * Long.signum(gap)) / 4 : offset * 3 / 4; // S2
    return node.withClock(new Clock(node.clock().jump(), offset * Constants.SECOND));
  }
}
