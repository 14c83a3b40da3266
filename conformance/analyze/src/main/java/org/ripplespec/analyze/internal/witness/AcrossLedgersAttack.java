package org.ripplespec.analyze.internal.witness;

import java.util.List;
import org.ripplespec.analyze.internal.lists.Quorum;
import org.ripplespec.analyze.internal.margin.Overlap;
import org.ripplespec.api.NodeSet;
import org.ripplespec.api.Profile;

/**
 * The attack at the bound of Chase and MacBrough's Theorem 8. The liars complete a quorum of list A
 * for the first ledger at one victim, and show all others the second. That has half of list B
 * behind it, so B's followers prefer it and go on to fully validate its child.
 *
 * @param network with the victim's list as A
 */
public record AcrossLedgersAttack(Network network, NodeSet first, NodeSet liars, NodeSet second)
    implements Attack {
  /** When the first ledger is signed; under rippled-3.0, later by a node that hears no proposer. */
  private static final int SIGNING_SECOND = 10;

  private static final int SIGNING_ALONE_SECOND = 24;

  /** The victim gets its quorum in any case; the others leave it if there are enough liars. */
  public static AcrossLedgersAttack on(Overlap overlap, int liars) {
    Network network = Network.of(overlap);
    if (overlap.reversed().liarsAgainstA() < overlap.liarsAgainstA()) {
      network = network.reversed();
    }
    NodeSet listB = network.b().members();
    NodeSet shared = network.a().counted().intersection(listB);
    int inEarnest = Math.max(0, shared.size() - network.a().quorum().slack() - liars);
    NodeSet first = network.a().counted().minus(listB).union(network.nearestToA(shared, inEarnest));
    NodeSet lying = network.nearestToA(shared.minus(first), liars);
    return new AcrossLedgersAttack(network, first, lying, listB.minus(first).minus(lying));
  }

  /** The steps up to the victim's quorum or, if no message is lost, up to the submissions. */
  Script script(Profile profile, boolean losesMessages) {
    Script script = new Script(network, this, profile);
    NodeSet listB = network.b().members();
    NodeSet victim = victim(script);
    NodeSet sideA = first.union(victim);
    NodeSet sideB = (second.isEmpty() ? script.addFollower() : second).union(liars);
    NodeSet everyone = sideA.union(sideB);
    NodeSet followA = sideA.minus(listB).union(victim);
    script.and(
        followA, "trusts", "trust", script.listWithQuorumOf(network.a(), first.union(liars)));
    script.and(everyone.minus(followA), "trusts", "trust", listB);
    script.and(liars, "is", "are", "Byzantine");
    boolean allWait = profile == Profile.RIPPLED_3_0 && losesMessages && hasLoneSigner(victim);
    int signing = allWait ? SIGNING_ALONE_SECOND : SIGNING_SECOND;
    for (String change : List.of("removing \"tx'\"", "adding \"tx\"")) {
      String lie =
          "with validations to %s from 0 s to %s s, %s".formatted(victim, signing + 1, change);
      script.and(liars, "tampers", "tamper", lie);
    }
    String untilSigning = " from 0 s to " + (signing - 1) + " s";
    if (losesMessages) {
      script.add("And the network is partitioned into " + sideA + " and " + sideB + untilSigning);
    }
    if (allWait) {
      script.add(
          "# One signer hears no proposer, so it signs late. This makes all others wait too.");
      script.add("And proposals from " + everyone + " to " + everyone + " are lost" + untilSigning);
    }
    // The ledger with "tx'" has the higher ID, so it wins where it has exactly half.
    script.add("When node %s submits \"tx\" at 0 s".formatted(victim));
    script.add("And node %s submits \"tx'\" at 0 s".formatted(Script.lowest(sideB.minus(liars))));
    if (losesMessages) {
      script.add("And the network runs until " + (signing + 5) + " s");
      script.add("Then node %s has fully validated ledger 1 with \"tx\"".formatted(victim));
    }
    return script;
  }

  /** It never leaves its ledger, so it can be on list B only if B's quorum can do without it. */
  private NodeSet victim(Script script) {
    Network.Side b = network.b();
    boolean canSpareOne = b.quorum().slack() > 0 && Quorum.usual(b.members().size(), 0).slack() > 0;
    NodeSet onB = first.intersection(b.members());
    if (canSpareOne && onB.size() == 1) {
      // As a follower of B, it would hear no proposer on its side.
      return onB;
    }
    NodeSet candidates = canSpareOne ? first : first.minus(onB);
    return candidates.isEmpty() ? script.addFollower() : network.nearestToA(candidates, 1);
  }

  /** Whether some signer trusts nobody else on its side. Only with a list of under five. */
  private boolean hasLoneSigner(NodeSet victim) {
    NodeSet onB = first.intersection(network.b().members());
    return first.size() <= 1
        || second.size() + liars.size() == 1
        || (onB.size() == 1 && !onB.equals(victim));
  }
}
