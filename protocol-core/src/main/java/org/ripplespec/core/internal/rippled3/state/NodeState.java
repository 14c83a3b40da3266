package org.ripplespec.core.internal.rippled3.state;

import java.util.Objects;
import org.immutables.value.Value;
import org.jspecify.annotations.Nullable;
import org.ripplespec.api.NodeMap;
import org.ripplespec.api.internal.Fix;
import org.ripplespec.core.internal.common.StateStyle;
import org.ripplespec.core.internal.tree.Place;

/** All of a node's state. Each rule maps one of these to the next. */
@Value.Immutable
@StateStyle
public interface NodeState extends WithNodeState {
  Setup setup();

  Clock clock();

  Sync sync();

  Trust trust();

  Round round();

  LastRound last();

  /** Each peer's newest proposal, which leads to those before it. */
  NodeMap<Heard> recent();

  Voters voters();

  Tallies tallies();

  Signing signing();

  HeldLedgers ledgers();

  HeldSets sets();

  Pool pool();

  /** The newest of those that {@link #pool} does not show yet. */
  @Nullable Arrival arrived();

  Statuses statuses();

  default long networkTime(Turn turn) {
    return clock().networkTime(turn.now());
  }

  default boolean has(Fix fix) {
    return setup().fixes().contains(fix);
  }

  /** The node must have closed. */
  default Position position() {
    return Objects.requireNonNull(round().position());
  }

  default NodeState withPosition(Position position) {
    return withRound(round().withPosition(position));
  }

  default NodeState withDisputes(Disputes disputes) {
    return withPosition(position().withDisputes(disputes));
  }

  /** A node that holds a branch and trusts nobody yet, before its first round begins. */
  static NodeState before(Setup setup, HeldLedgers ledgers, Clock clock, Sync sync) {
    Place first = ledgers.closed();
    return ImmutableNodeState.of(
        setup,
        clock,
        sync,
        Trust.pending(setup.config().unl()),
        Round.open(first, first.ledger().id(), Mode.OBSERVING, 0, 0),
        new LastRound(0, Constants.IDLE_INTERVAL, HeldLedgers.header(first).closeTime()),
        NodeMap.empty(),
        Voters.NONE,
        Tallies.NONE,
        Signing.NEVER,
        ledgers,
        HeldSets.NONE,
        Pool.on(first, setup.memo()),
        null,
        Statuses.NONE);
  }
}
