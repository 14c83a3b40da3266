package org.ripplespec.steps.internal.glue;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.ripplespec.api.NodeId;
import org.ripplespec.api.NodeSet;
import org.ripplespec.simulator.internal.Cluster;
import org.ripplespec.simulator.internal.SplitBrain;
import org.ripplespec.simulator.internal.Topology;
import org.ripplespec.simulator.internal.run.RunRecord;
import org.ripplespec.simulator.internal.run.Traffic;
import org.ripplespec.simulator.internal.scenario.SceneStep;
import org.ripplespec.simulator.internal.scenario.Stage;
import org.ripplespec.simulator.internal.scenario.Step;
import org.ripplespec.steps.internal.Mismatch;
import org.ripplespec.steps.internal.World;
import org.ripplespec.support.internal.InputException;

/** A scenario's network: described by steps in any order, and built when it first runs. */
public final class Network implements StepSink {
  private final World world;
  private final Stage stage;
  private final List<Step> waiting = new ArrayList<>();
  private @Nullable SplitBrain attack;
  private @Nullable Cluster cluster;
  private @Nullable RunRecord record;

  public Network(World world) {
    this.world = world;
    this.stage = new Stage(world.options().setting().profile());
  }

  /** A step is admitted as it comes, so that a refusal names its line. */
  @Override
  public void take(Step step) {
    world.requirePlayable();
    stage.admit(step);
    if (step instanceof SceneStep) {
      world.configure(setting -> setting.after(step));
    }
    attack = step instanceof SceneStep.Attack scene ? scene.attack() : attack;
    if (cluster == null && stage.hasRun()) {
      cluster = begin();
    }
    record = null;
    if (cluster == null) {
      waiting.add(step);
    } else {
      cluster.take(step);
    }
  }

  private Cluster begin() {
    if (world.options().mixed()) {
      List<NodeId> even = topology().nodes().stream().filter(n -> n.value() % 2 == 0).toList();
      waiting.add(new SceneStep.OnReference(NodeSet.of(even)));
    }
    Cluster begun = world.beginNetwork();
    waiting.forEach(begun::take);
    return begun;
  }

  Topology topology() {
    return stage.topology();
  }

  /** The list that the node was last given, as far as the network has run. */
  NodeSet unl(NodeId node) {
    return stage.unl(node);
  }

  SplitBrain attack() {
    if (attack == null) {
      throw new InputException("the bounds need the step \"the attack of section 4.2 with ...\"");
    }
    return attack;
  }

  /** For a step that checks what happened. */
  RunRecord record() {
    if (cluster == null) {
      throw new InputException(
          "nothing has happened yet: first add a step such as \"the network runs until 60 s\"");
    }
    record = record == null ? cluster.record() : record;
    return record;
  }

  Traffic.Mailbox mailbox(NodeId node) {
    String unseen = "undecided: the record has no messages";
    return record()
        .traffic()
        .orElseThrow(() -> new Mismatch("the messages of node " + node, unseen, NodeSet.EMPTY, -1))
        .of(node);
  }

  /** The nodes that a checking step names. */
  NodeSet checked(NodeSet nodes) {
    return record().topology().existing(nodes);
  }
}
