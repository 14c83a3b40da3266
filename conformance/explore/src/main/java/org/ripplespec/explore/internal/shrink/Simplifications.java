package org.ripplespec.explore.internal.shrink;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.Function;
import java.util.function.LongUnaryOperator;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import java.util.stream.LongStream;
import java.util.stream.Stream;
import org.ripplespec.api.NodeId;
import org.ripplespec.api.NodeSet;
import org.ripplespec.explore.internal.plan.Action;
import org.ripplespec.explore.internal.plan.Bounds;
import org.ripplespec.explore.internal.plan.Move;
import org.ripplespec.explore.internal.plan.Plan;
import org.ripplespec.simulator.internal.scenario.Change;
import org.ripplespec.simulator.internal.scenario.Messages;

/** Plans that are like a given one, and may be plainer. Some are unsound. */
final class Simplifications {
  private static final int SWAPS_UP_TO = 12;
  private static final List<Messages> NARROW =
      List.of(Messages.SUBMISSIONS, Messages.PROPOSALS, Messages.VALIDATIONS);

  private Simplifications() {}

  /** The kinds of change, the most rewarding first. */
  static List<Function<Plan, Stream<Plan>>> passes(Bounds bounds) {
    boolean sceneIsFixed = bounds.freedom() == Bounds.Freedom.NONE;
    return List.of(
        plan -> indices(plan).map(plan::without),
        plan ->
            sceneIsFixed
                ? Stream.empty()
                : Chunks.of(plan.nodes()).map(c -> without(plan, c, bounds)),
        Simplifications::withoutByzantine,
        plan -> eachMove(plan, move -> plainer(move, plan)),
        plan -> eachMove(plan, Simplifications::narrower),
        Simplifications::earlier,
        plan -> eachMove(plan, Simplifications::rounder),
        Simplifications::pairs,
        plan -> sceneIsFixed ? Stream.empty() : swapped(plan),
        Simplifications::renamed);
  }

  private static Stream<Integer> indices(Plan plan) {
    return IntStream.range(0, plan.moves().size()).boxed();
  }

  private static Stream<Plan> eachMove(Plan plan, Function<Move, Stream<Move>> variants) {
    return indices(plan)
        .flatMap(i -> variants.apply(plan.moves().get(i)).map(move -> plan.replacing(i, move)));
  }

  /** Two moves gone at once, or made into one. */
  private static Stream<Plan> pairs(Plan plan) {
    List<Plan> plans = new ArrayList<>();
    for (int j = 1; j < plan.moves().size(); j++) {
      for (int i = 0; i < j; i++) {
        Move a = plan.moves().get(i);
        Move b = plan.moves().get(j);
        Plan rest = plan.without(j).without(i);
        plans.add(rest);
        for (Action action : List.of(a.action(), b.action())) {
          NodeSet who = a.who().union(b.who());
          long start = Math.min(a.start(), b.start());
          long end = Math.max(a.end(), b.end());
          plans.add(rest.plus(new Move(action, who, a.whom().union(b.whom()), start, end)));
        }
      }
    }
    return plans.stream();
  }

  /** The remaining nodes are numbered anew, and the first takes over the others' submissions. */
  private static Plan without(Plan plan, NodeSet gone, Bounds bounds) {
    List<NodeId> kept = plan.nodes().minus(gone).asList();
    UnaryOperator<NodeSet> renumber =
        nodes ->
            NodeSet.of(nodes.minus(gone).stream().mapToInt(n -> kept.indexOf(n) + 1).toArray());
    List<Move> moves = new ArrayList<>();
    for (Move old : plan.moves()) {
      Move move = old.withNodes(renumber.apply(old.who()), renumber.apply(old.whom()));
      if (move.who().isEmpty() && move.action() instanceof Action.Submit submit) {
        moves.add(move.with(new Action.Submit(submit.tx(), 0)).withNodes(NodeSet.of(1), gone));
      } else if (!move.who().isEmpty() && move.whom().isEmpty() == old.whom().isEmpty()) {
        moves.add(move);
      }
    }
    return new Plan(bounds.withOneUnl(kept.size()), moves, plan.until());
  }

  /** Some Byzantine nodes are correct after all, and tamper no more. */
  private static Stream<Plan> withoutByzantine(Plan plan) {
    return Stream.concat(Stream.of(plan.byzantine()), Chunks.of(plan.byzantine()))
        .map(
            cured ->
                plan.with(
                    plan.moves().stream()
                        .map(move -> cure(move, cured))
                        .filter(move -> !move.who().isEmpty())
                        .toList()));
  }

  private static Move cure(Move move, NodeSet cured) {
    Action action = move.action();
    if (action instanceof Action.Submit submit && move.who().minus(cured).isEmpty()) {
      return move.with(new Action.Submit(submit.tx(), 0));
    }
    boolean needsByzantine =
        action instanceof Action.Byzantine
            || action instanceof Action.Tamper
            || (action instanceof Action.Submit submit && submit.face() != 0);
    return needsByzantine ? move.withNodes(move.who().minus(cured), move.whom()) : move;
  }

