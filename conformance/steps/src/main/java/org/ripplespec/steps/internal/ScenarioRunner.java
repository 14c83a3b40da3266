package org.ripplespec.steps.internal;

import io.cucumber.core.backend.Backend;
import io.cucumber.core.gherkin.Pickle;
import io.cucumber.core.options.RuntimeOptions;
import io.cucumber.core.options.RuntimeOptionsBuilder;
import io.cucumber.core.runner.Runner;
import io.cucumber.core.runtime.CucumberExecutionContext;
import io.cucumber.core.runtime.ExitStatus;
import io.cucumber.core.runtime.TimeServiceEventBus;
import io.cucumber.java.JavaBackendProviderService;
import io.cucumber.plugin.ConcurrentEventListener;
import io.cucumber.plugin.event.PickleStepTestStep;
import io.cucumber.plugin.event.Result;
import io.cucumber.plugin.event.TestStepFinished;
import java.net.URI;
import java.time.Clock;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.UUID;
import java.util.function.Consumer;
import java.util.function.UnaryOperator;
import org.jspecify.annotations.Nullable;
import org.ripplespec.api.Implementation;
import org.ripplespec.api.internal.Hosted;
import org.ripplespec.simulator.internal.Setting;
import org.ripplespec.steps.internal.ScenarioResult.Status;
import org.ripplespec.steps.internal.difference.Diagnosis;
import org.ripplespec.support.internal.InputException;

/** Runs scenarios through Cucumber, one at a time. */
public final class ScenarioRunner {
  private static final URI GLUE = URI.create("classpath:/org/ripplespec/steps/internal/glue");

  private final RunOptions options;
  private final Injector injector = new Injector();
  private final CucumberExecutionContext cucumber;
  private final List<Result> stepResults = new ArrayList<>();
  private @Nullable ScenarioRunner referenceAlone;

  public ScenarioRunner(RunOptions options) {
    this(options, List.of());
  }

  /** The plugins, such as Cucumber's formatters, hear of whole runs: see {@link #runAll}. */
  public ScenarioRunner(RunOptions options, List<ConcurrentEventListener> plugins) {
    Implementation subject = options.setting().subject();
    if (!subject.profiles().contains(options.setting().profile())) {
      throw new InputException(
          subject.name() + " does not implement the " + options.setting().profile() + " profile");
    }
    this.options = options;
    TimeServiceEventBus bus = new TimeServiceEventBus(Clock.systemUTC(), UUID::randomUUID);
    plugins.forEach(plugin -> plugin.setEventPublisher(bus));
    bus.registerHandlerFor(TestStepFinished.class, this::stepFinished);
    RuntimeOptions runtime = new RuntimeOptionsBuilder().addGlue(GLUE).build();
    Backend backend =
        new JavaBackendProviderService().create(injector, injector, World.class::getClassLoader);
    Runner runner = new Runner(bus, List.of(backend), injector, runtime);
    ExitStatus verdict = new ExitStatus(runtime);
    verdict.setEventPublisher(bus);
    this.cucumber = new CucumberExecutionContext(bus, verdict, () -> runner);
  }

  private void stepFinished(TestStepFinished event) {
    if (event.getTestStep() instanceof PickleStepTestStep) {
      stepResults.add(event.getResult());
    }
  }

  /** Runs the features in order, passing on each one's results. Stops at an aborted scenario. */
  public List<ScenarioResult> runAll(
      List<FeatureFile> features, Consumer<List<ScenarioResult>> afterFeature) {
    return runAll(features, UnaryOperator.identity(), afterFeature);
  }

  /** The same, but keeps of each result only what {@code digest} returns, to let go of traces. */
  public List<ScenarioResult> runAll(
      List<FeatureFile> features,
      UnaryOperator<ScenarioResult> digest,
      Consumer<List<ScenarioResult>> afterFeature) {
    List<ScenarioResult> all = new ArrayList<>();
    boolean aborted = false;
    cucumber.startTestRun();
    features.forEach(feature -> cucumber.beforeFeature(feature.feature()));
    for (int i = 0; i < features.size() && !aborted; i++) {
      List<ScenarioResult> results = new ArrayList<>();
      for (Pickle scenario : features.get(i).scenarios()) {
        if (!aborted) {
          ScenarioResult result = digest.apply(run(features.get(i), scenario));
          results.add(result);
          aborted = result.status() == Status.ABORTED;
        }
      }
      afterFeature.accept(results);
      all.addAll(results);
    }
    cucumber.finishTestRun();
    return all;
  }

  private World play(Pickle scenario) {
    World world = new World(options, scenario);
    injector.beginScenario(world);
    stepResults.clear();
    cucumber.runTestCase(runner -> runner.runPickle(scenario));
    return world;
  }

  private Diagnosis.Control control(Pickle scenario) {
    if (referenceAlone == null) {
      Setting setting = options.setting().withSubject(options.setting().reference());
      referenceAlone = new ScenarioRunner(new RunOptions(setting, false, false));
    }
    World world = referenceAlone.play(scenario);
    boolean passes = referenceAlone.stepResults.stream().allMatch(ScenarioRunner::passed);
    return new Diagnosis.Control(passes, world.outcome());
  }

  public ScenarioResult run(FeatureFile feature, Pickle scenario) {
    World world = play(scenario);
    int stoppedAt = (int) stepResults.stream().takeWhile(ScenarioRunner::passed).count();
    Ending ending =
        stoppedAt == stepResults.size()
            ? Ending.PASSED
            : Ending.of(stepResults.get(stoppedAt), scenario.getSteps().get(stoppedAt).getText());
    if (ending.status() == Status.PASSED || ending.status() == Status.FAILED) {
      Optional<IdleStep> idle = IdleStep.firstIn(feature, scenario, options.setting().profile());
      stoppedAt = idle.map(IdleStep::index).orElse(stoppedAt);
      ending = idle.map(IdleStep::ending).orElse(ending);
    }
    if (ending.status() != Status.ABORTED && options.setting().subject() instanceof Hosted hosted) {
      try {
        hosted.endRun();
      } catch (InputException e) {
        ending = Ending.of(e);
      }
    }
    if (options.setting().subject() instanceof WholeServers servers) {
      ending = ending.afterReleasing(servers, scenario);
    }
    List<String> story = ending.status() == Status.FAILED ? world.story(ending.error()) : List.of();
    return new ScenarioResult(
        feature,
        scenario,
        ending.status(),
        stoppedAt,
        ending.status() == Status.FAILED
            ? LookAlikes.explained(ending.message(), scenario)
            : ending.message(),
        story,
        world.diagnosis(ending, () -> control(scenario)),
        world.findings(),
        world.record());
  }

  private static boolean passed(Result result) {
    return result.getStatus() == io.cucumber.plugin.event.Status.PASSED;
  }
}
