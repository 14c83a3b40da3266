package org.ripplespec.steps.internal;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import org.assertj.core.util.introspection.PropertyOrFieldSupport;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.ripplespec.api.Implementation;
import org.ripplespec.api.NodeConfig;
import org.ripplespec.api.Profile;
import org.ripplespec.core.Reference;
import org.ripplespec.crypto.internal.Scheme;
import org.ripplespec.simulator.internal.Setting;

/** A node under comparison shares no cache with any reference node. */
class OwnCachesTest {
  private final List<NodeConfig> theirs = new ArrayList<>();
  private final List<NodeConfig> ours = new ArrayList<>();

  private Setting setting(Scheme scheme) {
    return Setting.of(noting(ours), Profile.PAPER, scheme).withSubject(noting(theirs));
  }

  private static Implementation noting(List<NodeConfig> configs) {
    return config -> {
      configs.add(config);
      return new Reference().create(config);
    };
  }

  private void assertApart(Function<NodeConfig, Object> tool) {
    assertThat(theirs).isNotEmpty();
    assertThat(ours.stream().map(tool))
        .isNotEmpty()
        .doesNotContainAnyElementsOf(theirs.stream().map(tool).toList());
  }

  @ParameterizedTest
  @EnumSource
  void inAScenario(Scheme scheme) {
    FeatureFile file =
        FeatureReader.parse(
            "f",
            """
            Feature: f
              Scenario: s
                Given nodes 1-4
                When the network runs until 10 s
                Then nodes 1-4 have fully validated 1 ledger
            """);
    ScenarioResult result =
        new ScenarioRunner(new RunOptions(setting(scheme), true, false))
            .run(file, file.scenarios().get(0));
    assertThat(result.status()).isEqualTo(ScenarioResult.Status.PASSED);
    assertThat(result.partings()).isEmpty();
    assertApart(NodeConfig::hasher);
    assertApart(NodeConfig::verifier);
    if (scheme == Scheme.ED25519) {
      // The ideal keyring is the register of what was signed, and caches nothing.
      assertApart(
          config -> PropertyOrFieldSupport.EXTRACTION.getValueOf("keyring", config.verifier()));
    }
  }
}
