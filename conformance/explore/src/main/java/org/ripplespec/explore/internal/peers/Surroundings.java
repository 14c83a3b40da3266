package org.ripplespec.explore.internal.peers;

import java.util.List;
import java.util.function.Function;
import org.ripplespec.api.Effect;
import org.ripplespec.api.Event;
import org.ripplespec.api.NodeConfig;
import org.ripplespec.api.NodeId;
import org.ripplespec.api.NodeSet;
import org.ripplespec.api.internal.Trait;
import org.ripplespec.api.internal.Traits;
import org.ripplespec.explore.internal.plan.Bounds;
import org.ripplespec.explore.internal.trial.Outcome;
import org.ripplespec.explore.internal.trial.RunContext;
import org.ripplespec.explore.internal.trial.SingleNodeTrial;
import org.ripplespec.explore.internal.vary.Dice;
import org.ripplespec.simulator.internal.Configs;
import org.ripplespec.simulator.internal.Lineage;
import org.ripplespec.simulator.internal.Tampering;
import org.ripplespec.simulator.internal.Topology;
import org.ripplespec.simulator.internal.scenario.Change;
import org.ripplespec.simulator.internal.scenario.EventStep;
import org.ripplespec.simulator.internal.scenario.Messages;
import org.ripplespec.simulator.internal.scenario.SceneStep;

/**
 * All the peers of one node. They follow what it does, agree with it or not in any numbers, and now
 * and then say what no correct node would. Each run has its own mix of these habits.
 */
public record Surroundings(
    Dice dice, Configs configs, Topology scene, NodeId self, Lineage lineage) {
  private static final int MOST_PEERS = 24;

  public static Outcome run(Bounds bounds, Dice dice, RunContext context) {
    Topology scene = bounds.scene();
    NodeId self = NodeId.of(1);
    if (bounds.freedom() == Bounds.Freedom.ANY_SCENE) {
      int trusted = (int) dice.scale(2, MOST_PEERS);
      NodeSet unl = NodeSet.range(dice.percent(85) ? 1 : 2, trusted);
      scene =
          Topology.withOneUnl(trusted + dice.below(3))
              .plus(new SceneStep.Trust(NodeSet.of(1), unl));
    } else {
      self = dice.oneOf(scene.nodes().asList());
    }
    Configs configs = new Configs(context.setting());
    Surroundings around =
        new Surroundings(dice, configs, scene, self, new Lineage(configs.hasher()));
    return SingleNodeTrial.run(scene, around.config(self), around.lineage, context, around::play);
  }

  private void play(Function<Event, List<Effect>> node) {
    if (Traits.of(config(self).profile()).has(Trait.BOOTS)) {
      new ServerRun(this, node).play();
    } else {
      PaperPeers.play(this, node);
    }
  }

  NodeSet peers() {
    return scene.nodes().minus(NodeSet.of(self.value()));
  }

  NodeConfig config(NodeId node) {
    return configs.of(node, scene.unl(node));
  }

  /** Makes that change to every message. */
  Tampering lie(Change change) {
    NodeSet all = scene.nodes();
    return new Tampering(
        new EventStep.Tamper(all, Messages.MESSAGES, all, 0, Long.MAX_VALUE, change), lineage);
  }
}
