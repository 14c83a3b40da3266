package org.ripplespec.core.internal.rippled3;

import java.util.Optional;
import org.ripplespec.api.Hash;
import org.ripplespec.api.Message;
import org.ripplespec.api.NodeId;
import org.ripplespec.core.internal.rippled3.state.Mode;
import org.ripplespec.core.internal.rippled3.state.NodeState;
import org.ripplespec.core.internal.rippled3.state.Turn;
import org.ripplespec.core.internal.tree.Branch;

/** Which ledger each node says it has closed: a guide for one that has no validations. */
final class StatusReports {
  private StatusReports() {}

  /** A ledger of the node's own round, which is no guide if that is on the wrong ledger. */
  static NodeState reportOwn(NodeState s, Branch ledger, Turn turn) {
    boolean wrong = s.round().mode() == Mode.WRONG_LEDGER;
    return report(s, wrong ? Optional.empty() : Optional.of(ledger.id()), turn); // E9, S9
  }

  static NodeState report(NodeState s, Optional<Hash> status, Turn turn) {
    if (!status.equals(s.reported())) { // S18
      turn.broadcast(new Message.Status(status));
    }
    return s.withReported(status);
  }

  static NodeState receive(NodeState s, NodeId peer, Message.Status status) {
    Optional<Hash> id = status.ledgerId();
    return s.withStatuses(
        id.isPresent() ? s.statuses().plus(peer, id.get()) : s.statuses().minus(peer)); // S18
  }
}
