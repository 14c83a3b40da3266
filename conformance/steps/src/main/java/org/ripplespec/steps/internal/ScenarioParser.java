package org.ripplespec.steps.internal;

import io.cucumber.core.gherkin.DataTableArgument;
import io.cucumber.core.gherkin.Pickle;
import io.cucumber.cucumberexpressions.Argument;
import java.lang.reflect.Method;
import java.util.ArrayList;
import java.util.List;
import org.ripplespec.simulator.internal.scenario.Scenario;
import org.ripplespec.simulator.internal.scenario.Step;
import org.ripplespec.steps.internal.glue.NodeSteps;
import org.ripplespec.steps.internal.glue.StepSink;
import org.ripplespec.steps.internal.glue.TimedSteps;
import org.ripplespec.steps.internal.glue.Values;
import org.ripplespec.steps.internal.spelling.Definition;
import org.ripplespec.support.internal.InputException;

/**
 * Reads Gherkin into a {@link Scenario}, and runs nothing. It calls the methods that Cucumber calls
 * in a run, so the two cannot read a step differently.
 */
public final class ScenarioParser {
  private static final List<Definition> NETWORK_STEPS =
      Definition.ALL.stream().filter(step -> makesAValue(step.method())).toList();

  private ScenarioParser() {}

  private static boolean makesAValue(Method method) {
    return method.getDeclaringClass() == NodeSteps.class
        || method.getDeclaringClass() == TimedSteps.class;
  }

  /** It has one step for each of the scenario's. Refuses a value that cannot be read. */
  public static Scenario parse(FeatureFile feature, Pickle scenario) {
    List<Step> steps = new ArrayList<>();
    Step.Keyword keyword = Step.Keyword.GIVEN;
    for (var line : scenario.getSteps()) {
      keyword =
          switch (line.getType()) {
            case GIVEN -> Step.Keyword.GIVEN;
            case WHEN -> Step.Keyword.WHEN;
            case THEN -> Step.Keyword.THEN;
            default -> keyword;
          };
      try {
        if (!read(line.getText(), steps::add)) {
          List<List<String>> table =
              line.getArgument() instanceof DataTableArgument rows ? rows.cells() : List.of();
          steps.add(new Step.Verbatim(keyword, line.getText(), table));
        }
      } catch (InputException e) {
        throw InputException.at(feature.path(), line.getLine(), String.valueOf(e.getMessage()));
      }
    }
    return new Scenario(steps);
  }

  private static boolean read(String text, StepSink sink) {
    for (Definition step : NETWORK_STEPS) {
      if (step.matches(text)) {
        boolean scene = step.method().getDeclaringClass() == NodeSteps.class;
        call(step, text, scene ? new NodeSteps(sink) : new TimedSteps(sink));
        return true;
      }
    }
    return false;
  }

  private static void call(Definition step, String text, Object glue) {
    try {
      List<Object> values = new ArrayList<>();
      for (Argument<?> value : step.expression().match(text)) {
        Method reader = Values.class.getMethod(value.getParameterType().getName(), String.class);
        values.add(reader.invoke(new Values(), value.getGroup().getValue()));
      }
      step.method().invoke(glue, values.toArray());
    } catch (ReflectiveOperationException e) {
      throw e.getCause() instanceof InputException refusal ? refusal : new IllegalStateException(e);
    }
  }
}
