package org.ripplespec.explore.internal.plan;

import java.util.List;
import java.util.stream.Stream;
import org.ripplespec.api.NodeSet;
import org.ripplespec.api.Profile;
import org.ripplespec.api.internal.Trait;
import org.ripplespec.api.internal.Traits;
import org.ripplespec.simulator.internal.Topology;
import org.ripplespec.simulator.internal.scenario.SceneStep;
import org.ripplespec.support.internal.InputException;
import org.ripplespec.support.internal.Text;

/**
 * The networks that a search may try.
 *
 * @param byzantine how many nodes may be Byzantine
 * @param suspects which nodes may be
 * @param operated whether plans may have restarts, new lists, jumps of the clock and the like
 */
public record Bounds(
    Topology scene, int byzantine, NodeSet suspects, Freedom freedom, boolean operated) {
  public static final int MAX_NODES = 300;

  /** The most nodes in a network whose scene the search chooses. */
  public static final int SMALL = 7;

  /** Two lists that each lack one of fewer nodes share too few. */
  private static final int SHORTEST_LIST = 4;

  /** How far a plan's scene may differ from the one that was asked for. */
  public enum Freedom {
    /** The user fixed the nodes and their trust. */
    NONE,
    /** A finding may be shrunk to fewer nodes, of which no larger share is Byzantine. */
    FEWER_NODES,
    /** The scene is only the largest: sizes and trust vary. */
    ANY_SCENE
  }

  public Bounds {
    int size = scene.nodes().size();
    requireSize(size);
    if (byzantine < 0) {
      throw new InputException("the number of Byzantine nodes cannot be negative: " + byzantine);
    }
    if (byzantine >= size) {
      throw new InputException(
          "%s among %s: %s"
              .formatted(
                  Text.count(byzantine, "Byzantine node"),
                  Text.count(size, "node"),
                  byzantine > size
                      ? "there are more Byzantine nodes than nodes"
                      : "no node would be correct, so there would be nothing to judge"));
    }
  }

  public Bounds(Topology scene, int byzantine, NodeSet suspects, Freedom freedom) {
    this(scene, byzantine, suspects, freedom, false);
  }

  /** With the faults that the profile's nodes can meet. */
  public Bounds under(Profile profile) {
    return new Bounds(scene, byzantine, suspects, freedom, Traits.of(profile).has(Trait.BOOTS));
  }

  public Bounds relayed() {
    return new Bounds(scene.plus(new SceneStep.Relayed()), byzantine, suspects, freedom, operated);
  }

  /** Another number of nodes, which relay if these do. */
  public Topology withOneUnl(int size) {
    Topology other = Topology.withOneUnl(size);
    return scene.isRelayed() ? other.plus(new SceneStep.Relayed()) : other;
  }

  public static Bounds ofOneUnl(int nodes, int byzantine) {
    requireSize(nodes);
    Topology scene = Topology.withOneUnl(nodes);
    return new Bounds(scene, byzantine, scene.nodes(), Freedom.FEWER_NODES);
  }

  /** Small networks with any trust. */
  public static Bounds ofAnyScene(int byzantine) {
    Topology scene = Topology.withOneUnl(SMALL);
    return new Bounds(scene, byzantine, scene.nodes(), Freedom.ANY_SCENE);
  }

  private static void requireSize(int nodes) {
    if (nodes < 1 || nodes > MAX_NODES) {
      throw new InputException("a search takes 1 to " + MAX_NODES + " nodes, not " + nodes);
    }
  }

  public boolean allow(Plan plan) {
    NodeSet faulty = plan.byzantine();
    int size = freedom == Freedom.FEWER_NODES ? plan.nodes().size() : scene.nodes().size();
    return faulty.minus(suspects).isEmpty()
        && faulty.size() * scene.nodes().size() <= byzantine * size
        && Soundness.isSound(plan)
        && (!operated || keepsTrust(plan));
  }

  /**
   * Lists that hardly overlap fork at once, and teach nothing. So with one UNL, each list lacks one
   * node at most, and the Byzantine share of each stays in bounds.
   */
  private boolean keepsTrust(Plan plan) {
    NodeSet validators = plan.validators();
    List<NodeSet> lists =
        plan.moves().stream()
            .filter(move -> move.action() == Action.Simple.NEW_LIST)
            .map(Move::whom)
            .toList();
    return switch (freedom) {
      case ANY_SCENE -> true;
      case NONE -> lists.isEmpty() && plan.who(Action.Simple.NOT_A_VALIDATOR::equals).isEmpty();
      case FEWER_NODES ->
          Stream.concat(Stream.of(validators), lists.stream())
              .allMatch(
                  list ->
                      list.minus(validators).isEmpty()
                          && list.size()
                              >= Math.max(
                                  plan.nodes().size() - 1,
                                  Math.min(plan.nodes().size(), SHORTEST_LIST))
                          && list.intersection(plan.byzantine()).size() * scene.nodes().size()
                              <= byzantine * list.size());
    };
  }
}
