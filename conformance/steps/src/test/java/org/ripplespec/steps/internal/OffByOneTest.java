package org.ripplespec.steps.internal;

import static org.assertj.core.api.Assertions.assertThat;
import static org.ripplespec.api.Profile.RIPPLED;
import static org.ripplespec.api.Profile.RIPPLED_3_0;

import java.lang.reflect.Method;
import java.lang.reflect.Modifier;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.ripplespec.api.Implementation;
import org.ripplespec.api.Node;
import org.ripplespec.api.NodeConfig;
import org.ripplespec.api.Profile;
import org.ripplespec.core.internal.common.Parameters;
import org.ripplespec.core.internal.rippled.RippledNode;
import org.ripplespec.core.internal.rippled3.Rippled3Node;
import org.ripplespec.crypto.internal.Scheme;
import org.ripplespec.simulator.internal.Setting;

/** A node with one parameter a unit too high, or a unit too low, must fail a scenario. */
class OffByOneTest {
  /** A parameter, and the feature in the profile's folder that shows both its sides. */
  private record Limit(Profile profile, String feature, String name) {}

  /** Network time has no fractions, so the unit of these is a second. That of the others is 1. */
  private static final Set<String> IN_NETWORK_TIME =
      Set.of(
          "resolutions",
          "proposalStaleAfter",
          "proposalRepeatedAfter",
          "validationMaxAge",
          "validationMaxLead",
          "validationMaxSeenLead",
          "validationFreshFor",
          "plausibleCloseGap",
          "shortestLedger");

  private static final Map<Profile, Varied> NODES =
      Map.of(RIPPLED, new Varied(RIPPLED), RIPPLED_3_0, new Varied(RIPPLED_3_0));

  static Stream<Limit> limits() {
    return Stream.of(
            in(RIPPLED, "1-rounds", "heartbeat idleInterval shortestOpen overdueAfter"),
            in(RIPPLED, "1-rounds", "shortestEstablish consensusPercent awaitedPercent"),
            in(RIPPLED, "1-rounds", "longestWait pauseSteps validationFreshFor quorumPercent"),
            in(RIPPLED, "2-proposals", "proposalStaleAfter proposalRepeatedAfter proposalsKept"),
            in(RIPPLED, "2-proposals", "shortestMeasure progress1 progress2 progress3"),
            in(RIPPLED, "2-proposals", "threshold0 threshold1 threshold2 threshold3"),
            in(RIPPLED, "3-validations", "validationMaxAge validationMaxLead validationMemory"),
            in(RIPPLED, "5-catching-up", "fetchTimeout longestReply"),
            in(RIPPLED_3_0, "01-closing", "heartbeat sweepInterval shortestOpen overdueAfter"),
            in(RIPPLED_3_0, "02-proposals", "proposalStaleAfter proposalRepeatedAfter"),
            in(RIPPLED_3_0, "02-proposals", "proposalsKept"),
            in(RIPPLED_3_0, "03-sets", "setsKeptFor"),
            in(RIPPLED_3_0, "04-disputes", "idleInterval shortestMeasure beatsPerLevel"),
            in(RIPPLED_3_0, "04-disputes", "progress1 progress2 progress3"),
            in(RIPPLED_3_0, "04-disputes", "threshold0 threshold1 threshold2 threshold3"),
            in(RIPPLED_3_0, "05-close-times", "resolutions finerEvery timeAgreedPercent"),
            in(RIPPLED_3_0, "06-consensus", "shortestEstablish consensusPercent"),
            in(RIPPLED_3_0, "07-long-rounds", "longestWait pauseSteps validationFreshFor"),
            in(RIPPLED_3_0, "07-long-rounds", "stalledBeats lopsidedPercent awaitedPercent"),
            in(RIPPLED_3_0, "07-long-rounds", "expiryFactor longestRound"),
            in(RIPPLED_3_0, "09-full-validation", "validationMaxAge validationMaxLead"),
            in(RIPPLED_3_0, "09-full-validation", "validationMemory quorumPercent"),
            in(RIPPLED_3_0, "09-full-validation", "plausibleCloseGap plausibleLead shortestLedger"),
            in(RIPPLED_3_0, "10-preferred-ledger", "validationMaxSeenLead"),
            in(RIPPLED_3_0, "12-transactions", "localKeptFor passOnPause"),
            in(RIPPLED_3_0, "14-negative-unl", "quorumFloorPercent"),
            in(RIPPLED_3_0, "15-negative-unl-votes", "flagInterval newcomerFor listedPercent"),
            in(RIPPLED_3_0, "15-negative-unl-votes", "disableBelow reEnableAbove voteAbove"),
            in(RIPPLED_3_0, "20-corners", "refreshInterval"))
        .flatMap(limits -> limits);
  }

