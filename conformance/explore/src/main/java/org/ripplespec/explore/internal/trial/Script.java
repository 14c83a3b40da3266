package org.ripplespec.explore.internal.trial;

import java.util.List;
import java.util.Optional;
import org.ripplespec.api.Effect;
import org.ripplespec.api.Event;
import org.ripplespec.api.Implementation;
import org.ripplespec.api.Message;
import org.ripplespec.api.NodeConfig;
import org.ripplespec.api.Validation;
import org.ripplespec.simulator.internal.Lineage;
import org.ripplespec.simulator.internal.NodeFault;

/**
 * All that happens to one node.
 *
 * @param lineage tells which sets and ledgers the IDs in the events stand for
 */
public record Script(NodeConfig node, List<Event> events, Lineage lineage) {
  public boolean isLike(Script other) {
    return node.equals(other.node) && events.equals(other.events);
  }

  /** The first difference that these events bring out, if any. */
  public Optional<Violation> compare(RunContext context) {
    Comparison comparison = new Comparison(context);
    try {
      LoneNode lone = new LoneNode(node, comparison, lineage);
      events.forEach(lone::on);
      return Optional.empty();
    } catch (NodeFault ended) {
      return comparison.first(lineage.soFar());
    }
  }

  /** What that implementation does on the last event. */
  public List<Effect> lastAnswerOf(Implementation implementation) {
    LoneNode lone = new LoneNode(node, implementation, lineage);
    List<Effect> effects = List.of();
    for (Event event : events) {
      effects = lone.on(event);
    }
    return effects;
  }

  public boolean holdsAForgery() {
    return events.stream()
        .anyMatch(event -> event instanceof Event.Delivery got && isForged(got.message()));
  }

  private boolean isForged(Message message) {
    return message instanceof Message.Signed signed
        ? !node.verifier().verifyMessage(signed)
        : message instanceof Validation validation && !node.verifier().verify(validation);
  }
}
