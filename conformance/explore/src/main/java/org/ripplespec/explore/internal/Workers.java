package org.ripplespec.explore.internal;

import java.util.Objects;
import java.util.Optional;
import java.util.Queue;
import java.util.concurrent.CancellationException;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ConcurrentLinkedQueue;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.TimeoutException;
import java.util.function.BooleanSupplier;
import java.util.function.Function;
import org.ripplespec.api.Implementation;
import org.ripplespec.api.internal.Hosted;
import org.ripplespec.core.Reference;
import org.ripplespec.explore.internal.trial.RunContext;
import org.ripplespec.simulator.internal.Setting;

/** Threads that make runs, each on an implementation that no other is using. */
final class Workers implements AutoCloseable {
  private static final long POLL_MILLIS = 50;
  private static final long CLOSING_SECONDS = 2;

  private final Request request;
  private final int threads;
  private final ExecutorService pool;
  private final Queue<Setting> opened = new ConcurrentLinkedQueue<>();
  private final Queue<Setting> idle = new ConcurrentLinkedQueue<>();

  /** Opens one implementation at once, so that a wrong one is refused before the search. */
  Workers(Request request, int threads) {
    this.request = request;
    this.threads = threads;
    idle.add(open());
    this.pool =
        Executors.newFixedThreadPool(
            threads,
            work -> {
              Thread thread = new Thread(work, "explore");
              thread.setDaemon(true);
              return thread;
            });
  }

  private Setting open() {
    Setting setting = request.open(request.scheme());
    opened.add(setting);
    return setting;
  }

  int threads() {
    return threads;
  }

  /** Empty if the reference itself is under test. */
  Optional<String> subjectName() {
    Implementation subject = opened.element().subject();
    return subject instanceof Reference ? Optional.empty() : Optional.of(subject.name());
  }

  /**
   * The work is one run. Cancelling it interrupts no thread, as that could cut a line to a program
   * in two.
   */
  <T> Future<T> submit(Function<RunContext, T> work) {
    CompletableFuture<T> job = new CompletableFuture<>();
    return job.completeAsync(() -> run(work, job::isCancelled), pool);
  }

  private <T> T run(Function<RunContext, T> work, BooleanSupplier abandoned) {
    Setting setting = Objects.requireNonNullElseGet(idle.poll(), this::open);
    try {
      return work.apply(new RunContext(setting, request.acceptance(), abandoned));
    } finally {
      try {
        if (setting.subject() instanceof Hosted hosted) {
          hosted.endRun();
        }
      } finally {
        idle.add(setting);
      }
    }
  }

  /** Throws {@link CancellationException} as soon as it is time to give up. */
  static <T> T await(Future<T> job, BooleanSupplier giveUp) {
    while (!giveUp.getAsBoolean() && !Thread.currentThread().isInterrupted()) {
      try {
        return job.get(POLL_MILLIS, TimeUnit.MILLISECONDS);
      } catch (TimeoutException stillRunning) {
        // Time to ask again whether to give up.
      } catch (InterruptedException e) {
        Thread.currentThread().interrupt();
      } catch (ExecutionException e) {
        if (e.getCause() instanceof Error error) {
          throw error;
        }
        throw e.getCause() instanceof RuntimeException cause ? cause : new IllegalStateException(e);
      }
    }
    job.cancel(false);
    throw new CancellationException();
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
