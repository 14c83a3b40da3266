package org.ripplespec.core.internal.rippled.validations;

import org.ripplespec.core.internal.common.Parameters;

/**
 * Holds a validator to rising sequence numbers, and forgets after ten minutes (Validations.h,
 * SeqEnforcer).
 */
public record SeqEnforcer(long largest, long since) {
  public static final SeqEnforcer UNUSED = new SeqEnforcer(0, 0);

  public boolean allows(long seq, long now, Parameters p) {
    return seq > (now > since + p.validationMemory() ? 0 : largest);
  }
}
