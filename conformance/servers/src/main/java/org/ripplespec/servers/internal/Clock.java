package org.ripplespec.servers.internal;

import com.google.common.util.concurrent.Uninterruptibles;
import java.time.Duration;
import java.util.concurrent.atomic.AtomicLong;

/** Real time in milliseconds, and how well the kit keeps up with it. */
final class Clock {
  private volatile long zero = Long.MAX_VALUE / 2;
  private final AtomicLong worstLag = new AtomicLong();

  /** From an arbitrary origin. */
  static long millis() {
    return System.nanoTime() / 1_000_000;
  }

  static void pause(long millis) {
    Uninterruptibles.sleepUninterruptibly(Duration.ofMillis(millis));
  }

  static Thread background(String name, Runnable work) {
    Thread thread = new Thread(work, "ripple-spec " + name);
    thread.setDaemon(true);
    thread.start();
    return thread;
  }

  /** This is time 0. Lag before it does not matter. */
  void begin() {
    zero = millis();
    worstLag.set(0);
  }

  /** The scenario's time, which is far below 0 until it begins. */
  long now() {
    return at(millis());
  }

  long at(long millis) {
    return millis - zero;
  }

  /** Notes that what was due at that reading of {@link #millis} happens only now. */
  void wasDue(long due) {
    worstLag.accumulateAndGet(millis() - due, Math::max);
  }

  long worstLag() {
    return worstLag.get();
  }
}
