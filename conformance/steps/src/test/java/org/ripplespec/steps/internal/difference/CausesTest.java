package org.ripplespec.steps.internal.difference;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.ripplespec.api.Profile;
import org.ripplespec.core.Reference;
import org.ripplespec.crypto.internal.Scheme;
import org.ripplespec.simulator.internal.Setting;
import org.ripplespec.simulator.internal.check.Guarantee;
import org.ripplespec.steps.internal.FeatureFile;
import org.ripplespec.steps.internal.FeatureReader;
import org.ripplespec.steps.internal.RunOptions;
import org.ripplespec.steps.internal.ScenarioResult;
import org.ripplespec.steps.internal.ScenarioResult.Status;
import org.ripplespec.steps.internal.ScenarioRunner;
import org.ripplespec.steps.internal.Tally;
import org.ripplespec.steps.internal.difference.Faulty.Fault;

/** Which difference is blamed, and what may be accepted. Every node here lacks the sweep timer. */
class CausesTest {
  private static final FeatureFile FEATURE =
      FeatureReader.parse(
          "f.feature",
          """
          Feature: f
            @exact
            Scenario: sweep
              Given node 1 is under test and trusts 1
              When the node starts at 0 s
              Then the node sets the timer "sweep" to 60 s
            @exact
            Scenario: on time
              Given nodes 1-5
              When node 1 submits "a" at 0 s
              And the network runs until 40 s
              Then node 1 has proposed "a" at 8 s
            Scenario: lives
              Given nodes 1-5
              When node 1 submits "a" at 0 s
              And the network runs until 40 s
              Then nodes 1-5 have executed "a"
            @exact
            Scenario: apart
              Given nodes 1-4
              And the network is partitioned into 1-2 and 3-4 from 0 s to 60 s
              When node 1 submits "a" at 0 s
              And node 3 submits "b" at 0 s
              And the network runs until 40 s
              Then the ledger has not forked
          """);
  private static final String SWEEP = "setTimer(sweep) is missing on boot";

  private static List<ScenarioResult> run(FeatureFile feature, Fault... faults) {
    Setting setting =
        Setting.of(new Reference(), Profile.RIPPLED_3_0, Scheme.IDEAL)
            .withSubject(new Faulty(faults));
    return new ScenarioRunner(new RunOptions(setting, false, false))
        .runAll(List.of(feature), unused -> {});
  }

  private static Acceptance accepting(String entries) {
    String text = "ripple-spec accepted differences, version 1\n" + entries.replace(';', '\n');
    return new Acceptance(AcceptFile.parse("known", text));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          WRONG_HASH    | Safety      | a ledger's ID is not its hash
          QUORUM_OF_ONE | Safety      | fullyValidated is extra on timeout
          NEVER_SIGNS   | Progress    | validate is missing on timeout
          THROWS        | Progress    | the answer is missing on timeout
          LATE_CLOSE    | Timing only | propose(first) is missing on timeout
          """)
  void theFaultLeadsAndTheSweepTimerDoesNot(Fault fault, String harm, String cause) {
    List<ScenarioResult> results = run(FEATURE, fault, Fault.NO_STATUS);
    List<ScenarioResult> others = results.subList(1, results.size());
    assertThat(others)
        .filteredOn(ScenarioResult::failed)
        .isNotEmpty()
        .allSatisfy(
            failure ->
                assertThat(failure.explain())
                    .filteredOn(line -> line.contains("difference: "))
                    .first()
                    .asString()
                    .startsWith("    difference: " + cause));
    assertThat(results.get(0).diagnosis().cause().orElseThrow().difference().kind())
        .isEqualTo(SWEEP);
    Causes causes = new Causes(others);
    assertThat(causes.lines().get(1)).startsWith(harm + ": ");
    assertThat(causes.advice().get(0)).startsWith("Fix first: " + cause);
  }

  @Test
  void aForkIsBlamedOnTheQuorumThoughTheCloseWasLateBeforeIt() {
    Causes causes = new Causes(run(FEATURE, Fault.LATE_CLOSE, Fault.QUORUM_OF_ONE));
    assertThat(String.join("\n", causes.lines()))
        .containsSubsequence(
            "Safety: ",
            "1 scenario: fullyValidated is extra on timeout",
            "ends in a fork: ",
            "Timing only: ",
            "1 scenario: propose(first) is missing on timeout");
    assertThat(causes.advice())
        .containsExactly(
            "Fix first: fullyValidated is extra on timeout (1 scenario)",
            "  To run one alone, give verify this path: f.feature:25");
  }

  @Test
  void noDifferenceIsBlamedForWhatTheReferenceFailsToo() {
    FeatureFile wrong =
        FeatureReader.parse(
            "g",
            "Feature: g\nScenario: s\n* nodes 1\n* the network runs until 9 s\n* the ledger has forked");
    List<ScenarioResult> results = run(wrong);
    assertThat(results.get(0).explain()).contains("  the reference fails this scenario too");
    assertThat(new Causes(results).advice()).isEmpty();
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          QUORUM_OF_ONE | apart | after: boot                     | no entry excuses a violated safety property
          QUORUM_OF_ONE | apart | SWEEP;then: stop comparing      | no entry excuses a violated safety property
          QUORUM_OF_ONE | apart | scenario: apart                 | no entry excuses a violated safety property
          QUORUM_OF_ONE | apart | SWEEP;reason: r;difference: fullyValidated is extra | no entry excuses a violated safety property
          NEVER_SIGNS   | lives | after: boot                     | excuses no stall
          WRONG_HASH    | on time | after: boot                   | only a scenario: entry
          THROWS        | on time | SWEEP;then: stop comparing    | only a scenario: entry
          """)
  void someFailuresAreBeyondAnEntry(Fault fault, String name, String entries, String why) {
    Acceptance acceptance =
        accepting(entries.replace("SWEEP", "difference: " + SWEEP) + ";reason: r");
    ScenarioResult judged = acceptance.judge(named(name, fault));
    assertThat(judged.status()).isEqualTo(Status.FAILED);
    assertThat(judged.message()).containsSubsequence("not accepted: ", why);
    assertThat(acceptance.afterScenarios(List.of(judged), false))
        .allMatch(note -> note.contains("cannot excuse 1 more"));
  }

