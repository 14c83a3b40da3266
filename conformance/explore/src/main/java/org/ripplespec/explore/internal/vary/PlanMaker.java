package org.ripplespec.explore.internal.vary;

import java.util.List;
import java.util.function.UnaryOperator;
import org.ripplespec.api.NodeSet;
import org.ripplespec.explore.internal.plan.Action;
import org.ripplespec.explore.internal.plan.Bounds;
import org.ripplespec.explore.internal.plan.Move;
import org.ripplespec.explore.internal.plan.Plan;
import org.ripplespec.explore.internal.trial.Moment;
import org.ripplespec.simulator.internal.Topology;
import org.ripplespec.simulator.internal.scenario.Messages;
import org.ripplespec.simulator.internal.scenario.SceneStep;

/** Makes one plan, new or from an earlier one. */
final class PlanMaker {
  /** How long a run goes on after its last move, unless liveness needs longer. */
  private static final long AFTERMATH = 25_000;

  private static final long LATEST_MOVE = 20 * 60_000;
  private static final int MAX_MOVES = 14;
  private static final int MAX_FRESH_MOVES = 8;
  private static final int ATTEMPTS = 20;

  private final Bounds bounds;
  private final Dice dice;
  private final MoveMaker moveMaker;

  private PlanMaker(Bounds bounds, Dice dice, Aim aim) {
    this.bounds = bounds;
    this.dice = dice;
    this.moveMaker = new MoveMaker(bounds, dice, aim);
  }

  /** A plan that owes nothing to earlier runs. */
  static Plan fresh(Bounds bounds, Dice dice) {
    Topology scene =
        bounds.freedom() == Bounds.Freedom.ANY_SCENE ? anyScene(bounds, dice) : bounds.scene();
    PlanMaker maker = new PlanMaker(bounds, dice, Aim.blind(scene.nodes()));
    Plan plan = new Plan(scene, List.of(), 0);
    plan = plan.plus(maker.moveMaker.submission(plan, dice.one(scene.nodes())));
    for (int left = dice.below(MAX_FRESH_MOVES); left > 0; left--) {
      plan = maker.attempt(plan, maker.moveMaker::extend);
    }
    return finished(plan);
  }

  private static Topology anyScene(Bounds bounds, Dice dice) {
    NodeSet nodes = NodeSet.range(1, (int) dice.scale(2, bounds.scene().nodes().size()));
    Topology scene = bounds.withOneUnl(nodes.size());
    for (int lists = dice.below(3); lists > 0; lists--) {
      NodeSet unl = dice.percent(50) ? dice.some(nodes) : nodes.minus(dice.one(nodes));
      scene = scene.plus(new SceneStep.Trust(dice.some(nodes), unl));
    }
    return scene;
  }

  /** A plan that differs a little from one that has run, mostly near the focus. */
  static Plan child(Bounds bounds, Dice dice, Plan parent, List<Moment> moments, long focus) {
    Aim aim = moments.isEmpty() ? Aim.blind(parent.nodes()) : Aim.at(moments, focus);
    PlanMaker maker = new PlanMaker(bounds, dice, aim);
    Plan plan = parent;
    do {
      plan = maker.attempt(plan, maker::mutate);
    } while (dice.percent(45));
    return finished(plan);
  }

  private static Plan finished(Plan plan) {
    return plan.until(plan.lastInstant() + AFTERMATH);
  }

  private Plan attempt(Plan plan, UnaryOperator<Plan> change) {
    for (int i = 0; i < ATTEMPTS; i++) {
      Plan changed = change.apply(plan);
      if (changed.moves().size() <= MAX_MOVES
          && changed.lastInstant() <= LATEST_MOVE
          && !changed.equals(plan)
          && bounds.allow(changed)) {
        return changed;
      }
    }
    return plan;
  }

  private Plan mutate(Plan plan) {
    int roll = dice.below(100);
    if (roll < 50 || plan.moves().isEmpty()) {
      return moveMaker.extend(plan);
    }
    int index = dice.below(plan.moves().size());
    Move move = plan.moves().get(index);
    if (roll < 62) {
      return plan.without(index);
    }
    if (roll < 77) {
      return plan.replacing(index, regrouped(move, plan));
    }
    return plan.replacing(index, roll < 92 ? retimed(move) : move.with(kin(move.action(), plan)));
  }

  private Move regrouped(Move move, Plan plan) {
    boolean senders = move.whom().isEmpty() || dice.percent(50);
    NodeSet old = senders ? move.who() : move.whom();
    NodeSet one = dice.one(plan.nodes());
    NodeSet toggled = old.union(one).minus(old.intersection(one));
    NodeSet group = dice.percent(60) ? toggled : moveMaker.nodes(plan);
    if (move.action() == Action.Simple.PARTITION) {
      return move.withNodes(group, plan.nodes().minus(group));
    }
    return senders ? move.withNodes(group, move.whom()) : move.withNodes(move.who(), group);
  }

  private Move retimed(Move move) {
    long instant = moveMaker.instant();
    return switch (dice.below(4)) {
      case 0 -> move.withTimes(instant, move.end());
      case 1 -> move.withTimes(move.start(), instant);
      case 2 -> move.withTimes(move.start(), move.end() + moveMaker.duration());
      default -> move.withTimes(instant, instant + move.end() - move.start());
    };
  }

  /** An action of the same sort. */
  private Action kin(Action action, Plan plan) {
    Messages messages = moveMaker.messages(moveMaker.moment());
    if (action instanceof Action.Outage outage) {
      return dice.percent(50)
          ? new Action.Outage(messages, outage.ledger(), outage.held())
          : new Action.Outage(outage.messages(), outage.ledger(), !outage.held());
    }
    if (action instanceof Action.Tamper tamper) {
      return dice.percent(50)
          ? new Action.Tamper(messages, tamper.change())
          : new Action.Tamper(tamper.messages(), moveMaker.change(plan));
    }
    if (action instanceof Action.Submit) {
      return moveMaker.submission(plan, dice.one(plan.nodes())).action();
    }
    if (action instanceof Action.ClockJump) {
      return new Action.ClockJump(moveMaker.jump());
    }
    return action instanceof Action.Delay delay
        ? new Action.Delay(messages, delay.random())
        : action;
  }
}
