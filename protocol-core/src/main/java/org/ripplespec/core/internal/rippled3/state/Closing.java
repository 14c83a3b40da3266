package org.ripplespec.core.internal.rippled3.state;

import java.util.List;
import org.immutables.value.Value;
import org.jspecify.annotations.Nullable;
import org.ripplespec.api.Hash;
import org.ripplespec.api.TxSet;
import org.ripplespec.api.internal.PersistentSet;

/** What a round has from closing on. */
@Value.Immutable
public interface Closing extends WithClosing {
  Position position();

  long closedAt();

  /** When the node closed, in network time. */
  long rawClose();

  /** The sets that were compared with the position. */
  PersistentSet<Hash> compared();

  List<Dispute> disputes();

  /** Heartbeats since closing. */
  int beats();

  /** Heartbeats since a peer's vote last changed. */
  int quiet();

  /** Null until the phase is accepted. */
  @Nullable Verdict verdict();

  static Closing on(TxSet txns, Hash setId, long now, long networkTime) {
    Position first = Position.of(txns, setId, networkTime, 0, networkTime); // E9
    return ImmutableClosing.of(
        first, now, networkTime, PersistentSet.empty(), List.<Dispute>of(), 0, 0, null); // E9
  }
}
