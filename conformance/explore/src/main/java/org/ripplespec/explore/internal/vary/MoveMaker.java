package org.ripplespec.explore.internal.vary;

import java.util.List;
import org.ripplespec.api.NodeSet;
import org.ripplespec.explore.internal.plan.Action;
import org.ripplespec.explore.internal.plan.Bounds;
import org.ripplespec.explore.internal.plan.Move;
import org.ripplespec.explore.internal.plan.Plan;
import org.ripplespec.explore.internal.trial.Fairness;
import org.ripplespec.explore.internal.trial.Moment;
import org.ripplespec.simulator.internal.scenario.Change;
import org.ripplespec.simulator.internal.scenario.Messages;

/** Makes up moves for a plan. What it makes may be unsound, and is then thrown away. */
final class MoveMaker {
  private static final long LONG_FAULT = 30_000;
  private static final long LONGEST_FAULT = 15 * 60_000;
  private static final long LONGEST_BUILD = 10_000;
  private static final int MAX_TRANSACTIONS = 6;

  private final Bounds bounds;
  private final Dice dice;
  private final Aim aim;

  MoveMaker(Bounds bounds, Dice dice, Aim aim) {
    this.bounds = bounds;
    this.dice = dice;
    this.aim = aim;
  }

  /** The plan with one more move, or with a Byzantine node and its first lie. */
  Plan extend(Plan plan) {
    if (bounds.byzantine() > 0 && dice.percent(30)) {
      return misbehave(plan);
    }
    if (bounds.operated() && dice.percent(30)) {
      return operate(plan);
    }
    int roll = dice.below(100);
    if (roll < 25) {
      return plan.plus(submission(plan, dice.one(plan.nodes())));
    }
    if (roll < 70) {
      return plan.plus(outage(plan, NodeSet.EMPTY));
    }
    if (roll < 80) {
      NodeSet side = nodes(plan);
      return plan.plus(during(Action.Simple.PARTITION, side, plan.nodes().minus(side), moment()));
    }
    if (roll < 90) {
      long delay = dice.scale(10, dice.percent(70) ? Fairness.ORDINARY_DELAY : LONG_FAULT);
      Action slow = new Action.Delay(messages(moment()), bounds.operated() && dice.percent(50));
      return plan.plus(new Move(slow, nodes(plan), nodes(plan), 0, delay));
    }
    return plan.plus(
        roll < 97
            ? at(Action.Simple.START, nodes(plan), dice.scale(10, LONG_FAULT))
            : at(Action.Simple.CRASH, dice.one(plan.nodes()), instant()));
  }

  private Plan operate(Plan plan) {
    NodeSet who = dice.percent(50) ? dice.one(plan.nodes()) : nodes(plan);
    int roll = dice.below(100);
    if (roll < 25) {
      return plan.plus(at(Action.Simple.RESTART, who, instant()));
    }
    if (roll < 50) {
      return plan.plus(during(Action.Simple.DOWN, who, NodeSet.EMPTY, moment()));
    }
    if (roll < 62) {
      NodeSet all = plan.validators();
      boolean anyList = bounds.freedom() == Bounds.Freedom.ANY_SCENE && dice.percent(50);
      NodeSet list =
          anyList ? dice.some(plan.nodes()) : all.minus(dice.some(all, dice.percent(80) ? 1 : 0));
      return plan.plus(new Move(Action.Simple.NEW_LIST, nodes(plan), list, instant(), 0));
    }
    if (roll < 68) {
      return plan.plus(at(Action.Simple.NOT_A_VALIDATOR, dice.one(plan.nodes()), 0));
    }
    if (roll < 80) {
      long time = dice.scale(10, dice.percent(60) ? Fairness.ORDINARY_DELAY : LONGEST_BUILD);
      return plan.plus(new Move(Action.Simple.SLOW_BUILD, who, NodeSet.EMPTY, 0, time));
    }
    long by = jump();
    long time = instant();
    Plan wrong = plan.plus(at(new Action.ClockJump(by), who, time));
    return dice.percent(60)
        ? wrong.plus(at(new Action.ClockJump(-by), who, time + duration()))
        : wrong;
  }

  /** A few go past the minutes for which a validation is current. */
  long jump() {
    long seconds = dice.scale(1, dice.percent(90) ? 60 : 400);
    return 1_000 * (dice.percent(50) ? seconds : -seconds);
  }

