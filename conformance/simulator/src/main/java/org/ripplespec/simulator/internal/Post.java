package org.ripplespec.simulator.internal;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.ripplespec.api.Message;

/** Puts what a host sends on the agenda, as tamperers and links have it. */
final class Post {
  private final Links links;
  private final Agenda agenda;
  private final Observer observer;
  private final History history;
  private final Relay relay;
  private final List<Host> hosts;
  private final Copies copies;

  Post(
      Links links,
      Agenda agenda,
      Observer observer,
      History history,
      Relay relay,
      List<Host> hosts) {
    this.links = links;
    this.agenda = agenda;
    this.observer = observer;
    this.history = history;
    this.relay = relay;
    this.hosts = hosts;
    this.copies = new Copies(agenda);
  }

  void broadcast(long now, Host sender, Message message) {
    post(new Packet(sender.actor, now, message), sender, sender.audience, true);
  }

  /** A message with an address is never relayed. */
  void send(long now, Host sender, Message message, List<Host> receivers) {
    post(new Packet(sender.actor, now, message), sender, receivers, false);
  }

  private void post(Packet original, Host sender, List<Host> receivers, boolean forAll) {
    if (sender.tamperers.isEmpty()) {
      dispatch(sender, original, forAll ? relay.begin(sender, original) : null, receivers);
      return;
    }
    // Each version of the message spreads on its own, however many were told it.
    Map<Packet, Flood> floods = new HashMap<>();
    for (Host receiver : receivers) {
      Packet packet = receiver.index == sender.index ? null : tamper(original, sender, receiver);
      if (packet != null) {
        Flood flood =
            forAll ? floods.computeIfAbsent(packet, version -> relay.begin(sender, version)) : null;
        dispatch(sender, packet, flood, List.of(receiver));
      }
    }
  }

  private @Nullable Packet tamper(Packet original, Host sender, Host receiver) {
    long now = original.sentAt();
    Message message = original.message();
    for (Tamperer tamperer : sender.tamperers) {
      message = tamperer.rewrite(now, receiver.actor.node(), message, sender.config);
      if (message == null) {
        observer.dropped(now, original, receiver.actor, Observer.Drop.WITHHELD);
        return null;
      }
    }
    return new Packet(sender.actor, now, message);
  }

  private void dispatch(Host sender, Packet packet, @Nullable Flood flood, List<Host> receivers) {
    long now = packet.sentAt();
    if (sender.byzantine) {
      history.sentByByzantine(now, packet.message());
      sender.vouchFor(packet.message());
    }
    Links.Route route = links.route(now, sender.actor.node(), packet);
    if (route.isSameForAll()) {
      agenda.addDelivery(route.arrival(sender.actor.node()), sender, packet, flood, receivers);
      return;
    }
    for (Host receiver : receivers) {
      if (receiver.index != sender.index) {
        long arrival = route.arrival(receiver.actor.node());
        if (arrival == Links.LOST) {
          observer.dropped(now, packet, receiver.actor, Observer.Drop.LOST);
        } else {
          copies.add(arrival, receiver);
          if (flood != null) {
            relay.expect(flood, receiver, arrival);
          }
        }
      }
    }
    copies.send(sender, packet, flood, hosts);
  }
}
