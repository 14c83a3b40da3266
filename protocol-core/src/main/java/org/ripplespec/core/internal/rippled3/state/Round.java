package org.ripplespec.core.internal.rippled3.state;

import org.immutables.value.Value;
import org.jspecify.annotations.Nullable;
import org.ripplespec.api.Hash;
import org.ripplespec.api.Phase;
import org.ripplespec.api.TxSet;
import org.ripplespec.core.internal.common.IdMap;
import org.ripplespec.core.internal.common.StateStyle;
import org.ripplespec.core.internal.tree.Place;

/** One round of consensus. */
@Value.Immutable
@StateStyle
public interface Round extends WithRound {
  Phase phase();

  Mode mode();

  Place prev();

  /** The ledger whose proposals count: {@link #prev}, except on the wrong ledger. */
  Hash target();

  /** The {@link Voters#changes} at which {@link #prev} was last found to be preferred, or -1. */
  long preferredAt();

  long resolution();

  long openedAt();

  Peers peers();

  /** The sets that this round has seen. */
  IdMap<TxSet> known();

  Level timeLevel();

  boolean timeAgreed();

  /** Null in the open phase. */
  @Nullable Position position();

  default boolean isProposing() {
    return mode() == Mode.PROPOSING;
  }

  static Round open(Place prev, Hash target, Mode mode, long resolution, long now) {
    return ImmutableRound.of(
        Phase.OPEN,
        mode,
        prev,
        target,
        -1,
        resolution,
        now,
        Peers.NONE,
        IdMap.empty(),
        Level.INITIAL,
        false,
        null);
  }
}
