package org.ripplespec.analyze.internal.witness;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.cucumber.core.gherkin.Pickle;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;
import org.ripplespec.analyze.internal.Fixtures;
import org.ripplespec.analyze.internal.RealListsTest;
import org.ripplespec.analyze.internal.lists.TrustList;
import org.ripplespec.analyze.internal.margin.Analysis;
import org.ripplespec.analyze.internal.margin.Overlap;
import org.ripplespec.analyze.internal.margin.Theorem;
import org.ripplespec.api.Profile;
import org.ripplespec.core.Reference;
import org.ripplespec.crypto.internal.Scheme;
import org.ripplespec.simulator.internal.Setting;
import org.ripplespec.steps.internal.FeatureFile;
import org.ripplespec.steps.internal.FeatureReader;
import org.ripplespec.steps.internal.RunOptions;
import org.ripplespec.steps.internal.ScenarioResult;
import org.ripplespec.steps.internal.ScenarioRunner;
import org.ripplespec.support.internal.InputException;

/**
 * Holds the formulas to the simulator: that many liars fork, and the control does not. {@code
 * -Dpairs=100} runs all the seeded pairs, {@code -Dsmall=8} every pair of lists up to that size,
 * and {@code -Dsizes=40} one list of each size up to that.
 */
class WitnessTest {
  private static final Map<Profile, ScenarioRunner> RUNNERS =
      Stream.of(Profile.values())
          .collect(Collectors.toMap(profile -> profile, WitnessTest::runner));

  @ParameterizedTest
  @MethodSource("org.ripplespec.analyze.internal.RealListsTest#knownPairs")
  void realPairs(String a, String b) {
    assertTight(RealListsTest.analyse(a, b));
  }

  /** Three in four share so much that liars are needed. */
  static Stream<Overlap> seededPairs() {
    Random random = new Random(13);
    return IntStream.range(0, Integer.getInteger("pairs", 4))
        .mapToObj(
            index -> {
              Overlap overlap;
              do {
                int a = random.nextInt(5, 41);
                int b = random.nextInt(5, 41);
                overlap = new Overlap(a, b, random.nextInt(Math.min(a, b) + 1));
              } while (index % 4 != 0 && overlap.acrossLedgers() == 0);
              return overlap;
            });
  }

  static Stream<Overlap> smallPairs() {
    int most = Integer.getInteger("small", 4);
    List<Overlap> all = new ArrayList<>(List.of(new Overlap(5, 5, 2), new Overlap(10, 1, 1)));
    for (int a = 1; a <= most; a++) {
      for (int b = a; b <= most; b++) {
        for (int shared = 0; shared <= a; shared++) {
          all.add(new Overlap(a, b, shared));
        }
      }
    }
    return all.stream();
  }

  static Stream<Overlap> singleLists() {
    return IntStream.rangeClosed(5, Integer.getInteger("sizes", 7))
        .mapToObj(size -> new Overlap(size, size, size));
  }

  /** Lists that fork by stale support with no liar: of one size, and one within the other. */
  static Stream<Overlap> nearPairs() {
    return Stream.of(new Overlap(11, 11, 10), new Overlap(9, 10, 9), new Overlap(11, 10, 10));
  }

  @ParameterizedTest
  @MethodSource({"seededPairs", "smallPairs", "singleLists", "nearPairs"})
  void madeUpPairs(Overlap overlap) {
    assertTight(Fixtures.analysis(overlap));
  }

  /** The 60% floor, and quorums that an operator set lower and higher. */
  @ParameterizedTest
  @CsvSource({
    "20, 5, 12, 0",
    "9, 3, 6, 0",
    "15, 2, 11, 1",
    "10, 0, 6, 1",
    "10, 0, 10, 0",
    "12, 1, 11, 2"
  })
  void serversWithOtherQuorums(int size, int disabled, int quorum, int shift) {
    TrustList a = Fixtures.read(Fixtures.reply(1, size, disabled, quorum));
    TrustList b = Fixtures.read(Fixtures.reply(1 + shift, size + shift, disabled, quorum));
    assertTight(new Analysis(List.of(a, b), Fixtures.NOW));
  }

