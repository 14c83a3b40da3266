package org.ripplespec.simulator.internal;

import java.util.List;
import org.jspecify.annotations.Nullable;
import org.ripplespec.api.Effect;
import org.ripplespec.api.Event;

/** Hears of all that happens in a run. Times are virtual, not a node's own. */
public interface Observer {
  Observer NONE = new Observer() {};

  /** Why a message was not handled. */
  enum Drop {
    LOST,
    WITHHELD,
    NOT_STARTED,
    CRASHED
  }

  /** The packet is that of a delivery, and null for other events. */
  default void handled(
      long time, Actor actor, Event event, @Nullable Packet packet, List<Effect> effects) {}

  default void dropped(long time, Packet packet, Actor to, Drop why) {}

  default void crashed(long time, Actor actor) {}
}
