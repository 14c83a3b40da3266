package org.ripplespec.explore.internal;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.Optional;
import org.junit.jupiter.api.Test;
import org.ripplespec.api.NodeSet;
import org.ripplespec.api.Profile;
import org.ripplespec.core.Reference;
import org.ripplespec.crypto.internal.Scheme;
import org.ripplespec.explore.internal.cause.Cause;
import org.ripplespec.explore.internal.plan.Action;
import org.ripplespec.explore.internal.plan.Move;
import org.ripplespec.explore.internal.plan.Plan;
import org.ripplespec.explore.internal.trial.Fairness;
import org.ripplespec.explore.internal.trial.NetworkTrial;
import org.ripplespec.explore.internal.trial.Outcome;
import org.ripplespec.explore.internal.trial.RunContext;
import org.ripplespec.explore.internal.trial.Target;
import org.ripplespec.explore.internal.trial.Violation;
import org.ripplespec.simulator.internal.Setting;
import org.ripplespec.simulator.internal.Topology;
import org.ripplespec.simulator.internal.scenario.Messages;
import org.ripplespec.simulator.internal.scenario.SceneStep;

/** Which rippled-3.0 runs may be blamed for a lack of progress, and what they are blamed on. */
class OperatedFairnessTest {
  private static final NodeSet ALL = NodeSet.range(1, 5);
  private static final NodeSet ONE = NodeSet.of(1);
  private static final NodeSet OTHERS = NodeSet.range(2, 5);
  private static final Move SUBMIT = at(new Action.Submit("a", 0), ONE, 0);

  @Test
  void aNodeThatWasDownCountsAsCorrectAndCatchesUp() {
    Outcome outcome =
        run(SUBMIT, new Move(Action.Simple.DOWN, NodeSet.of(5), NodeSet.EMPTY, 5_000, 40_000));

    assertThat(outcome.fair()).isTrue();
    assertThat(outcome.violations()).isEmpty();
  }

  @Test
  void aTransactionThatAllForgetInARestartIsNoStall() {
    Outcome outcome = run(SUBMIT, at(Action.Simple.RESTART, ALL, 1_000));

    assertThat(outcome.fair()).isFalse();
    assertThat(outcome.violations()).isEmpty();
  }

  @Test
  void clocksMustEndTogether() {
    Move ahead = at(new Action.ClockJump(30_000), ONE, 1_000);

    assertThat(run(SUBMIT, ahead).fair()).isFalse();
    assertThat(run(SUBMIT, ahead, at(new Action.ClockJump(-30_000), ONE, 5_000)).fair()).isTrue();
  }

  @Test
  void aClockThatWentBackIsFaultyUntilItHasMadeUpForThat() {
    assertThat(Fairness.faultsEnd(plan(at(new Action.ClockJump(-200_000), ALL, 9_000))))
        .isEqualTo(209_000);
  }

  @Test
  void slowBuildingNeverEnds() {
    assertThat(run(SUBMIT, new Move(Action.Simple.SLOW_BUILD, ONE, NodeSet.EMPTY, 0, 500)).fair())
        .isTrue();
    assertThat(run(SUBMIT, new Move(Action.Simple.SLOW_BUILD, ONE, NodeSet.EMPTY, 0, 501)).fair())
        .isFalse();
  }

  @Test
  void theLastListNeedsAQuorumOfCorrectValidators() {
    Move crash = at(Action.Simple.CRASH, NodeSet.of(5), 1);

    assertThat(run(SUBMIT, crash).fair()).isTrue();
    assertThat(run(SUBMIT, crash, new Move(Action.Simple.NEW_LIST, ALL, OTHERS, 2_000, 0)).fair())
        .isFalse();
    assertThat(run(SUBMIT, crash, at(Action.Simple.NOT_A_VALIDATOR, NodeSet.of(2), 0)).fair())
        .isFalse();
  }

  @Test
  void lostGossipDoesNotExcuseANetworkThatValidatesNothing() {
    Move partition =
        new Move(Action.Simple.PARTITION, NodeSet.of(1, 2), NodeSet.range(3, 5), 16_000, 18_000);

    assertCause(
        Cause.RUNNING_AHEAD,
        Target.VALIDITY,
        partition,
        at(new Action.Submit("a", 0), ONE, 16_000));
  }

