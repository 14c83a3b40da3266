package org.ripplespec.servers.internal;

import com.google.common.util.concurrent.Uninterruptibles;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.LongSummaryStatistics;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.ripplespec.support.internal.Text;

/** Plays jobs side by side as there is room, the longest first, and tells how far it has got. */
final class Scheduler {
  private static final long TICK = 50;
  private static final long QUIET = 60_000;

  /** Starting is the most work that a server does, so networks start one after another. */
  private static final long PAUSE_PER_SERVER = 150;

  /** How long a network is taken to need before time 0, until one has shown it. */
  private static final long FIRST_GUESS = 45_000;

  private final Room room;
  private final Consumer<String> progress;
  private final int total;
  private final List<Job> waiting;
  private final Map<Job, Long> running = new LinkedHashMap<>();
  private final LongSummaryStatistics warmUps = new LongSummaryStatistics();
  private final Thread thread;
  private volatile boolean closed;

  Scheduler(Collection<Job> jobs, Room room, Consumer<String> progress) {
    this.room = room;
    this.progress = progress;
    this.total = jobs.size();
    this.waiting = new ArrayList<>(jobs);
    waiting.sort(Comparator.comparing(job -> -job.cast.duration()));
    this.thread = Clock.background("scheduler", this::run);
  }

  private void run() {
    long nextStart = Clock.millis();
    long nextWord = Clock.millis();
    while (!closed && waiting.size() + running.size() > 0) {
      long now = Clock.millis();
      Optional<Job> next = now >= nextStart ? next(waiting, running.keySet()) : Optional.empty();
      if (next.isPresent()) {
        Job job = next.get();
        waiting.remove(job);
        running.put(job, now);
        Clock.background("scenario", job::play);
        nextStart = now + PAUSE_PER_SERVER * job.cast.servers().size();
      }
      for (Job job : running.keySet().stream().filter(Job::isDone).toList()) {
        long took = now - Objects.requireNonNull(running.remove(job));
        warmUps.accept(Math.max(0, took - job.cast.duration()));
      }
      if (now >= nextWord && !running.isEmpty()) {
        progress.accept(report(now));
        nextWord = now + QUIET;
      }
      Clock.pause(TICK);
    }
    running.keySet().forEach(Job::cancel);
    running.keySet().forEach(Job::await);
  }

  private Optional<Job> next(List<Job> candidates, Set<Job> beside) {
    return candidates.stream()
        .filter(
            job ->
                room.holds(
                    Stream.concat(beside.stream(), Stream.of(job)).map(one -> one.cast).toList()))
        .findFirst();
  }

  private String report(long now) {
    long minutes = Math.max(1, Math.round(timeLeft(now) / 60_000.0));
    return "%s of %s played, %s running, about %s min left"
        .formatted(warmUps.getCount(), Text.count(total, "scenario"), running.size(), minutes);
  }

  /** Goes through the rest of the schedule, with each job as long as it is expected to be. */
  private long timeLeft(long now) {
    long warmUp = warmUps.getCount() == 0 ? FIRST_GUESS : (long) warmUps.getAverage();
    Map<Job, Long> ends = new HashMap<>();
    running.forEach(
        (job, began) ->
            ends.put(
                job,
                job.timeLeft() + (job.isEstablished() ? 0 : Math.max(0, began + warmUp - now))));
    List<Job> rest = new ArrayList<>(waiting);
    long time = 0;
    while (rest.size() + ends.size() > 0) {
      Optional<Job> next = next(rest, ends.keySet());
      if (next.isPresent()) {
        rest.remove(next.get());
        ends.put(next.get(), time + warmUp + next.get().cast.duration());
      } else {
        time = Collections.min(ends.values());
        ends.values().remove(time);
      }
    }
    return time;
  }

  /** Returns when no server is left. */
  void close() {
    closed = true;
    Uninterruptibles.joinUninterruptibly(thread);
  }
}
