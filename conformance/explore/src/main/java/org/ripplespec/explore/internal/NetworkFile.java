package org.ripplespec.explore.internal;

import io.cucumber.core.gherkin.Pickle;
import io.cucumber.core.gherkin.StepType;
import java.nio.file.Path;
import java.util.List;
import java.util.Set;
import org.ripplespec.api.NodeId;
import org.ripplespec.api.NodeSet;
import org.ripplespec.api.Profile;
import org.ripplespec.core.Reference;
import org.ripplespec.crypto.internal.Scheme;
import org.ripplespec.explore.internal.plan.Bounds;
import org.ripplespec.simulator.internal.Setting;
import org.ripplespec.simulator.internal.Topology;
import org.ripplespec.simulator.internal.scenario.SceneStep;
import org.ripplespec.simulator.internal.scenario.Stage;
import org.ripplespec.simulator.internal.scenario.Step;
import org.ripplespec.steps.internal.FeatureFile;
import org.ripplespec.steps.internal.FeatureReader;
import org.ripplespec.steps.internal.ScenarioParser;
import org.ripplespec.steps.internal.spelling.Definition;
import org.ripplespec.steps.internal.spelling.Hints;
import org.ripplespec.support.internal.InputException;

/**
 * What the opening Given steps of a feature's first scenario fix.
 *
 * @param byzantine the nodes that the steps make Byzantine
 */
public record NetworkFile(Path path, Topology scene, NodeSet byzantine, Set<String> mechanismsOff) {
  public static NetworkFile read(Path path, Profile profile) {
    FeatureFile file = FeatureReader.read(path);
    Pickle scenario = file.scenarios().get(0);
    List<Step> steps = ScenarioParser.parse(file, scenario).steps();
    Stage stage = new Stage(profile);
    Setting setting = Setting.of(new Reference(), profile, Scheme.IDEAL);
    int line = scenario.getLocation().getLine();
    try {
      for (int i = 0; i < steps.size() && isGiven(scenario, i); i++) {
        line = scenario.getSteps().get(i).getLine();
        if (steps.get(i) instanceof Step.Verbatim other && Definition.of(other.text()).isEmpty()) {
          throw new InputException(Hints.unknown(other.text()));
        }
        stage.admit(steps.get(i));
        setting = setting.after(steps.get(i));
      }
      line = scenario.getLocation().getLine();
      stage.topology().existing(NodeSet.EMPTY);
    } catch (InputException e) {
      throw InputException.at(path, line, String.valueOf(e.getMessage()));
    }
    Topology topology = stage.topology();
    return new NetworkFile(path, trustIn(topology), topology.byzantine(), setting.mechanismsOff());
  }

  /** Roles, starts and clocks are the search's to choose. */
  private static Topology trustIn(Topology given) {
    Topology scene =
        Topology.NONE
            .plus(new SceneStep.Nodes(given.nodes()))
            .plus(new SceneStep.NotValidators(given.nodes().minus(given.validators())));
    for (NodeId node : given.nodes()) {
      if (!given.unl(node).equals(given.validators())) {
        scene = scene.plus(new SceneStep.Trust(NodeSet.of(node.value()), given.unl(node)));
      }
    }
    return given.isRelayed() ? scene.plus(new SceneStep.Relayed()) : scene;
  }

  private static boolean isGiven(Pickle scenario, int step) {
    StepType type = scenario.getSteps().get(step).getType();
    return type != StepType.WHEN && type != StepType.THEN;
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
}
