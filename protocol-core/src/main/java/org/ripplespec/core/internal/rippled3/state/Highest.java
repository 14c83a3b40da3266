package org.ripplespec.core.internal.rippled3.state;

/** The highest ledger number that a signer has signed, and when that was noted. */
public record Highest(long number, long notedAt) {
  public static final Highest NONE = new Highest(0, 0);
}
