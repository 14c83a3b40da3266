package org.ripplespec.bridge.internal;

import java.io.IOException;
import java.io.InputStream;
import java.util.Optional;
import java.util.concurrent.BlockingQueue;
import java.util.concurrent.LinkedBlockingQueue;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.atomic.AtomicLong;
import org.jspecify.annotations.Nullable;
import org.ripplespec.simulator.internal.forms.WireException;

/** Reads a program's output ahead of the kit, so that neither waits for the other's pipe. */
final class Inbox implements Runnable {
  private static final int MAX_WAITING_MEBIBYTES = 64;
  private static final int COST_OF_A_LINE = 64;

  /** Wakes the kit when no more will come. Compared by identity. */
  private static final byte[] END = new byte[0];

  private final InputStream in;
  private final LineReader reader;
  private final BlockingQueue<byte[]> lines = new LinkedBlockingQueue<>();
  private final AtomicLong waitingBytes = new AtomicLong();
  private volatile @Nullable String flood;
  private boolean ended;

  Inbox(InputStream in) {
    this.in = in;
    this.reader = new LineReader(in, Wire.MAX_MEBIBYTES);
  }

  @Override
  public void run() {
    try (in) {
      for (byte[] line = reader.next(); line != null; line = reader.next()) {
        if (waitingBytes.addAndGet(line.length + COST_OF_A_LINE) > MAX_WAITING_MEBIBYTES << 20) {
          throw new WireException("over " + MAX_WAITING_MEBIBYTES + " MiB of lines came at once");
        }
        lines.add(line);
      }
    } catch (WireException e) {
      flood = e.getMessage();
    } catch (IOException closed) {
      return;
    } finally {
      lines.add(END);
    }
  }

  /** The next line, or null if none comes in that time or the output has ended. */
  byte @Nullable [] poll(long millis) throws InterruptedException {
    byte[] line = ended ? null : lines.poll(millis, TimeUnit.MILLISECONDS);
    ended |= line == END;
    if (line == null || ended) {
      return null;
    }
    waitingBytes.addAndGet(-line.length - COST_OF_A_LINE);
    return line;
  }

  boolean hasEnded() {
    return ended;
  }

  /** The limit that the program passed, if it did. */
  Optional<String> flood() {
    return Optional.ofNullable(flood);
  }

  byte[] unfinished() {
    return reader.unfinished();
  }
}
