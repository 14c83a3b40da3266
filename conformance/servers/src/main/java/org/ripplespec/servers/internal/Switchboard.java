package org.ripplespec.servers.internal;

import java.io.Closeable;
import java.io.IOException;
import java.net.StandardProtocolFamily;
import java.nio.channels.Selector;
import java.nio.channels.SocketChannel;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.ripplespec.simulator.internal.Topology;
import org.ripplespec.support.internal.AbortException;

/** All links of one network, and the thread that moves their bytes. */
final class Switchboard {
  private static final long TICK = 20;

  private final Clock clock;
  private final Selector selector;
  private final List<Link> links = new ArrayList<>();

  /** A port that no other program can have, and at which nobody answers. */
  private final SocketChannel deadEnd;

  private volatile boolean closed;
  private volatile @Nullable Exception failure;

  /** Links each two servers that the topology lets hear each other. */
  Switchboard(List<Server> servers, Topology topology, LinkRules rules, Clock clock)
      throws IOException {
    this.clock = clock;
    this.selector = Selector.open();
    this.deadEnd = SocketChannel.open(StandardProtocolFamily.INET).bind(Ports.address(0));
    for (int i = 0; i < servers.size(); i++) {
      Server caller = servers.get(i);
      for (Server called : servers.subList(i + 1, servers.size())) {
        if (topology.reaches(caller.actor, called.actor)
            && topology.reaches(called.actor, caller.actor)) {
          links.add(new Link(caller, called, rules, clock, selector));
        }
      }
    }
    Clock.background("links", this::run);
  }

  List<Link> links() {
    return links;
  }

  /** Never none, since a server with no fixed peers dials the public network. */
  List<Integer> portsDialledBy(Server server) {
    List<Integer> ports =
        links.stream().filter(link -> link.caller == server).map(link -> link.port).toList();
    return ports.isEmpty() ? List.of(deadEnd.socket().getLocalPort()) : ports;
  }

  private void run() {
    try {
      while (!closed) {
        long next = Clock.millis() + TICK;
        for (Link link : links) {
          next = Math.min(next, link.deliver(selector));
        }
        selector.select(
            key -> ((Runnable) key.attachment()).run(), Math.max(1, next - Clock.millis()));
        clock.wasDue(next);
      }
    } catch (IOException | RuntimeException e) {
      failure = e;
    } finally {
      links.forEach(Link::cut);
      selector.keys().forEach(key -> closeQuietly(key.channel()));
      closeQuietly(selector);
      closeQuietly(deadEnd);
    }
  }

  /** Links that stand still would pass for a halt of the servers. */
  void requireWorking() {
    if (failure != null) {
      throw new AbortException("the links between the servers broke down: " + failure);
    }
  }

  void close() {
    closed = true;
  }

  static void closeQuietly(@Nullable Closeable channel) {
    try {
      if (channel != null) {
        channel.close();
      }
    } catch (IOException alreadyBroken) {
      return;
    }
  }
}
