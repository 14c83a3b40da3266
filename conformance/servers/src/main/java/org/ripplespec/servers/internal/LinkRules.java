package org.ripplespec.servers.internal;

import java.util.List;
import java.util.Random;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.stream.Stream;
import org.ripplespec.api.NodeId;
import org.ripplespec.api.NodeSet;
import org.ripplespec.simulator.internal.scenario.EventStep;
import org.ripplespec.simulator.internal.scenario.Messages;
import org.ripplespec.simulator.internal.scenario.Step;

/** What the steps say of the links. Any thread may ask. */
final class LinkRules {
  private static final long USUAL_DELAY = 50;

  private final List<EventStep.Delay> delays = new CopyOnWriteArrayList<>();
  private final List<EventStep.Outage> outages = new CopyOnWriteArrayList<>();
  private final NodeSet all;
  private final Random dice;

  LinkRules(NodeSet all, long seed) {
    this.all = all;
    this.dice = new Random(seed);
  }

  /** Passes over a step that is not about links. */
  void add(Step step) {
    if (step instanceof EventStep.Delay delay) {
      delays.add(0, delay);
    } else if (step instanceof EventStep.Outage outage && outage.which() == Messages.MESSAGES) {
      outages.add(outage);
    } else if (step instanceof EventStep.Partition partition) {
      NodeSet named = partition.sides().stream().reduce(NodeSet.EMPTY, NodeSet::union);
      for (NodeSet side : partition.sides()) {
        lose(side, named.minus(side), partition.time(), partition.end());
      }
    } else if (step instanceof EventStep.Offline offline) {
      lose(offline.who(), all, offline.time(), offline.end());
      lose(all, offline.who(), offline.time(), offline.end());
    }
  }

  private void lose(NodeSet from, NodeSet to, long start, long end) {
    outages.add(new EventStep.Outage(Messages.MESSAGES, from, to, false, start, end));
  }

  private Stream<EventStep.Outage> outages(NodeId from, NodeId to, long now) {
    return outages.stream()
        .filter(outage -> outage.time() <= now && now < outage.end())
        .filter(outage -> outage.from().contains(from) && outage.to().contains(to));
  }

  boolean hasOutages() {
    return !outages.isEmpty();
  }

  boolean loses(NodeId from, NodeId to, long now) {
    return outages(from, to, now).anyMatch(outage -> !outage.held());
  }

  boolean losesOrHolds(NodeId from, NodeId to, long now) {
    return outages(from, to, now).findAny().isPresent();
  }

  /** Whether nothing gets through in all that time. */
  boolean losesThroughout(NodeId from, NodeId to, long start, long end) {
    return Stream.concat(Stream.of(start), outages.stream().map(EventStep.Outage::end))
        .filter(time -> start <= time && time < end)
        .allMatch(time -> loses(from, to, time));
  }

  /** How long something takes that is sent now. Before time 0 no step applies. */
  long transit(NodeId from, NodeId to, long now) {
    long held = outages(from, to, now).mapToLong(outage -> outage.end() - now).max().orElse(0);
    for (EventStep.Delay delay : delays) {
      boolean here =
          delay.from().isEmpty() || (delay.from().contains(from) && delay.to().contains(to));
      if (now >= 0 && here) {
        return held + dice.nextLong(delay.least(), delay.most() + 1);
      }
    }
    return held + USUAL_DELAY;
  }
}
