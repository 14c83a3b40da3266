package org.ripplespec.explore.internal.plan;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;
import org.ripplespec.api.NodeId;
import org.ripplespec.api.NodeSet;
import org.ripplespec.simulator.internal.Topology;
import org.ripplespec.simulator.internal.scenario.Scenario;

/**
 * A scenario in the form that is easy to vary. The moves are kept in the order of its steps.
 *
 * @param scene the nodes, their trust, which are validators, and whether they relay
 */
public record Plan(Topology scene, List<Move> moves, long until) {
  private static final Comparator<Move> ORDER =
      Comparator.comparingInt(Plan::rank).thenComparingLong(Move::start);

  public Plan {
    moves = moves.stream().sorted(ORDER).toList();
  }

  private static int rank(Move move) {
    if (move.action() instanceof Action.Byzantine
        || move.action() == Action.Simple.NOT_A_VALIDATOR) {
      return 0;
    }
    if (move.action() == Action.Simple.START) {
      return 1;
    }
    return move.action() instanceof Action.Submit ? 3 : 2;
  }

  public Plan with(List<Move> others) {
    return new Plan(scene, others, until);
  }

  public Plan until(long time) {
    return new Plan(scene, moves, time);
  }

  public Plan plus(Move move) {
    List<Move> more = new ArrayList<>(moves);
    more.add(move);
    return with(more);
  }

  public Plan without(int index) {
    List<Move> fewer = new ArrayList<>(moves);
    fewer.remove(index);
    return with(fewer);
  }

  public Plan replacing(int index, Move move) {
    List<Move> others = new ArrayList<>(moves);
    others.set(index, move);
    return with(others);
  }

  public NodeSet nodes() {
    return scene.nodes();
  }

  /** The nodes that do something of that kind. */
  public NodeSet who(Predicate<Action> kind) {
    NodeSet nodes = NodeSet.EMPTY;
    for (Move move : moves) {
      if (kind.test(move.action())) {
        nodes = nodes.union(move.who());
      }
    }
    return nodes;
  }

  public NodeSet byzantine() {
    return who(Action.Byzantine.class::isInstance);
  }

  public NodeSet correct() {
    return nodes().minus(who(a -> a instanceof Action.Byzantine || a == Action.Simple.CRASH));
  }

  public NodeSet validators() {
    return scene.validators().minus(who(Action.Simple.NOT_A_VALIDATOR::equals));
  }

  /** The list that the node ends with. */
  public NodeSet lastUnl(NodeId node) {
    NodeSet unl = scene.ownUnl(node).orElseGet(this::validators);
    for (Move move : moves) {
      if (move.action() == Action.Simple.NEW_LIST && move.who().contains(node)) {
        unl = move.whom();
      }
    }
    return unl;
  }

  /** The move that gives all these nodes their two faces. */
  public Optional<Move> twoFaced(NodeSet nodes) {
    return moves.stream()
        .filter(move -> move.action() == Action.Byzantine.TWO_FACED)
        .filter(move -> nodes.minus(move.who()).isEmpty())
        .findFirst();
  }

  NodeSet audience(Move twoFaced, int face) {
    NodeSet watchers = nodes().minus(who(Action.Byzantine.TWO_FACED::equals));
    return face == 1 ? watchers.intersection(twoFaced.whom()) : watchers.minus(twoFaced.whom());
  }

  public List<String> transactions() {
    List<String> texts = new ArrayList<>();
    for (Move move : moves) {
      if (move.action() instanceof Action.Submit submit) {
        texts.add(submit.tx());
      } else if (move.action() instanceof Action.Tamper tamper
          && tamper.change().kind().namesTx()) {
        texts.add(tamper.change().tx());
      }
    }
    return texts.stream().distinct().toList();
  }

  public long lastInstant() {
    return moves.stream().mapToLong(Move::lastInstant).max().orElse(0);
  }

  /** The plan must be {@link Soundness#isSound sound}. */
  public Scenario scenario() {
    return Staging.of(this, Set.of());
  }
}
