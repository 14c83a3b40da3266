package org.ripplespec.junit;

import io.cucumber.core.gherkin.Pickle;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.junit.jupiter.api.DynamicContainer;
import org.junit.jupiter.api.DynamicNode;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.TestFactory;
import org.opentest4j.AssertionFailedError;
import org.opentest4j.TestAbortedException;
import org.ripplespec.api.Implementation;
import org.ripplespec.api.Profile;
import org.ripplespec.steps.internal.Conclusion;
import org.ripplespec.steps.internal.FeatureFile;
import org.ripplespec.steps.internal.RunOptions;
import org.ripplespec.steps.internal.ScenarioResult;
import org.ripplespec.steps.internal.ScenarioRunner;
import org.ripplespec.steps.internal.Selection;
import org.ripplespec.steps.internal.Suite;

/** Extend this and name your implementation: every scenario of the suite becomes a test. */
public abstract class ConformanceTest {
  protected ConformanceTest() {}

  protected abstract Implementation implementation();

  protected Profile profile() {
    return Profile.PAPER;
  }

  /** A tag expression that narrows the suite, as for {@code verify --tags}. Empty for all. */
  protected String tags() {
    return "";
  }

  @TestFactory
  final Stream<DynamicNode> conforms() {
    Selection selection = Selection.of(Suite.bundled(), profile(), tags(), "");
    ScenarioRunner runner = new ScenarioRunner(RunOptions.of(implementation(), profile()));
    List<ScenarioResult> results = new ArrayList<>();
    List<DynamicNode> nodes = new ArrayList<>();
    for (FeatureFile feature : selection.features()) {
      List<DynamicTest> tests = new ArrayList<>();
      for (Pickle scenario : feature.scenarios()) {
        tests.add(
            DynamicTest.dynamicTest(
                scenario.getName(),
                () -> {
                  ScenarioResult result = runner.run(feature, scenario);
                  results.add(result);
                  report(result, new Conclusion(selection, results, List.of(), Optional.empty()));
                }));
      }
      nodes.add(DynamicContainer.dynamicContainer(feature.title(), tests));
    }
    return nodes.stream();
  }

  /** JUnit passes a run in which every test is skipped, so then the last one fails. */
  private static void report(ScenarioResult result, Conclusion soFar) {
    if (soFar.notRun() == 0 && soFar.trouble().isPresent()) {
      throw new AssertionFailedError(soFar.trouble().get() + ": " + result.message());
    }
    if (result.status() == ScenarioResult.Status.SKIPPED) {
      throw new TestAbortedException(result.message());
    }
    if (result.status() != ScenarioResult.Status.PASSED) {
      throw new AssertionFailedError(String.join("\n", result.explain()));
    }
  }
}
