package org.ripplespec.analyze.internal.margin;

import java.util.List;
import java.util.Optional;
import org.ripplespec.analyze.internal.keys.Key;
import org.ripplespec.analyze.internal.lists.Quorum;
import org.ripplespec.analyze.internal.lists.TrustList;

/**
 * The quorums of two lists and what the lists share: all that the arithmetic depends on.
 *
 * @param countedByA the shared validators that are not on A's negative UNL
 */
public record Overlap(
    Quorum a, Quorum b, int shared, int countedByA, int countedByB, int countedByBoth) {
  /** With the usual quorums, and nobody on the negative UNL. */
  public Overlap(int sizeA, int sizeB, int shared) {
    this(Quorum.usual(sizeA, 0), Quorum.usual(sizeB, 0), shared, shared, shared, shared);
  }

  /** Where only a number is on the negative UNL, it takes shared validators: the worst case. */
  public static Overlap of(TrustList a, TrustList b) {
    List<Key> shared = a.keysAlsoIn(b);
    int supposed = Math.min(shared.size(), a.quorum().disabled() - a.negativeUnl().size());
    return new Overlap(
        a.quorum(),
        b.quorum(),
        shared.size(),
        counted(shared, a, a) - supposed,
        counted(shared, b, b) - supposed,
        counted(shared, a, b) - supposed);
  }

  public Overlap reversed() {
    return new Overlap(b, a, shared, countedByB, countedByA, countedByBoth);
  }

  /**
   * The liars that give each list a quorum for another ledger. A correct shared validator signs
   * one, so the other list must do without it. Those that neither can do without must sign both.
   */
  public int oneLedger() {
    return Math.max(0, countedByBoth - a.slack() - b.slack());
  }

  /** The liars that give one list a quorum for a ledger, while the other prefers its rival. */
  public int acrossLedgers() {
    return Math.max(0, Math.min(liarsAgainstA(), reversed().liarsAgainstA()));
  }

  /**
   * Below 0 where the attack has room to spare. A's quorum needs all but its slack of the shared
   * validators. Up to half of B may be among them in earnest, and B still prefers the rival. The
   * negative UNL has no part in that preference, so all of B counts.
   */
  public int liarsAgainstA() {
    return countedByA - a.slack() - b.listed() / 2;
  }

  /** The liars that lead validators off a final ledger by old validations, if we know how. */
  public Optional<Integer> staleSupport() {
    return StaleSupport.on(this).map(StaleSupport::liars);
  }

  /** The cheaper of the two attacks that need the network for only a few seconds. */
  public int byBriefAttack() {
    return Math.min(oneLedger(), acrossLedgers());
  }

  /** By the attacks that we know. Another may take fewer. */
  public int minByzantineToFork() {
    return Math.min(byBriefAttack(), staleSupport().orElse(Integer.MAX_VALUE));
  }

  /** Liars are on both lists, so the smaller allowance holds. */
  public int tolerated() {
    return Math.min(a.tolerated(), b.tolerated());
  }

  public boolean isAboveTolerance() {
    return minByzantineToFork() > tolerated();
  }

  public int larger() {
    return Math.max(a.listed(), b.listed());
  }

  private static int counted(List<Key> keys, TrustList one, TrustList other) {
    return (int)
        keys.stream()
            .filter(key -> !one.negativeUnl().contains(key) && !other.negativeUnl().contains(key))
            .count();
  }
}
