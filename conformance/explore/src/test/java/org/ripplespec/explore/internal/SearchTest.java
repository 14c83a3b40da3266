package org.ripplespec.explore.internal;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.UnaryOperator;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.ripplespec.api.Event;
import org.ripplespec.api.Implementation;
import org.ripplespec.api.Message;
import org.ripplespec.api.Node;
import org.ripplespec.api.Profile;
import org.ripplespec.api.Transition;
import org.ripplespec.core.Reference;
import org.ripplespec.crypto.internal.Scheme;
import org.ripplespec.explore.internal.plan.Bounds;
import org.ripplespec.explore.internal.plan.Plan;
import org.ripplespec.explore.internal.trial.NetworkTrial;
import org.ripplespec.explore.internal.trial.RunContext;
import org.ripplespec.explore.internal.trial.Target;
import org.ripplespec.explore.internal.trial.Turn;
import org.ripplespec.explore.internal.vary.Corpus;
import org.ripplespec.faulty.internal.Mistake;
import org.ripplespec.simulator.internal.Setting;
import org.ripplespec.steps.internal.FeatureFile;
import org.ripplespec.steps.internal.FeatureReader;
import org.ripplespec.steps.internal.RunOptions;
import org.ripplespec.steps.internal.ScenarioResult;
import org.ripplespec.steps.internal.ScenarioRunner;
import org.ripplespec.support.internal.InputException;

class SearchTest {
  private static final long SEED_PAST_THE_WINDOW = 4;
  private static final Bounds FIVE = Bounds.ofOneUnl(5, 0);

  /** Any seed finds these, as SearchBenchmark shows. With seed 1 it takes long. */
  private static final Map<String, Long> QUICK_SEEDS =
      Map.of(
          "lists-paper",
          7L,
          "lists-rippled",
          5L,
          "five-fork",
          2L,
          "sign-once",
          7L,
          "TAKES_VALIDATIONS_A_SECOND_TOO_OLD",
          4L);

  private static long seedFor(Goal goal) {
    return QUICK_SEEDS.getOrDefault(goal.name(), 1L);
  }

  static List<Goal> violations() {
    return Goal.violations();
  }

  static List<Goal> faultyNodes() {
    return Goal.faultyNodes();
  }

  @ParameterizedTest
  @MethodSource("violations")
  void findsAndShrinks(Goal goal) {
    Result result = search(goal.request(Corpus.Strategy.GUIDED), seedFor(goal), 20_000, 2);
    assertThat(result.findings()).extracting(Finding::target).containsExactly(goal.target());
    assertThat(result.findings().get(0).stepCount()).isLessThanOrEqualTo(12);
    assertThat(verify(result, new Reference()).kind())
        .isEqualTo(ScenarioResult.Kind.ATTACK_REPRODUCED);
  }

  @ParameterizedTest
  @MethodSource("faultyNodes")
  void exposesAFaultyNode(Goal goal) {
    Result result = search(withIdealSignatures(goal), seedFor(goal), 20_000, 2);
    assertThat(result.findings()).extracting(Finding::target).containsExactly(Target.DIFFERENCE);
    assertThat(verify(result, goal.subject()).status()).isEqualTo(ScenarioResult.Status.FAILED);
  }

  @ParameterizedTest
  @EnumSource(Profile.class)
  void aFaithfulNodeShowsNoDifference(Profile profile) {
    Result result =
        search(
            withIdealSignatures(Goal.comparing("faithful", profile, wrapping(node -> node))),
            1,
            100,
            2);
    assertThat(result.findings()).isEmpty();
    assertThat(result.coverage().runs()).isEqualTo(100);
  }

  @ParameterizedTest
  @ValueSource(strings = {"fetch-ledgers", "bow-out", "validation-expiry", "sign-once"})
  void exposesARippledNodeThatLacksAMechanism(String mechanism) {
    Goal lacking = Goal.comparing(mechanism, Profile.RIPPLED, Goal.lacking(mechanism));
    Result result = search(withIdealSignatures(lacking), 1, 5_000, 2);
    assertThat(result.findings()).extracting(Finding::target).containsExactly(Target.DIFFERENCE);
  }

  @Test
  void runsOfRippled3ReachEveryRareTurn() {
    Goal faithful = Goal.comparing("faithful", Profile.RIPPLED_3_0, wrapping(node -> node));
    Result result = search(withIdealSignatures(faithful), 1, 500, 2);

    assertThat(result.findings()).isEmpty();
    assertThat(Turn.values()).allMatch(turn -> result.coverage().reached(turn) > 0);
  }

  @Test
  void aComparedNodeSharesNoCacheWithTheReference() {
    Set<Object> theirs = new HashSet<>();
    Set<Object> ours = new HashSet<>();
    Setting setting =
        Setting.of(noting(ours), Profile.PAPER, Scheme.ED25519).withSubject(noting(theirs));

    NetworkTrial.run(
        new Plan(FIVE.scene(), List.of(), 0),
        new RunContext(setting, Optional.empty(), () -> false),
        List.of(Target.DIFFERENCE),
        false);

    assertThat(theirs).isNotEmpty().doesNotContainAnyElementsOf(ours);
  }

