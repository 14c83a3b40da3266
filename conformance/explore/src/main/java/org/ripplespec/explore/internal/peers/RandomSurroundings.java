package org.ripplespec.explore.internal.peers;

import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import java.util.function.Function;
import org.ripplespec.api.Effect;
import org.ripplespec.api.Event;
import org.ripplespec.api.NodeId;
import org.ripplespec.api.NodeSet;
import org.ripplespec.api.internal.Trait;
import org.ripplespec.api.internal.Traits;
import org.ripplespec.explore.internal.plan.Bounds;
import org.ripplespec.explore.internal.plan.Scene;
import org.ripplespec.explore.internal.trial.SingleNodeTrial;
import org.ripplespec.explore.internal.vary.Dice;
import org.ripplespec.simulator.internal.Configs;
import org.ripplespec.simulator.internal.Lineage;

/**
 * Plays all the peers of one node. They follow what it does, agree with it or not in any numbers,
 * and now and then say what no correct node would. Each run has its own mix of these habits.
 */
public final class RandomSurroundings implements SingleNodeTrial.Surroundings {
  private static final int MOST_PEERS = 24;
  private static final int MOST_HEARTBEATS = 80;

  private final Dice dice;
  private final Scene scene;
  private final NodeId self;

  public RandomSurroundings(Bounds bounds, Dice dice) {
    this.dice = dice;
    if (bounds.freedom() == Bounds.Freedom.ANY_SCENE) {
      int trusted = (int) dice.scale(2, MOST_PEERS);
      NodeSet unl = NodeSet.range(dice.percent(85) ? 1 : 2, trusted);
      this.self = NodeId.of(1);
      this.scene = new Scene(NodeSet.range(1, trusted + dice.below(3)), Map.of(self, unl));
    } else {
      this.scene = bounds.scene();
      this.self = dice.oneOf(scene.nodes().asList());
    }
  }

  @Override
  public NodeId self() {
    return self;
  }

  @Override
  public Scene scene() {
    return scene;
  }

  @Override
  public void play(Configs configs, Lineage lineage, Function<Event, List<Effect>> node) {
    if (Traits.of(configs.of(self, scene.unl(self)).profile()).has(Trait.BOOTS)) {
      new ServerRun(dice, configs, scene, self, lineage, node).play();
    } else {
      playWithoutIds(configs, node);
    }
  }

  private void playWithoutIds(Configs configs, Function<Event, List<Effect>> node) {
    LateClock clock = new LateClock(dice);
    PaperPeers peers = new PaperPeers(dice, configs, scene, self);
    Consumer<Event> hand =
        event -> {
          for (Effect effect : node.apply(event)) {
            clock.note(event.now(), effect);
            peers.note(effect);
          }
        };
    long now = dice.percent(80) ? 0 : dice.scale(1, 60_000);
    hand.accept(new Event.Start(now));
    for (long left = dice.scale(MOST_HEARTBEATS / 4, MOST_HEARTBEATS); left > 0; left--) {
      peers.speak(now, hand);
      now = clock.nextHeartbeat();
      hand.accept(new Event.Timeout(now));
    }
  }
}
