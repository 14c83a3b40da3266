package org.ripplespec.core.internal.rippled.round;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Objects;
import org.ripplespec.api.Event;
import org.ripplespec.api.Hash;
import org.ripplespec.api.NodeId;
import org.ripplespec.api.NodeMap;
import org.ripplespec.core.internal.common.Parameters;

/**
 * Each peer's last ten proposals, for whatever ledger (Consensus.h, recentPeerPositions_). They lie
 * in a ring of ten slots, in which each peer has its own turn.
 */
public record RecentProposals(List<NodeMap<Event.Delivery>> slots, NodeMap<Integer> nextSlot) {
  public static RecentProposals none(Parameters p) {
    return new RecentProposals(
        Collections.nCopies((int) p.proposalsKept(), NodeMap.empty()), NodeMap.empty());
  }

  public RecentProposals plus(Event.Delivery arrival) {
    NodeId peer = arrival.from();
    int slot = Objects.requireNonNullElse(nextSlot.get(peer), 0);
    List<NodeMap<Event.Delivery>> changed = new ArrayList<>(slots);
    changed.set(slot, slots.get(slot).plus(peer, arrival));
    return new RecentProposals(changed, nextSlot.plus(peer, (slot + 1) % slots.size()));
  }

  /** Those that build on a ledger, by peer and then in the order of arrival. */
  public List<Event.Delivery> on(Hash prevLedgerId) {
    List<Event.Delivery> found = new ArrayList<>();
    for (NodeId peer : nextSlot.keys()) {
      int oldest = Objects.requireNonNull(nextSlot.get(peer));
      for (int i = oldest; i < oldest + slots.size(); i++) {
        Event.Delivery arrival = slots.get(i % slots.size()).get(peer);
        if (arrival != null && Peers.proposalIn(arrival).prevLedgerId().equals(prevLedgerId)) {
          found.add(arrival);
        }
      }
    }
    return found;
  }
}
