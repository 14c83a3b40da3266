package org.ripplespec.explore.internal.plan;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import org.ripplespec.api.NodeId;
import org.ripplespec.api.NodeSet;
import org.ripplespec.simulator.internal.Topology;
import org.ripplespec.simulator.internal.scenario.SceneStep;
import org.ripplespec.simulator.internal.scenario.Step;

/**
 * The nodes and their trust, and whether they relay.
 *
 * @param unls of those nodes that do not trust all validators
 * @param followers the nodes that are no validators
 */
public record Scene(NodeSet nodes, Map<NodeId, NodeSet> unls, NodeSet followers, boolean relayed) {
  public Scene(NodeSet nodes, Map<NodeId, NodeSet> unls) {
    this(nodes, unls, NodeSet.EMPTY, false);
  }

  public static Scene withOneUnl(int size) {
    return new Scene(NodeSet.range(1, size), Map.of());
  }

  public static Scene of(Topology topology) {
    NodeSet nodes = topology.nodes();
    NodeSet validators = NodeSet.of(nodes.stream().filter(topology::isValidator).toList());
    return new Scene(
        nodes,
        nodes.stream()
            .filter(node -> !topology.unl(node).equals(validators))
            .collect(Collectors.toUnmodifiableMap(node -> node, topology::unl)),
        nodes.minus(validators),
        topology.isRelayed());
  }

  public Scene relayed(boolean relays) {
    return new Scene(nodes, unls, followers, relays);
  }

  public NodeSet unl(NodeId node) {
    return unls.getOrDefault(node, followers.isEmpty() ? nodes : nodes.minus(followers));
  }

  public List<Step> steps() {
    Map<NodeSet, List<NodeId>> byUnl = new LinkedHashMap<>();
    nodes.stream()
        .filter(unls::containsKey)
        .forEachOrdered(n -> byUnl.computeIfAbsent(unl(n), unused -> new ArrayList<>()).add(n));
    List<Step> steps = new ArrayList<>(List.of(new SceneStep.Nodes(nodes)));
    if (!followers.isEmpty()) {
      steps.add(new SceneStep.NotValidators(followers));
    }
    byUnl.forEach((unl, who) -> steps.add(new SceneStep.Trust(NodeSet.of(who), unl)));
    if (relayed) {
      steps.add(new SceneStep.Relayed());
    }
    return steps;
  }
}
