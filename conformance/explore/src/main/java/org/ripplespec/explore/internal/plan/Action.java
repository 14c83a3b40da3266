package org.ripplespec.explore.internal.plan;

import java.util.function.Predicate;
import org.ripplespec.api.Message;
import org.ripplespec.api.NodeId;
import org.ripplespec.api.NodeSet;
import org.ripplespec.simulator.internal.Links;
import org.ripplespec.simulator.internal.Role;
import org.ripplespec.simulator.internal.Simulation;
import org.ripplespec.simulator.internal.Topology;
import org.ripplespec.steps.internal.faults.Change;
import org.ripplespec.steps.internal.faults.ForLedger;
import org.ripplespec.steps.internal.faults.Tampering;
import org.ripplespec.support.internal.Text;
import org.ripplespec.support.internal.Times;

/** What a move does. Each action is one step, and does to the simulator what that step does. */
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

  String step(Move move, Plan plan);

  /** If so, the move's end is how long something takes, and no instant. */
  default boolean lastsTheWholeRun() {
    return false;
  }

  /** Sets the scene, before there are nodes. */
  default void prepare(Move move, Plan plan, Topology topology) {}

  default void schedule(Move move, Plan plan, Links links, Simulation simulation) {}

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
    public String step(Move move, Plan plan) {
      String are = Words.act(move.who(), "is", "are") + "Byzantine";
      return switch (this) {
        case SILENT -> are + " and silent";
        case UNRELIABLE -> are;
        case TWO_FACED ->
            "%s, showing one face to %s and another to %s"
                .formatted(are, plan.audience(move, 1), plan.audience(move, 2));
      };
    }

    @Override
    public void prepare(Move move, Plan plan, Topology topology) {
      Role role =
          switch (this) {
            case SILENT -> new Role.Silent();
            case UNRELIABLE -> new Role.Unreliable();
            case TWO_FACED -> new Role.TwoFaced(plan.audience(move, 1), plan.audience(move, 2));
          };
      topology.byzantine(move.who(), role);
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
    public String step(Move move, Plan plan) {
      String act =
          this == START
              ? Words.act(move.who(), "starts", "start")
              : Words.act(move.who(), "crashes", "crash");
      return act + "at " + Times.format(move.start());
    }

    @Override
    public void prepare(Move move, Plan plan, Topology topology) {
      if (this == START) {
        topology.start(move.who(), move.start());
      }
    }

    @Override
    public void schedule(Move move, Plan plan, Links links, Simulation simulation) {
      if (this == CRASH) {
        simulation.crash(move.who(), move.start());
      }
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
    public String step(Move move, Plan plan) {
      return messages
          + Words.link(move)
          + " take "
          + (random ? "between " + Times.format(LEAST) + " and " : "")
          + Times.format(move.end());
    }

    @Override
    public void schedule(Move move, Plan plan, Links links, Simulation simulation) {
      links.delay(
          move.who(), move.whom(), messages.kinds(), random ? LEAST : move.end(), move.end());
    }
  }

  /** Messages are lost or held: those of one ledger's round, or if that is 0, those of a period. */
  record Outage(Messages messages, long ledger, boolean held) implements Action {
    @Override
    public Move.Shape shape() {
      return ledger == 0 ? Move.Shape.PERIOD : Move.Shape.UNTIL;
    }

    @Override
    public String step(Move move, Plan plan) {
      String fate = Words.link(move) + (held ? " are held " : " are lost ");
      return ledger == 0
          ? messages + fate + Words.period(move)
          : messages + " for ledger " + ledger + fate + "until " + Times.format(move.end());
    }

    @Override
    public void schedule(Move move, Plan plan, Links links, Simulation simulation) {
      Predicate<Message> which =
          ledger == 0 ? messages : new ForLedger(messages, ledger, simulation.history().lineage());
      if (held) {
        links.hold(move.who(), move.whom(), which, move.start(), move.end());
      } else {
        links.lose(move.who(), move.whom(), which, move.start(), move.end());
      }
    }
  }

  /** Two sides do not hear each other. */
  record Partition() implements Action {
    @Override
    public Move.Shape shape() {
      return Move.Shape.PERIOD;
    }

    @Override
    public String step(Move move, Plan plan) {
      return "the network is partitioned into %s and %s %s"
          .formatted(move.who(), move.whom(), Words.period(move));
    }

    @Override
    public void schedule(Move move, Plan plan, Links links, Simulation simulation) {
      links.partition(move.who(), move.whom(), move.start(), move.end());
    }
  }

  /** Byzantine nodes alter what they send. */
  record Tamper(Messages messages, Change change) implements Action {
    @Override
    public Move.Shape shape() {
      return Move.Shape.PERIOD;
    }

    @Override
    public String step(Move move, Plan plan) {
      return Words.act(move.who(), "tampers", "tamper")
          + "with %s to %s %s, %s".formatted(messages, move.whom(), Words.period(move), change);
    }

    @Override
    public void schedule(Move move, Plan plan, Links links, Simulation simulation) {
      for (NodeId node : move.who()) {
        simulation.tamper(
            node,
            new Tampering(
                messages,
                move.whom(),
                move.start(),
                move.end(),
                change,
                simulation.history().lineage()));
      }
    }
  }

  /** Nodes submit a transaction: through face 1 or 2 of a two-faced node, or else face 0. */
  record Submit(String tx, int face) implements Action {
    @Override
    public Move.Shape shape() {
      return Move.Shape.INSTANT;
    }

    @Override
    public String step(Move move, Plan plan) {
      return Words.act(move.who(), "submits", "submit")
          + Text.quote(tx)
          + (face == 0 ? "" : " to " + audience(move, plan))
          + " at "
          + Times.format(move.start());
    }

    @Override
    public void schedule(Move move, Plan plan, Links links, Simulation simulation) {
      for (NodeId node : move.who()) {
        if (face == 0) {
          simulation.submit(node, tx, move.start());
        } else {
          simulation.submit(node, tx, audience(move, plan), move.start());
        }
      }
    }

    private NodeSet audience(Move move, Plan plan) {
      return plan.audience(plan.twoFaced(move.who()).orElseThrow(), face);
    }
  }
}
