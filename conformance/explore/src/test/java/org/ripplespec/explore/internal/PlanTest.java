package org.ripplespec.explore.internal;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.List;
import java.util.Set;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;
import org.ripplespec.api.NodeSet;
import org.ripplespec.api.Profile;
import org.ripplespec.core.Reference;
import org.ripplespec.crypto.internal.Scheme;
import org.ripplespec.explore.internal.plan.Action;
import org.ripplespec.explore.internal.plan.Bounds;
import org.ripplespec.explore.internal.plan.Move;
import org.ripplespec.explore.internal.plan.Plan;
import org.ripplespec.explore.internal.plan.Staging;
import org.ripplespec.explore.internal.trial.Target;
import org.ripplespec.explore.internal.vary.Corpus;
import org.ripplespec.explore.internal.vary.Dice;
import org.ripplespec.simulator.internal.Setting;
import org.ripplespec.simulator.internal.Simulator;
import org.ripplespec.simulator.internal.Topology;
import org.ripplespec.simulator.internal.Trace;
import org.ripplespec.simulator.internal.Tracer;
import org.ripplespec.steps.internal.FeatureFile;
import org.ripplespec.steps.internal.FeatureReader;
import org.ripplespec.steps.internal.RunOptions;
import org.ripplespec.steps.internal.ScenarioResult;
import org.ripplespec.steps.internal.ScenarioRunner;
import org.ripplespec.support.internal.InputException;

class PlanTest {
  private static final long END = 40_000;
  private static final Bounds BOUNDS = Bounds.ofOneUnl(5, 3);

  @Property(seed = "6", tries = 90)
  void aPlanAndItsStepsMakeTheSameRun(
      @ForAll long seed, @ForAll Profile profile, @ForAll boolean relayed) {
    Bounds bounds = (relayed ? BOUNDS.relayed() : BOUNDS).under(profile);
    Plan made = new Corpus(bounds, Corpus.Strategy.RANDOM).next(new Dice(seed)).get();
    Plan plan = made.until(END);
    assertThat(bounds.allow(plan)).isTrue();
    Setting setting = Setting.of(new Reference(), profile, Scheme.IDEAL);
    Trace direct =
        new Simulator(setting, Tracer.ofEverything(100_000)).run(plan.scenario()).trace();

    String steps =
        String.join(
            "\n", FeatureWriter.scenario(plan, profile, Set.of(), Target.NODE_FAULT).gherkin());
    FeatureFile feature = FeatureReader.parse("plan.feature", "Feature: F\nScenario: S\n" + steps);
    ScenarioResult result =
        new ScenarioRunner(new RunOptions(setting, false, true))
            .run(feature, feature.scenarios().get(0));
    assertThat(result.message()).as(steps).isEmpty();
    assertThat(beforeTheEnd(result.record().orElseThrow().trace()))
        .as(steps)
        .isEqualTo(beforeTheEnd(direct));
  }

  /** A crash after the end is written as one at the end. */
  private static List<Trace.Handled> beforeTheEnd(Trace trace) {
    return trace.handled().stream().filter(handled -> handled.time() < END).toList();
  }

  @Test
  void aRestartIsWrittenForThoseThatHaveNotCrashed() {
    Move crash = new Move(Action.Simple.CRASH, NodeSet.of(5), NodeSet.EMPTY, 1_000, 0);
    Move restart = new Move(Action.Simple.RESTART, NodeSet.range(1, 5), NodeSet.EMPTY, 2_000, 0);
    Plan plan =
        new Plan(
            Topology.withOneUnl(5), List.of(crash, restart, restart.withTimes(END + 1, 0)), END);

    assertThat(Staging.written(plan, Set.of(), Profile.RIPPLED_3_0).gherkin())
        .containsExactly(
            "Given nodes 1-5",
            "And node 5 crashes at 1 s",
            "And nodes 1-4 restart at 2 s",
            "When the network runs until 40 s");
  }

  @Test
  void fewerNodesMayNotHoldALargerShareOfByzantineOnes() {
    Move silent = new Move(Action.Byzantine.SILENT, NodeSet.of(1), NodeSet.EMPTY, 0, 0);
    Bounds fifth = Bounds.ofOneUnl(10, 2);
    assertThat(fifth.allow(new Plan(Topology.withOneUnl(5), List.of(silent), 1))).isTrue();
    assertThat(fifth.allow(new Plan(Topology.withOneUnl(4), List.of(silent), 1))).isFalse();
  }

  @Property(seed = "6")
  void seedsAreReadOrRefused(@ForAll String text, @ForAll int first, @ForAll short more) {
    long low = Math.abs((long) first);
    long high = low + Math.abs(more);
    assertThat(Seeds.parse(low + "-" + high)).isEqualTo(new Seeds(low, high));
    assertThat(Seeds.parse(" " + low)).isEqualTo(new Seeds(low, low));
    assertThatThrownBy(() -> Seeds.parse(text + "x")).isInstanceOf(InputException.class);
  }
}
