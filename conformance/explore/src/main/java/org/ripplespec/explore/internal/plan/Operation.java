package org.ripplespec.explore.internal.plan;

import org.ripplespec.simulator.internal.scenario.EventStep;
import org.ripplespec.simulator.internal.scenario.SceneStep;
import org.ripplespec.simulator.internal.scenario.Step;

/** What happens to the servers of a rippled-3.0 network as it is operated. */
public sealed interface Operation extends Action {
  /** Those that need no more than a move says. */
  enum Server implements Operation {
    RESTART(Move.Shape.INSTANT),
    DOWN(Move.Shape.SPAN),
    /** The new list is the move's {@code whom}. */
    NEW_LIST(Move.Shape.AUDIENCE_FROM),
    NOT_A_VALIDATOR(Move.Shape.PLAIN),
    /** Building takes as long as the move's end says. */
    SLOW_BUILD(Move.Shape.LENGTH);

    @SuppressWarnings("ImmutableEnumChecker") // It is a record of booleans.
    private final Move.Shape shape;

    Server(Move.Shape shape) {
      this.shape = shape;
    }

    @Override
    public Move.Shape shape() {
      return shape;
    }

    @Override
    public boolean lastsTheWholeRun() {
      return this == SLOW_BUILD;
    }

    @Override
    public Step step(Move move, Plan plan) {
      return switch (this) {
        case RESTART, DOWN -> new EventStep.Down(move.who(), move.start(), move.lastInstant());
        case NEW_LIST -> new EventStep.NewList(move.who(), move.whom(), move.start());
        case NOT_A_VALIDATOR -> new SceneStep.NotValidators(move.who());
        case SLOW_BUILD -> new SceneStep.BuildTime(move.who(), move.end());
      };
    }
  }

  /** Wall clocks jump, back if the amount is negative. */
  record ClockJump(long by) implements Operation {
    @Override
    public Move.Shape shape() {
      return Move.Shape.INSTANT;
    }

    @Override
    public Step step(Move move, Plan plan) {
      return new EventStep.ClockJump(move.who(), by, move.start());
    }
  }
}
