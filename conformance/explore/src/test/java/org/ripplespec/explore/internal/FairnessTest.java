package org.ripplespec.explore.internal;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.Optional;
import org.junit.jupiter.api.Test;
import org.ripplespec.api.NodeSet;
import org.ripplespec.api.Profile;
import org.ripplespec.core.Reference;
import org.ripplespec.crypto.internal.Scheme;
import org.ripplespec.explore.internal.plan.Action;
import org.ripplespec.explore.internal.plan.Move;
import org.ripplespec.explore.internal.plan.Plan;
import org.ripplespec.explore.internal.trial.NetworkTrial;
import org.ripplespec.explore.internal.trial.Outcome;
import org.ripplespec.explore.internal.trial.RunContext;
import org.ripplespec.explore.internal.trial.Target;
import org.ripplespec.simulator.internal.Setting;
import org.ripplespec.simulator.internal.Simulator;
import org.ripplespec.simulator.internal.Topology;
import org.ripplespec.simulator.internal.check.Guarantee;
import org.ripplespec.simulator.internal.check.Judge;
import org.ripplespec.simulator.internal.run.RunRecord;
import org.ripplespec.simulator.internal.scenario.Messages;

/** In each of these runs node 1's transaction is never executed. Only some of them may say so. */
class FairnessTest {
  private static final NodeSet ALL = NodeSet.range(1, 5);
  private static final NodeSet OTHERS = NodeSet.range(2, 5);
  private static final Move SUBMIT = at(new Action.Submit("a", 0), NodeSet.of(1), 0);

  /** Node 1 misses the first validations, and under the paper profile never catches up. */
  private static final Move DEAF =
      new Move(new Action.Outage(Messages.VALIDATIONS, 0, false), OTHERS, NodeSet.of(1), 0, 12_000);

  @Test
  void theDeadlineIsAMinuteOrMoreAfterTheFaultsEnd() {
    Outcome outcome = run(SUBMIT, DEAF);
    assertThat(outcome.fair()).isTrue();
    assertThat(outcome.violation(Target.VALIDITY).orElseThrow().time()).isEqualTo(80_000);
  }

  @Test
  void oneCrashOfFiveLeavesAQuorum() {
    assertThat(run(SUBMIT, DEAF, at(Action.Simple.CRASH, NodeSet.of(5), 1)).violations())
        .hasSize(1);
  }

  @Test
  void aCrashAndAByzantineNodeLeaveNone() {
    assertUnfair(
        SUBMIT,
        at(Action.Simple.CRASH, NodeSet.of(5), 1),
        at(Action.Byzantine.SILENT, NodeSet.of(4), 0));
  }

  @Test
  void gossipMustArrive() {
    Action lost = new Action.Outage(Messages.SUBMISSIONS, 0, false);
    assertUnfair(SUBMIT, new Move(lost, NodeSet.of(1), OTHERS, 0, 1_000));
  }

  @Test
  void gossipToANodeThatHasNotStartedIsLostToo() {
    assertUnfair(SUBMIT, at(Action.Simple.START, OTHERS, 1_000));
  }

  @Test
  void gossipThatIsOnlyHeldArrives() {
    Action held = new Action.Outage(Messages.SUBMISSIONS, 0, true);
    assertThat(run(SUBMIT, DEAF, new Move(held, ALL, ALL, 0, 1_000)).violations()).hasSize(1);
  }

  @Test
  void aVerySlowLinkIsAFaultThatNeverEnds() {
    assertUnfair(
        SUBMIT, new Move(new Action.Delay(Messages.VALIDATIONS, false), ALL, ALL, 0, 200_000));
  }

  private static void assertUnfair(Move... moves) {
    Outcome outcome = run(moves);
    assertThat(outcome.fair()).isFalse();
    assertThat(outcome.violations()).isEmpty();
    RunRecord run =
        new Simulator(context().setting()).run(outcome.plan().until(120_000).scenario());
    assertThat(Judge.of(run, Guarantee.VALIDITY, 120_000).isViolated()).isTrue();
  }

  private static Outcome run(Move... moves) {
    Plan plan = new Plan(Topology.withOneUnl(5), List.of(moves), 30_000);
    return NetworkTrial.run(plan, context(), List.of(Target.VALIDITY), false);
  }

  private static RunContext context() {
    return new RunContext(
        Setting.of(new Reference(), Profile.PAPER, Scheme.IDEAL), Optional.empty(), () -> false);
  }

  private static Move at(Action action, NodeSet who, long time) {
    return new Move(action, who, NodeSet.EMPTY, time, 0);
  }
}
