package org.ripplespec.bridge.internal;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import org.jspecify.annotations.Nullable;
import org.ripplespec.simulator.internal.forms.WireException;

/** Splits a stream into lines of limited length. */
final class LineReader {

  private final InputStream in;
  private final int maxMebibytes;
  private final byte[] buffer = new byte[1 << 16];
  private final ByteArrayOutputStream unfinished = new ByteArrayOutputStream();
  private int position;
  private int limit;

  LineReader(InputStream in, int maxMebibytes) {
    this.maxMebibytes = maxMebibytes;
    this.in = in;
  }

  /** The next line without its line feed, or null at the end of the stream. */
  byte @Nullable [] next() throws IOException {
    while (position < limit || fill()) {
      int end = position;
      while (end < limit && buffer[end] != '\n') {
        end++;
      }
      unfinished.write(buffer, position, end - position);
      position = end + 1;
      if (unfinished.size() > maxMebibytes << 20) {
        throw new WireException("a line is longer than the limit of " + maxMebibytes + " MiB");
      }
      if (end < limit) {
        byte[] line = unfinished.toByteArray();
        unfinished.reset();
        return line;
      }
    }
    return null;
  }

  private boolean fill() throws IOException {
    position = 0;
    limit = in.read(buffer);
    return limit > 0;
  }

  /** Whether {@link #next} can answer without waiting. */
  boolean hasLine() {
    for (int at = position; at < limit; at++) {
      if (buffer[at] == '\n') {
        return true;
      }
    }
    return false;
  }

  /** What has come since the last line feed. Any thread may ask. */
  byte[] unfinished() {
    return unfinished.toByteArray();
  }
}
