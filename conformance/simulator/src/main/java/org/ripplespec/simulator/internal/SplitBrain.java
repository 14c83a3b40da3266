package org.ripplespec.simulator.internal;

import java.util.ArrayList;
import java.util.List;
import org.ripplespec.api.NodeId;
import org.ripplespec.api.NodeSet;
import org.ripplespec.api.Ratio;
import org.ripplespec.simulator.internal.scenario.EventStep;
import org.ripplespec.simulator.internal.scenario.Messages;
import org.ripplespec.simulator.internal.scenario.Scenario;
import org.ripplespec.simulator.internal.scenario.SceneStep;
import org.ripplespec.simulator.internal.scenario.Step;
import org.ripplespec.support.internal.InputException;

/**
 * The attack of section 4.2: n white nodes, f Byzantine ones and n black ones, where each side also
 * trusts {@code cross} (the paper's ñ) nodes of the other. With cross = n and f = 1 it is section
 * 5.
 */
public record SplitBrain(int n, int f, int cross) {
  public static final String WHITE_TX = "tx";
  public static final String BLACK_TX = "tx'";

  public SplitBrain {
    if (n < 1 || f < 0 || cross < 0 || cross > n) {
      throw new InputException("the attack needs n of 1 or more, and cross from 0 to n");
    }
    if (2L * n + f > Limits.MAX_NODES) {
      throw new InputException("2n + f is past the limit of " + Limits.MAX_NODES + " nodes");
    }
  }

  public NodeSet white() {
    return NodeSet.range(1, n);
  }

  public NodeSet gray() {
    return NodeSet.range(n + 1, n + f);
  }

  public NodeSet black() {
    return NodeSet.range(n + f + 1, 2 * n + f);
  }

  /** The paper's ω. */
  public Ratio overlap() {
    return Ratio.of(2L * cross + f, n + cross + f);
  }

  /** (n + f) / (n + ñ + f) ≥ 0.8. */
  public boolean meetsTheorem1() {
    return Ratio.of(n + f, n + cross + f).isAtLeast(Ratio.percent(80));
  }

  /** f ≥ n (5ω − 2) / (6 − 5ω). The divisor is positive because ω ≤ 1. */
  public boolean meetsCorollary2() {
    long shared = overlap().numerator();
    long size = overlap().denominator();
    return Ratio.of(f, n).isAtLeast(Ratio.of(5 * shared - 2 * size, 6 * size - 5 * shared));
  }

  public List<SceneStep> scene() {
    return List.of(
        new SceneStep.Nodes(NodeSet.range(1, 2 * n + f)),
        new SceneStep.Trust(white(), NodeSet.range(1, n + f + cross)),
        new SceneStep.Trust(black(), NodeSet.range(n - cross + 1, 2 * n + f)),
        new SceneStep.Byzantine(gray(), new Role.TwoFaced(white(), black())));
  }

  /** Each side submits its transaction at time 0, and that gossip does not get through. */
  public List<EventStep> events() {
    NodeSet all = NodeSet.range(1, 2 * n + f);
    List<EventStep> events = new ArrayList<>();
    events.add(new EventStep.Outage(Messages.SUBMISSIONS, all, all, false, 0, 1));
    events.add(new EventStep.Submit(white(), WHITE_TX, 0));
    events.add(new EventStep.Submit(black(), BLACK_TX, 0));
    for (NodeId node : gray()) {
      events.add(new EventStep.Submit(NodeSet.of(node.value()), List.of(WHITE_TX), white(), 0));
      events.add(new EventStep.Submit(NodeSet.of(node.value()), List.of(BLACK_TX), black(), 0));
    }
    return events;
  }

  /** The attack over default links, until that time. */
  public Scenario until(long time) {
    return Scenario.of(new SceneStep.Attack(this), new Step.Run(time));
  }
}
