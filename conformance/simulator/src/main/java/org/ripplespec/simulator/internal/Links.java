package org.ripplespec.simulator.internal;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Predicate;
import org.ripplespec.api.Message;
import org.ripplespec.api.NodeId;
import org.ripplespec.api.NodeSet;
import org.ripplespec.support.internal.InputException;
import org.ripplespec.support.internal.Times;

/** When a message arrives, if it does. Rules can be added while the network runs. */
public final class Links {
  public static final long DEFAULT_DELAY = 50;
  static final long LOST = -1;

  private record Delay(NodeSet from, NodeSet to, Set<MessageKind> kinds, long least, long most) {}

  /** Messages sent from {@code start} up to but not at {@code end} are lost or held. */
  public record Outage(
      NodeSet from, NodeSet to, Predicate<Message> which, long start, long end, boolean held) {}

  private final List<Delay> delays = new ArrayList<>();
  private final List<Outage> outages = new ArrayList<>();
  private final Map<NodeId, List<Delay>> delaysBySender = new HashMap<>();
  private long least = DEFAULT_DELAY;
  private long most = DEFAULT_DELAY;
  private long shortest = DEFAULT_DELAY;
  private long seed;
  private boolean relays;

  /** Correct nodes pass on the broadcasts that they receive. */
  public Links relay() {
    relays = true;
    return this;
  }

  public boolean relays() {
    return relays;
  }

  /** Every message takes this long, whatever earlier rules said. */
  public Links delay(long millis) {
    return delay(millis, millis);
  }

  /** Each message takes a time of its own in this range, which the run's seed decides. */
  public Links delay(long least, long most) {
    requireRange(least, most);
    this.least = least;
    this.most = most;
    shortest = least;
    delays.clear();
    delaysBySender.clear();
    return this;
  }

  /** A later rule wins. */
  public Links delay(NodeSet from, NodeSet to, Set<MessageKind> kinds, long millis) {
    return delay(from, to, kinds, millis, millis);
  }

  public Links delay(NodeSet from, NodeSet to, Set<MessageKind> kinds, long least, long most) {
    requireRange(least, most);
    delays.add(new Delay(from, to, kinds, least, most));
    delaysBySender.clear();
    shortest = Math.min(shortest, least);
    return this;
  }

  private static void requireRange(long least, long most) {
    if (most < least) {
      throw new InputException(
          "the shorter time comes first: write \"between %s and %s\""
              .formatted(Times.format(most), Times.format(least)));
    }
  }

  void seed(long ofTheRun) {
    seed = ofTheRun;
  }

  /** No message is quicker. */
  long shortestDelay() {
    return shortest;
  }

  public Links lose(NodeSet from, NodeSet to, Predicate<Message> which, long start, long end) {
    return add(new Outage(from, to, which, start, end, false));
  }

  /** The messages set out when the outage ends. */
  public Links hold(NodeSet from, NodeSet to, Predicate<Message> which, long start, long end) {
    return add(new Outage(from, to, which, start, end, true));
  }

  /** Loses all messages between the two sides. */
  public Links partition(NodeSet one, NodeSet other, long start, long end) {
    return lose(one, other, message -> true, start, end)
        .lose(other, one, message -> true, start, end);
  }

  private Links add(Outage outage) {
    Times.requireInOrder(outage.start, outage.end);
    outages.add(outage);
    return this;
  }

  public List<Outage> outages() {
    return List.copyOf(outages);
  }

  Route route(long now, NodeId from, Message message) {
    return route(now, from, new Packet(Actor.of(from), now, message));
  }

  /** The packet may be another node's, which {@code from} relays. */
  Route route(long now, NodeId from, Packet packet) {
    Message message = packet.message();
    List<Outage> active = List.of();
    for (Outage outage : outages) {
      if (outage.start <= now
          && now < outage.end
          && outage.from.contains(from)
          && outage.which.test(message)) {
        active = active.isEmpty() ? new ArrayList<>() : active;
        active.add(outage);
      }
    }
    List<Delay> own = delaysFrom(from);
    long key = least == most && own.isEmpty() ? 0 : Dice.key(seed, now, from, packet);
    return new Route(now, MessageKind.of(message), key, least, most, own, active);
  }

  private List<Delay> delaysFrom(NodeId from) {
    return delays.isEmpty()
        ? List.of()
        : delaysBySender.computeIfAbsent(
            from, node -> delays.stream().filter(delay -> delay.from.contains(node)).toList());
  }

  /** The rules that bear on one message from one sender. */
  record Route(
      long now,
      MessageKind kind,
      long key,
      long least,
      long most,
      List<Delay> delays,
      List<Outage> outages) {
    boolean isSameForAll() {
      return least == most && delays.isEmpty() && outages.isEmpty();
    }

    /** The time of arrival, or {@link #LOST}. */
    long arrival(NodeId to) {
      long departure = now;
      for (Outage outage : outages) {
        if (outage.to.contains(to)) {
          if (!outage.held) {
            return LOST;
          }
          departure = Math.max(departure, outage.end);
        }
      }
      for (int i = delays.size() - 1; i >= 0; i--) {
        Delay delay = delays.get(i);
        if (delay.to.contains(to) && delay.kinds.contains(kind)) {
          return departure + Dice.roll(key, to, delay.least, delay.most);
        }
      }
      return departure + Dice.roll(key, to, least, most);
    }
  }
}
