package org.ripplespec.analyze.internal.witness;

import java.util.ArrayList;
import java.util.List;
import org.ripplespec.analyze.internal.margin.Overlap;
import org.ripplespec.api.NodeSet;
import org.ripplespec.api.Profile;
import org.ripplespec.simulator.internal.Role;
import org.ripplespec.simulator.internal.scenario.EventStep;
import org.ripplespec.simulator.internal.scenario.Scenario;
import org.ripplespec.simulator.internal.scenario.Step;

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

  /** All steps but the verdict. Without liars, lost messages keep the sides apart. */
  Scenario scenario(Profile profile, boolean losesMessages) {
    Scene scene = new Scene(this);
    // A fork needs a correct node on each side. Where no validator is, a server off the lists is.
    NodeSet sideA = first.isEmpty() ? scene.addFollower() : first;
    NodeSet sideB = second.isEmpty() ? scene.addFollower() : second;
    scene.trustWithQuorumOf(sideA, network.a(), first);
    scene.trustWithQuorumOf(sideB, network.b(), second);
    List<Step> events = new ArrayList<>();
    if (liars.isEmpty()) {
      if (losesMessages) {
        events.add(new Step.Remark("Nobody lies. Each side only misses the other's submission."));
        events.add(new EventStep.Partition(List.of(sideA, sideB), 0, 1_000));
      }
      events.add(new EventStep.Submit(Network.take(1, sideA), "tx", 0));
      events.add(new EventStep.Submit(Network.take(1, sideB), "tx'", 0));
    } else {
      events.add(new EventStep.Submit(Network.take(1, liars), List.of("tx"), sideA, 0));
      events.add(new EventStep.Submit(Network.take(1, liars), List.of("tx'"), sideB, 0));
    }
    return scene
        .play(profile, new Role.TwoFaced(sideA, sideB), events)
        .plus(new Step.Run(Witness.MINUTE), Witness.hasFinalLedger(Network.take(1, sideA)));
  }
}
