package org.ripplespec.analyze.internal.margin;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.ripplespec.analyze.internal.Fixtures;
import org.ripplespec.analyze.internal.lists.Quorum;
import org.ripplespec.analyze.internal.lists.TrustList;
import org.ripplespec.support.internal.InputException;

class ArithmeticTest {
  @ParameterizedTest
  @CsvSource({"1, 1, 1", "4, 4, 1", "5, 4, 2", "33, 27, 7", "35, 28, 8", "41, 33, 9"})
  void quorumAndFailuresToHalt(int size, int quorum, int failures) {
    TrustList list = Fixtures.read(Fixtures.plain(1, size));
    assertThat(List.of(list.quorum().signatures(), list.failuresToHalt()))
        .containsExactly(quorum, failures);
  }

  @Test
  void theOneLedgerFigureIsTheLeastThatAnySplitOfTheCorrectValidatorsAllows() {
    everyOverlap(25)
        .forEach(
            overlap ->
                assertThat(
                        IntStream.iterate(0, f -> f + 1)
                            .filter(f -> splits(overlap, f))
                            .findFirst())
                    .hasValue(overlap.oneLedger()));
  }

  @Test
  void theFigureAcrossLedgersIsTheLeastThatAnySplitAllows() {
    everyOverlap(25)
        .forEach(
            o ->
                assertThat(
                        IntStream.iterate(0, f -> f + 1)
                            .filter(f -> deceives(o, f) || deceives(o.reversed(), f))
                            .findFirst())
                    .hasValue(o.acrossLedgers()));
  }

  @Test
  void theBriefAttacksNeedOverTheToleranceJustWhereTheorem8Holds() {
    everyOverlap(45)
        .forEach(
            o ->
                assertThat(o.byBriefAttack() > o.tolerated())
                    .isEqualTo(OverlapCondition.CHASE_MACBROUGH.isMetBy(o)));
  }

  @Test
  void staleSupportTakesAtMostOneLiarFromFiveValidatorsUp() {
    everyOverlap(45)
        .filter(o -> o.a().listed() >= 5 && o.b().listed() >= 5)
        .forEach(
            o -> {
              assertThat(o.staleSupport()).get().isIn(0, 1);
              assertThat(o.staleSupport()).isEqualTo(o.reversed().staleSupport());
              assertThat(o.isAboveTolerance()).isFalse();
            });
  }

  /** The last rows are at the floor of 60%, which rippled's floats put at 16 of 25. */
  @ParameterizedTest
  @CsvSource({"20, 5, 12", "35, 1, 28", "35, 9, 21", "9, 3, 6", "35, 14, 21", "25, 7, 16"})
  void theNegativeUnlLowersTheQuorum(int size, int disabled, int quorum) {
    assertThat(Quorum.usual(size, disabled).signatures()).isEqualTo(quorum);
  }

  @Property(seed = "9", tries = 200)
  void aSupposedNegativeUnlIsTheWorstOfItsSize(
      @ForAll @IntRange(min = 8, max = 20) int shared,
      @ForAll @IntRange(max = 4) int own,
      @ForAll @IntRange(min = 1, max = 3) int disabled) {
    int size = own + shared;
    int quorum = Quorum.usual(size, disabled).signatures();
    TrustList a = Fixtures.read(Fixtures.reply(1, size, disabled, quorum));
    TrustList b = Fixtures.read(Fixtures.reply(own + 1, own + size, disabled, quorum));
    Overlap reported = Overlap.of(a, b);
    Overlap supposed =
        Overlap.of(a.supposingNegativeUnl(disabled), b.supposingNegativeUnl(disabled));
    assertThat(supposed.acrossLedgers()).isLessThanOrEqualTo(reported.acrossLedgers());
    if (own == 0) {
      assertThat(supposed).isEqualTo(reported);
    }
  }

