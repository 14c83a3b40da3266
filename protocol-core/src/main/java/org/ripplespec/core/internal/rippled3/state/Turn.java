package org.ripplespec.core.internal.rippled3.state;

import java.util.ArrayList;
import java.util.List;
import org.ripplespec.api.Effect;
import org.ripplespec.api.Message;
import org.ripplespec.api.Node;
import org.ripplespec.api.Transition;

/** The handling of one event: its timer time, and what the node has done so far. */
public record Turn(long now, List<Effect> effects) {
  public static Turn at(long now) {
    return new Turn(now, new ArrayList<>());
  }

  /** Most events cause one effect or none, and such a list is not copied again. */
  public Transition leadsTo(Node next) {
    return new Transition(
        next,
        switch (effects.size()) {
          case 0 -> List.of();
          case 1 -> List.of(effects.get(0));
          default -> effects;
        });
  }

  public void emit(Effect effect) {
    effects.add(effect);
  }

  public void broadcast(Message message) {
    emit(new Effect.Broadcast(message));
  }
}
