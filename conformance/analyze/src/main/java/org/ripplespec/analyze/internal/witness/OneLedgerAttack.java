package org.ripplespec.analyze.internal.witness;

import org.ripplespec.analyze.internal.margin.Overlap;
import org.ripplespec.api.NodeSet;
import org.ripplespec.api.Profile;

/**
 * The attack of the paper's section 4.2, for lists of any sizes. The first side follows list A and
 * the second list B, and the liars sign the ledgers of both.
 */
public record OneLedgerAttack(Network network, NodeSet first, NodeSet liars, NodeSet second)
    implements Attack {
  /** Side A gets its quorum in any case; side B does if there are enough liars. */
  public static OneLedgerAttack on(Overlap overlap, int liars) {
    return on(overlap, liars, Math.min(overlap.countedByBoth() - liars, overlap.a().slack()));
  }

  /** With that many correct shared validators on side B. */
  public static OneLedgerAttack on(Overlap overlap, int liars, int sharedOnSideB) {
    Network network = Network.of(overlap);
    NodeSet countedA = network.a().counted();
    NodeSet shared = countedA.intersection(network.b().counted());
    NodeSet lostToA = network.reversed().nearestToA(shared, sharedOnSideB);
    NodeSet lying = network.reversed().nearestToA(shared.minus(lostToA), liars);
    return new OneLedgerAttack(
        network,
        countedA.minus(lostToA).minus(lying),
        lying,
        network.b().counted().minus(countedA).union(lostToA));
  }

  /** The steps before the network runs. Without liars, lost messages keep the sides apart. */
  Script script(Profile profile, boolean losesMessages) {
    Script script = new Script(network, this, profile);
    // A fork needs a correct node on each side. Where no validator is, a server off the lists is.
    NodeSet sideA = first.isEmpty() ? script.addFollower() : first;
    NodeSet sideB = second.isEmpty() ? script.addFollower() : second;
    script.and(sideA, "trusts", "trust", script.listWithQuorumOf(network.a(), first.union(liars)));
    script.and(sideB, "trusts", "trust", script.listWithQuorumOf(network.b(), second.union(liars)));
    if (!liars.isEmpty()) {
      script.and(
          liars,
          "is",
          "are",
          "Byzantine, showing one face to %s and another to %s".formatted(sideA, sideB));
      script.add("When node %s submits \"tx\" to %s at 0 s".formatted(Script.lowest(liars), sideA));
      script.add("And node %s submits \"tx'\" to %s at 0 s".formatted(Script.lowest(liars), sideB));
      return script;
    }
    if (losesMessages) {
      script.add("# Nobody lies. Each side only misses the other's submission.");
      script.add("And messages from %s to %s are lost from 0 s to 1 s".formatted(sideA, sideB));
      script.add("And messages from %s to %s are lost from 0 s to 1 s".formatted(sideB, sideA));
    }
    script.add("When node %s submits \"tx\" at 0 s".formatted(Script.lowest(sideA)));
    script.add("And node %s submits \"tx'\" at 0 s".formatted(Script.lowest(sideB)));
    return script;
  }
}
