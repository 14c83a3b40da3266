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
import org.ripplespec.simulator.internal.scenario.EventStep;
import org.ripplespec.simulator.internal.scenario.Messages;

/** When a message arrives, if it does. Rules can be added while the network runs. */
final class Links {
  private static final long DEFAULT_DELAY = 50;
  static final long LOST = -1;

  private record Delay(NodeSet from, NodeSet to, Set<MessageKind> kinds, long least, long most) {}

  /** The step's own choice of messages may be narrowed to one round. */
  private record Outage(EventStep.Outage step, Predicate<Message> which) {}

  private final List<Delay> delays = new ArrayList<>();
  private final List<Outage> outages = new ArrayList<>();
  private final Map<NodeId, List<Delay>> delaysBySender = new HashMap<>();
  private long least = DEFAULT_DELAY;
  private long most = DEFAULT_DELAY;
  private long shortest = DEFAULT_DELAY;
  private long seed;

  /** A later rule wins. */
  void add(EventStep.Delay step, NodeSet all) {
    boolean everywhere = step.from().isEmpty();
    if (everywhere && step.which() == Messages.MESSAGES) {
      least = step.least();
      most = step.most();
      shortest = least;
      delays.clear();
    } else {
      NodeSet from = everywhere ? all : step.from();
      NodeSet to = everywhere ? all : step.to();
      delays.add(new Delay(from, to, step.which().kinds(), step.least(), step.most()));
      shortest = Math.min(shortest, step.least());
    }
    delaysBySender.clear();
  }

  void add(EventStep.Outage step, Predicate<Message> which) {
    outages.add(new Outage(step, which));
  }

  /** Loses all messages in one direction. */
  void cut(NodeSet from, NodeSet to, long start, long end) {
    add(new EventStep.Outage(Messages.MESSAGES, from, to, false, start, end), any -> true);
  }

  void seed(long ofTheRun) {
    seed = ofTheRun;
  }

  /** No message is quicker. */
  long shortestDelay() {
    return shortest;
  }

  Route route(long now, NodeId from, Message message) {
    return route(now, from, new Packet(Actor.of(from), now, message));
  }

  /** The packet may be another node's, which {@code from} relays. */
  Route route(long now, NodeId from, Packet packet) {
    Message message = packet.message();
    List<EventStep.Outage> active = List.of();
    for (Outage outage : outages) {
      EventStep.Outage step = outage.step;
      if (step.time() <= now
          && now < step.end()
          && step.from().contains(from)
          && outage.which.test(message)) {
        active = active.isEmpty() ? new ArrayList<>() : active;
        active.add(step);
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
      List<EventStep.Outage> outages) {
    boolean isSameForAll() {
      return least == most && delays.isEmpty() && outages.isEmpty();
    }

    /** The time of arrival, or {@link #LOST}. */
    long arrival(NodeId to) {
      long departure = now;
      for (EventStep.Outage outage : outages) {
        if (outage.to().contains(to)) {
          if (!outage.held()) {
            return LOST;
          }
          departure = Math.max(departure, outage.end());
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