  @Test
  void aLapseOfAgreementIsAStallThoughMostNodesGoOn() {
    Outcome whole = new Outcome(Map.of(), List.of(), 50, 5);
    assertThat(new Outcome(Map.of(), List.of(), 40, 4).stallsBeside(whole)).isFalse();
    assertThat(new Outcome(Map.of(), List.of(Guarantee.AGREEMENT), 40, 4).stallsBeside(whole))
        .isTrue();
  }

  private static ScenarioResult named(String name, Fault... faults) {
    return run(FEATURE, faults).stream()
        .filter(one -> one.scenario().getName().equals(name))
        .findFirst()
        .orElseThrow();
  }

  @Test
  void aStopExcusesTimingButNotMoreOftenThanScenariosPass() {
    Acceptance acceptance = accepting("after: boot;reason: r");
    List<ScenarioResult> judged =
        run(FEATURE, Fault.LATE_CLOSE).stream().map(acceptance::judge).toList();
    assertThat(new Tally(judged).total()).isEqualTo("2 passed, 0 failed, 2 accepted");
    assertThat(acceptance.hollow(new Tally(judged))).isEmpty();
    assertThat(acceptance.hollow(new Tally(judged.subList(0, 3))).orElseThrow())
        .contains("excuse 2 failures, and only 1 scenario passed");
  }

  @Test
  void aListOfEveryScenarioVerifiesNothing() {
    Acceptance acceptance = accepting("scenario: sweep;reason: r;scenario: on time;reason: r");
    List<ScenarioResult> judged =
        run(FEATURE, Fault.LATE_CLOSE).stream().map(acceptance::judge).toList();
    assertThat(acceptance.hollow(new Tally(judged.subList(0, 1)))).isEmpty();
    assertThat(acceptance.hollow(new Tally(judged.subList(0, 2))).orElseThrow())
        .contains("nothing was verified");
  }

  @Test
  void aStopOnOneNodeHidesNothingOnAnother() {
    ScenarioResult late = named("on time", Fault.LATE_CLOSE);
    Diagnosis firstNodeOnly =
        new Diagnosis(
            late.partings().stream()
                .filter(one -> one.node() == 1 || !one.kind().equals(SWEEP))
                .toList(),
            Optional.empty());
    Acceptance acceptance = accepting("difference: " + SWEEP + ";then: stop comparing;reason: r");
    assertThat(acceptance.judge(late.with(firstNodeOnly)).status()).isEqualTo(Status.FAILED);
  }
}