  @ParameterizedTest
  @CsvSource({"3, 1, 1", "4, 0, 1", "2, 6, 2", "1, 3, 0"})
  void theTheoremsAttackForks(int n, int f, int cross) {
    assertPasses(Witness.of(Theorem.withCross(n, f, cross)));
  }

  @Test
  void noWitnessIsLargerThanAScenarioMayBe() {
    int limit = org.ripplespec.simulator.internal.Limits.MAX_NODES;
    assertThat(Witness.of(Theorem.withCross(limit / 2, 0, 0))).contains("1-" + limit);
    assertThatThrownBy(() -> Witness.of(Theorem.withCross(limit / 2, 1, 0)))
        .isInstanceOf(InputException.class);
  }

  private static void assertTight(Analysis analysis) {
    String witness = Witness.of(analysis);
    Overlap overlap = analysis.weakest().overlap();
    List<Pickle> scenarios = FeatureReader.parse("witness.feature", witness).scenarios();
    boolean hasListOfOne = Math.min(overlap.a().counted(), overlap.b().counted()) == 1;
    for (Profile profile : Profile.values()) {
      List<String> expected = new ArrayList<>();
      List<Integer> figures = List.of(overlap.oneLedger(), overlap.acrossLedgers());
      for (int figure : figures.subList(0, profile == Profile.PAPER ? 1 : 2)) {
        expected.add(figure + ": the ledger has forked");
        if (figure > 0 || !hasListOfOne || profile != Profile.RIPPLED_3_0) {
          expected.add(Math.max(0, figure - 1) + ": the ledger has not forked");
        }
      }
      if (profile == Profile.RIPPLED_3_0 && overlap.staleSupport().isPresent()) {
        expected.add(overlap.staleSupport().get() + ": the ledger has forked");
        if (overlap.acrossLedgers() > 0) {
          expected.add(overlap.staleSupport().get() + ": the ledger has not forked");
        }
      }
      assertThat(scenarios)
          .filteredOn(scenario -> scenario.getTags().contains("@" + profile))
          .map(
              each ->
                  liars(each) + ": " + each.getSteps().get(each.getSteps().size() - 1).getText())
          .isEqualTo(expected);
    }
    assertPasses(witness);
  }

  private static int liars(Pickle scenario) {
    Pattern byzantine = Pattern.compile("nodes? (\\d+)(?:-(\\d+))? (?:is|are) Byzantine.*");
    return scenario.getSteps().stream()
        .map(step -> byzantine.matcher(step.getText()))
        .filter(Matcher::matches)
        .mapToInt(
            range ->
                range.group(2) == null
                    ? 1
                    : Integer.parseInt(range.group(2)) - Integer.parseInt(range.group(1)) + 1)
        .sum();
  }

  /** Each scenario under each profile that it claims. */
  private static void assertPasses(String text) {
    FeatureFile feature = FeatureReader.parse("witness.feature", text);
    for (Pickle scenario : feature.scenarios()) {
      List<Profile> named =
          Stream.of(Profile.values())
              .filter(each -> scenario.getTags().contains("@" + each))
              .toList();
      for (Profile profile : named.isEmpty() ? List.of(Profile.values()) : named) {
        ScenarioResult result = RUNNERS.get(profile).run(feature, scenario);
        assertThat(result.status())
            .as(
                () ->
                    profile
                        + ": "
                        + scenario.getName()
                        + "\n"
                        + text
                        + String.join("\n", result.explain()))
            .isEqualTo(ScenarioResult.Status.PASSED);
      }
    }
  }

  private static ScenarioRunner runner(Profile profile) {
    return new ScenarioRunner(
        new RunOptions(Setting.of(new Reference(), profile, Scheme.IDEAL), false, false));
  }
}
