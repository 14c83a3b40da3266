package org.ripplespec.simulator.internal;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.ripplespec.api.NodeId;
import org.ripplespec.api.NodeMap;
import org.ripplespec.api.NodeSet;
import org.ripplespec.simulator.internal.scenario.SceneStep;
import org.ripplespec.support.internal.InputException;
import org.ripplespec.support.internal.Times;

/** What is fixed before a run starts: the nodes, their trust, roles and clocks. Immutable. */
public final class Topology {
  /** Before a step has named the nodes. */
  public static final Topology NONE = new Topology();

  private NodeSet nodes = NodeSet.EMPTY;
  private NodeSet validators = NodeSet.EMPTY;
  private NodeSet onReference = NodeSet.EMPTY;
  private NodeMap<NodeSet> unls = NodeMap.empty();
  private NodeMap<Role> roles = NodeMap.empty();
  private NodeMap<Long> starts = NodeMap.empty();
  private NodeMap<Long> skews = NodeMap.empty();
  private NodeMap<Long> buildTimes = NodeMap.empty();
  private boolean relayed;
  private boolean established;

  private Topology() {}

  /** Nodes 1 to {@code size}, which all trust all. */
  public static Topology withOneUnl(int size) {
    return NONE.plus(new SceneStep.Nodes(NodeSet.range(1, size)));
  }

  /** The same network after one more step. Refuses a step that does not fit it. */
  public Topology plus(SceneStep step) {
    Topology next = new Topology();
    next.nodes = nodes;
    next.validators = validators;
    next.onReference = onReference;
    next.unls = unls;
    next.roles = roles;
    next.starts = starts;
    next.skews = skews;
    next.buildTimes = buildTimes;
    next.relayed = relayed;
    next.established = established;
    next.apply(step);
    return next;
  }

  private void apply(SceneStep step) {
    if (step instanceof SceneStep.Nodes all) {
      define(all.nodes());
    } else if (step instanceof SceneStep.Trust trust) {
      unls = put(unls, trust.who(), existing(trust.unl()));
      if (trust.unl().isEmpty()) {
        throw new InputException("the UNL of " + Describe.nodes(trust.who()) + " is empty");
      }
    } else if (step instanceof SceneStep.Byzantine byzantine) {
      corrupt(byzantine.who(), byzantine.role());
    } else if (step instanceof SceneStep.Start start) {
      starts = put(starts, start.who(), start.time());
    } else if (step instanceof SceneStep.Skew skew) {
      skews = put(skews, skew.who(), skew.offset());
    } else if (step instanceof SceneStep.BuildTime build) {
      buildTimes = put(buildTimes, build.who(), build.time());
    } else if (step instanceof SceneStep.OnReference reference) {
      onReference = onReference.union(existing(reference.who()));
    } else if (step instanceof SceneStep.OnServer placed) {
      existing(placed.who());
    } else if (step instanceof SceneStep.NotValidators followers) {
      validators = validators.minus(existing(followers.who()));
      if (validators.isEmpty()) {
        throw new InputException("no node is left to be a validator");
      }
    } else if (step instanceof SceneStep.Relayed) {
      relayed = true;
    } else if (step instanceof SceneStep.Established) {
      established = true;
    } else if (step instanceof SceneStep.Attack attack) {
      attack.attack().scene().forEach(this::apply);
    }
  }

  private void define(NodeSet all) {
    if (!nodes.isEmpty()) {
      throw new InputException("the scenario already has its nodes");
    }
    if (all.isEmpty() || all.size() > Limits.MAX_NODES) {
      throw new InputException("a network has 1 to " + Limits.MAX_NODES + " nodes");
    }
    nodes = all;
    validators = all;
  }

  private void corrupt(NodeSet who, Role role) {
    if (role instanceof Role.TwoFaced faces) {
      NodeSet both = existing(faces.first()).intersection(existing(faces.second()));
      if (!both.isEmpty()) {
        throw new InputException(Describe.nodes(both) + " cannot see both faces");
      }
    }
    roles = put(roles, who, role);
    for (NodeId node : byzantine()) {
      if (roles.get(node) instanceof Role.TwoFaced faces) {
        NodeSet watchers = faces.first().union(faces.second());
        if (watchers.stream().anyMatch(watcher -> roles.get(watcher) instanceof Role.TwoFaced)) {
          throw new InputException("a two-faced node cannot be in the audience of node " + node);
        }
      }
    }
  }

  private <V> NodeMap<V> put(NodeMap<V> map, NodeSet who, V value) {
    for (NodeId node : existing(who)) {
      map = map.plus(node, value);
    }
    return map;
  }

