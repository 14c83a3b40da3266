package org.ripplespec.core.internal.rippled3.state;

import org.immutables.value.Value;
import org.jspecify.annotations.Nullable;
import org.ripplespec.api.Hash;
import org.ripplespec.api.Message;
import org.ripplespec.api.NodeMap;
import org.ripplespec.api.NodeSet;
import org.ripplespec.api.Phase;
import org.ripplespec.api.TxSet;
import org.ripplespec.api.internal.PersistentMap;
import org.ripplespec.core.internal.common.Level;
import org.ripplespec.core.internal.tree.Bag;
import org.ripplespec.core.internal.tree.Branch;

/** One round of consensus. */
@Value.Immutable
public interface Round extends WithRound {
  Phase phase();

  Mode mode();

  Branch prev();

  /** The ledger whose proposals count: {@link #prev}, except on the wrong ledger. */
  Hash target();

  long resolution();

  long openedAt();

  NodeMap<Seen<Message.Propose>> peers();

  /** The peers that have bowed out. */
  NodeSet left();

  /** The sets that this round has seen. */
  PersistentMap<Hash, TxSet> known();

  /** The close times of the peers' proposals with number 0. */
  Bag<Long> firstTimes();

  Level timeLevel();

  boolean timeAgreed();

  /** Null in the open phase. */
  @Nullable Closing closing();

  default boolean isProposing() {
    return mode() == Mode.PROPOSING;
  }

  static Round open(Branch prev, Hash target, Mode mode, long resolution, long now) {
    return ImmutableRound.of(
        Phase.OPEN,
        mode,
        prev,
        target,
        resolution,
        now,
        NodeMap.empty(),
        NodeSet.EMPTY,
        PersistentMap.empty(),
        Bag.empty(),
        Level.INITIAL,
        false,
        null); // E3
  }
}
