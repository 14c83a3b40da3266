package org.ripplespec.explore.internal.peers;

import java.util.ArrayList;
import java.util.List;
import org.ripplespec.api.Event;
import org.ripplespec.api.Message;
import org.ripplespec.api.NodeConfig;
import org.ripplespec.api.NodeId;
import org.ripplespec.api.NodeSet;
import org.ripplespec.explore.internal.vary.Changes;
import org.ripplespec.explore.internal.vary.Dice;
import org.ripplespec.simulator.internal.Tampering;
import org.ripplespec.simulator.internal.scenario.Change;

/**
 * Signs what the peers of a rippled-3.0 node say, and now and then spoils, repeats or relays it.
 */
final class Courier {
  /** The ages, in seconds, at which a validation stops being fresh or current (E18, E23). */
  private static final List<Integer> EDGES = List.of(-180, -180, -20, -1, 300);

  private final Dice dice;
  private final Surroundings around;
  private final NodeSet peers;
  private final List<Message> delivered = new ArrayList<>();

  Courier(Surroundings around) {
    this.dice = around.dice();
    this.around = around;
    this.peers = around.peers();
  }

  /** One lie is told by a whole group, since a single liar seldom tips a count. */
  List<Event> carry(long now, List<Message.Signed> messages, int percentMischief) {
    NodeSet liars = messages.isEmpty() ? NodeSet.EMPTY : dice.perhapsSome(percentMischief, peers);
    Tampering lie = liars.isEmpty() ? null : lie();
    List<Event> events = new ArrayList<>();
    for (Message.Signed unsigned : messages) {
      NodeId author = unsigned.node();
      NodeConfig own = around.config(author);
      Message signed = unsigned.withSignature(own.signer().signMessage(unsigned));
      Message message =
          lie != null && liars.contains(author)
              ? lie.rewrite(now, around.self(), signed, own)
              : signed;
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

  private Tampering lie() {
    long shift = 1_000L * (dice.oneOf(EDGES) + dice.below(3) - 1);
    Change change =
        dice.percent(20)
            ? new Change(
                shift < 0 ? Change.Kind.BACKDATE : Change.Kind.POSTDATE, "", Math.abs(shift))
            : Changes.any(dice, around.scene().nodes(), dice::letter);
    return around.lie(change);
  }
}
