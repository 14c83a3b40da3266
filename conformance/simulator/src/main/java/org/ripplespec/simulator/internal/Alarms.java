package org.ripplespec.simulator.internal;

import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import org.ripplespec.api.Effect;

/** A rippled-3.0 node's named timers. */
public final class Alarms {

  private static final int MAX_TIMERS = 16;
  private static final int MAX_NAME = 40;
  private static final long NEVER = Long.MAX_VALUE;

  private final Driver driver;
  private final Map<String, Long> due = new TreeMap<>();

  public Alarms(Driver driver) {
    this.driver = driver;
  }

  /** Returns when it expires. */
  public long set(Effect.SetTimer timer, long now) {
    long time = now + driver.checked(timer.duration());
    due.put(timer.timer(), time);
    if (due.size() > MAX_TIMERS || timer.timer().length() > MAX_NAME) {
      throw new NodeFault(
          "%s set the timer %s, past the limit of %s names of up to %s characters"
              .formatted(driver.actor(), Describe.text(timer.timer()), MAX_TIMERS, MAX_NAME));
    }
    return time;
  }

  /** The timer that expires first, and among equals the first by name, if that is by this time. */
  public Optional<Map.Entry<String, Long>> next(long until) {
    Map.Entry<String, Long> first = null;
    for (Map.Entry<String, Long> timer : due.entrySet()) {
      if (timer.getValue() <= until && (first == null || timer.getValue() < first.getValue())) {
        first = timer;
      }
    }
    return Optional.ofNullable(first).map(Map.Entry::copyOf);
  }

  public void clear(String timer) {
    due.replace(timer, NEVER);
  }
}
