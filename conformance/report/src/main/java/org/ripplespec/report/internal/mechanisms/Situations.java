package org.ripplespec.report.internal.mechanisms;

import java.util.List;
import java.util.Set;
import java.util.function.LongFunction;
import java.util.stream.IntStream;
import org.ripplespec.api.NodeId;
import org.ripplespec.api.NodeSet;
import org.ripplespec.api.internal.Mechanism;
import org.ripplespec.simulator.internal.SplitBrain;
import org.ripplespec.simulator.internal.check.Guarantee;
import org.ripplespec.simulator.internal.check.Judge;
import org.ripplespec.simulator.internal.run.RunRecord;
import org.ripplespec.simulator.internal.scenario.EventStep;
import org.ripplespec.simulator.internal.scenario.Messages;
import org.ripplespec.simulator.internal.scenario.Scenario;
import org.ripplespec.simulator.internal.scenario.SceneStep;
import org.ripplespec.simulator.internal.scenario.Step;

/** The paper's two attacks, and the ways in which its pseudocode fails with no attacker. */
final class Situations {
  private static final NodeSet FIVE = NodeSet.range(1, 5);
  private static final NodeId FIRST = NodeId.of(1);
  private static final NodeSet LAST = NodeSet.of(5);

  private Situations() {}

  static List<Situation> all() {
    List<Scenario> section5 = List.of(new SplitBrain(3, 1, 3).until(0));
    return List.of(
        new Situation(
            "Section 4.1: one Byzantine node, UNLs that overlap by 60%",
            "fork", Set.of(), List.of(new SplitBrain(3, 1, 1).until(15_000)), 0, Situations::forks),
        new Situation(
            "Section 5: one Byzantine node, one UNL, n = 3",
            "no ledger is fully validated",
            Set.of(),
            section5,
            150_000,
            run -> run.validated(FIRST).isEmpty()),
        new Situation(
            "Section 5 with G1 closed (live-disputes on)",
            "nothing is executed",
            Set.of(Mechanism.LIVE_DISPUTES.toString()),
            section5,
            150_000,
            run -> run.executed(FIRST).isEmpty()),
        new Situation(
            "Four of five nodes miss the first validations (G3)",
            "fork",
            Set.of(),
            atBothSigningTimes(Situations::majorityMissesValidations),
            0,
            Situations::forks),
        breaking(
            Guarantee.AGREEMENT,
            "One of five nodes misses the first validations (G2)",
            atBothSigningTimes(Situations::oneMissesValidations),
            75_000),
        breaking(
            Guarantee.INTEGRITY,
            "A copy of a transaction arrives after it was executed (G5)",
            atBothSigningTimes(Situations::lateCopy),
            0),
        breaking(
            Guarantee.VALIDITY,
            "A transaction reaches three of five nodes before the close (G1)",
            List.of(splitSubmission()),
            70_000),
        breaking(
            Guarantee.VALIDITY,
            "Five nodes start 200 ms apart (G3)",
            List.of(staggeredStart()),
            65_000));
  }

  private static Situation breaking(
      Guarantee guarantee, String name, List<Scenario> variants, long patience) {
    return new Situation(
        name,
        guarantee + " is violated",
        Set.of(),
        variants,
        patience,
        run -> Judge.of(run, guarantee).isViolated());
  }

  private static boolean forks(RunRecord run) {
    return Judge.noFork(run).isViolated();
  }

  /**
   * The paper signs the first ledger at 9 s and rippled at 10 s. The fault is aimed at each, so
   * that no mechanism earns credit just for moving the signature out of its way.
   */
  private static List<Scenario> atBothSigningTimes(LongFunction<Scenario> fault) {
    return List.of(fault.apply(9_000), fault.apply(10_000));
  }

  private static Scenario majorityMissesValidations(long signing) {
    return submittingAt(0)
        .plus(
            new EventStep.Outage(
                Messages.MESSAGES, FIVE, FIVE.minus(LAST), false, signing, signing + 500),
            new EventStep.Submit(NodeSet.of(1), "b", signing + 600),
            new Step.Run(30_000));
  }

  private static Scenario oneMissesValidations(long signing) {
    return submittingAt(0)
        .plus(
            new EventStep.Outage(Messages.MESSAGES, FIVE, LAST, false, signing, signing + 500),
            new Step.Run(0));
  }

  private static Scenario lateCopy(long signing) {
    return submittingAt(0)
        .plus(
            new EventStep.Delay(Messages.MESSAGES, LAST, FIVE, signing + 500, signing + 500),
            new EventStep.Submit(LAST, "a", 0),
            new Step.Run(30_000));
  }

  private static Scenario splitSubmission() {
    return submittingAt(7_900)
        .plus(
            new EventStep.Delay(Messages.MESSAGES, NodeSet.of(1), NodeSet.of(4, 5), 200, 200),
            new Step.Run(0));
  }

  private static Scenario staggeredStart() {
    return submittingAt(1_000)
        .plus(
            IntStream.rangeClosed(1, 5)
                .mapToObj(node -> new SceneStep.Start(NodeSet.of(node), 200L * (node - 1)))
                .toArray(Step[]::new))
        .plus(new Step.Run(0));
  }

  private static Scenario submittingAt(long time) {
    return Scenario.of(new SceneStep.Nodes(FIVE), new EventStep.Submit(NodeSet.of(1), "a", time));
  }
}
