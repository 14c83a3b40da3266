package org.ripplespec.cli.internal;

import java.io.PrintWriter;
import java.time.Duration;
import java.util.Arrays;
import java.util.Optional;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.concurrent.locks.LockSupport;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;
import org.ripplespec.bridge.internal.Jars;

/**
 * The ways in which the JVM ends while a command is still at work: a signal, or a jar under test
 * that exits or hangs. The command gets to say so from another thread, and the status is never 0.
 */
final class SuddenEnd {
  static final String INTERRUPTED = "interrupted";
  static final Duration GRACE = Duration.ofSeconds(20);
  private static final AtomicBoolean ENDING = new AtomicBoolean();
  private static volatile @Nullable Consumer<String> lastWords;

  private SuddenEnd() {}

  static void guard(PrintWriter err) {
    lastWords = cause -> Main.print(err, cause);
    Runtime.getRuntime().addShutdownHook(new Thread(SuddenEnd::shuttingDown));
  }

  /** Who is told the cause from now on. */
  static void tell(Consumer<String> listener) {
    lastWords = listener;
  }

  /**
   * The one way out that the kit takes itself. A jar's shutdown hook cannot hold it up for good.
   */
  static void exit(int status) {
    if (ENDING.compareAndSet(false, true)) {
      leave(status);
    }
    while (true) {
      LockSupport.park();
    }
  }

  private static void leave(int status) {
    Supervisor.sign(status);
    Thread deadline =
        new Thread(
            () -> {
              LockSupport.parkNanos(GRACE.toNanos());
              Runtime.getRuntime().halt(status);
            });
    deadline.setDaemon(true);
    deadline.start();
    System.exit(status);
  }

  /** For a call into a jar that will not return. */
  static void giveUp(String cause) {
    if (ENDING.compareAndSet(false, true)) {
      try {
        say(cause);
      } finally {
        leave(Exit.WRONG_INPUT);
      }
    }
  }

  private static void shuttingDown() {
    if (!ENDING.compareAndSet(false, true)) {
      return;
    }
    if (isSignalled()) {
      say(INTERRUPTED);
      return;
    }
    try {
      String place = threadIn("java.lang.Runtime").map(Jars::place).orElse("");
      say(
          "the jar ended the JVM%s, before the run had a verdict; a node must not exit"
              .formatted(place));
    } finally {
      Supervisor.sign(Exit.WRONG_INPUT);
      Runtime.getRuntime().halt(Exit.WRONG_INPUT);
    }
  }

  static boolean isSignalled() {
    return threadIn("java.lang.Terminator").isPresent();
  }

  private static Optional<StackTraceElement[]> threadIn(String type) {
    return Thread.getAllStackTraces().values().stream()
        .filter(frames -> Arrays.stream(frames).anyMatch(at -> at.getClassName().startsWith(type)))
        .findFirst();
  }

  private static void say(String cause) {
    Consumer<String> listener = lastWords;
    if (listener != null) {
      listener.accept(cause);
    }
  }
}
