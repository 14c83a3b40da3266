package org.ripplespec.core.internal.rippled3.state;

import org.ripplespec.api.Message;
import org.ripplespec.api.NodeId;
import org.ripplespec.api.NodeMap;

/**
 * The other proposers of a round.
 *
 * @param left those that have bowed out
 * @param firstTimeSum the sum of the close times of their proposals with number 0
 */
public record Peers(
    NodeMap<Heard> current, NodeMap<Boolean> left, long firstTimeSum, int firstTimeCount) {
  public static final Peers NONE = new Peers(NodeMap.empty(), NodeMap.empty(), 0, 0);

  public int size() {
    return current.size();
  }

  public NodeMap<Heard> all() {
    return current;
  }

  public Peers plus(Heard heard) {
    Message.Propose proposal = heard.proposal();
    NodeMap<Heard> next = current.plus(heard.peer(), heard);
    return proposal.seq() == 0 && proposal.closeTime().isPresent()
        ? new Peers(next, left, firstTimeSum + proposal.closeTime().getAsLong(), firstTimeCount + 1)
        : new Peers(next, left, firstTimeSum, firstTimeCount);
  }

  public Peers minus(NodeId peer) {
    return new Peers(current.minus(peer), left, firstTimeSum, firstTimeCount);
  }

  public Peers leftBy(NodeId peer) {
    return new Peers(current, left.plus(peer, true), firstTimeSum, firstTimeCount);
  }
}
