package org.ripplespec.core.internal.rippled;

import java.util.ArrayList;
import java.util.List;
import org.immutables.value.Value;
import org.ripplespec.api.Effect;
import org.ripplespec.api.Event;
import org.ripplespec.api.Message;
import org.ripplespec.api.Node;
import org.ripplespec.api.NodeConfig;
import org.ripplespec.api.NodeMap;
import org.ripplespec.api.Proposal;
import org.ripplespec.api.Transition;
import org.ripplespec.api.Tx;
import org.ripplespec.api.Validation;
import org.ripplespec.api.internal.Mechanism;
import org.ripplespec.core.internal.common.Parameters;
import org.ripplespec.core.internal.common.StateStyle;
import org.ripplespec.core.internal.rippled.ledgers.KnownLedgers;
import org.ripplespec.core.internal.rippled.ledgers.Pool;
import org.ripplespec.core.internal.rippled.round.Position;
import org.ripplespec.core.internal.rippled.round.Round;
import org.ripplespec.core.internal.rippled.setup.Setup;
import org.ripplespec.core.internal.rippled.validations.Latest;
import org.ripplespec.core.internal.rippled.validations.Signing;
import org.ripplespec.core.internal.rippled.validations.Validations;
import org.ripplespec.core.internal.tree.LastFew;
import org.ripplespec.core.internal.tree.Place;

/**
 * A node of the rippled profile: its immutable state, and the handler that each event goes to.
 * docs/rippled.md has the same state and handlers in prose.
 */
@Value.Immutable
@StateStyle
public interface RippledNode extends Node, WithRippledNode {
  Setup setup();

  Pool pool();

  Round round();

  /** Each peer's last proposals, for whatever ledger (Consensus.h, recentPeerPositions_). */
  NodeMap<LastFew<Event.Delivery>> recent();

  Validations validations();

  KnownLedgers ledgers();

  Signing signing();

  static RippledNode create(NodeConfig config, Parameters parameters) {
    KnownLedgers ledgers = KnownLedgers.of(config.hasher().genesis());
    Place genesis = ledgers.valid();
    return ImmutableRippledNode.of(
        Setup.of(config, parameters),
        Pool.of(genesis),
        Round.first(genesis, 0, parameters),
        NodeMap.empty(),
        Validations.EMPTY,
        ledgers,
        Signing.none());
  }

  default Parameters parameters() {
    return setup().parameters();
  }

  default boolean uses(Mechanism mechanism) {
    return setup().uses(mechanism);
  }

  default List<Latest> currentValidations(long now) {
    return validations().current(setup(), now);
  }

  /** Events and messages that only other profiles have change nothing. */
  @Override
  default Transition on(Event event) {
    List<Effect> out = new ArrayList<>();
    RippledNode next = this;
    if (event instanceof Event.Delivery delivery) {
      next = receive(delivery, out);
    } else if (event instanceof Event.Timeout) {
      next = heartbeat(event.now(), out);
      out.add(new Effect.StartTimer(parameters().heartbeat()));
    } else if (event instanceof Event.Submission submission) {
      next = passOn(submission.tx(), out);
    } else if (event instanceof Event.Start) {
      next = withRound(Round.first(round().prev(), event.now(), parameters()));
      out.add(new Effect.StartTimer(parameters().heartbeat()));
    }
    return new Transition(next, out.isEmpty() ? List.of() : out);
  }

  private RippledNode receive(Event.Delivery delivery, List<Effect> out) {
    Message message = delivery.message();
    if (message instanceof Message.Submit submit) {
      return withPool(pool().plus(submit.tx()));
    }
    if (message instanceof Proposal proposal) {
      return PeerProposals.receive(this, delivery, proposal, out);
    }
    if (message instanceof Validation validation) {
      return FullValidation.receive(this, delivery.from(), validation, delivery.now(), out);
    }
    if (message instanceof Message.LedgerReply reply) {
      return Fetching.receive(this, delivery.from(), reply, delivery.now(), out);
    }
    if (message instanceof Message.LedgerRequest request) {
      Fetching.answer(this, delivery.from(), request, out);
    }
    return this;
  }

  /**
   * The ledger is checked first, as a step on the wrong one is wasted (Consensus.h, timerEntry).
   */
  private RippledNode heartbeat(long now, List<Effect> out) {
    RippledNode node = Rounds.checkLedger(Fetching.retry(this, now, out), now, out);
    node = node.withPool(node.pool().settled(setup()));
    Position position = node.round().position();
    return position == null
        ? OpenPhase.tick(node, now, out)
        : EstablishPhase.tick(node, position, now, out);
  }

  /** Sends a SUBMIT, which the node itself handles at once (R9). */
  default RippledNode passOn(Tx tx, List<Effect> out) {
    out.add(new Effect.Broadcast(new Message.Submit(tx)));
    return withPool(pool().plus(tx));
  }
}
