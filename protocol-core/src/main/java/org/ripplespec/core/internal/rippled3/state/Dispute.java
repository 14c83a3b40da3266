package org.ripplespec.core.internal.rippled3.state;

import org.immutables.value.Value;
import org.ripplespec.api.NodeId;
import org.ripplespec.api.NodeSet;
import org.ripplespec.api.Tx;
import org.ripplespec.core.internal.common.Level;

/** A transaction on which positions differ, and the votes on it. */
@Value.Immutable
public interface Dispute extends WithDispute {
  Tx tx();

  boolean ourVote();

  NodeSet yes();

  NodeSet no();

  Level level();

  /** Contested heartbeats since the level rose. */
  int atLevel();

  /** Contested heartbeats since the node changed its vote. */
  int unchanged();

  default int voters() {
    return yes().size() + no().size();
  }

  default Dispute withVote(NodeId peer, boolean vote) {
    return vote
        ? withYes(yes().plus(peer)).withNo(no().minus(peer))
        : withYes(yes().minus(peer)).withNo(no().plus(peer));
  }

  default Dispute withoutVote(NodeId peer) {
    return withYes(yes().minus(peer)).withNo(no().minus(peer));
  }

  static Dispute of(Tx tx, boolean ourVote) {
    return ImmutableDispute.of(
        tx, ourVote, NodeSet.EMPTY, NodeSet.EMPTY, Level.INITIAL, 0, 0); // E12
  }
}
