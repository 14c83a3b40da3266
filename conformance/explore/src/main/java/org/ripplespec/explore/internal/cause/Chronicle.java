package org.ripplespec.explore.internal.cause;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.ripplespec.api.Effect;
import org.ripplespec.api.Event;
import org.ripplespec.api.Hash;
import org.ripplespec.api.Message;
import org.ripplespec.api.NodeId;
import org.ripplespec.api.NodeSet;
import org.ripplespec.simulator.internal.Actor;
import org.ripplespec.simulator.internal.Observer;
import org.ripplespec.simulator.internal.Packet;

/** Where each node of a rippled-3.0 run stood, what it signed, and whom it had heard by then. */
final class Chronicle implements Observer {
  /** For how long a validation counts (E23). */
  private static final long CURRENT = 180_000;

  /** The time from one boot of a node to the next. */
  static final class Life {
    final Hash firstLedger;
    private final Map<NodeId, Long> heard = new HashMap<>();

    private Life(Hash firstLedger) {
      this.firstLedger = firstLedger;
    }
  }

  /**
   * A node signed a ledger, or showed that it builds on it.
   *
   * @param heard the others of which it had a current validation
   */
  record Stand(long time, NodeId node, Hash ledger, Kind kind, Life life, NodeSet heard) {}

  enum Kind {
    SIGNED,
    SIGNED_PARTIALLY,
    BUILDS_ON
  }

  private final Map<Actor, Life> lives = new HashMap<>();
  private final List<Stand> stands = new ArrayList<>();

  @Override
  public void handled(
      long time, Actor actor, Event event, @Nullable Packet packet, List<Effect> effects) {
    if (event instanceof Event.Boot boot) {
      lives.put(actor, new Life(boot.ledgers().get(boot.ledgers().size() - 1).id()));
    }
    Life life = Objects.requireNonNull(lives.get(actor));
    if (event instanceof Event.Delivery got && got.message() instanceof Message.Validate heard) {
      life.heard.put(heard.node(), packet == null ? time : packet.sentAt());
    }
    for (Effect effect : effects) {
      Message message = effect instanceof Effect.Broadcast sent ? sent.message() : null;
      if (message instanceof Message.Validate signed) {
        add(
            time,
            actor,
            signed.ledgerId(),
            signed.partial() ? Kind.SIGNED_PARTIALLY : Kind.SIGNED,
            life);
      } else if (message instanceof Message.Status status) {
        status.ledgerId().ifPresent(id -> add(time, actor, id, Kind.BUILDS_ON, life));
      } else if (effect instanceof Effect.AnnounceLedger built) {
        add(time, actor, built.ledger().id(), Kind.BUILDS_ON, life);
      }
    }
  }

  private void add(long time, Actor actor, Hash ledger, Kind kind, Life life) {
    List<NodeId> heard =
        life.heard.entrySet().stream()
            .filter(last -> last.getValue() > time - CURRENT)
            .map(Map.Entry::getKey)
            .toList();
    stands.add(new Stand(time, actor.node(), ledger, kind, life, NodeSet.of(heard)));
  }

  /** In the order of time. */
  List<Stand> stands() {
    return stands;
  }
}