  @Test
  void restartsGoWrongInThreeWays() {
    Move slow = new Move(new Action.Delay(Messages.MESSAGES, false), ALL, OTHERS, 0, 200);
    Move second = at(new Action.Submit("b", 0), ONE, 10_500);
    Move late = at(new Action.Submit("c", 0), ONE, 20_000);

    assertCause(
        Cause.FORGOTTEN_SIGNATURE, Target.FORK, SUBMIT, second, slow, down(ALL, 13_100, 14_100));
    assertCause(
        Cause.LOST_QUORUM,
        Target.VALIDITY,
        SUBMIT,
        second,
        late,
        slow,
        at(Action.Simple.RESTART, ALL, 13_020));
    assertCause(
        Cause.ALONE_AFTER_RESTART,
        Target.AGREEMENT,
        at(new Action.Submit("a", 0), NodeSet.of(5), 0),
        down(ONE, 10_000, 11_000),
        at(Action.Simple.RESTART, OTHERS, 11_000));
  }

  @Test
  void branchesAlsoStayApartAfterAFinalLedger() {
    Move held =
        new Move(
            new Action.Outage(Messages.PROPOSALS, 0, true),
            NodeSet.range(1, 4),
            NodeSet.of(1, 2, 5),
            25_717,
            55_708);
    Move crash = at(Action.Simple.CRASH, ONE, 27_148);
    Move restart = at(Action.Simple.RESTART, NodeSet.of(4), 32_020);

    Move late = at(Action.Simple.START, NodeSet.of(1, 2, 3, 5), 4_550);
    Move first = at(new Action.Submit("x", 0), NodeSet.of(5), 8_599);
    Move second = at(new Action.Submit("p", 0), NodeSet.of(5), 44_000);

    assertCause(Cause.OUT_OF_STEP, Target.VALIDITY, late, held, crash, restart, first, second);
  }

  @Test
  void nodesCanTrailOnTheRightBranch() {
    Action held = new Action.Outage(Messages.MESSAGES, 0, true);

    assertCause(
        Cause.TRAILING,
        Target.AGREEMENT,
        new Move(held, NodeSet.of(2, 3, 5), NodeSet.range(1, 4), 8_000, 79_000),
        new Move(Action.Simple.NEW_LIST, NodeSet.range(3, 5), OTHERS, 21_000, 0),
        at(Action.Simple.RESTART, NodeSet.of(2, 3), 27_500),
        at(Action.Simple.RESTART, NodeSet.of(5), 148_000),
        at(new Action.Submit("c", 0), NodeSet.of(4), 0),
        at(new Action.Submit("b", 0), ONE, 0),
        at(new Action.Submit("a", 0), NodeSet.of(2), 9_000),
        at(new Action.Submit("p", 0), ONE, 11_000));
  }

  @Test
  void listsThatShareNobodyForkWithNoValidatorChangingSides() {
    Topology apart =
        Topology.withOneUnl(2)
            .plus(new SceneStep.Trust(ONE, ONE))
            .plus(new SceneStep.Trust(NodeSet.of(2), NodeSet.of(2)));
    Move partition = new Move(Action.Simple.PARTITION, ONE, NodeSet.of(2), 0, 60_000);
    Outcome outcome = run(new Plan(apart, List.of(SUBMIT, partition), 50_000));

    assertThat(outcome.violation(Target.FORK).flatMap(Violation::cause))
        .contains(Cause.SEPARATE_QUORUMS);
  }

  private static void assertCause(Cause cause, Target gravest, Move... moves) {
    Violation violation = run(moves).violations().get(0);

    assertThat(violation.target()).isEqualTo(gravest);
    assertThat(violation.cause()).contains(cause);
  }

  private static Outcome run(Move... moves) {
    return run(plan(moves));
  }

  private static Outcome run(Plan plan) {
    Setting setting = Setting.of(new Reference(), Profile.RIPPLED_3_0, Scheme.IDEAL);
    return NetworkTrial.run(
        plan, new RunContext(setting, Optional.empty(), () -> false), Target.PROPERTIES, false);
  }

  private static Plan plan(Move... moves) {
    return new Plan(Topology.withOneUnl(5), List.of(moves), 60_000);
  }

  private static Move down(NodeSet who, long from, long to) {
    return new Move(Action.Simple.DOWN, who, NodeSet.EMPTY, from, to);
  }

  private static Move at(Action action, NodeSet who, long time) {
    return new Move(action, who, NodeSet.EMPTY, time, 0);
  }
}
