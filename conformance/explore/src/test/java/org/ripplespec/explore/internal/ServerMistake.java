package org.ripplespec.explore.internal;

import java.util.List;
import java.util.Set;
import org.ripplespec.api.Effect;
import org.ripplespec.api.Event;
import org.ripplespec.api.Implementation;
import org.ripplespec.api.Message;
import org.ripplespec.api.Node;
import org.ripplespec.api.NodeConfig;
import org.ripplespec.api.Profile;
import org.ripplespec.api.Proposal;
import org.ripplespec.api.Transition;
import org.ripplespec.api.Validation;
import org.ripplespec.api.Verifier;
import org.ripplespec.core.Reference;

/** Rippled-3.0 nodes with one mistake each: the reference, with its events or set-up bent. */
enum ServerMistake implements Implementation {
  IGNORES_STATUSES,
  NEVER_SWEEPS,
  KEEPS_ITS_FIRST_LIST,
  MISSES_CLOCK_JUMPS,
  NEVER_ASKS_AGAIN,
  BUILDS_AT_ONCE,
  STARTS_IN_SYNC,
  ALWAYS_VALIDATES,
  CHECKS_NO_SIGNATURE,
  COUNTS_PARTIAL_VALIDATIONS,
  TAKES_VALIDATIONS_A_SECOND_TOO_OLD,
  IGNORES_BOW_OUTS,
  IGNORES_RELAYED_MESSAGES;

  @Override
  public Set<Profile> profiles() {
    return Set.of(Profile.RIPPLED_3_0);
  }

  @Override
  public Node create(NodeConfig config) {
    Verifier credulous =
        new Verifier() {
          @Override
          public boolean verify(Validation validation) {
            return true;
          }

          @Override
          public boolean verifyMessage(Message.Signed message) {
            return true;
          }
        };
    return bent(new Reference().create(config.withVerifier(credulous)), config.verifier());
  }

  /** Signatures are checked here, so that a message can be bent after that. */
  private Node bent(Node node, Verifier verifier) {
    return event -> {
      if (this == NEVER_SWEEPS && event.equals(new Event.Alarm(event.now(), "sweep"))) {
        return new Transition(bent(node, verifier), List.of(new Effect.SetTimer("sweep", 60_000)));
      }
      Transition transition =
          ignores(event, verifier) ? new Transition(node, List.of()) : node.on(misread(event));
      return new Transition(bent(transition.next(), verifier), transition.effects());
    };
  }

  private boolean ignores(Event event, Verifier verifier) {
    if (event instanceof Event.Delivery got && got.message() instanceof Message.Signed signed) {
      return (this != CHECKS_NO_SIGNATURE && !verifier.verifyMessage(signed))
          || (this == IGNORES_RELAYED_MESSAGES && !signed.node().equals(got.from()))
          || (this == IGNORES_BOW_OUTS
              && signed instanceof Message.Propose proposal
              && proposal.seq() == Proposal.BOW_OUT);
    }
    return switch (this) {
      case IGNORES_STATUSES ->
          event instanceof Event.Delivery got && got.message() instanceof Message.Status;
      case KEEPS_ITS_FIRST_LIST -> event instanceof Event.Trust;
      case MISSES_CLOCK_JUMPS -> event instanceof Event.ClockJump;
      case NEVER_ASKS_AGAIN -> event instanceof Event.AcquireFailed;
      default -> false;
    };
  }

  private Event misread(Event event) {
    if (event instanceof Event.Boot boot) {
      return new Event.Boot(
          boot.now(),
          boot.ledgers(),
          boot.validator() || this == ALWAYS_VALIDATES,
          boot.inSync() || this == STARTS_IN_SYNC,
          this == BUILDS_AT_ONCE ? 0 : boot.buildTime(),
          boot.jump());
    }
    if (event instanceof Event.Delivery got && got.message() instanceof Message.Validate old) {
      boolean redated =
          this == TAKES_VALIDATIONS_A_SECOND_TOO_OLD && old.signedAt() < got.now() - 170_000;
      Message misread =
          new Message.Validate(
              old.node(),
              old.ledgerId(),
              old.seq(),
              redated ? old.signedAt() + 1_000 : old.signedAt(),
              old.partial() && this != COUNTS_PARTIAL_VALIDATIONS,
              old.signature());
      return new Event.Delivery(got.now(), got.from(), misread);
    }
    return event;
  }
}
