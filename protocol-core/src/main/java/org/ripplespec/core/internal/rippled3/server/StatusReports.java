package org.ripplespec.core.internal.rippled3.server;

import java.util.Collections;
import java.util.HashMap;
import java.util.Map;
import java.util.Optional;
import org.ripplespec.api.Hash;
import org.ripplespec.api.Message;
import org.ripplespec.api.NodeId;
import org.ripplespec.api.NodeMap;
import org.ripplespec.core.internal.rippled3.state.Mode;
import org.ripplespec.core.internal.rippled3.state.NodeState;
import org.ripplespec.core.internal.rippled3.state.Statuses;
import org.ripplespec.core.internal.rippled3.state.Sync;
import org.ripplespec.core.internal.rippled3.state.Turn;
import org.ripplespec.core.internal.tree.Place;

/** Which ledger each node says it has closed: a guide for one that has no validations. */
public final class StatusReports {
  private StatusReports() {}

  /** A ledger of the node's own round, which is no guide if that is on the wrong ledger. */
  public static NodeState reportOwn(NodeState node, Place place, Turn turn) {
    return report(
        node,
        node.round().mode() == Mode.WRONG_LEDGER
            ? Optional.empty()
            : Optional.of(place.ledger().id()),
        turn); // S18
  }

  static NodeState report(NodeState node, Optional<Hash> status, Turn turn) {
    if (status.equals(node.statuses().reported())) { // S18
      return node;
    }
    turn.broadcast(new Message.Status(status));
    return node.withStatuses(new Statuses(node.statuses().peers(), status));
  }

  public static NodeState receive(NodeState node, NodeId peer, Message.Status status) {
    NodeMap<Hash> peers = node.statuses().peers();
    peers =
        status.ledgerId().isPresent()
            ? peers.plus(peer, status.ledgerId().get())
            : peers.minus(peer); // S18
    return node.withStatuses(new Statuses(peers, node.statuses().reported()));
  }

  static NodeState forget(NodeState node, Hash outdated) {
    NodeMap<Hash> kept =
        node.statuses().peers().retaining(status -> !status.equals(outdated)); // S10
    return node.withStatuses(new Statuses(kept, node.statuses().reported()));
  }

  static Hash mostReported(NodeState node) {
    Map<Hash, Integer> counts = new HashMap<>();
    counts.put(node.ledgers().closed().ledger().id(), node.sync() == Sync.CONNECTED ? 0 : 1); // S10
    node.statuses().peers().forEach(status -> counts.merge(status, 1, Integer::sum));
    return Collections.max(
            counts.entrySet(),
            Map.Entry.<Hash, Integer>comparingByValue().thenComparing(Map.Entry::getKey))
        .getKey(); // S10
  }
}
