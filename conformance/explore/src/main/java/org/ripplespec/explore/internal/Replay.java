package org.ripplespec.explore.internal;

import io.cucumber.core.gherkin.Pickle;
import org.ripplespec.api.Profile;
import org.ripplespec.core.Reference;
import org.ripplespec.crypto.internal.Scheme;
import org.ripplespec.explore.internal.trial.Target;
import org.ripplespec.explore.internal.trial.Violation;
import org.ripplespec.simulator.internal.Setting;
import org.ripplespec.simulator.internal.check.Verdict;
import org.ripplespec.steps.internal.FeatureFile;
import org.ripplespec.steps.internal.FeatureReader;
import org.ripplespec.steps.internal.RunOptions;
import org.ripplespec.steps.internal.ScenarioResult;
import org.ripplespec.steps.internal.ScenarioRunner;
import org.ripplespec.support.internal.InputException;

/** Runs a written finding as verify would, with real signatures. */
final class Replay {
  private Replay() {}

  /** Refuses a feature that does not show what the search saw. */
  static void confirm(Result result) {
    FeatureFile feature = FeatureReader.parse("finding.feature", result.feature());
    Profile profile = result.request().profile();
    Setting setting = result.request().open(Scheme.ED25519);
    try {
      ScenarioRunner runner = new ScenarioRunner(RunOptions.of(setting.subject(), profile));
      for (int i = 0; i < result.findings().size(); i++) {
        Finding finding = result.findings().get(i);
        Pickle scenario = feature.scenarios().get(i);
        ScenarioResult replayed = runner.run(feature, scenario);
        if (!shows(finding, replayed)) {
          throw refusal(result, finding, replayed);
        }
        if (finding.target() == Target.DIFFERENCE) {
          replayed =
              new ScenarioRunner(RunOptions.of(new Reference(), profile)).run(feature, scenario);
          if (replayed.status() != ScenarioResult.Status.PASSED) {
            throw refusal(result, finding, replayed);
          }
        }
      }
    } finally {
      Request.close(setting);
    }
  }

  private static boolean shows(Finding finding, ScenarioResult replayed) {
    if (finding.target() == Target.DIFFERENCE || finding.target() == Target.NODE_FAULT) {
      return replayed.status() == ScenarioResult.Status.FAILED;
    }
    return replayed.status() == ScenarioResult.Status.PASSED
        && replayed.findings().stream()
            .anyMatch(seen -> isSame(finding.violation(), seen.verdict()));
  }

  /** The scenario ends at a missed deadline, so it cannot tell of an execution that came later. */
  private static boolean isSame(Violation violation, Verdict verdict) {
    return violation.target().isLiveness()
        ? verdict.time() == violation.time()
        : verdict.explanation().equals(violation.explanation());
  }

  private static InputException refusal(Result result, Finding finding, ScenarioResult replayed) {
    String suspect =
        result
            .subject()
            .map(name -> "Does " + name + " answer the same events differently each time?")
            .orElse("This is a fault in ripple-spec.");
    return new InputException(
        "the finding of run %s of seed %s did not replay with real signatures. %s\n%s"
            .formatted(
                finding.run(), finding.seed(), suspect, String.join("\n", replayed.explain())));
  }
}
