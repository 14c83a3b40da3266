package org.ripplespec.explore.internal.plan;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.ripplespec.api.NodeSet;
import org.ripplespec.api.Profile;
import org.ripplespec.simulator.internal.Role;
import org.ripplespec.simulator.internal.Topology;
import org.ripplespec.simulator.internal.scenario.EventStep;
import org.ripplespec.simulator.internal.scenario.NoEffect;
import org.ripplespec.simulator.internal.scenario.Scenario;
import org.ripplespec.simulator.internal.scenario.SceneStep;
import org.ripplespec.simulator.internal.scenario.Step;

/** Turns a plan into the scenario that a cluster runs and a finding shows. */
public final class Staging {
  private Staging() {}

  /** Without what has no effect, which a feature may not hold. */
  public static Scenario written(Plan plan, Set<String> mechanismsOff, Profile profile) {
    Plan trimmed = plan.with(plan.moves().stream().map(move -> trimmed(move, plan)).toList());
    Scenario all = of(trimmed, mechanismsOff);
    Set<Integer> idle = NoEffect.in(all, profile).keySet();
    return new Scenario(
        IntStream.range(0, all.steps().size())
            .filter(i -> !idle.contains(i))
            .mapToObj(all.steps()::get)
            .toList());
  }

  /** A step may have an effect on only some of its nodes, and a late crash on who is correct. */
  private static Move trimmed(Move move, Plan plan) {
    Action action = move.action();
    if (action == Action.Simple.CRASH) {
      return move.withTimes(Math.min(move.start(), plan.until()), 0);
    }
    NodeSet living = move.who();
    for (Move other : plan.moves()) {
      if (other.action() == Action.Simple.CRASH && other.start() <= move.start()) {
        living = living.minus(other.who());
      }
    }
    boolean needsAll =
        action instanceof Action.Submit
            || action == Action.Simple.RESTART
            || action == Action.Simple.DOWN;
    return needsAll && !living.isEmpty() ? move.withNodes(living, move.whom()) : move;
  }

  static Scenario of(Plan plan, Set<String> mechanismsOff) {
    List<Step> steps = scene(plan.scene());
    if (!mechanismsOff.isEmpty()) {
      steps.add(new SceneStep.MechanismsOff(mechanismsOff.stream().sorted().toList()));
    }
    plan.moves().forEach(move -> steps.add(step(move, plan)));
    steps.add(new Step.Run(plan.until()));
    return new Scenario(steps);
  }

  private static List<Step> scene(Topology scene) {
    List<Step> steps = new ArrayList<>(List.of(new SceneStep.Nodes(scene.nodes())));
    if (!scene.validators().equals(scene.nodes())) {
      steps.add(new SceneStep.NotValidators(scene.nodes().minus(scene.validators())));
    }
    scene.nodes().stream()
        .filter(node -> scene.ownUnl(node).isPresent())
        .collect(Collectors.groupingBy(scene::unl, LinkedHashMap::new, Collectors.toList()))
        .forEach((unl, who) -> steps.add(new SceneStep.Trust(NodeSet.of(who), unl)));
    if (scene.isRelayed()) {
      steps.add(new SceneStep.Relayed());
    }
    return steps;
  }

  private static Step step(Move move, Plan plan) {
    Action action = move.action();
    NodeSet who = move.who();
    NodeSet whom = move.whom();
    long start = move.start();
    long end = move.end();
    if (action instanceof Action.Byzantine kind) {
      return new SceneStep.Byzantine(
          who,
          switch (kind) {
            case SILENT -> new Role.Silent();
            case UNRELIABLE -> new Role.Unreliable();
            case TWO_FACED -> new Role.TwoFaced(plan.audience(move, 1), plan.audience(move, 2));
          });
    } else if (action instanceof Action.Delay delay) {
      return new EventStep.Delay(
          delay.messages(), who, whom, delay.random() ? Action.Delay.LEAST : end, end);
    } else if (action instanceof Action.Outage outage) {
      return outage.ledger() == 0
          ? new EventStep.Outage(outage.messages(), who, whom, outage.held(), start, end)
          : new EventStep.RoundOutage(
              outage.messages(), outage.ledger(), who, whom, outage.held(), end);
    } else if (action instanceof Action.Tamper tamper) {
      return new EventStep.Tamper(who, tamper.messages(), whom, start, end, tamper.change());
    } else if (action instanceof Action.Submit submit) {
      int face = submit.face();
      NodeSet audience =
          face == 0 ? NodeSet.EMPTY : plan.audience(plan.twoFaced(who).orElseThrow(), face);
      return new EventStep.Submit(who, List.of(submit.tx()), audience, start);
    } else if (action instanceof Action.ClockJump jump) {
      return new EventStep.ClockJump(who, jump.by(), start);
    }
    return switch ((Action.Simple) action) {
      case START -> new SceneStep.Start(who, start);
      case CRASH -> new EventStep.Crash(who, start);
      case PARTITION -> new EventStep.Partition(List.of(who, whom), start, end);
      case RESTART, DOWN -> new EventStep.Down(who, start, move.lastInstant());
      case NEW_LIST -> new EventStep.NewList(who, whom, start);
      case NOT_A_VALIDATOR -> new SceneStep.NotValidators(who);
      case SLOW_BUILD -> new SceneStep.BuildTime(who, end);
    };
  }
}
