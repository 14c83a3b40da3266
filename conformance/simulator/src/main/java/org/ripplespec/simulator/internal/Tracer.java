package org.ripplespec.simulator.internal;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Comparator;
import java.util.Deque;
import java.util.List;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.ripplespec.api.Effect;
import org.ripplespec.api.Event;

/** Writes a trace. It keeps entries up to a limit, and counts the rest. */
public final class Tracer implements Observer {
  private static final int ENDING = 2_000;

  private final Deque<Trace.Entry> latest = new ArrayDeque<>();
  private final Deque<Trace.Entry> milestones = new ArrayDeque<>();
  private final List<Trace.Entry> crashes = new ArrayList<>();
  private long lastLoss = -Trace.PAUSE;
  private final List<Trace.Entry> entries = new ArrayList<>();
  private final int limit;
  private final boolean keepsQuietEvents;
  private final @Nullable Predicate<Trace.Entry> wanted;
  private long leftOut;

  private Tracer(int limit, boolean keepsQuietEvents, @Nullable Predicate<Trace.Entry> wanted) {
    this.wanted = wanted;
    this.limit = limit;
    this.keepsQuietEvents = keepsQuietEvents;
  }

  public static Tracer ofEverything(int limit) {
    return new Tracer(limit, true, null);
  }

  /** Passes over events to which a node answers with nothing, or with only timers. */
  public static Tracer ofActions(int limit) {
    return new Tracer(limit, false, null);
  }

  /** Keeps all that the filter wants. The filter may end the run by throwing. */
  public static Tracer only(Predicate<Trace.Entry> wanted) {
    return new Tracer(Integer.MAX_VALUE, true, wanted);
  }

  /** Who has chosen what to keep does not pay for the traffic too. */
  boolean wantsTraffic() {
    return wanted == null;
  }

  @Override
  public void handled(
      long time, Actor actor, Event event, @Nullable Packet packet, List<Effect> effects) {
    if (keepsQuietEvents || !Trace.isQuiet(effects)) {
      add(new Trace.Handled(time, actor, event, packet, effects));
    }
  }

  @Override
  public void dropped(long time, Packet packet, Actor to, Drop why) {
    if (keepsQuietEvents || why != Drop.CRASHED) {
      add(new Trace.Dropped(time, packet, to, why));
    }
  }

  @Override
  public void crashed(long time, Actor actor) {
    add(new Trace.Crashed(time, actor));
  }

  private void add(Trace.Entry entry) {
    if (wanted != null && !wanted.test(entry)) {
      return;
    }
    if (entries.size() < limit) {
      entries.add(entry);
    } else {
      leftOut++;
      keepForEnding(entry);
    }
  }

  private void keepForEnding(Trace.Entry entry) {
    (entry instanceof Trace.Crashed ? crashes : latest).add(entry);
    if (latest.size() > ENDING) {
      Trace.Entry oldest = latest.remove();
      if (isMilestone(oldest) && milestones.add(oldest) && milestones.size() > ENDING) {
        milestones.remove();
      }
      lastLoss = oldest instanceof Trace.Dropped ? oldest.time() : lastLoss;
    }
  }

  private boolean isMilestone(Trace.Entry entry) {
    if (entry instanceof Trace.Handled handled) {
      return handled.event() instanceof Event.Submission
          || (!handled.effects().isEmpty()
              && handled.effects().stream().anyMatch(Effect.Execute.class::isInstance));
    }
    return entry.time() - lastLoss >= Trace.PAUSE;
  }

  /** The trace so far. */
  public Trace trace() {
    List<Trace.Entry> ending =
        Stream.of(crashes, milestones, latest)
            .flatMap(Collection::stream)
            .sorted(Comparator.comparing(Trace.Entry::time))
            .toList();
    return new Trace(List.copyOf(entries), ending, leftOut);
  }
}
