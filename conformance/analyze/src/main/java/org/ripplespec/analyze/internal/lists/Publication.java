package org.ripplespec.analyze.internal.lists;

import java.time.Instant;
import java.util.Optional;
import org.ripplespec.analyze.internal.keys.Key;

/**
 * What a verified signature says about a list.
 *
 * @param keySequence the sequence of the manifest that appointed the signing key
 */
public record Publication(
    Key publisher,
    Key signingKey,
    long keySequence,
    long sequence,
    Optional<Instant> effective,
    Instant expiration) {
  public boolean isEffectiveAt(Instant time) {
    return effective.isEmpty() || !effective.get().isAfter(time);
  }

  public boolean isExpiredAt(Instant time) {
    return !expiration.isAfter(time);
  }

  public String describe(Instant time) {
    return "sequence "
        + sequence
        + effective.map(from -> ", effective " + Dates.format(from)).orElse("")
        + (isExpiredAt(time) ? ", expired " : ", expires ")
        + Dates.format(expiration);
  }
}
