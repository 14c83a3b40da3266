package org.ripplespec.analyze.internal.witness;

import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import org.ripplespec.api.NodeSet;
import org.ripplespec.api.Profile;
import org.ripplespec.api.internal.Trait;
import org.ripplespec.api.internal.Traits;
import org.ripplespec.simulator.internal.Role;
import org.ripplespec.simulator.internal.scenario.EventStep;
import org.ripplespec.simulator.internal.scenario.Scenario;
import org.ripplespec.simulator.internal.scenario.SceneStep;
import org.ripplespec.simulator.internal.scenario.Step;
import org.ripplespec.simulator.internal.scenario.Words;

/** The nodes of an attack and their lists. It adds nodes that no list has, on demand. */
final class Scene {
  private final Attack attack;
  private final Set<Step> remarks = new LinkedHashSet<>();
  private final List<Step> lists = new ArrayList<>();
  private NodeSet followers = NodeSet.EMPTY;
  private int lastNode;

  Scene(Attack attack) {
    this.attack = attack;
    lastNode = attack.network().validators();
  }

  /** A server that follows a list without being on it. */
  NodeSet addFollower() {
    NodeSet follower = NodeSet.of(++lastNode);
    followers = followers.union(follower);
    return follower;
  }

  void trust(NodeSet nodes, NodeSet list) {
    if (!nodes.isEmpty()) {
      lists.add(new SceneStep.Trust(nodes, list));
    }
  }

  /**
   * Gives them a list whose 80% is the side's quorum, since a scenario sets neither a quorum nor a
   * negative UNL. It has the validators that count, less some or with offline ones as needed.
   */
  void trustWithQuorumOf(NodeSet nodes, Network.Side side, NodeSet correctSigners) {
    int quorum = side.quorum().signatures();
    NodeSet counted = side.counted();
    int size = Math.min(Math.max(counted.size(), 5 * (quorum - 1) / 4 + 1), 5 * quorum / 4);
    NodeSet padding = NodeSet.range(lastNode + 1, lastNode + size - counted.size());
    lastNode += padding.size();
    NodeSet signers = counted.intersection(correctSigners.union(attack.liars()));
    NodeSet list = Network.take(size, signers, counted.minus(signers), padding);
    if (!list.equals(side.members())) {
      remarks.add(
          new Step.Remark(
              "The list %s has a quorum of %s among %s. The list %s stands in for it, with the same quorum."
                  .formatted(side.members(), quorum, counted, list)));
    }
    trust(nodes, list);
  }

  /** The scene, with the liars in that role, and then the events. */
  Scenario play(Profile profile, Role role, List<Step> events) {
    NodeSet all = NodeSet.range(1, lastNode);
    NodeSet offline = all.minus(followers).minus(attack.cast());
    List<Step> steps = new ArrayList<>(remarks);
    if (!followers.isEmpty()) {
      steps.add(new Step.Remark("On neither list, but following one: " + Words.nodes(followers)));
    }
    steps.add(new SceneStep.Nodes(all));
    if (!followers.isEmpty() && Traits.of(profile).has(Trait.TRUSTS_ITSELF)) {
      // As validators, they would lengthen their lists.
      steps.add(new SceneStep.NotValidators(followers));
    }
    if (!offline.isEmpty()) {
      steps.add(new EventStep.Crash(offline, 0));
    }
    steps.addAll(lists);
    if (!attack.liars().isEmpty()) {
      steps.add(new SceneStep.Byzantine(attack.liars(), role));
    }
    steps.addAll(events);
    return new Scenario(steps);
  }
}