  private static Stream<Limit> in(Profile profile, String feature, String names) {
    return Stream.of(names.split(" ")).map(name -> new Limit(profile, feature, name));
  }

  @ParameterizedTest
  @MethodSource("limits")
  void aScenarioStandsOnEachSide(Limit limit) throws ReflectiveOperationException {
    long unit = limit.profile() == RIPPLED_3_0 && IN_NETWORK_TIME.contains(limit.name()) ? 1000 : 1;
    for (long change : List.of(-unit, unit)) {
      assertThat(moved(limit, change))
          .map(parameters -> NODES.get(limit.profile()).fails(limit.feature(), parameters))
          .as("a scenario fails with %s %+d", limit.name(), change)
          .containsOnly(true);
    }
  }

  @Test
  void withNothingMovedThoseFeaturesPass() {
    assertThat(limits().map(limit -> new Limit(limit.profile(), limit.feature(), "")).distinct())
        .noneMatch(each -> NODES.get(each.profile()).fails(each.feature(), usual(each.profile())));
  }

  @Test
  void noParameterIsLeftOut() {
    assertThat(limits().map(Limit::name).distinct())
        .containsExactlyInAnyOrderElementsOf(
            Stream.of(Parameters.class.getDeclaredMethods())
                .filter(method -> Modifier.isAbstract(method.getModifiers()))
                .map(Method::getName)
                .toList());
  }

  private static Parameters usual(Profile profile) {
    return profile == RIPPLED ? Parameters.RIPPLED_1_4 : Parameters.RIPPLED_3_0;
  }

  /** One result, or one for each of the resolutions. */
  private static List<Parameters> moved(Limit limit, long change)
      throws ReflectiveOperationException {
    Parameters usual = usual(limit.profile());
    String name = limit.name();
    if (name.equals("resolutions")) {
      List<Long> all = usual.resolutions();
      return all.stream()
          .map(one -> all.stream().map(each -> each.equals(one) ? each + change : each).toList())
          .map(usual::withResolutions)
          .toList();
    }
    long value = (long) Parameters.class.getMethod(name).invoke(usual);
    String with = "with" + Character.toUpperCase(name.charAt(0)) + name.substring(1);
    return List.of(
        (Parameters) Parameters.class.getMethod(with, long.class).invoke(usual, value + change));
  }

  /** The reference with the parameters that it was last given, since a runner is slow to make. */
  private static final class Varied implements Implementation {
    private final Profile profile;
    private final ScenarioRunner runner;
    private Parameters parameters;

    Varied(Profile profile) {
      this.profile = profile;
      this.parameters = usual(profile);
      this.runner =
          new ScenarioRunner(new RunOptions(Setting.of(this, profile, Scheme.IDEAL), false, false));
    }

    @Override
    public Node create(NodeConfig config) {
      return profile == RIPPLED
          ? RippledNode.create(config, parameters)
          : Rippled3Node.create(config, parameters);
    }

    @Override
    public Set<Profile> profiles() {
      return Set.of(profile);
    }

    boolean fails(String name, Parameters given) {
      parameters = given;
      String path = "features/%s/%s.feature".formatted(profile, name);
      FeatureFile feature =
          Suite.bundled().features().stream()
              .filter(file -> file.path().equals(path))
              .findAny()
              .orElseThrow();
      return feature.scenarios().stream()
          .anyMatch(one -> runner.run(feature, one).status() == ScenarioResult.Status.FAILED);
    }
  }
}
