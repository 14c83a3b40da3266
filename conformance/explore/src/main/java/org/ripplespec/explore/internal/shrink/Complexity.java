package org.ripplespec.explore.internal.shrink;

import java.util.List;
import org.ripplespec.explore.internal.plan.Action;
import org.ripplespec.explore.internal.plan.Move;
import org.ripplespec.explore.internal.plan.Plan;
import org.ripplespec.simulator.internal.scenario.Messages;

/** Orders plans from plain to complex. Shrinking only goes down this order, so it ends. */
final class Complexity {
  private Complexity() {}

  /** Compare two of these element by element. */
  static long[] of(Plan plan) {
    List<Move> moves = plan.moves();
    return new long[] {
      plan.nodes().size(),
      moves.size(),
      plan.nodes().size() - plan.correct().size(),
      plan.transactions().size(),
      moves.stream().mapToLong(move -> oddness(move.action())).sum(),
      moves.stream().mapToLong(move -> move.who().size() + move.whom().size()).sum(),
      moves.stream()
          .mapToLong(move -> Rounding.roughness(move.start()) + Rounding.roughness(move.end()))
          .sum(),
      moves.stream().mapToLong(Move::lastInstant).sum(),
      moves.stream().mapToLong(move -> Math.max(0, move.end() - move.start())).sum(),
      moves.stream().mapToLong(move -> (move.who() + " " + move.whom()).length()).sum(),
      plan.transactions().stream().mapToLong(tx -> tx.charAt(0)).sum()
    };
  }

  /** A narrow fault says more about the cause than a broad one. */
  private static long oddness(Action action) {
    if (action instanceof Action.Byzantine role) {
      return switch (role) {
        case SILENT -> 0;
        case UNRELIABLE -> 1;
        case TWO_FACED -> 2;
      };
    }
    if (action instanceof Action.Outage outage) {
      return breadth(outage.messages()) + (outage.held() ? 1 : 0) + (outage.ledger() == 0 ? 0 : 1);
    }
    if (action instanceof Action.Tamper tamper) {
      return breadth(tamper.messages());
    }
    if (action instanceof Action.Delay delay) {
      return breadth(delay.messages()) + (delay.random() ? 1 : 0);
    }
    if (action instanceof Action.ClockJump jump) {
      return Math.abs(jump.by()) / 1_000;
    }
    if (action == Action.Simple.DOWN) {
      return 1;
    }
    if (action instanceof Action.Submit submit) {
      return Math.min(1, submit.face());
    }
    return action == Action.Simple.PARTITION ? 3 : 0;
  }

  private static long breadth(Messages messages) {
    return messages == Messages.MESSAGES ? 2 : 0;
  }
}
