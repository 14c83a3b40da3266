package org.ripplespec.steps.internal.rippled;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.ripplespec.api.Profile;
import org.ripplespec.api.internal.Mechanism;
import org.ripplespec.core.Reference;
import org.ripplespec.crypto.internal.Scheme;
import org.ripplespec.simulator.internal.Setting;
import org.ripplespec.simulator.internal.Simulator;
import org.ripplespec.simulator.internal.Trace;
import org.ripplespec.simulator.internal.Tracer;
import org.ripplespec.simulator.internal.check.Guarantee;
import org.ripplespec.simulator.internal.check.Judge;
import org.ripplespec.simulator.internal.check.Verdict;
import org.ripplespec.simulator.internal.run.RunRecord;
import org.ripplespec.simulator.internal.scenario.SceneStep;

/** {@code -Dnetworks=1000} runs the full sample. */
class RandomNetworksTest {
  private static final int NETWORKS = Integer.getInteger("networks", 30);
  private static final Setting RIPPLED = Setting.of(new Reference(), Profile.RIPPLED, Scheme.IDEAL);

  @ParameterizedTest
  @EnumSource(names = {"RIPPLED", "RIPPLED_3_0"})
  void allFourPropertiesHoldInEveryNetwork(Profile profile) {
    Setting setting = Setting.of(new Reference(), profile, Scheme.IDEAL);
    List<String> failures = new ArrayList<>();
    for (int seed = 1; seed <= NETWORKS; seed++) {
      RunRecord run = new Simulator(setting).run(RandomNetwork.of(seed).until(150_000));
      List<Verdict> verdicts = new ArrayList<>(List.of(Judge.noFork(run)));
      Stream.of(Guarantee.values())
          .map(guarantee -> Judge.of(run, guarantee))
          .forEach(verdicts::add);
      for (Verdict verdict : verdicts) {
        if (!verdict.holds()) {
          failures.add("seed " + seed + ": " + verdict.explanation());
        }
      }
    }
    assertThat(failures).isEmpty();
  }

  @Test
  void outagesNeverBreakSafety() {
    for (int seed = 1; seed <= NETWORKS; seed++) {
      RunRecord run =
          new Simulator(RIPPLED).run(RandomNetwork.of(seed).withOutages().until(120_000));
      assertThat(
              List.of(
                  Judge.noFork(run),
                  Judge.of(run, Guarantee.INTEGRITY),
                  Judge.of(run, Guarantee.TOTAL_ORDER)))
          .as("seed " + seed)
          .allMatch(Verdict::holds);
    }
  }

  @Test
  void withEveryMechanismOffANodeActsAsThePapersDoes() {
    Setting bare = RIPPLED.withMechanismsOff(Mechanism.names());
    Setting paper = Setting.of(new Reference(), Profile.PAPER, Scheme.IDEAL);
    for (int seed = 1; seed <= NETWORKS; seed++) {
      List<Trace.Entry> expected = actions(seed, paper);
      assertThat(expected).isNotEmpty();
      assertThat(actions(seed, bare)).as("seed " + seed).isEqualTo(expected);
    }
  }

  /** Every other network starts in step, as the paper's nodes otherwise validate little. */
  private static List<Trace.Entry> actions(int seed, Setting setting) {
    RandomNetwork network = RandomNetwork.of(seed).withOutages();
    if (seed % 2 == 0) {
      network.steps().add(new SceneStep.Start(network.nodes(), 0));
    }
    return new Simulator(setting, Tracer.ofActions(Integer.MAX_VALUE))
        .run(network.until(90_000))
        .trace()
        .entries();
  }
}