  @Test
  void theConditionsAreThePublishedInequalities() {
    everyOverlap(45)
        .forEach(
            o -> {
              assertThat(OverlapCondition.WHITE_PAPER.isMetBy(o))
                  .isEqualTo(5 * o.shared() >= o.larger());
              assertThat(OverlapCondition.ARMKNECHT.isMetBy(o))
                  .isEqualTo(5 * o.shared() > 2 * o.larger());
              assertThat(OverlapCondition.CHASE_MACBROUGH.isMetBy(o))
                  .isEqualTo(
                      theorem8(o.a().listed(), o.b().listed(), o.shared())
                          && theorem8(o.b().listed(), o.a().listed(), o.shared()));
            });
    assertThat(OverlapCondition.CHASE_MACBROUGH.neededOverlap(new Overlap(100, 100, 0)))
        .isEqualTo(91);
  }

  @Property(seed = "7", tries = 1000)
  void theoremCorollaryAndListFormulaAgree(
      @ForAll @IntRange(min = 1, max = 40) int n,
      @ForAll @IntRange(max = 40) int f,
      @ForAll @IntRange(max = 40) int anyCross) {
    int cross = anyCross % (n + 1);
    int size = n + f + cross;
    boolean forks = n + f >= 4 * cross;
    Theorem byCross = Theorem.withCross(n, f, cross);
    Theorem byOverlap = Theorem.withOverlap(n, f, (2 * cross + f) + "/" + size);
    assertThat(byOverlap.cross()).isEqualTo(Fraction.of(cross, 1));
    assertThat(
            List.of(
                byCross.forks(),
                byOverlap.forks(),
                f >= byCross.minByzantineToFork(),
                f >= byOverlap.minByzantineToFork(),
                f >= new Overlap(size, size, 2 * cross + f).oneLedger()))
        .containsOnly(forks);
  }

  @ParameterizedTest
  @ValueSource(strings = {"0.6", ".60", "60%", " 60 % ", "3/5"})
  void theSevenNodeAttackLiesExactlyOnTheBound(String overlap) {
    Theorem theorem = Theorem.withOverlap(3, 1, overlap);
    assertThat(theorem).isEqualTo(Theorem.withCross(3, 1, 1));
    assertThat(theorem.corollaryBound()).isEqualTo(Fraction.of(1, 1));
    assertThat(theorem.forks()).isTrue();
  }

  @Test
  void theLargestInputsDoNotOverflow() {
    Theorem theorem = Theorem.withOverlap(1_000_000, 1_000_000, "80.000001%");
    assertThat(theorem.minByzantineToFork()).isEqualTo(1_000_001);
    assertThat(theorem.forks()).isFalse();
  }

  @ParameterizedTest
  @ValueSource(strings = {"60", "1.1", "-0.2", "1/0", "0,6", "NaN", "1e999999", ""})
  void refusesWhatIsNoShare(String overlap) {
    assertThatThrownBy(() -> Theorem.withOverlap(3, 1, overlap)).isInstanceOf(InputException.class);
  }

  private static Stream<Overlap> everyOverlap(int maxSize) {
    List<Overlap> all = new ArrayList<>();
    for (int a = 1; a <= maxSize; a++) {
      for (int b = 1; b <= maxSize; b++) {
        for (int shared = 0; shared <= Math.min(a, b); shared++) {
          all.add(new Overlap(a, b, shared));
        }
      }
    }
    return all.stream();
  }

  private static boolean splits(Overlap o, int byzantine) {
    int correct = o.shared() - byzantine;
    return IntStream.rangeClosed(0, correct)
        .anyMatch(
            forA ->
                5 * (o.a().listed() - (correct - forA)) >= 4 * o.a().listed()
                    && 5 * (o.b().listed() - forA) >= 4 * o.b().listed());
  }

  /** Whether some split gives list A a quorum while the rival has half of list B. */
  private static boolean deceives(Overlap o, int byzantine) {
    int onlyA = o.a().listed() - o.shared();
    return IntStream.rangeClosed(0, o.shared() - byzantine)
        .anyMatch(
            forA ->
                5 * (onlyA + forA + byzantine) >= 4 * o.a().listed() && 2 * forA <= o.b().listed());
  }

  private static boolean theorem8(int ni, int nj, int shared) {
    int tij = Math.min(Math.min(ni / 5, nj / 5), shared);
    return shared > nj / 2.0 + ni - Math.ceil(4 * ni / 5.0) + tij;
  }
}
