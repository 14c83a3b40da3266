package org.ripplespec.explore.internal;

import org.ripplespec.support.internal.InputException;

/**
 * When a search ends, and how it is spread.
 *
 * @param runs for each seed
 * @param millis for all seeds together; shrinking comes on top
 * @param keepGoing whether the search goes on after a finding
 */
public record Budget(Seeds seeds, long runs, long millis, int threads, boolean keepGoing) {
  public static final long UNLIMITED = Long.MAX_VALUE;

  public Budget {
    if (runs < 1) {
      throw new InputException("--runs must be at least 1, not " + runs);
    }
    if (millis < 1) {
      throw new InputException("--time must be more than 0");
    }
    if (threads < 1) {
      throw new InputException("--threads must be at least 1, not " + threads);
    }
  }
}
