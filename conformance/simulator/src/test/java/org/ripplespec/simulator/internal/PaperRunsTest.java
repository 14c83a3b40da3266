package org.ripplespec.simulator.internal;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.ripplespec.api.NodeSet;
import org.ripplespec.api.Profile;
import org.ripplespec.core.Reference;
import org.ripplespec.crypto.internal.Scheme;
import org.ripplespec.simulator.internal.check.Judge;
import org.ripplespec.simulator.internal.run.RunRecord;
import org.ripplespec.simulator.internal.scenario.EventStep;
import org.ripplespec.simulator.internal.scenario.Scenario;
import org.ripplespec.simulator.internal.scenario.SceneStep;

/** Runs of the paper profile that are too many, or too fine, for the features. */
class PaperRunsTest {
  private static final Setting IDEAL = Setting.of(new Reference(), Profile.PAPER, Scheme.IDEAL);

  @Test
  void theGridOfSection42ForksExactlyAtTheorem1sBound() {
    int runs = 0;
    int forks = 0;
    for (int n = 1; n <= 8; n++) {
      for (int f = 0; f <= 6; f++) {
        for (int cross = 0; cross <= n; cross++) {
          SplitBrain attack = new SplitBrain(n, f, cross);
          boolean forked =
              Judge.noFork(new Simulator(IDEAL).run(attack.until(60_000))).isViolated();
          assertThat(forked)
              .as("%s", attack)
              .isEqualTo(n + f >= 4 * cross)
              .isEqualTo(attack.meetsTheorem1())
              .isEqualTo(attack.meetsCorollary2());
          runs++;
          forks += forked ? 1 : 0;
        }
      }
    }
    assertThat(runs).isEqualTo(308);
    assertThat(forks).isEqualTo(140);
  }

  @ParameterizedTest
  @EnumSource(Profile.class)
  void oneScenarioAndSeedGiveEqualRecords(Profile profile) {
    RunRecord run = split(profile, 1).runUntil(40_000);
    assertThat(run)
        .isEqualTo(split(profile, 1).runUntil(40_000))
        .hasSameHashCodeAs(split(profile, 1).runUntil(40_000));
    assertThat(run.trace()).isNotEqualTo(split(profile, 2).runUntil(40_000).trace());
  }

  @ParameterizedTest
  @EnumSource(Profile.class)
  void laterStepsLeaveARecordAsItWas(Profile profile) {
    Cluster cluster = split(profile, 1);
    RunRecord early = cluster.runUntil(11_000);
    cluster.take(new EventStep.Submit(NodeSet.of(2), "late", 12_000));
    assertThat(cluster.runUntil(40_000).outcomes()).isNotEqualTo(early.outcomes());
    assertThat(early).isEqualTo(split(profile, 1).runUntil(11_000));
  }

  private static Cluster split(Profile profile, int seed) {
    SplitBrain attack = new SplitBrain(3, 1, 2);
    Cluster cluster =
        new Simulator(
            Setting.of(new Reference(), profile, Scheme.ED25519),
            Tracer.ofEverything(Integer.MAX_VALUE));
    cluster.run(
        Scenario.of(
            new SceneStep.Attack(attack),
            new SceneStep.Seed(seed),
            new SceneStep.Skew(NodeSet.of(2), 700),
            new EventStep.Partition(List.of(NodeSet.of(1), attack.black()), 9_000, 12_000)));
    return cluster;
  }
}