  private Plan misbehave(Plan plan) {
    NodeSet byzantine = plan.byzantine();
    int room = bounds.byzantine() - byzantine.size();
    if (byzantine.isEmpty() || (room > 0 && dice.percent(30))) {
      NodeSet free = bounds.suspects().intersection(plan.nodes()).minus(byzantine);
      int most = Math.max(1, Math.min(room, free.size() - 1));
      return corrupt(plan, dice.some(free, dice.percent(50) ? most : 1 + dice.below(most)));
    }
    NodeSet who = dice.percent(50) ? byzantine : dice.some(byzantine);
    int roll = dice.below(100);
    if (roll < 20) {
      return plan.plus(submission(plan, dice.one(who)));
    }
    return plan.plus(roll < 40 ? outage(plan, who) : tampering(plan, who));
  }

  private Plan corrupt(Plan plan, NodeSet who) {
    int roll = dice.below(100);
    if (roll < 10) {
      return plan.plus(at(Action.Byzantine.SILENT, who, 0));
    }
    if (roll < 50) {
      return plan.plus(at(Action.Byzantine.UNRELIABLE, who, 0)).plus(tampering(plan, who));
    }
    // Two faces behave as one until they hear different things.
    Plan split = plan.plus(new Move(Action.Byzantine.TWO_FACED, who, nodes(plan), 0, 0));
    return dice.percent(70) ? split.plus(submission(split, who)) : split;
  }

  Move submission(Plan plan, NodeSet who) {
    int face = plan.twoFaced(who).isPresent() && dice.percent(90) ? 1 + dice.below(2) : 0;
    Action submit = new Action.Submit(transaction(plan, 15), face);
    return at(submit, who, dice.percent(25) ? 0 : instant());
  }

  /** From the given senders, or if there are none, from any. */
  private Move outage(Plan plan, NodeSet senders) {
    Moment moment = moment();
    NodeSet who = senders;
    if (who.isEmpty()) {
      who = dice.percent(30) ? moment.senders() : nodes(plan);
    }
    long ledger = dice.percent(30) ? moment.ledger() : 0;
    Action outage = new Action.Outage(messages(moment), ledger, dice.percent(35));
    // Relaying gets around an outage unless it cuts the senders off from all the others.
    boolean cuts = plan.scene().isRelayed() && !who.equals(plan.nodes()) && dice.percent(70);
    return during(outage, who, cuts ? plan.nodes().minus(who) : nodes(plan), moment);
  }

  private Move tampering(Plan plan, NodeSet who) {
    Moment moment = moment();
    return during(new Action.Tamper(messages(moment), change(plan)), who, nodes(plan), moment);
  }

  Change change(Plan plan) {
    return Changes.any(dice, plan.nodes(), () -> transaction(plan, 70));
  }

  private String transaction(Plan plan, int percentKnown) {
    List<String> known = plan.transactions();
    if (!known.isEmpty() && (known.size() >= MAX_TRANSACTIONS || dice.percent(percentKnown))) {
      return dice.oneOf(known);
    }
    return dice.letter();
  }

  /** Some nodes; often a group that the plan already treats as one, or all the others. */
  NodeSet nodes(Plan plan) {
    NodeSet all = plan.nodes();
    int roll = dice.below(100);
    if (roll < 20) {
      return all;
    }
    NodeSet group = roll < 45 ? dice.one(all) : dice.some(all);
    if (roll >= 70 && !plan.moves().isEmpty()) {
      Move move = dice.oneOf(plan.moves());
      group = move.whom().isEmpty() || dice.percent(50) ? move.who() : move.whom();
    }
    return dice.percent(40) && !group.equals(all) ? all.minus(group) : group;
  }

  Moment moment() {
    return aim.pick(dice);
  }

  Messages messages(Moment moment) {
    return dice.percent(30) ? Messages.MESSAGES : moment.messages();
  }

  /** At a moment, or a little to either side of it. */
  long instant() {
    long offset = dice.percent(25) ? 0 : dice.scale(1, 2_000);
    return Math.max(0, moment().time() + (dice.percent(60) ? -offset : offset));
  }

  /** A few outlast any timeout that a node is likely to have. */
  long duration() {
    return dice.percent(2) ? dice.scale(LONG_FAULT, LONGEST_FAULT) : dice.scale(200, LONG_FAULT);
  }

  private Move during(Action action, NodeSet who, NodeSet whom, Moment moment) {
    long start = dice.percent(15) ? 0 : moment.time();
    return new Move(action, who, whom, start, moment.time() + duration());
  }

  private static Move at(Action action, NodeSet who, long time) {
    return new Move(action, who, NodeSet.EMPTY, time, 0);
  }
}
