package org.ripplespec.steps.internal;

import io.cucumber.core.gherkin.Pickle;
import io.cucumber.core.gherkin.Step;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.ripplespec.api.Profile;
import org.ripplespec.simulator.internal.scenario.NoEffect;
import org.ripplespec.steps.internal.spelling.Respelled;
import org.ripplespec.support.internal.InputException;

/** A step of a feature that has no effect, by its index in one scenario. */
record IdleStep(int index, String why) {
  /** A step that a background or an outline shares needs an effect in one scenario only. */
  static Optional<IdleStep> firstIn(FeatureFile feature, Pickle scenario, Profile profile) {
    return reasons(feature, scenario, profile).entrySet().stream()
        .filter(
            step -> isIdleInAll(feature, scenario.getSteps().get(step.getKey()).getLine(), profile))
        .map(step -> new IdleStep(step.getKey(), step.getValue()))
        .findFirst();
  }

  private static boolean isIdleInAll(FeatureFile feature, int line, Profile profile) {
    for (Pickle scenario : feature.feature().getPickles()) {
      int index = scenario.getSteps().stream().map(Step::getLine).toList().indexOf(line);
      if (index >= 0
          && !reasons(feature, Respelled.all(List.of(scenario)).get(0), profile)
              .containsKey(index)) {
        return false;
      }
    }
    return true;
  }

  private static Map<Integer, String> reasons(
      FeatureFile feature, Pickle scenario, Profile profile) {
    try {
      return NoEffect.in(ScenarioParser.parse(feature, scenario), profile);
    } catch (InputException e) {
      // Running the scenario reports that, at its step.
      return Map.of();
    }
  }

  Ending ending() {
    return Ending.of(new InputException("this step has no effect, since " + why));
  }
}
