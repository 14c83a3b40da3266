package org.ripplespec.analyze.internal.margin;

import java.util.Optional;
import java.util.stream.IntStream;
import org.ripplespec.analyze.internal.lists.Quorum;

/**
 * The sizes of the groups in the attack by stale support, with the victim on list A. Two halves of
 * the validators sign rival ledgers, and each is led to think the other the larger. They change
 * places, so each has signed on both branches, and an old validation then hides any of them from
 * E27's count. docs/analyze.md derives the conditions.
 *
 * @param isReversed whether the victim follows the pair's second list
 * @param crossing the correct members of B that start on the victim's branch and cross to the rival
 * @param staying those of them that never come back
 * @param steady the validators only on A that never leave the victim's branch
 */
public record StaleSupport(boolean isReversed, int liars, int crossing, int staying, int steady) {
  /** A smaller list has no slack, and halves that are too small to keep in step. */
  private static final int SMALLEST_LIST = 5;

  /** The cheapest, or none where we know no run that forks. */
  public static Optional<StaleSupport> on(Overlap overlap) {
    if (Math.min(overlap.a().listed(), overlap.b().listed()) < SMALLEST_LIST) {
      return Optional.empty();
    }
    return withNoLiar(overlap, false)
        .or(() -> withNoLiar(overlap.reversed(), true))
        .or(() -> withOneLiar(overlap, false))
        .or(() -> withOneLiar(overlap.reversed(), true));
  }

  /** The half that starts on the rival follows A, so the lists' difference misleads both halves. */
  private static Optional<StaleSupport> withNoLiar(Overlap overlap, boolean isReversed) {
    int most = Math.min(overlap.shared(), overlap.b().listed() / 2);
    return IntStream.iterate(most, crossing -> crossing > 0, crossing -> crossing - 1)
        .mapToObj(
            crossing -> {
              int steady = Math.max(0, overlap.a().listed() / 2 + 1 - crossing);
              return new StaleSupport(isReversed, 0, crossing, steady + 1, steady);
            })
        .filter(groups -> groups.forksWithNoLiar(overlap))
        .findFirst();
  }

  private boolean forksWithNoLiar(Overlap overlap) {
    int onlyB = overlap.b().listed() - overlap.shared();
    int lured = overlap.shared() - crossing;
    int returning = crossing - staying;
    boolean canBeCast = returning > 0 && steady <= overlap.a().listed() - overlap.shared();
    boolean nothingIsFinalEarly =
        isShortOf(overlap.a(), crossing + steady) && isShortOf(overlap.b(), lured + onlyB);
    boolean crossersReturn = lured > 1 + staying + onlyB && lured >= returning;
    boolean rivalWinsAtLast = 2 * (returning + steady) <= overlap.a().listed();
    return canBeCast
        && nothingIsFinalEarly
        && crossersReturn
        && staying <= sharedThatACanSpare(overlap)
        && rivalWinsAtLast;
  }

  /** Both halves follow B, and the liar shows each the other's ledger. */
  private static Optional<StaleSupport> withOneLiar(Overlap overlap, boolean isReversed) {
    int size = overlap.b().listed();
    int crossing = size / 2;
    int lured = size - 1 - crossing;
    int spare = sharedThatACanSpare(overlap) + size - overlap.shared();
    // Two outweigh a lured validator and the liar. One is enough if the liar lies again.
    int staying = Math.min(spare, lured > 2 ? 2 : 1);
    return staying > 0 && isShortOf(overlap.b(), crossing + 1)
        ? Optional.of(new StaleSupport(isReversed, 1, crossing, staying, 0))
        : Optional.empty();
  }

  private static int sharedThatACanSpare(Overlap overlap) {
    return overlap.a().slack() + overlap.shared() - overlap.countedByA();
  }

  /** Of the list's own quorum, and of the 80% that its validators have in a witness. */
  private static boolean isShortOf(Quorum quorum, int signers) {
    return signers < Math.min(quorum.signatures(), Quorum.usual(quorum.listed(), 0).signatures());
  }
}
