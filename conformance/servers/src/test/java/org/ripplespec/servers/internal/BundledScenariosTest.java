package org.ripplespec.servers.internal;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.ripplespec.steps.internal.FeatureFile;
import org.ripplespec.steps.internal.ScenarioParser;
import org.ripplespec.steps.internal.Suite;

class BundledScenariosTest {
  @Test
  void serversCanPlayEveryScenarioThatIsTaggedForThem() {
    List<Cast> casts = new ArrayList<>();
    List<Binary> binaries = List.of(Fixtures.binary("any", "1"));
    for (FeatureFile feature : Suite.bundled().features()) {
      feature.scenarios().stream()
          .filter(scenario -> scenario.getTags().contains("@servers"))
          .map(scenario -> ScenarioParser.parse(feature, scenario))
          .forEach(scenario -> casts.add(Cast.of(scenario, Fixtures.SETTING, binaries)));
    }
    assertThat(casts)
        .hasSizeGreaterThanOrEqualTo(25)
        .allMatch(cast -> cast.scenario().topology().isRelayed());
  }
}
