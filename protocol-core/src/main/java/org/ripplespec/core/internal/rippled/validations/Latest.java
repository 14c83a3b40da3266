package org.ripplespec.core.internal.rippled.validations;

import org.jspecify.annotations.Nullable;
import org.ripplespec.api.Ledger;
import org.ripplespec.api.Validation;
import org.ripplespec.core.internal.common.Parameters;
import org.ripplespec.core.internal.tree.Place;

/**
 * A validator's latest validation.
 *
 * @param tip where its support lies: its ledger or, while that is an orphan, the one before
 * @param enforcer the highest number that the validator has sent, with whatever signing time
 */
public record Latest(
    Validation validation, long seenAt, @Nullable Place tip, SeqEnforcer enforcer) {
  public Ledger ledger() {
    return validation.ledger();
  }

  public boolean isCurrent(long now, Parameters p) {
    return isCurrent(validation.signedAt().orElse(seenAt), now, p);
  }

  /**
   * An old one may be a replay, and one from the future would not expire (Validations.h,
   * isCurrent).
   */
  public static boolean isCurrent(long signedAt, long now, Parameters p) {
    return signedAt > now - p.validationMaxAge() && signedAt < now + p.validationMaxLead();
  }

  /** Whether this was signed no earlier than the other. Without both times, nobody can tell. */
  public boolean outdates(Validation other) {
    return validation.signedAt().isPresent()
        && other.signedAt().isPresent()
        && validation.signedAt().getAsLong() >= other.signedAt().getAsLong();
  }
}