  private static Implementation noting(Set<Object> caches) {
    return config -> {
      caches.addAll(List.of(config.hasher(), config.verifier()));
      return new Reference().create(config);
    };
  }

  @Test
  void theThreadsHaveNoSayInTheResult() {
    Request request =
        Goal.of("fork", Bounds.ofOneUnl(5, 1), Target.FORK, Profile.PAPER)
            .request(Corpus.Strategy.GUIDED);
    Result alone = search(request, SEED_PAST_THE_WINDOW, 5_000, 1);
    Result crowded = search(request, SEED_PAST_THE_WINDOW, 5_000, 7);
    assertThat(alone.findings().get(0).run()).isGreaterThan(SeedRuns.WINDOW);
    assertThat(crowded.feature()).isEqualTo(alone.feature());
    assertThat(crowded.summary(true)).isEqualTo(alone.summary(true));
  }

  @Test
  void aRangeFindsWhatItsFirstLuckySeedFindsAlone() {
    Request request =
        Goal.of("twice", FIVE, Target.INTEGRITY, Profile.PAPER).request(Corpus.Strategy.GUIDED);
    Budget budget = new Budget(new Seeds(2, 500), 3, Budget.UNLIMITED, 2, false);
    Result range = new Search(request, budget, line -> {}).run();
    long lucky = range.findings().get(0).seed();
    assertThat(lucky).isGreaterThan(2);
    assertThat(range.feature()).isEqualTo(search(request, lucky, 3, 1).feature());
  }

  @Test
  void aSearchThatIsStoppedWhileShrinkingKeepsItsFinding() {
    Request request =
        Goal.of("fork", FIVE, Target.FORK, Profile.PAPER).request(Corpus.Strategy.GUIDED);
    Search[] search = new Search[1];
    search[0] =
        new Search(
            request,
            new Budget(new Seeds(1, 1), 5_000, Budget.UNLIMITED, 2, false),
            line -> {
              if (line.startsWith("shrinking")) {
                search[0].stop();
              }
            });
    Result result = search[0].run();
    assertThat(result.findings().get(0).shrunk()).isFalse();
    assertThat(verify(result, new Reference()).status()).isEqualTo(ScenarioResult.Status.PASSED);
  }

  @ParameterizedTest
  @EnumSource(names = {"FORK", "DIFFERENCE"})
  void aNodeThatThrowsIsAFinding(Target target) {
    Implementation brittle = wrapping(SearchTest::throwsOnGossip);
    Goal goal = new Goal("brittle", FIVE, target, Profile.PAPER, Set.of(), brittle);
    Result result = search(withIdealSignatures(goal), 1, 50, 2);
    assertThat(result.findings().get(0).stepCount()).isLessThanOrEqualTo(4);
    assertThat(verify(result, brittle).message()).contains("Scenario: not a scenario");
    assertThat(verify(result, new Reference()).status()).isEqualTo(ScenarioResult.Status.PASSED);
  }

  @Test
  void aFindingThatDoesNotReplayIsNotReported() {
    Request fickle =
        new Request(
            FIVE,
            List.of(Target.INTEGRITY),
            Profile.PAPER,
            Set.of(),
            scheme -> scheme == Scheme.IDEAL ? Mistake.EXECUTES_AGAIN : wrapping(node -> node),
            Optional.empty(),
            Scheme.IDEAL,
            Corpus.Strategy.GUIDED);
    assertThatThrownBy(() -> search(fickle, 1, 50, 1))
        .isInstanceOf(InputException.class)
        .hasMessageContaining("did not replay");
  }

  private static Node throwsOnGossip(Node node) {
    return event -> {
      if (event instanceof Event.Delivery got && got.message() instanceof Message.Submit) {
        throw new IllegalStateException("oops\nScenario: not a scenario");
      }
      Transition transition = node.on(event);
      return new Transition(throwsOnGossip(transition.next()), transition.effects());
    };
  }

  private static Implementation wrapping(UnaryOperator<Node> wrap) {
    return new Goal.OfEveryProfile(config -> wrap.apply(new Reference().create(config)));
  }

  /** Quicker, and the runs are the same. The replay still has real signatures. */
  private static Request withIdealSignatures(Goal goal) {
    return goal.request(Corpus.Strategy.GUIDED, Scheme.IDEAL);
  }

  private static Result search(Request request, long seed, long runs, int threads) {
    Budget budget = new Budget(new Seeds(seed, seed), runs, Budget.UNLIMITED, threads, false);
    return new Search(request, budget, line -> {}).run();
  }

  private static ScenarioResult verify(Result result, Implementation subject) {
    FeatureFile feature = FeatureReader.parse("found.feature", result.feature());
    return new ScenarioRunner(RunOptions.of(subject, result.request().profile()))
        .run(feature, feature.scenarios().get(0));
  }
}
