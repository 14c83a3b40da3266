package org.ripplespec.steps.internal.rippled;

import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.SplittableRandom;
import org.ripplespec.api.NodeId;
import org.ripplespec.api.NodeSet;
import org.ripplespec.simulator.internal.Topology;
import org.ripplespec.simulator.internal.scenario.EventStep;
import org.ripplespec.simulator.internal.scenario.Messages;
import org.ripplespec.simulator.internal.scenario.Scenario;
import org.ripplespec.simulator.internal.scenario.SceneStep;
import org.ripplespec.simulator.internal.scenario.Step;

/** A seeded network of 4 to 15 correct nodes with one UNL. Each link has its own delay. */
record RandomNetwork(NodeSet nodes, List<Step> steps, Random random) {
  static final int LAST_SUBMISSION = 30_000;

  /** Starts lie up to 1 s apart, and links take up to 500 ms. */
  static RandomNetwork of(long seed) {
    Random random = new Random(new SplittableRandom(seed).nextLong());
    NodeSet nodes = NodeSet.range(1, 4 + random.nextInt(12));
    List<Step> steps = new ArrayList<>(List.of(new SceneStep.Nodes(nodes)));
    for (NodeId from : nodes) {
      NodeSet sender = NodeSet.of(from.value());
      steps.add(new SceneStep.Start(sender, random.nextInt(1_001)));
      for (NodeId to : nodes) {
        long delay = 1 + random.nextInt(500);
        steps.add(
            new EventStep.Delay(Messages.MESSAGES, sender, NodeSet.of(to.value()), delay, delay));
      }
    }
    return new RandomNetwork(nodes, steps, random);
  }

  /** Adds up to four outages of up to 25 s between random sets of nodes, all over by 55 s. */
  RandomNetwork withOutages() {
    for (int left = random.nextInt(5); left > 0; left--) {
      int start = random.nextInt(30_000);
      int end = start + random.nextInt(25_000);
      boolean held = !random.nextBoolean();
      steps.add(
          new EventStep.Outage(Messages.MESSAGES, someNodes(), someNodes(), held, start, end));
    }
    return this;
  }

  private NodeSet someNodes() {
    return NodeSet.of(nodes.stream().filter(any -> random.nextBoolean()).toList());
  }

  /** Random nodes submit 1 to 12 transactions, some before all nodes have started. */
  Scenario until(long time) {
    Topology topology = new Scenario(steps).topology();
    for (int left = 1 + random.nextInt(12); left > 0; left--) {
      NodeId node = NodeId.of(1 + random.nextInt(nodes.size()));
      long at = Math.max(topology.startTime(node), random.nextInt(LAST_SUBMISSION));
      steps.add(new EventStep.Submit(NodeSet.of(node.value()), "t" + left, at));
    }
    return new Scenario(steps).plus(new Step.Run(time));
  }
}
