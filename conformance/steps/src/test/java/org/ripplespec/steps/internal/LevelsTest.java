package org.ripplespec.steps.internal;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.Optional;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.ripplespec.api.Profile;
import org.ripplespec.steps.internal.ScenarioResult.Status;
import org.ripplespec.steps.internal.difference.Diagnosis;

class LevelsTest {
  private static final Suite BUNDLED = Suite.bundled();

  @ParameterizedTest
  @CsvSource({
    "RIPPLED_3_0, '', PASSED, PASSED PASSED",
    "RIPPLED_3_0, @required, PASSED, PASSED",
    "RIPPLED_3_0, @required, ACCEPTED, FAILED",
    "RIPPLED_3_0, @required, SKIPPED, NONE",
    "RIPPLED_3_0, @required and not @long, PASSED, NONE",
    "RIPPLED_3_0, @required or (@exact and @E8), PASSED, PASSED NONE",
    "PAPER, @required, PASSED, NONE",
    "PAPER, '', PASSED, ''"
  })
  void aLevelIsMetOnlyIfAllOfItPassed(
      Profile profile, String tags, Status status, String verdicts) {
    Selection selection = Selection.of(BUNDLED, profile, tags, "");
    List<ScenarioResult> results =
        selection.features().stream()
            .flatMap(
                file ->
                    file.scenarios().stream()
                        .map(
                            one ->
                                ScenarioResult.aborted(file, one, "")
                                    .with(status, "", Diagnosis.NONE)))
            .toList();
    List<Conclusion.Level> levels =
        new Conclusion(selection, results, List.of(), Optional.empty()).levels();
    assertThat(String.join(" ", levels.stream().map(level -> level.verdict().name()).toList()))
        .isEqualTo(verdicts);
  }
}
