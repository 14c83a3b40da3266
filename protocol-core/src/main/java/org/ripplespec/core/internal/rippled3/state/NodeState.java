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
  Standing standing();

  Round round();

  /** Each peer's newest proposal, which leads to those before it. */
  NodeMap<Heard> recent();

  Voters voters();

  Tallies tallies();

  HeldLedgers ledgers();

  HeldSets sets();

  Pool pool();

  /** The newest of those that {@link #pool} does not show yet. */
  @Nullable Arrival arrived();

  Statuses statuses();

  default Setup setup() {
    return standing().setup();
  }

  default Clock clock() {
    return standing().clock();
  }

  default NodeState withClock(Clock clock) {
    return withStanding(standing().withClock(clock));
  }

  default Sync sync() {
    return standing().sync();
  }

  default NodeState withSync(Sync sync) {
    return withStanding(standing().withSync(sync));
  }

  default Trust trust() {
    return standing().trust();
  }

  default NodeState withTrust(Trust trust) {
    return withStanding(standing().withTrust(trust));
  }

  default LastRound last() {
    return standing().last();
  }

  default NodeState withLast(LastRound last) {
    return withStanding(standing().withLast(last));
  }

  default Signing signing() {
    return standing().signing();
  }

  default NodeState withSigning(Signing signing) {
    return withStanding(standing().withSigning(signing));
  }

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
        ImmutableStanding.of(
            setup,
            clock,
            sync,
            Trust.pending(setup.config().unl()),
            new LastRound(0, Constants.IDLE_INTERVAL, HeldLedgers.header(first).closeTime()),
            Signing.NEVER),
        Round.open(first, first.ledger().id(), Mode.OBSERVING, 0, 0),
        NodeMap.empty(),
        Voters.NONE,
        Tallies.NONE,
        ledgers,
        HeldSets.NONE,
        Pool.on(first, setup.memo()),
        null,
        Statuses.NONE);
  }
}
