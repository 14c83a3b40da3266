package org.ripplespec.core.internal.rippled3.round;

import java.util.OptionalLong;
import org.ripplespec.api.Hash;
import org.ripplespec.api.Message;
import org.ripplespec.api.NodeId;
import org.ripplespec.api.Phase;
import org.ripplespec.api.Proposal;
import org.ripplespec.api.Signature;
import org.ripplespec.api.TxSet;
import org.ripplespec.core.internal.rippled3.ledgers.Fetching;
import org.ripplespec.core.internal.rippled3.state.Constants;
import org.ripplespec.core.internal.rippled3.state.Heard;
import org.ripplespec.core.internal.rippled3.state.NodeState;
import org.ripplespec.core.internal.rippled3.state.Position;
import org.ripplespec.core.internal.rippled3.state.Round;
import org.ripplespec.core.internal.rippled3.state.Turn;

/** A node's own proposals, its peers', and the sets that they name. */
public final class Proposals {

  /** proposeFRESHNESS. */
  private static final long FRESHNESS = 20_000;

  private Proposals() {}

  /** Broadcasts the position, if the node is proposing. */
  static void propose(NodeState node, Turn turn) {
    if (node.round().isProposing()) { // E9
      Position position = node.position();
      OptionalLong closeTime =
          position.closeTime() == Constants.NO_TIME
              ? OptionalLong.empty()
              : OptionalLong.of(position.closeTime());
      Message.Propose proposal =
          new Message.Propose(
              node.setup().self(),
              node.round().prev().ledger().id(),
              position.number(),
              position.setId(),
              closeTime,
              Signature.NONE);
      turn.broadcast(proposal.withSignature(node.setup().config().signer().signMessage(proposal)));
    }
  }

  public static NodeState receive(NodeState node, Message.Propose proposal, Turn turn) {
    Heard heard =
        Heard.after(node.recent().get(proposal.node()), proposal, node.networkTime(turn)); // E10
    return take(node.withRecent(node.recent().plus(proposal.node(), heard)), heard, turn);
  }

  static NodeState playBack(NodeState before, Turn turn) {
    Hash target = before.round().target();
    NodeState node = before;
    for (Heard newest : before.recent()) {
      for (Heard heard : newest.lastTenOn(target)) { // E4
        node = take(node, heard, turn); // E4
      }
    }
    return node;
  }

  private static NodeState take(NodeState before, Heard heard, Turn turn) {
    Round round = before.round();
    Message.Propose proposal = heard.proposal();
    NodeId peer = heard.peer();
    if (round.phase() == Phase.ACCEPTED
        || !proposal.prevLedgerId().equals(round.target())
        || round.peers().left().get(peer) != null) { // E10
      return before;
    }
    Heard old = round.peers().current().get(peer);
    if (old != null && proposal.seq() <= old.proposal().seq()) { // E10
      return before;
    }
    if (proposal.seq() == Proposal.BOW_OUT) { // E10
      return drop(before.withRound(round.withPeers(round.peers().leftBy(peer))), peer);
    }
    NodeState node = before.withRound(round.withPeers(round.peers().plus(heard)));
    Hash setId = proposal.setId();
    TxSet known = round.known().get(setId);
    if (known != null) {
      return round.position() == null
          ? node
          : Disputing.countVotes(node, heard, known, turn); // E10
    }
    node = Fetching.needSet(node, setId, turn);
    TxSet held = Fetching.heldSet(node, setId);
    return held == null ? node : setAtHand(node, setId, held, turn); // E10
  }

  public static NodeState setAtHand(NodeState before, Hash setId, TxSet txns, Turn turn) {
    if (before.round().phase() == Phase.ACCEPTED || before.round().known().has(setId)) { // E11
      return before;
    }
    NodeState node = know(before, setId, txns);
    return node.round().position() == null
        ? node
        : Disputing.countProposersOf(node, setId, txns, turn); // E11
  }

  static NodeState know(NodeState node, Hash setId, TxSet txns) {
    return node.withRound(node.round().withKnown(node.round().known().plus(setId, txns))); // E9
  }

  static NodeState dropStale(NodeState before, Turn turn) {
    long cutoff = before.networkTime(turn) - FRESHNESS;
    NodeState node = before;
    for (Heard heard : before.round().peers().all()) {
      if (heard.seenAt() <= cutoff) { // E14
        node = drop(node, heard.peer());
      }
    }
    return node;
  }

  private static NodeState drop(NodeState before, NodeId peer) {
    NodeState node = before.withRound(before.round().withPeers(before.round().peers().minus(peer)));
    Position position = node.round().position();
    return position == null
        ? node
        : node.withDisputes(
            position.disputes().map(dispute -> dispute.withoutVote(peer))); // E10, E14
  }
}
