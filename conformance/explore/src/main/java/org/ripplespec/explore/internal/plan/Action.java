package org.ripplespec.explore.internal.plan;

import java.util.List;
import org.ripplespec.api.NodeSet;
import org.ripplespec.simulator.internal.Role;
import org.ripplespec.simulator.internal.scenario.Change;
import org.ripplespec.simulator.internal.scenario.EventStep;
import org.ripplespec.simulator.internal.scenario.Messages;
import org.ripplespec.simulator.internal.scenario.SceneStep;
import org.ripplespec.simulator.internal.scenario.Step;

/** What a move does. Each action makes one step. */
public sealed interface Action
    permits Action.Byzantine,
        Action.Power,
        Action.Delay,
        Action.Outage,
        Action.Partition,
        Action.Tamper,
        Action.Submit,
        Operation {
  Move.Shape shape();

  Step step(Move move, Plan plan);

  /** If so, the move's end is how long something takes, and no instant. */
  default boolean lastsTheWholeRun() {
    return false;
  }

  /** Makes nodes Byzantine. The second face is for all who do not see the first. */
  enum Byzantine implements Action {
    SILENT,
    UNRELIABLE,
    TWO_FACED;

    @Override
    public Move.Shape shape() {
      return this == TWO_FACED ? Move.Shape.AUDIENCE : Move.Shape.PLAIN;
    }

    @Override
    public Step step(Move move, Plan plan) {
      Role role =
          switch (this) {
            case SILENT -> new Role.Silent();
            case UNRELIABLE -> new Role.Unreliable();
            case TWO_FACED -> new Role.TwoFaced(plan.audience(move, 1), plan.audience(move, 2));
          };
      return new SceneStep.Byzantine(move.who(), role);
    }
  }

  /** Nodes start late, or stop for good. */
  enum Power implements Action {
    START,
    CRASH;

    @Override
    public Move.Shape shape() {
      return Move.Shape.INSTANT;
    }

    @Override
    public Step step(Move move, Plan plan) {
      return this == START
          ? new SceneStep.Start(move.who(), move.start())
          : new EventStep.Crash(move.who(), move.start());
    }
  }

  /** For the whole run, the messages take as long as the move's end says; if random, at most. */
  record Delay(Messages messages, boolean random) implements Action {
    /** The shortest of random delays. */
    static final long LEAST = 10;

    @Override
    public boolean lastsTheWholeRun() {
      return true;
    }

    @Override
    public Move.Shape shape() {
      return Move.Shape.UNTIL;
    }

    @Override
    public Step step(Move move, Plan plan) {
      return new EventStep.Delay(
          messages, move.who(), move.whom(), random ? LEAST : move.end(), move.end());
    }
  }

  /** Messages are lost or held: those of one ledger's round, or if that is 0, those of a period. */
  record Outage(Messages messages, long ledger, boolean held) implements Action {
    @Override
    public Move.Shape shape() {
      return ledger == 0 ? Move.Shape.PERIOD : Move.Shape.UNTIL;
    }

    @Override
    public Step step(Move move, Plan plan) {
      return ledger == 0
          ? new EventStep.Outage(messages, move.who(), move.whom(), held, move.start(), move.end())
          : new EventStep.RoundOutage(messages, ledger, move.who(), move.whom(), held, move.end());
    }
  }

  /** Two sides do not hear each other. */
  record Partition() implements Action {
    @Override
    public Move.Shape shape() {
      return Move.Shape.PERIOD;
    }

    @Override
    public Step step(Move move, Plan plan) {
      return new EventStep.Partition(List.of(move.who(), move.whom()), move.start(), move.end());
    }
  }

  /** Byzantine nodes alter what they send. */
  record Tamper(Messages messages, Change change) implements Action {
    @Override
    public Move.Shape shape() {
      return Move.Shape.PERIOD;
    }

    @Override
    public Step step(Move move, Plan plan) {
      return new EventStep.Tamper(
          move.who(), messages, move.whom(), move.start(), move.end(), change);
    }
  }

  /** Nodes submit a transaction: through face 1 or 2 of a two-faced node, or else face 0. */
  record Submit(String tx, int face) implements Action {
    @Override
    public Move.Shape shape() {
      return Move.Shape.INSTANT;
    }

    @Override
    public Step step(Move move, Plan plan) {
      NodeSet audience =
          face == 0 ? NodeSet.EMPTY : plan.audience(plan.twoFaced(move.who()).orElseThrow(), face);
      return new EventStep.Submit(move.who(), List.of(tx), audience, move.start());
    }
  }
}
