package org.ripplespec.explore.internal.vary;

import java.util.ArrayList;
import java.util.List;
import java.util.SplittableRandom;
import org.ripplespec.api.NodeId;
import org.ripplespec.api.NodeSet;

/** The choices that making a plan takes, all from one seed. */
public final class Dice {
  private final SplittableRandom random;

  public Dice(long seed) {
    this.random = new SplittableRandom(seed);
  }

  /** Dice that another thread can use without changing what these give. */
  public Dice fork() {
    return new Dice(random.nextLong());
  }

  public int below(int bound) {
    return random.nextInt(bound);
  }

  public boolean percent(int chance) {
    return below(100) < chance;
  }

  public <T> T oneOf(List<T> choices) {
    return choices.get(below(choices.size()));
  }

  /** From {@code low} up to {@code high}, each doubling being as likely as the next. */
  public long scale(long low, long high) {
    return Math.round(low * StrictMath.pow((double) high / low, random.nextDouble()));
  }

  /** A name for a transaction. Names decide IDs, and IDs break ties. */
  public String letter() {
    return Character.toString('a' + below(26));
  }

  public NodeSet one(NodeSet nodes) {
    return some(nodes, 1);
  }

  public NodeSet some(NodeSet nodes, int count) {
    List<NodeId> rest = new ArrayList<>(nodes.asList());
    List<NodeId> chosen = new ArrayList<>();
    while (chosen.size() < count && !rest.isEmpty()) {
      chosen.add(rest.remove(below(rest.size())));
    }
    return NodeSet.of(chosen);
  }

  /** One or more, with every size as likely as any other. */
  public NodeSet some(NodeSet nodes) {
    return nodes.isEmpty() ? nodes : some(nodes, 1 + below(nodes.size()));
  }

  /** With that chance {@link #some}, and otherwise nobody. */
  public NodeSet perhapsSome(int percent, NodeSet nodes) {
    return percent(percent) ? some(nodes) : NodeSet.EMPTY;
  }
}
