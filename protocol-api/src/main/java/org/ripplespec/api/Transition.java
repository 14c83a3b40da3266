package org.ripplespec.api;

import java.util.List;

/** A node's next state, and what it did on the way, in order. */
public record Transition(Node next, List<Effect> effects) {
  public Transition {
    // Most events have none, and copying even an empty list costs.
    effects = effects.isEmpty() ? List.of() : List.copyOf(effects);
  }
}
