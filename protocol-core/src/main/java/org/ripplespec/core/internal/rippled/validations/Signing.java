package org.ripplespec.core.internal.rippled.validations;

import org.immutables.value.Value;
import org.jspecify.annotations.Nullable;
import org.ripplespec.api.Ledger;
import org.ripplespec.core.internal.common.StateStyle;

/** What a node remembers of its own ledgers and validations. */
@Value.Immutable
@StateStyle
public interface Signing extends WithSigning {
  /** Two signatures at one height could give two ledgers a quorum. */
  SeqEnforcer enforcer();

  /** The time in its last validation. */
  long signedAt();

  /** The sequence number of the paper's L, which matters only without any-sequence. */
  long workingSeq();

  /** The paper's L, or null while that is the placeholder of L77. */
  @Nullable Ledger built();

  static Signing none() {
    return ImmutableSigning.of(SeqEnforcer.UNUSED, Long.MIN_VALUE, 0, null);
  }

  default Signing building(long seq) {
    return withWorkingSeq(seq).withBuilt(null);
  }

  /**
   * Peers keep the validation with the later time, so times must rise even if the clock does not
   * (RCLConsensus.cpp, validate).
   */
  default Signing signed(long seq, long now) {
    return withEnforcer(new SeqEnforcer(seq, now))
        .withSignedAt(now > signedAt() ? now : signedAt() + 1_000);
  }
}
