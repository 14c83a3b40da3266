package org.ripplespec.simulator.internal;

import java.util.IdentityHashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.ripplespec.api.ClosedLedger;
import org.ripplespec.api.Effect;
import org.ripplespec.api.Event;
import org.ripplespec.api.Message;

/**
 * Shows an established network to an observer as its scenario counts: the nodes boot on ledger 0 at
 * time 0. IDs, signatures and the nodes' own clocks stay as they are.
 */
final class Onlooker implements Observer {
  private final Observer observer;
  private final Map<Actor, Event.Boot> earlyBoots = new LinkedHashMap<>();

  /** All receivers of a broadcast share one message, and so they share the renumbered one. */
  private final IdentityHashMap<Message, Message> renumbered = new IdentityHashMap<>();

  private Epoch epoch = Epoch.GENESIS;
  private boolean begun;

  Onlooker(Observer observer) {
    this.observer = observer;
  }

  void begin(Epoch from, ClosedLedger first) {
    epoch = from;
    begun = true;
    earlyBoots.forEach(
        (actor, boot) -> observer.handled(0, actor, on(List.of(first), boot), null, List.of()));
  }

  @Override
  public void handled(
      long time, Actor actor, Event event, @Nullable Packet packet, List<Effect> effects) {
    if (begun) {
      observer.handled(
          time - epoch.start(),
          actor,
          shown(event),
          packet == null ? null : shown(packet),
          effects.stream().map(this::shown).toList());
    } else if (event instanceof Event.Boot boot) {
      earlyBoots.put(actor, boot);
    }
  }

  @Override
  public void dropped(long time, Packet packet, Actor to, Drop why) {
    if (begun) {
      observer.dropped(time - epoch.start(), shown(packet), to, why);
    }
  }

  @Override
  public void crashed(long time, Actor actor) {
    observer.crashed(time - epoch.start(), actor);
  }

  private Event shown(Event event) {
    if (event instanceof Event.Boot boot) {
      return on(boot.ledgers(), boot);
    } else if (event instanceof Event.LedgerAcquired got) {
      return new Event.LedgerAcquired(got.now(), shown(got.ledgers()));
    } else if (event instanceof Event.Delivery got) {
      return new Event.Delivery(got.now(), got.from(), shown(got.message()));
    }
    return event;
  }

  private Event on(List<ClosedLedger> branch, Event.Boot boot) {
    return new Event.Boot(
        boot.now(), shown(branch), boot.validator(), boot.inSync(), boot.buildTime(), boot.jump());
  }

  private List<ClosedLedger> shown(List<ClosedLedger> branch) {
    long lowest = Math.min(epoch.ledger(), branch.get(branch.size() - 1).seq());
    return branch.stream()
        .filter(ledger -> ledger.seq() >= lowest)
        .map(ledger -> (ClosedLedger) epoch.outward(ledger))
        .toList();
  }

  private Effect shown(Effect effect) {
    if (effect instanceof Effect.FullyValidated full) {
      return new Effect.FullyValidated(epoch.outward(full.ledger()));
    } else if (effect instanceof Effect.AnnounceLedger built) {
      return new Effect.AnnounceLedger((ClosedLedger) epoch.outward(built.ledger()));
    } else if (effect instanceof Effect.Broadcast broadcast) {
      return new Effect.Broadcast(shown(broadcast.message()));
    }
    return effect;
  }

  private Packet shown(Packet packet) {
    long sentAt = Math.max(0, packet.sentAt() - epoch.start());
    return new Packet(packet.from(), sentAt, shown(packet.message()));
  }

  private Message shown(Message message) {
    if (!(message instanceof Message.Validate sent)) {
      return message;
    }
    long seq = Math.max(0, sent.seq() - epoch.ledger());
    return renumbered.computeIfAbsent(
        sent,
        unused ->
            new Message.Validate(
                sent.node(),
                sent.ledgerId(),
                seq,
                sent.signedAt(),
                sent.partial(),
                sent.signature()));
  }
}
