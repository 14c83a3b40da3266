package org.ripplespec.explore.internal;

import io.cucumber.core.gherkin.Pickle;
import io.cucumber.core.gherkin.Step;
import io.cucumber.core.gherkin.StepType;
import io.cucumber.plugin.event.Location;
import java.net.URI;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import org.ripplespec.api.NodeSet;
import org.ripplespec.api.Profile;
import org.ripplespec.core.Reference;
import org.ripplespec.explore.internal.plan.Bounds;
import org.ripplespec.explore.internal.plan.Scene;
import org.ripplespec.simulator.internal.Topology;
import org.ripplespec.steps.internal.FeatureFile;
import org.ripplespec.steps.internal.FeatureReader;
import org.ripplespec.steps.internal.RunOptions;
import org.ripplespec.steps.internal.ScenarioResult;
import org.ripplespec.steps.internal.ScenarioRunner;
import org.ripplespec.support.internal.InputException;

/**
 * What the opening Given steps of a feature's first scenario fix, as the glue itself reads them.
 *
 * @param byzantine the nodes that the steps make Byzantine
 */
public record NetworkFile(Path path, Scene scene, NodeSet byzantine, Set<String> mechanismsOff) {
  private static final String BEGIN =
      """
      Feature: Builds the network
        Scenario: Builds the network
          When the network runs until 0 s
      """;

  public static NetworkFile read(Path path, Profile profile) {
    FeatureFile file = FeatureReader.read(path);
    Pickle scenario = file.scenarios().get(0);
    List<Step> givens =
        scenario.getSteps().stream()
            .takeWhile(step -> step.getType() != StepType.WHEN && step.getType() != StepType.THEN)
            .toList();
    List<Step> steps = new ArrayList<>(givens);
    steps.addAll(FeatureReader.parse("begin.feature", BEGIN).scenarios().get(0).getSteps());
    ScenarioResult result =
        new ScenarioRunner(RunOptions.of(new Reference(), profile).withTracing())
            .run(file, new Opening(scenario, steps));
    if (result.status() != ScenarioResult.Status.PASSED) {
      int line =
          result.stoppedAt() < givens.size()
              ? givens.get(result.stoppedAt()).getLine()
              : scenario.getLocation().getLine();
      throw InputException.at(path, line, result.message());
    }
    ScenarioResult.Run run = result.run().orElseThrow();
    Topology topology = run.simulation().topology();
    return new NetworkFile(
        path,
        Scene.of(topology).relayed(run.links().relays()),
        topology.byzantine(),
        run.setting().mechanismsOff());
  }

  /** Up to that many Byzantine nodes: those that the file names, if they are enough, or any. */
  public Bounds bounds(int count) {
    try {
      NodeSet suspects = count <= byzantine.size() ? byzantine : scene.nodes();
      return new Bounds(scene, count, suspects, Bounds.Freedom.NONE);
    } catch (InputException e) {
      throw InputException.in(path, String.valueOf(e.getMessage()));
    }
  }

  /** A scenario with other steps. */
  private record Opening(Pickle scenario, List<Step> steps) implements Pickle {
    @Override
    public List<Step> getSteps() {
      return steps;
    }

    @Override
    public String getKeyword() {
      return scenario.getKeyword();
    }

    @Override
    public String getLanguage() {
      return scenario.getLanguage();
    }

    @Override
    public String getName() {
      return scenario.getName();
    }

    @Override
    public Location getLocation() {
      return scenario.getLocation();
    }

    @Override
    public Location getScenarioLocation() {
      return scenario.getScenarioLocation();
    }

    @Override
    public List<String> getTags() {
      return List.of();
    }

    @Override
    public URI getUri() {
      return scenario.getUri();
    }

    @Override
    public String getId() {
      return scenario.getId();
    }
  }
}
