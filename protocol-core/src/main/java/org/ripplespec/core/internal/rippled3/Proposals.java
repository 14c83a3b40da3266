package org.ripplespec.core.internal.rippled3;

import java.util.Objects;
import java.util.OptionalLong;
import org.ripplespec.api.Hash;
import org.ripplespec.api.Message;
import org.ripplespec.api.NodeId;
import org.ripplespec.api.Phase;
import org.ripplespec.api.Proposal;
import org.ripplespec.api.Signature;
import org.ripplespec.api.TxSet;
import org.ripplespec.core.internal.rippled3.state.NodeState;
import org.ripplespec.core.internal.rippled3.state.Position;
import org.ripplespec.core.internal.rippled3.state.Round;
import org.ripplespec.core.internal.rippled3.state.Seen;
import org.ripplespec.core.internal.rippled3.state.Turn;
import org.ripplespec.core.internal.tree.LastFew;

/** A node's own proposals, its peers', and the sets that they name. */
final class Proposals {
  private static final LastFew<Seen<Message.Propose>> NONE_RECENT =
      LastFew.by(seen -> seen.message().prevLedgerId());

  private Proposals() {}

  /** Broadcasts the position, if the node is proposing. */
  static void propose(NodeState s, Turn turn) {
    if (s.round().isProposing()) { // E7, E9, E17
      Position position = s.position();
      long time = position.closeTime();
      Message.Propose proposal =
          new Message.Propose(
              turn.self(),
              s.round().prev().id(),
              position.number(),
              position.setId(),
              time == CloseTimes.NONE ? OptionalLong.empty() : OptionalLong.of(time),
              Signature.NONE);
      turn.broadcast(proposal.withSignature(turn.sign(proposal)));
    }
  }

  static NodeState receive(NodeState s, Message.Propose proposal, Turn turn) {
    Seen<Message.Propose> seen = new Seen<>(proposal, Clocks.networkTime(s, turn));
    LastFew<Seen<Message.Propose>> recent =
        Objects.requireNonNullElse(s.recent().get(proposal.node()), NONE_RECENT);
    recent = recent.plus(seen, turn.parameters().proposalsKept()); // E10
    return take(s.withRecent(s.recent().plus(proposal.node(), recent)), seen, turn);
  }

  static NodeState playBack(NodeState s, Turn turn) {
    for (LastFew<Seen<Message.Propose>> ofOnePeer : s.recent()) {
      for (Seen<Message.Propose> seen : ofOnePeer.naming(s.round().target())) { // E4
        s = take(s, seen, turn); // E4
      }
    }
    return s;
  }

  /** Steps 2 to 6. */
  private static NodeState take(NodeState s, Seen<Message.Propose> seen, Turn turn) {
    Round round = s.round();
    Message.Propose proposal = seen.message();
    NodeId peer = proposal.node();
    if (round.phase() == Phase.ACCEPTED
        || !proposal.prevLedgerId().equals(round.target())
        || round.left().contains(peer)) { // E10
      return s;
    }
    Seen<Message.Propose> old = round.peers().get(peer);
    if (old != null && old.message().seq() >= proposal.seq()) { // E10
      return s;
    }
    if (proposal.seq() == Proposal.BOW_OUT) { // E10
      return remove(s.withRound(round.withLeft(round.left().plus(peer))), peer);
    }
    round = round.withPeers(round.peers().plus(peer, seen)); // E10
    if (proposal.seq() == 0 && proposal.closeTime().isPresent()) { // E10
      round = round.withFirstTimes(round.firstTimes().plus(proposal.closeTime().getAsLong()));
    }
    s = s.withRound(round);
    Hash setId = proposal.setId();
    if (round.known().containsKey(setId)) { // E10
      return s.hasClosed() ? Disputing.countVotes(s, proposal, turn) : s;
    }
    s = Fetching.needSet(s, setId, turn); // E10
    TxSet held = Fetching.heldSet(s, setId, turn);
    return held == null ? s : setAtHand(s, setId, held, turn); // E10
  }

  static NodeState setAtHand(NodeState s, Hash setId, TxSet txns, Turn turn) {
    if (s.round().phase() == Phase.ACCEPTED || s.round().known().containsKey(setId)) { // E11
      return s;
    }
    s = s.withKnown(setId, txns); // E11
    return s.hasClosed() ? Disputing.countProposersOf(s, setId, turn) : s; // E11
  }

  static NodeState dropStale(NodeState s, Turn turn) {
    long networkTime = Clocks.networkTime(s, turn);
    for (Seen<Message.Propose> seen : s.round().peers()) {
      if (networkTime - seen.at() >= turn.parameters().proposalStaleAfter()) { // E14
        s = remove(s, seen.message().node());
      }
    }
    return s;
  }

  /** Drops the position of a peer, with its votes. */
  private static NodeState remove(NodeState s, NodeId peer) {
    s = s.withRound(s.round().withPeers(s.round().peers().minus(peer))); // E10, E14
    return s.hasClosed() ? s.withEachDispute(dispute -> dispute.withoutVote(peer)) : s; // E10, E14
  }
}
