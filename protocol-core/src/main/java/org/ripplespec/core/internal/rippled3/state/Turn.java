package org.ripplespec.core.internal.rippled3.state;

import java.util.ArrayList;
import java.util.List;
import org.ripplespec.api.Effect;
import org.ripplespec.api.Message;

/** The handling of one event: its timer time, and what the node has done so far. */
public record Turn(long now, List<Effect> effects) {
  public static Turn at(long now) {
    return new Turn(now, new ArrayList<>());
  }

  /** Its effects, as a list that needs no further copy. */
  public List<Effect> done() {
    return switch (effects.size()) {
      case 0 -> List.of();
      case 1 -> List.of(effects.get(0));
      default -> List.copyOf(effects);
    };
  }

  public void emit(Effect effect) {
    effects.add(effect);
  }

  public void broadcast(Message message) {
    emit(new Effect.Broadcast(message));
  }
}