  private static Stream<Move> plainer(Move move, Plan plan) {
    Action action = move.action();
    if (action instanceof Action.Byzantine) {
      return Arrays.stream(Action.Byzantine.values()).map(move::with);
    }
    if (action instanceof Action.Outage outage) {
      return Stream.concat(
              Stream.of(
                  new Action.Outage(outage.messages(), outage.ledger(), false),
                  new Action.Outage(outage.messages(), 0, outage.held())),
              NARROW.stream()
                  .map(messages -> new Action.Outage(messages, outage.ledger(), outage.held())))
          .map(move::with);
    }
    if (action instanceof Action.Tamper tamper) {
      return NARROW.stream()
          .map(messages -> move.with(new Action.Tamper(messages, tamper.change())));
    }
    if (action instanceof Action.Delay delay) {
      return Stream.concat(
              Stream.of(new Action.Delay(delay.messages(), false)),
              NARROW.stream().map(messages -> new Action.Delay(messages, delay.random())))
          .map(move::with);
    }
    if (action instanceof Action.ClockJump jump) {
      return Stream.concat(Rounding.near(jump.by()), Rounding.near(jump.by() / 2))
          .filter(by -> by != 0 && by % 1_000 == 0)
          .map(by -> move.with(new Action.ClockJump(by)));
    }
    if (action == Action.Simple.DOWN) {
      return Stream.of(move.start(), move.end())
          .map(time -> move.with(Action.Simple.RESTART).withTimes(time, 0));
    }
    if (action instanceof Action.Submit submit) {
      return Stream.concat(Stream.of(submit.tx()), plan.transactions().stream())
          .flatMap(tx -> Stream.of(new Action.Submit(tx, 0), new Action.Submit(tx, submit.face())))
          .map(move::with);
    }
    Move oneWay = move.with(new Action.Outage(Messages.MESSAGES, 0, false));
    return action == Action.Simple.PARTITION
        ? Stream.of(oneWay, oneWay.withNodes(move.whom(), move.who()))
        : Stream.empty();
  }

  private static Stream<Move> narrower(Move move) {
    return Stream.concat(
        Chunks.of(move.whom().asList())
            .map(part -> move.withNodes(move.who(), move.whom().minus(NodeSet.of(part)))),
        Chunks.of(move.who().asList())
            .map(part -> move.withNodes(move.who().minus(NodeSet.of(part)), move.whom())));
  }

  private static Stream<Move> rounder(Move move) {
    long start = move.start();
    long end = move.end();
    Stream<Long> starts = Stream.of(0L, end - 1_000, (start + end) / 2, start / 2, start);
    Stream<Long> ends = Stream.of(start + 1_000, (start + end) / 2, end - 1_000, end);
    return Stream.concat(
        ends.flatMap(Rounding::near).map(time -> move.withTimes(start, time)),
        Stream.concat(starts, Stream.of(start - 1_000, start + 1_000))
            .flatMap(Rounding::near)
            .map(time -> move.withTimes(time, end)));
  }

  /** Everything after some instant comes sooner, as if idle rounds were cut out. */
  private static Stream<Plan> earlier(Plan plan) {
    return plan.moves().stream()
        .flatMap(move -> Stream.of(move.start(), move.lastInstant()))
        .distinct()
        .sorted()
        .flatMap(
            from ->
                LongStream.of(from / 2_000, 16, 8, 4, 3, 2, 1)
                    .mapToObj(seconds -> shifted(plan, from, seconds * 1_000)));
  }

  private static Plan shifted(Plan plan, long from, long by) {
    LongUnaryOperator shift = time -> time < from ? time : time - by;
    return plan.with(
        plan.moves().stream()
            .map(
                move ->
                    move.action().lastsTheWholeRun()
                        ? move
                        : move.withTimes(
                            shift.applyAsLong(move.start()), shift.applyAsLong(move.end())))
            .toList());
  }

  /** Two nodes trade numbers, so that groups may become ranges. */
  private static Stream<Plan> swapped(Plan plan) {
    int size = Math.min(plan.nodes().size(), SWAPS_UP_TO);
    List<Plan> plans = new ArrayList<>();
    for (int b = 2; b <= size; b++) {
      for (int a = 1; a < b; a++) {
        NodeSet pair = NodeSet.of(a, b);
        UnaryOperator<NodeSet> swap =
            nodes ->
                nodes.intersection(pair).size() == 1
                    ? nodes.union(pair).minus(nodes.intersection(pair))
                    : nodes;
        plans.add(
            plan.with(
                plan.moves().stream()
                    .map(move -> move.withNodes(swap.apply(move.who()), swap.apply(move.whom())))
                    .toList()));
      }
    }
    return plans.stream();
  }

  /** A transaction takes an earlier letter. */
  private static Stream<Plan> renamed(Plan plan) {
    return plan.transactions().stream()
        .flatMap(
            old ->
                IntStream.range('a', old.charAt(0))
                    .mapToObj(Character::toString)
                    .map(name -> plan.moves().stream().map(move -> renamed(move, old, name))))
        .map(moves -> plan.with(moves.toList()));
  }

  private static Move renamed(Move move, String old, String name) {
    if (move.action() instanceof Action.Submit submit && submit.tx().equals(old)) {
      return move.with(new Action.Submit(name, submit.face()));
    }
    if (move.action() instanceof Action.Tamper tamper && tamper.change().tx().equals(old)) {
      Change change = new Change(tamper.change().kind(), name, 0);
      return move.with(new Action.Tamper(tamper.messages(), change));
    }
    return move;
  }
}
