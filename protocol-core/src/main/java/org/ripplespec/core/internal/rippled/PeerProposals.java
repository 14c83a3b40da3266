package org.ripplespec.core.internal.rippled;

import java.util.List;
import java.util.Objects;
import org.ripplespec.api.Effect;
import org.ripplespec.api.Event;
import org.ripplespec.api.NodeId;
import org.ripplespec.api.Proposal;
import org.ripplespec.api.internal.Mechanism;
import org.ripplespec.core.internal.rippled.round.Peers;
import org.ripplespec.core.internal.rippled.round.Position;
import org.ripplespec.core.internal.rippled.round.Round;
import org.ripplespec.core.internal.rippled.setup.Setup;
import org.ripplespec.core.internal.tree.LastFew;

/** What a node does with its peers' proposals. */
final class PeerProposals {
  private static final LastFew<Event.Delivery> NONE_RECENT =
      LastFew.by(arrival -> Peers.proposalIn(arrival).prevLedgerId());

  private PeerProposals() {}

  /**
   * Proposals are not signed, so only the link vouches for the name (Consensus.h, peerProposal).
   */
  static RippledNode receive(
      RippledNode node, Event.Delivery delivery, Proposal proposal, List<Effect> out) {
    NodeId from = delivery.from();
    Setup setup = node.setup();
    if (!proposal.node().equals(from) || from.equals(setup.self()) || !setup.trusts(from)) {
      return node;
    }
    if (!node.uses(Mechanism.PLAYBACK)) {
      return take(node, delivery, out);
    }
    LastFew<Event.Delivery> recent =
        Objects.requireNonNullElse(node.recent().get(from), NONE_RECENT);
    recent = recent.plus(delivery, setup.parameters().proposalsKept());
    return take(node.withRecent(node.recent().plus(from, recent)), delivery, out);
  }

  /**
   * Faster peers proposed before the node reached their ledger (Consensus.h, playbackProposals).
   */
  static RippledNode playBack(RippledNode node, List<Effect> out) {
    RippledNode next = node;
    for (LastFew<Event.Delivery> ofOnePeer : node.recent()) {
      for (Event.Delivery delivery : ofOnePeer.naming(node.round().target())) {
        next = take(next, delivery, out);
      }
    }
    return next;
  }

  /**
   * A proposal that was overtaken must not undo a later one (Consensus.h, peerProposalInternal).
   */
  private static RippledNode take(RippledNode node, Event.Delivery delivery, List<Effect> out) {
    Round round = node.round();
    Proposal proposal = Peers.proposalIn(delivery);
    NodeId peer = proposal.node();
    if (!proposal.prevLedgerId().equals(round.target()) || round.bowedOut().contains(peer)) {
      return node;
    }
    Proposal old = round.peers().proposalOf(peer);
    if (node.uses(Mechanism.ORDERED_PROPOSALS) && old != null && proposal.seq() <= old.seq()) {
      return node;
    }
    if (node.uses(Mechanism.BOW_OUT) && proposal.seq() == Proposal.BOW_OUT) {
      return node.withRound(round.without(peer));
    }
    RippledNode next = node.withRound(round.withPeers(round.peers().plus(delivery)));
    Position position = round.position();
    return position != null && node.uses(Mechanism.LIVE_DISPUTES)
        ? Disputes.extend(next, position, proposal.txns(), out)
        : next;
  }

  /** A crashed peer must not block the round for ever. */
  static RippledNode dropStale(RippledNode node, long now) {
    return node.withRound(
        node.round().withPeers(node.round().peers().withoutStale(node.setup(), now)));
  }
}
