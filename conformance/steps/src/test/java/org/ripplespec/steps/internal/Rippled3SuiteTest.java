package org.ripplespec.steps.internal;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.ripplespec.api.Implementation;
import org.ripplespec.api.Profile;
import org.ripplespec.core.Reference;
import org.ripplespec.junit.ConformanceTest;

class Rippled3SuiteTest extends ConformanceTest {
  @Override
  protected Implementation implementation() {
    return new Reference();
  }

  @Override
  protected Profile profile() {
    return Profile.RIPPLED_3_0;
  }

  /** RuleAuditTest runs the long ones, and fails unless each passes. */
  @Override
  protected String tags() {
    return "not @long";
  }

  /**
   * Each check is an answer of rippled 3.0.0's unmodified Consensus, DisputedTx and Validations.
   */
  @Test
  void theReferencePlaysTheRoundsRecordedFromRippled() {
    FeatureFile rounds =
        FeatureReader.read(Path.of("src/test/resources/rippled-3.0.0/rounds.feature"));
    ScenarioRunner runner = new ScenarioRunner(RunOptions.of(implementation(), profile()));
    assertThat(rounds.scenarios())
        .hasSize(120)
        .map(round -> runner.run(rounds, round))
        .allSatisfy(
            result ->
                assertThat(result.status())
                    .as("%s", result.explain())
                    .isEqualTo(ScenarioResult.Status.PASSED));
  }
}
