package org.ripplespec.analyze.internal.witness;

import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.ripplespec.api.NodeSet;
import org.ripplespec.api.Profile;

/** The steps of one scenario, while they are written. It adds nodes that no list has, on demand. */
final class Script {
  private final Profile profile;
  private final Set<String> notes = new LinkedHashSet<>();
  private final List<String> steps = new ArrayList<>();
  private NodeSet followers = NodeSet.EMPTY;
  private NodeSet offline;
  private int lastNode;

  Script(Network network, Attack attack, Profile profile) {
    this.profile = profile;
    lastNode = network.validators();
    offline = network.all().minus(attack.first()).minus(attack.liars()).minus(attack.second());
  }

  /** A server that follows a list without being on it. */
  NodeSet addFollower() {
    NodeSet follower = NodeSet.of(++lastNode);
    followers = followers.union(follower);
    return follower;
  }

  /**
   * A list whose 80% is the side's quorum, since a scenario sets neither a quorum nor a negative
   * UNL. It has the validators that count, less some or with offline ones where that is not enough.
   */
  NodeSet listWithQuorumOf(Network.Side side, NodeSet signers) {
    int quorum = side.quorum().signatures();
    int counted = side.counted().size();
    int size = Math.min(Math.max(counted, 5 * (quorum - 1) / 4 + 1), 5 * quorum / 4);
    NodeSet padding = NodeSet.range(lastNode + 1, lastNode + size - counted);
    lastNode += padding.size();
    offline = offline.union(padding);
    NodeSet list =
        NodeSet.of(
            Stream.of(side.counted().intersection(signers), side.counted().minus(signers), padding)
                .flatMap(NodeSet::stream)
                .limit(size)
                .toList());
    if (!list.equals(side.members())) {
      notes.add(
          "# The list %s has a quorum of %s among %s. The list %s stands in for it, with the same quorum."
              .formatted(side.members(), quorum, side.counted(), list));
    }
    return list;
  }

  void add(String step) {
    steps.add(step);
  }

  /** Ends the scenario with a run and its verdict. */
  Script ending(int seconds, boolean forks) {
    boolean hasChecked = steps.get(steps.size() - 1).startsWith("Then ");
    add((hasChecked ? "When" : "And") + " the network runs until " + seconds + " s");
    add(forks ? "Then the ledger has forked" : "Then the ledger has not forked");
    return this;
  }

  /** Such as "And node 1 trusts 1-5". Nothing, if there are no nodes. */
  void and(NodeSet nodes, String singular, String plural, Object rest) {
    if (!nodes.isEmpty()) {
      add("And " + doing(nodes, singular, plural) + " " + rest);
    }
  }

  static String doing(NodeSet nodes, String singular, String plural) {
    return name(nodes) + " " + (nodes.size() == 1 ? singular : plural);
  }

  static String name(NodeSet nodes) {
    return (nodes.size() == 1 ? "node " : "nodes ") + nodes;
  }

  static NodeSet lowest(NodeSet nodes) {
    return NodeSet.of(nodes.asList().subList(0, 1));
  }

  /** The whole scenario's steps, indented. */
  String text() {
    List<String> all = new ArrayList<>(notes);
    if (!followers.isEmpty()) {
      all.add("# On neither list, but following one: " + name(followers));
    }
    all.add("Given " + name(NodeSet.range(1, lastNode)));
    if (!followers.isEmpty() && profile == Profile.RIPPLED_3_0) {
      // There a validator trusts itself, which would lengthen its list.
      all.add("And " + doing(followers, "is not a validator", "are not validators"));
    }
    if (!offline.isEmpty()) {
      all.add("And " + doing(offline, "crashes", "crash") + " at 0 s");
    }
    all.addAll(steps);
    return all.stream().map(step -> "    " + step + "\n").collect(Collectors.joining());
  }
}