  /** Returns the nodes, or refuses those that are not in the network. */
  public NodeSet existing(NodeSet who) {
    if (nodes.isEmpty()) {
      throw new InputException("there are no nodes yet: begin with a step such as \"nodes 1-5\"");
    }
    for (NodeId node : who) {
      if (!nodes.contains(node)) {
        NodeSet missing = who.minus(nodes);
        String verb = missing.size() == 1 ? " does" : " do";
        throw new InputException(
            Describe.nodes(missing)
                + verb
                + " not exist: the network has "
                + Describe.nodes(nodes));
      }
    }
    return who;
  }

  /** The face of a two-faced node that all of the audience see. */
  public int faceSeenBy(NodeId node, NodeSet audience) {
    if (!(roles.get(node) instanceof Role.TwoFaced faces)) {
      throw new InputException("node " + node + " has no two faces, so it submits to all nodes");
    }
    for (int face = 1; face <= 2; face++) {
      if (existing(audience).minus(faces.audience(face)).isEmpty()) {
        return face;
      }
    }
    throw new InputException(
        "node %s shows no one face to %s: its audiences are %s and %s"
            .formatted(node, Describe.nodes(audience), faces.first(), faces.second()));
  }

  /** Refuses a submission that would vanish because the node is silent or not there yet. */
  public void requireAbleToSubmit(NodeId node, long time) {
    if (roles.get(node) instanceof Role.Silent) {
      throw new InputException("node " + node + " is silent, so it cannot submit");
    }
    if (time < startTime(node)) {
      throw new InputException(
          "node %s starts at %s, so it cannot submit at %s"
              .formatted(node, Times.format(startTime(node)), Times.format(time)));
    }
  }

  public NodeSet nodes() {
    return nodes;
  }

  public NodeSet byzantine() {
    return NodeSet.of(roles.keys());
  }

  public NodeSet unl(NodeId node) {
    NodeSet unl = unls.get(node);
    return unl != null ? unl : validators;
  }

  /** Empty for a node that was given none, and so trusts all validators. */
  public Optional<NodeSet> ownUnl(NodeId node) {
    return Optional.ofNullable(unls.get(node));
  }

  public NodeSet validators() {
    return validators;
  }

  /** A face has the UNL of the lowest-numbered node of its audience. */
  public NodeSet unl(Actor actor) {
    return roles.get(actor.node()) instanceof Role.TwoFaced faces
        ? unl(faces.audience(actor.face()).asList().get(0))
        : unl(actor.node());
  }

  /** Null for a node that is not Byzantine. */
  public @Nullable Role role(NodeId node) {
    return roles.get(node);
  }

  public boolean isValidator(NodeId node) {
    return validators.contains(node);
  }

  public boolean isRelayed() {
    return relayed;
  }

  public boolean isEstablished() {
    return established;
  }

  public long buildTime(NodeId node) {
    return Objects.requireNonNullElse(buildTimes.get(node), 0L);
  }

  public long startTime(NodeId node) {
    return Objects.requireNonNullElse(starts.get(node), 0L);
  }

  public long skew(NodeId node) {
    return Objects.requireNonNullElse(skews.get(node), 0L);
  }

  public boolean runsReference(NodeId node) {
    return onReference.contains(node) || roles.get(node) != null;
  }

  /** The instances that run, in the order in which they act within an instant. */
  public List<Actor> actors() {
    List<Actor> actors = new ArrayList<>();
    for (NodeId node : nodes) {
      Role role = roles.get(node);
      if (role instanceof Role.TwoFaced) {
        actors.add(new Actor(node, 1));
        actors.add(new Actor(node, 2));
      } else if (!(role instanceof Role.Silent)) {
        actors.add(Actor.of(node));
      }
    }
    return actors;
  }

  /** A face reaches its audience and the other faces for that audience; anyone else, everyone. */
  public boolean reaches(Actor from, Actor to) {
    if (from.node().equals(to.node())) {
      return false;
    }
    if (!(roles.get(from.node()) instanceof Role.TwoFaced faces)) {
      return true;
    }
    NodeSet audience = faces.audience(from.face());
    return roles.get(to.node()) instanceof Role.TwoFaced theirs
        ? theirs.audience(to.face()).equals(audience)
        : audience.contains(to.node());
  }

  private List<Object> parts() {
    return List.of(
        nodes,
        validators,
        onReference,
        unls,
        roles,
        starts,
        skews,
        buildTimes,
        relayed,
        established);
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof Topology topology && parts().equals(topology.parts());
  }

  @Override
  public int hashCode() {
    return parts().hashCode();
  }
}
