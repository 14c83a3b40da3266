package org.ripplespec.explore.internal.plan;

import org.ripplespec.api.NodeSet;
import org.ripplespec.simulator.internal.Links;
import org.ripplespec.simulator.internal.Simulation;
import org.ripplespec.simulator.internal.Topology;
import org.ripplespec.support.internal.Times;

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
    public String step(Move move, Plan plan) {
      NodeSet who = move.who();
      String start = Times.format(move.start());
      return switch (this) {
        case RESTART -> Words.act(who, "restarts", "restart") + "at " + start;
        case DOWN -> Words.act(who, "is", "are") + "down " + Words.period(move);
        case NEW_LIST -> Words.act(who, "trusts", "trust") + move.whom() + " from " + start;
        case NOT_A_VALIDATOR -> Words.notValidators(who);
        case SLOW_BUILD ->
            Words.act(who, "takes", "take") + Times.format(move.end()) + " to build a ledger";
      };
    }

    @Override
    public void prepare(Move move, Plan plan, Topology topology) {
      if (this == NOT_A_VALIDATOR) {
        topology.notValidators(move.who());
      } else if (this == SLOW_BUILD) {
        topology.buildTime(move.who(), move.end());
      }
    }

    @Override
    public void schedule(Move move, Plan plan, Links links, Simulation simulation) {
      if (this == RESTART || this == DOWN) {
        simulation.down(move.who(), move.start(), move.lastInstant());
      } else if (this == NEW_LIST) {
        simulation.trust(move.who(), move.whom(), move.start());
      }
    }
  }

  /** Wall clocks jump, back if the amount is negative. */
  record ClockJump(long by) implements Operation {
    @Override
    public Move.Shape shape() {
      return Move.Shape.INSTANT;
    }

    @Override
    public String step(Move move, Plan plan) {
      return (move.who().size() == 1 ? "the clock of " : "the clocks of ")
          + Words.act(move.who(), "jumps", "jump")
          + Times.format(Math.abs(by))
          + (by < 0 ? " back at " : " ahead at ")
          + Times.format(move.start());
    }

    @Override
    public void schedule(Move move, Plan plan, Links links, Simulation simulation) {
      simulation.jumpClocks(move.who(), by, move.start());
    }
  }
}
