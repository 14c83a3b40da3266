package org.ripplespec.simulator.internal;

import java.util.List;
import org.jspecify.annotations.Nullable;
import org.ripplespec.api.Effect;
import org.ripplespec.api.Event;
import org.ripplespec.api.Message;

/**
 * The events of a run, in order, up to a limit.
 *
 * @param ending of the entries after the limit: the last ones, and before those the crashes, the
 *     transactions and the first loss of each outage
 * @param leftOut how many entries came after the limit
 */
public record Trace(List<Entry> entries, List<Entry> ending, long leftOut) {
  public static final Trace NONE = new Trace(List.of(), List.of(), 0);

  /** One thing that happened, in virtual time. */
  public sealed interface Entry {
    long time();
  }

  /** A node handled an event. The packet is that of a delivery. */
  public record Handled(
      long time, Actor actor, Event event, @Nullable Packet packet, List<Effect> effects)
      implements Entry {}

  /** A message did not reach a node. */
  public record Dropped(long time, Packet packet, Actor to, Observer.Drop why) implements Entry {}

  /** A node stopped: for good, unless it boots again. */
  public record Crashed(long time, Actor actor) implements Entry {}

  /** After this long without a lost message, the next loss is a new outage. */
  public static final long PAUSE = 20_000;

  /** The entries in which a node handled an event. */
  public List<Handled> handled() {
    return entries.stream().filter(Handled.class::isInstance).map(Handled.class::cast).toList();
  }

  /** The message that the effect sends, to one node or to all, or null. */
  public static @Nullable Message sentBy(Effect effect) {
    if (effect instanceof Effect.Send send) {
      return send.message();
    }
    return effect instanceof Effect.Broadcast broadcast ? broadcast.message() : null;
  }

  /** Whether a node answered with nothing, or with only timers. */
  public static boolean isQuiet(List<Effect> effects) {
    for (Effect effect : effects) {
      if (!(effect instanceof Effect.StartTimer || effect instanceof Effect.SetTimer)) {
        return false;
      }
    }
    return true;
  }
}
