package org.ripplespec.explore.internal.peers;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.ripplespec.api.Event;
import org.ripplespec.api.Message;
import org.ripplespec.api.NodeConfig;
import org.ripplespec.api.NodeId;
import org.ripplespec.api.NodeSet;
import org.ripplespec.explore.internal.plan.Scene;
import org.ripplespec.explore.internal.vary.Changes;
import org.ripplespec.explore.internal.vary.Dice;
import org.ripplespec.simulator.internal.Configs;
import org.ripplespec.simulator.internal.Lineage;
import org.ripplespec.simulator.internal.Tamperer;
import org.ripplespec.simulator.internal.Tampering;
import org.ripplespec.simulator.internal.scenario.Change;
import org.ripplespec.simulator.internal.scenario.EventStep;
import org.ripplespec.simulator.internal.scenario.Messages;

/**
 * Signs what the peers of a rippled-3.0 node say, and now and then spoils, repeats or relays it.
 */
final class Courier {
  /** The ages, in seconds, at which a validation stops being fresh or current (E18, E23). */
  private static final List<Integer> EDGES = List.of(-180, -180, -20, -1, 300);

  private final Dice dice;
  private final Configs configs;
  private final Scene scene;
  private final NodeId self;
  private final NodeSet peers;
  private final Lineage lineage;
  private final Map<NodeId, NodeConfig> keys = new HashMap<>();
  private final List<Message> delivered = new ArrayList<>();

  Courier(Dice dice, Configs configs, Scene scene, NodeId self, Lineage lineage) {
    this.dice = dice;
    this.configs = configs;
    this.scene = scene;
    this.self = self;
    this.peers = scene.nodes().minus(NodeSet.of(self.value()));
    this.lineage = lineage;
  }

  NodeSet peers() {
    return peers;
  }

  /** One lie is told by a whole group, since a single liar seldom tips a count. */
  List<Event> carry(long now, List<Message.Signed> messages, int percentMischief) {
    NodeSet liars = messages.isEmpty() ? NodeSet.EMPTY : dice.perhapsSome(percentMischief, peers);
    Tamperer lie = liars.isEmpty() ? (time, to, message, own) -> message : lie();
    List<Event> events = new ArrayList<>();
    for (Message.Signed unsigned : messages) {
      NodeId author = unsigned.node();
      NodeConfig own = keys.computeIfAbsent(author, node -> configs.of(node, scene.unl(node)));
      Message signed = unsigned.withSignature(own.signer().signMessage(unsigned));
      Message told = liars.contains(author) ? lie.rewrite(now, self, signed, own) : null;
      Message message = told == null ? signed : told;
      delivered.add(message);
      events.add(
          dice.percent(percentMischief)
              ? relayed(now, message)
              : new Event.Delivery(now, author, message));
    }
    if (!delivered.isEmpty() && dice.percent(percentMischief)) {
      events.add(
          relayed(now, delivered.get(delivered.size() - (int) dice.scale(1, delivered.size()))));
    }
    return events;
  }

  Event relayed(long now, Message message) {
    return new Event.Delivery(now, dice.oneOf(peers.asList()), message);
  }

  private Tamperer lie() {
    long shift = 1_000L * (dice.oneOf(EDGES) + dice.below(3) - 1);
    Change change =
        dice.percent(20)
            ? new Change(
                shift < 0 ? Change.Kind.BACKDATE : Change.Kind.POSTDATE, "", Math.abs(shift))
            : Changes.any(dice, scene.nodes(), dice::letter);
    return new Tampering(
        new EventStep.Tamper(
            NodeSet.EMPTY, Messages.MESSAGES, scene.nodes(), 0, Long.MAX_VALUE, change),
        lineage);
  }
}
