package org.ripplespec.core.internal.rippled.round;

import org.jspecify.annotations.Nullable;
import org.ripplespec.api.Event;
import org.ripplespec.api.NodeId;
import org.ripplespec.api.NodeMap;
import org.ripplespec.api.Proposal;
import org.ripplespec.api.TxSet;
import org.ripplespec.api.internal.Mechanism;
import org.ripplespec.core.internal.rippled.setup.Setup;
import org.ripplespec.core.internal.tree.Bag;

/**
 * Each peer's current proposal (Consensus.h, currPeerPositions_). It keeps the events that brought
 * them, which all nodes of a network share, so that a large network holds no object for each pair.
 */
public record Peers(NodeMap<Event.Delivery> arrivals) {
  public static final Peers NONE = new Peers(NodeMap.empty());

  /** The arrival must be that of a proposal. */
  public static Proposal proposalIn(Event.Delivery arrival) {
    return (Proposal) arrival.message();
  }

  public int size() {
    return arrivals.size();
  }

  public @Nullable Proposal proposalOf(NodeId peer) {
    Event.Delivery arrival = arrivals.get(peer);
    return arrival == null ? null : proposalIn(arrival);
  }

  public Peers plus(Event.Delivery arrival) {
    return new Peers(arrivals.plus(arrival.from(), arrival));
  }

  public Peers minus(NodeId peer) {
    return new Peers(arrivals.minus(peer));
  }

  /** The set that each proposes. */
  public Bag<TxSet> sets() {
    return Bag.of(arrivals, arrival -> proposalIn(arrival).txns());
  }

  /** rippled counts an age from arrival; the paper from the proposer's own time (L100). */
  public Peers withoutStale(Setup setup, long now) {
    long cutoff = now - setup.parameters().proposalStaleAfter();
    boolean fromArrival = setup.uses(Mechanism.REPEAT_PROPOSALS);
    Peers fresh = this;
    for (Event.Delivery arrival : arrivals) {
      if (fromArrival ? arrival.now() <= cutoff : proposalIn(arrival).time() < cutoff) {
        fresh = fresh.minus(arrival.from());
      }
    }
    return fresh;
  }
}
