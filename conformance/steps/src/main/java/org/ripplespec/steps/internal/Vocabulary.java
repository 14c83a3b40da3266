package org.ripplespec.steps.internal;

import io.cucumber.core.gherkin.Pickle;
import io.cucumber.core.gherkin.Step;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.ripplespec.steps.internal.spelling.Catalogue;
import org.ripplespec.steps.internal.spelling.Definition;
import org.ripplespec.steps.internal.spelling.Hints;
import org.ripplespec.support.internal.InputException;
import org.ripplespec.support.internal.Text;

/** Holds features against the steps that the glue defines, before anything runs. */
public final class Vocabulary {
  private static final int MAX_REPORTED = 10;

  private Vocabulary() {}

  /** Every step, with an example from the bundled suite if that has one. */
  public static List<Catalogue.Entry> catalogue() {
    return Catalogue.of(
        Suite.bundled().features().stream()
            .flatMap(feature -> feature.scenarios().stream())
            .flatMap(scenario -> scenario.getSteps().stream())
            .toList());
  }

  /** Refuses the features if any step is unknown, with a line for each such step. */
  public static void check(List<FeatureFile> features) {
    Map<String, String> unknown = new LinkedHashMap<>();
    Map<String, Boolean> known = new HashMap<>();
    for (FeatureFile feature : features) {
      for (Pickle scenario : feature.scenarios()) {
        for (Step step : scenario.getSteps()) {
          if (!known.computeIfAbsent(step.getText(), text -> Definition.of(text).isPresent())) {
            unknown.putIfAbsent(feature.path() + ":" + step.getLine(), step.getText());
          }
        }
      }
    }
    List<String> errors = new ArrayList<>();
    unknown.entrySet().stream()
        .limit(MAX_REPORTED)
        .map(step -> Text.printable(step.getKey()) + ": " + Hints.unknown(step.getValue()))
        .forEach(errors::add);
    if (unknown.size() > MAX_REPORTED) {
      errors.add("... and " + Text.count(unknown.size() - MAX_REPORTED, "more unknown step"));
    }
    if (!errors.isEmpty()) {
      throw new InputException(String.join("\n", errors));
    }
  }

  /** Whether any step of the scenario could fail it, whatever keyword the step has. */
  static boolean hasCheck(Pickle scenario) {
    List<Step> steps = scenario.getSteps();
    for (int i = steps.size() - 1; i >= 0; i--) {
      String text = steps.get(i).getText();
      if (Definition.ALL.stream().anyMatch(step -> step.isCheck() && step.matches(text))) {
        return true;
      }
    }
    return false;
  }
}
