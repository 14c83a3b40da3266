package org.ripplespec.steps.internal;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.ripplespec.api.Profile;
import org.ripplespec.core.Reference;
import org.ripplespec.crypto.internal.Scheme;
import org.ripplespec.simulator.internal.Setting;
import org.ripplespec.steps.internal.ScenarioResult.Status;

/** Steps are parted by semicolons, and the one that is refused has a star. */
class IdleStepTest {
  private static final String END = "; the network runs until 12 s; the ledger has not forked";

  @Test
  void aRestartAfterACrashIsRefusedWithTheStepForBeingDown() {
    Path file =
        Path.of(
            System.getProperty("project.root"),
            "conformance/steps/src/test/resources/failing-inputs/restart-after-crash.feature");
    ScenarioResult result = run(FeatureReader.read(file), Profile.RIPPLED_3_0).get(0);
    assertThat(result.status()).isEqualTo(Status.INVALID);
    assertThat(result.location()).endsWith(":7");
    assertThat(result.message()).contains("\"node 5 is down from 10 s to 20 s\"");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          *nodes 4-5 restart at 5 s; node 5 crashes at 5 s             | node 5 crashed for good
          node 5 crashes at 2 s; *node 5 is down from 3 s to 4 s       | down from 2 s to 4 s
          node 5 crashes at 2 s; *nodes 4-5 submit "a" at 2 s          | node 5 crashed for good
          node 5 crashes at 2 s; *node 5 crashes at 3 s                | crashed for good at 2 s
          node 5 crashes at 2 s; *node 5 trusts 1-3 from 3 s           | crashed for good
          node 5 crashes at 2 s; *the clock of node 5 jumps 1 s back at 3 s | crashed for good
          node 5 crashes at 2 s; *node 5 is offline from 2 s to 4 s    | crashed for good
          node 5 is Byzantine and silent; *node 5 restarts at 3 s      | node 5 is silent
          node 5 is Byzantine and silent; *messages from 5 to 1 take 1 s | node 5 is silent
          node 5 starts at 10 s; *node 5 restarts at 5 s               | not running at that time
          node 5 is down from 2 s to 9 s; *node 5 restarts at 5 s      | not running at that time
          *node 1 submits "a" at 12001 ms                              | runs only until 12 s
          *node 5 crashes at 13 s                                      | runs only until 12 s
          *messages from 1 to 2 are lost from 13 s to 14 s             | runs only until 12 s
          *messages from 1 to 2 are held from 3 s to 3 s               | no time passes
          *the network is partitioned into 1 and 2 from 3 s to 3 s     | no time passes
          *validations for ledger 1 from 1 to 2 are lost until 0 s     | no time passes
          *proposals from 2 to 2 are lost from 1 s to 3 s              | hands to itself
          node 5 is Byzantine; *node 5 tampers with validations to 1 from 0 s to 9 s, bowing out | changes nothing
          """)
  void aStepThatCannotHappenIsRefusedAtItsLine(String steps, String why) {
    assertRefused(Profile.RIPPLED_3_0, "nodes 1-5; " + steps + END, why);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          nodes 1-5; the network runs until 1 s; *messages take 1 s; the ledger has not forked | no later step
          *messages take 1 s; node 1 is under test and trusts 1-5                              | no later step
          nodes 1-5; *status reports take 1 s; the network runs for 1 s                        | has no status reports
          nodes 1-5; *node 1 submits "a" at 9 s; the network runs for 1 s; the ledger has forked | only until 1 s
          """)
  void soIsOneThatNoRunOrNoSuchMessageFollows(String steps, String why) {
    assertRefused(Profile.PAPER, steps, why);
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "node 5 restarts at 4999 ms; node 5 crashes at 5 s",
        "node 5 crashes at 2 s; nodes 4-5 trust 1-4 from 3 s; nodes 4-5 crash at 4 s",
        "node 5 is down from 2 s to 9 s; node 5 is down from 5 s to 10 s",
        "node 1 submits \"a\" at 12 s",
        "messages from 1-2 to 2 are lost from 3 s to 3001 ms; status reports take 1 s"
      })
  void theNearestStepsThatHappenAreTaken(String steps) {
    ScenarioResult result = run(feature("nodes 1-5; " + steps + END), Profile.RIPPLED_3_0).get(0);
    assertThat(result.status()).as(result.message()).isEqualTo(Status.PASSED);
  }

  @ParameterizedTest
  @CsvSource({"6 s, PASSED", "4 s, INVALID"})
  void aSharedStepNeedsAnEffectInOneScenario(String longest, Status expected) {
    String text =
        """
        Feature: f
          Background:
            Given nodes 1-5
            And node 5 crashes at 5 seconds
          Scenario Outline: s
            When the network runs until <end>
            Then the ledger has not forked
            Examples:
              | end |
              | 1 s |
              | %s |
        """
            .formatted(longest);
    assertThat(run(FeatureReader.parse("f.feature", text), Profile.PAPER))
        .map(ScenarioResult::status)
        .containsExactly(expected, expected);
  }

  private static void assertRefused(Profile profile, String steps, String why) {
    ScenarioResult result = run(feature(steps), profile).get(0);
    assertThat(result.message()).startsWith("this step has no effect").contains(why);
    assertThat(result.status()).isEqualTo(Status.INVALID);
    assertThat(steps.split("; ")[result.stoppedAt()]).startsWith("*");
  }

  private static FeatureFile feature(String steps) {
    return FeatureReader.parse(
        "f.feature",
        "Feature: f\nScenario: s\nGiven " + steps.replace("*", "").replace("; ", "\nAnd "));
  }

  private static List<ScenarioResult> run(FeatureFile feature, Profile profile) {
    Setting setting = Setting.of(new Reference(), profile, Scheme.IDEAL);
    ScenarioRunner runner = new ScenarioRunner(new RunOptions(setting, false, false));
    return feature.scenarios().stream().map(scenario -> runner.run(feature, scenario)).toList();
  }
}
