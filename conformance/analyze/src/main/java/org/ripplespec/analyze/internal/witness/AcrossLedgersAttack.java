package org.ripplespec.analyze.internal.witness;

import static org.ripplespec.simulator.internal.scenario.Messages.PROPOSALS;
import static org.ripplespec.simulator.internal.scenario.Messages.VALIDATIONS;

import java.util.ArrayList;
import java.util.List;
import org.ripplespec.analyze.internal.lists.Quorum;
import org.ripplespec.analyze.internal.margin.Overlap;
import org.ripplespec.api.NodeSet;
import org.ripplespec.api.Profile;
import org.ripplespec.simulator.internal.Role;
import org.ripplespec.simulator.internal.scenario.Change;
import org.ripplespec.simulator.internal.scenario.EventStep;
import org.ripplespec.simulator.internal.scenario.Scenario;
import org.ripplespec.simulator.internal.scenario.Step;
import org.ripplespec.simulator.internal.scenario.Words;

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
  private static final long SIGNING = 10_000;

  private static final long SIGNING_ALONE = 24_000;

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

  /** All steps but the verdict. */
  Scenario scenario(Profile profile, boolean losesMessages) {
    Scene scene = new Scene(this);
    NodeSet listB = network.b().members();
    NodeSet victim = victim(scene);
    NodeSet sideA = first.union(victim);
    NodeSet sideB = (second.isEmpty() ? scene.addFollower() : second).union(liars);
    NodeSet everyone = sideA.union(sideB);
    NodeSet followA = sideA.minus(listB).union(victim);
    scene.trustWithQuorumOf(followA, network.a(), first);
    scene.trust(everyone.minus(followA), listB);
    boolean allWait = profile == Profile.RIPPLED_3_0 && losesMessages && hasLoneSigner(victim);
    long signing = allWait ? SIGNING_ALONE : SIGNING;
    List<Step> events = new ArrayList<>();
    if (!liars.isEmpty()) {
      for (Change lie :
          List.of(new Change(Change.Kind.REMOVE, "tx'", 0), new Change(Change.Kind.ADD, "tx", 0))) {
        events.add(new EventStep.Tamper(liars, VALIDATIONS, victim, 0, signing + 1_000, lie));
      }
    }
    if (losesMessages) {
      events.add(new EventStep.Partition(List.of(sideA, sideB), 0, signing - 1_000));
    }
    if (allWait) {
      events.add(
          new Step.Remark(
              "One signer hears no proposer, so it signs late. This makes all others wait too."));
      events.add(new EventStep.Outage(PROPOSALS, everyone, everyone, false, 0, signing - 1_000));
    }
    // The ledger with "tx'" has the higher ID, so it wins where it has exactly half.
    events.add(new EventStep.Submit(victim, "tx", 0));
    events.add(new EventStep.Submit(Network.take(1, sideB.minus(liars)), "tx'", 0));
    events.add(new Step.Run(Witness.MINUTE));
    events.add(
        losesMessages
            ? Step.check(Words.nodes(victim) + " has fully validated ledger 1 with \"tx\"")
            : Witness.hasFinalLedger(victim));
    return scene.play(profile, new Role.Unreliable(), events);
  }

  /** It never leaves its ledger, so it can be on list B only if B's quorum can do without it. */
  private NodeSet victim(Scene scene) {
    Network.Side b = network.b();
    boolean canSpareOne = b.quorum().slack() > 0 && Quorum.usual(b.members().size(), 0).slack() > 0;
    NodeSet onB = first.intersection(b.members());
    if (canSpareOne && onB.size() == 1) {
      // As a follower of B, it would hear no proposer on its side.
      return onB;
    }
    NodeSet candidates = canSpareOne ? first : first.minus(onB);
    return candidates.isEmpty() ? scene.addFollower() : network.nearestToA(candidates, 1);
  }

  /** Whether some signer trusts nobody else on its side. Only with a list of under five. */
  private boolean hasLoneSigner(NodeSet victim) {
    NodeSet onB = first.intersection(network.b().members());
    return first.size() <= 1
        || second.size() + liars.size() == 1
        || (onB.size() == 1 && !onB.equals(victim));
  }
}
