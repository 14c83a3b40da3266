package org.ripplespec.bridge.internal;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.time.Duration;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.TimeUnit;
import org.ripplespec.support.internal.AbortException;
import org.ripplespec.support.internal.Text;
import org.ripplespec.support.internal.Times;

/**
 * Lines to and from a program. Other threads do all that can block, so the caller never waits
 * longer than its patience, whatever the program does.
 */
final class Channel implements AutoCloseable {
  private static final long LOOK_MILLIS = 200;
  private static final long GRACE_MILLIS = 2_000;
  private static final int BATCH_BYTES = 1 << 15;

  /** Where the scanner of Go gives up, unless it is told otherwise. */
  private static final int USUAL_BUFFER = 1 << 16;

  private final String command;
  private final Duration patience;
  private final ProcessTree tree = new ProcessTree();
  private final Process process;
  private final Inbox inbox;
  private final ErrorTail errors;
  private final Thread errorReader;
  private final ExecutorService writer = Executors.newSingleThreadExecutor(Channel::daemon);
  private final StringBuilder unsent = new StringBuilder();

  Channel(String command, Duration patience) {
    this.command = command;
    this.patience = patience;
    try {
      this.process = tree.start(command);
    } catch (IOException e) {
      tree.end();
      throw new AbortException(name() + " could not be started: " + e.getMessage());
    }
    this.inbox = new Inbox(process.getInputStream());
    this.errors = new ErrorTail(process.getErrorStream());
    this.errorReader = daemon(errors);
    errorReader.start();
    daemon(inbox).start();
  }

  private static Thread daemon(Runnable job) {
    Thread thread = new Thread(job, "ripple-spec pipe");
    thread.setDaemon(true);
    return thread;
  }

  private String name() {
    return "the program " + Text.quote(Text.shorten(command, 100));
  }

  /** Queues a line, which leaves at the latest when an answer is awaited. */
  void send(String line) {
    unsent.append(line).append('\n');
    if (unsent.length() >= BATCH_BYTES) {
      flush();
    }
  }

  private void flush() {
    if (!unsent.isEmpty()) {
      byte[] batch = unsent.toString().getBytes(UTF_8);
      unsent.setLength(0);
      writer.execute(() -> write(batch));
    }
  }

  private void write(byte[] batch) {
    try {
      process.getOutputStream().write(batch);
      process.getOutputStream().flush();
    } catch (IOException gone) {
      // The missing answer reports this, with the exit status.
      return;
    }
  }

  /** Waits for the next line, which answers {@code request}. */
  byte[] receive(String request) {
    flush();
    long deadline = System.nanoTime() + patience.toNanos();
    try {
      while (true) {
        // A child can hold the pipe open after the program has gone.
        boolean exited = !process.isAlive();
        byte[] line = inbox.poll(exited ? GRACE_MILLIS : LOOK_MILLIS);
        if (line != null) {
          return line;
        }
        if (exited || inbox.hasEnded()) {
          throw abort(whyItEnded(), request, inbox.unfinished());
        }
        tree.survey();
        if (System.nanoTime() - deadline > 0) {
          byte[] unfinished = inbox.unfinished();
          throw abort(whyItIsSilent(unfinished), request, unfinished);
        }
      }
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
      throw abort("was interrupted", request, new byte[0]);
    }
  }

  private String whyItEnded() throws InterruptedException {
    Optional<String> flood = inbox.flood();
    if (flood.isPresent()) {
      return "floods its output: " + flood.get();
    }
    if (!process.waitFor(GRACE_MILLIS, TimeUnit.MILLISECONDS)) {
      return "closed its standard output";
    }
    int status = process.exitValue();
    if (inbox.unfinished().length > 0) {
      return "sent half a line and exited with status " + status;
    }
    return switch (status) {
      case 126 -> "is not executable (exit status 126)";
      case 127 -> "was not found (exit status 127)";
      default -> "exited with status " + status + " instead of answering";
    };
  }

  /** A program that holds its answer in a buffer lets go of it when its input ends. */
  private String whyItIsSilent(byte[] unfinished) throws InterruptedException {
    String waited = Times.format(patience.toMillis());
    if (unfinished.length > 0) {
      return "sent half a line and no more within "
          + waited
          + "; end each answer with a line feed, and flush it";
    }
    endInput();
    return inbox.poll(GRACE_MILLIS) == null
        ? "hangs: no answer within " + waited + "; if it is only slow, raise --exec-timeout"
        : "did not flush: its answer came only after "
            + waited
            + ", when its input was closed; read a line at a time, and flush each answer";
  }

  /** Ends the program, and returns the exception that says why. */
  AbortException abort(String cause, String request, byte[] answer) {
    survey();
    endInput();
    // A program that has gone wrong is often about to say why.
    awaitErrors();
    tree.end();
    awaitErrors();
    if (tree.wasInterrupted()) {
      return new AbortException("interrupted");
    }
    StringBuilder message = new StringBuilder(name() + " " + cause);
    message.append("\n  it was sent: ").append(Text.shorten(request, 300));
    if (request.length() >= USUAL_BUFFER) {
      message.append("\n  that line has ").append(Text.count(request.length(), "byte"));
      message.append("; can the program read one so long? See docs/wire-protocol.md#long-lines");
    }
    if (answer.length > 0) {
      message.append("\n  it printed:  ").append(JsonLines.excerpt(answer));
    }
    List<String> tail = errors.lines();
    message.append(
        tail.isEmpty() ? "\n  its standard error is empty" : "\n  its standard error ends:");
    tail.forEach(line -> message.append("\n    ").append(line));
    return new AbortException(message.toString());
  }

  private void awaitErrors() {
    try {
      errorReader.join(LOOK_MILLIS);
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
    }
  }

  void survey() {
    tree.survey();
  }

  private void endInput() {
    if (!writer.isShutdown()) {
      writer.execute(this::closeInput);
      writer.shutdown();
    }
  }

  private void closeInput() {
    try {
      process.getOutputStream().close();
    } catch (IOException gone) {
      return;
    }
  }

  /** Gives the program a moment to exit by itself, as to write out its coverage data. */
  @Override
  public void close() {
    survey();
    endInput();
    try {
      process.waitFor(GRACE_MILLIS, TimeUnit.MILLISECONDS);
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
    }
    tree.end();
  }
}
