package org.ripplespec.core.internal.rippled.round;

import org.immutables.value.Value;
import org.jspecify.annotations.Nullable;
import org.ripplespec.api.Hash;
import org.ripplespec.api.NodeId;
import org.ripplespec.api.NodeSet;
import org.ripplespec.api.TxSet;
import org.ripplespec.core.internal.common.Parameters;
import org.ripplespec.core.internal.common.StateStyle;
import org.ripplespec.core.internal.tree.Place;

/** One round of consensus. */
@Value.Immutable
@StateStyle
public interface Round extends WithRound {
  /** What a node remembers of the last round that it ended. One that it left does not count. */
  record Outcome(int proposers, long roundTime, long closedAt) {}

  /** The ledger that the node builds on. */
  Place prev();

  /** The ledger whose proposals count: {@code prev}, except on the wrong ledger. */
  Hash target();

  Mode mode();

  long openedAt();

  Outcome last();

  Peers peers();

  /** Kept so that a delayed proposal cannot bring back a peer that has left. */
  NodeSet bowedOut();

  /** Null in the open phase. */
  @Nullable Position position();

  static Round first(Place genesis, long now, Parameters p) {
    Outcome none = new Outcome(0, p.idleInterval(), now);
    return open(genesis, genesis.ledger().id(), Mode.PROPOSING, none, now);
  }

  static Round open(Place prev, Hash target, Mode mode, Outcome last, long now) {
    return ImmutableRound.of(prev, target, mode, now, last, Peers.NONE, NodeSet.EMPTY, null);
  }

  default boolean isProposing() {
    return mode() == Mode.PROPOSING;
  }

  default Round without(NodeId peer) {
    return withPeers(peers().minus(peer)).withBowedOut(bowedOut().plus(peer));
  }

  /** Goes on with the round, but forgets its peers and listens to those on another ledger. */
  default Round listeningTo(Hash next) {
    Position position = position();
    return open(prev(), next, Mode.WRONG_LEDGER, last(), openedAt())
        .withPosition(
            position == null
                ? null
                : position.withDisputed(TxSet.EMPTY).withVotersThen(Peers.NONE));
  }
}
