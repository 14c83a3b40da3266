package org.ripplespec.analyze.internal.keys;

import java.util.function.Supplier;

/** A fault in a piece of input, found by code that does not know which file the piece is from. */
public final class MalformedException extends RuntimeException {
  private final String reason;

  public MalformedException(String reason) {
    super(reason);
    this.reason = reason;
  }

  public String reason() {
    return reason;
  }

  /** Runs a reader, and names the part that it was reading in any fault. */
  public static <T> T within(String part, Supplier<T> reader) {
    try {
      return reader.get();
    } catch (MalformedException e) {
      throw new MalformedException(part + ": " + e.reason);
    }
  }
}
