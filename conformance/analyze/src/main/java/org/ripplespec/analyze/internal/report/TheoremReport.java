package org.ripplespec.analyze.internal.report;

import org.ripplespec.analyze.internal.margin.Theorem;

/** Theorem 1 and Corollary 2 for a terminal. */
public final class TheoremReport {
  static final String CAVEAT =
      """
      The figure is for one attack, which gives each list a quorum for a different ledger.
      It is no proof of safety: other attacks can need fewer, and analyze FILE gives those too.
      The negative UNL is not modelled.""";

  private TheoremReport() {}

  public static String text(Theorem theorem, boolean crossGiven) {
    return """
        %s nodes: two sides of n = %s correct nodes, and f = %s Byzantine
          cross (nodes of the other side in each UNL): %s
          overlap w: %s
        %s
        Theorem 1:   (n + f) / (n + cross + f) = %s, which is %s 0.8
        Corollary 2: n (5w - 2) / (6 - 5w) = %s, and f is %s that

        %s
        Byzantine nodes that this attack takes at this n and %s: %s
        %s
        """
        .formatted(
            2L * theorem.n() + theorem.f(),
            theorem.n(),
            theorem.f(),
            theorem.cross(),
            theorem.overlap(),
            theorem.networkExists()
                ? ""
                : "  No network has exactly this overlap: cross must be 0 or a whole number above.\n",
            theorem.support(),
            comparison(theorem.forks()),
            theorem.corollaryBound(),
            comparison(theorem.f() >= theorem.corollaryBound().ceiling()),
            theorem.forks()
                ? "The condition holds: the attack can fork the ledger."
                : "The condition does not hold: this attack fails.",
            crossGiven ? "cross" : "overlap",
            theorem.minByzantineToFork(),
            CAVEAT);
  }

  private static String comparison(boolean reached) {
    return reached ? "at least" : "below";
  }
}
