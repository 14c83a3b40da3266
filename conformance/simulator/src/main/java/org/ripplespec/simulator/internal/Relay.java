package org.ripplespec.simulator.internal;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * Has each correct node pass on a broadcast when it first gets it. The outcome is that of plain
 * flooding, but a copy that cannot be the first to arrive is never sent.
 */
final class Relay {
  private final Topology topology;
  private final Links links;
  private final List<Host> hosts;
  private final Copies copies;

  /** Later steps may yet stop a node after this time, so no copy is sure to reach it then. */
  private long horizon;

  Relay(Topology topology, Links links, Agenda agenda, List<Host> hosts) {
    this.topology = topology;
    this.links = links;
    this.hosts = hosts;
    this.copies = new Copies(agenda);
  }

  void runsUntil(long time) {
    horizon = time;
  }

  /** Null for a broadcast that only goes directly. */
  @Nullable Flood begin(Host origin, Packet packet) {
    return topology.isRelayed() && MessageKind.of(packet.message()).isRelayed()
        ? new Flood(origin, packet, hosts)
        : null;
  }

  /** Notes a copy that is on its way. */
  void expect(Flood flood, Host receiver, long arrival) {
    if (arrival <= horizon && !receiver.isAwayAt(arrival)) {
      flood.expect(receiver, arrival);
    }
  }

  /**
   * Copies arrive, and are passed on.
   *
   * @return those that get the broadcast now, or miss the copy that its origin sent them
   */
  List<Host> arrive(long now, Flood flood, Host sender, List<Host> receivers) {
    if (receivers.size() == hosts.size() && nobodyIsAway(now)) {
      return receivers;
    }
    List<Host> concerned = new ArrayList<>(receivers.size());
    for (Host receiver : receivers) {
      if (flood.hasServed(receiver)) {
        continue;
      }
      if (receiver.isUp(now)) {
        flood.serve(receiver);
        concerned.add(receiver);
      } else if (sender.index == flood.origin.index) {
        concerned.add(receiver);
      }
    }
    for (Host receiver : concerned) {
      if (!receiver.byzantine && receiver.isUp(now)) {
        passOn(now, flood, receiver);
      }
    }
    return concerned;
  }

  private boolean nobodyIsAway(long now) {
    for (int i = 0; i < hosts.size(); i++) {
      if (hosts.get(i).downs > 0 && now < hosts.get(i).crashTime) {
        return false;
      }
    }
    return true;
  }

  private void passOn(long now, Flood flood, Host relayer) {
    long soonest = now + links.shortestDelay();
    if (flood.latest <= soonest) {
      return;
    }
    Links.Route route = links.route(now, relayer.actor.node(), flood.packet);
    long latest = soonest;
    for (int i = 0; i < hosts.size(); i++) {
      Host receiver = hosts.get(i);
      if (flood.due(receiver) > soonest && now < receiver.crashTime && heeds(receiver, flood)) {
        long arrival = route.arrival(receiver.actor.node());
        if (arrival != Links.LOST && arrival < flood.due(receiver) && !receiver.isAwayAt(arrival)) {
          copies.add(arrival, receiver);
          expect(flood, receiver, arrival);
        }
        latest = Math.max(latest, flood.due(receiver));
      }
    }
    flood.latest = latest;
    copies.send(relayer, flood.packet, flood, hosts);
  }

  /** A face hears only whom it would hear directly: the attacker keeps its two sides apart. */
  private boolean heeds(Host receiver, Flood flood) {
    return receiver.actor.face() == 0 || topology.reaches(flood.origin.actor, receiver.actor);
  }
}
