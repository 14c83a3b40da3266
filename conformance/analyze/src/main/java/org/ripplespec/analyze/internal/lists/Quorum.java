package org.ripplespec.analyze.internal.lists;

/**
 * What a server needs in order to fully validate a ledger.
 *
 * @param listed the validators that it trusts
 * @param disabled those of them on the negative UNL, whose signatures count toward no quorum
 * @param signatures how many of the others must sign
 */
public record Quorum(int listed, int disabled, int signatures) {
  /**
   * 80% of those that count, rounded up (L146), and at least 60% of all. In floats, as rippled's
   * calculateQuorum is, where 60% of 25 comes to 16.
   */
  public static Quorum usual(int listed, int disabled) {
    double needed = Math.max(Math.ceil((listed - disabled) * 0.8f), Math.ceil(listed * 0.6f));
    return new Quorum(listed, disabled, (int) needed);
  }

  public int counted() {
    return listed - disabled;
  }

  /** How many of those that count a quorum can do without. */
  public int slack() {
    return counted() - signatures;
  }

  public boolean isReachable() {
    return slack() >= 0;
  }

  boolean isUsual() {
    return equals(usual(listed, disabled));
  }

  /** A quorum that the operator has set stays as it is. */
  Quorum withDisabled(int count) {
    return isUsual() ? usual(listed, count) : new Quorum(listed, count, signatures);
  }

  /** The liars that the protocol is meant to tolerate: 20%, rounded down. */
  public int tolerated() {
    return listed / 5;
  }
}
