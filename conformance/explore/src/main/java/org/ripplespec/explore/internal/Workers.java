package org.ripplespec.explore.internal;

import java.util.Optional;
import java.util.Queue;
import java.util.concurrent.CancellationException;
import java.util.concurrent.ConcurrentLinkedQueue;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.TimeoutException;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.function.BooleanSupplier;
import java.util.function.Function;
import org.ripplespec.api.internal.Hosted;
import org.ripplespec.core.Reference;
import org.ripplespec.explore.internal.trial.RunContext;
import org.ripplespec.simulator.internal.Setting;

/** Threads that each have an implementation of their own. */
final class Workers implements AutoCloseable {
  private static final long POLL_MILLIS = 50;
  private static final long CLOSING_SECONDS = 2;

  /** Work that has been handed out. */
  static final class Job<T> {
    private final Future<T> result;
    private final AtomicBoolean abandoned;

    private Job(Future<T> result, AtomicBoolean abandoned) {
      this.result = result;
      this.abandoned = abandoned;
    }

    /** No thread is interrupted, as that could cut a line to a program in two. */
    void abandon() {
      abandoned.set(true);
      result.cancel(false);
    }

    /** Throws {@link CancellationException} as soon as it is time to give up. */
    T await(BooleanSupplier giveUp) {
      while (!giveUp.getAsBoolean() && !Thread.currentThread().isInterrupted()) {
        Optional<T> done = poll();
        if (done.isPresent()) {
          return done.get();
        }
      }
      abandon();
      throw new CancellationException();
    }

    private Optional<T> poll() {
      try {
        return Optional.of(result.get(POLL_MILLIS, TimeUnit.MILLISECONDS));
      } catch (TimeoutException stillRunning) {
        return Optional.empty();
      } catch (InterruptedException e) {
        Thread.currentThread().interrupt();
        return Optional.empty();
      } catch (ExecutionException e) {
        if (e.getCause() instanceof Error error) {
          throw error;
        }
        throw e.getCause() instanceof RuntimeException cause ? cause : new IllegalStateException(e);
      }
    }
  }

  private final Request request;
  private final int threads;
  private final ExecutorService pool;
  private final Queue<Setting> opened = new ConcurrentLinkedQueue<>();
  private final Queue<Setting> unclaimed = new ConcurrentLinkedQueue<>();

  @SuppressWarnings("ThreadLocalUsage") // It dies with the pool's threads.
  private final ThreadLocal<Setting> own = ThreadLocal.withInitial(this::claim);

  private final Setting first;

  /** Opens one implementation at once, so that a wrong one is refused before the search. */
  Workers(Request request, int threads) {
    this.request = request;
    this.threads = threads;
    this.first = request.open(request.scheme());
    opened.add(first);
    unclaimed.add(first);
    this.pool =
        Executors.newFixedThreadPool(
            threads,
            work -> {
              Thread thread = new Thread(work, "explore");
              thread.setDaemon(true);
              return thread;
            });
  }

  private Setting claim() {
    Setting setting = unclaimed.poll();
    if (setting == null) {
      setting = request.open(request.scheme());
      opened.add(setting);
    }
    return setting;
  }

  int threads() {
    return threads;
  }

  /** Empty if the reference itself is under test. */
  Optional<String> subjectName() {
    return first.subject() instanceof Reference
        ? Optional.empty()
        : Optional.of(first.subject().name());
  }

  /** The work is one run. */
  <T> Job<T> submit(Function<RunContext, T> work) {
    AtomicBoolean abandoned = new AtomicBoolean();
    return new Job<>(pool.submit(() -> run(work, abandoned)), abandoned);
  }

  private <T> T run(Function<RunContext, T> work, AtomicBoolean abandoned) {
    Setting setting = own.get();
    T result;
    try {
      result = work.apply(new RunContext(setting, request.acceptance(), abandoned::get));
    } catch (CancellationException e) {
      endRun(setting);
      throw e;
    }
    endRun(setting);
    return result;
  }

  private static void endRun(Setting setting) {
    if (setting.subject() instanceof Hosted hosted) {
      hosted.endRun();
    }
  }

  @Override
  public void close() {
    pool.shutdown();
    try {
      pool.awaitTermination(CLOSING_SECONDS, TimeUnit.SECONDS);
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
    }
    opened.forEach(Request::close);
  }
}
