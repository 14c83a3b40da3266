package org.ripplespec.steps.internal;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.Set;
import org.junit.jupiter.api.Test;
import org.ripplespec.api.ClosedLedger;
import org.ripplespec.api.Effect;
import org.ripplespec.api.Implementation;
import org.ripplespec.api.Node;
import org.ripplespec.api.NodeConfig;
import org.ripplespec.api.Profile;
import org.ripplespec.api.Transition;
import org.ripplespec.core.Reference;

/** A node that adds to every ledger number has no first ten ledgers, which S15 would spare. */
class FirstLedgersTagTest implements Implementation {
  private static final long FIVE_MINUTES = 300_000;

  @Override
  public Node create(NodeConfig config) {
    return sparingNone(new Reference().create(config));
  }

  @Override
  public Set<Profile> profiles() {
    return Set.of(Profile.RIPPLED_3_0);
  }

  private static Node sparingNone(Node node) {
    return event -> {
      Transition made = node.on(event);
      return new Transition(
          sparingNone(made.next()),
          made.effects().stream().filter(effect -> !isSpared(effect, event.now())).toList());
    };
  }

  private static boolean isSpared(Effect effect, long now) {
    return effect instanceof Effect.FullyValidated full
        && full.ledger() instanceof ClosedLedger ledger
        && ledger.seq() <= 10
        && now - ledger.closeTime() > FIVE_MINUTES;
  }

  @Test
  void suchANodeFailsOnlyExactScenariosThatHaveTheTag() {
    ScenarioRunner runner = new ScenarioRunner(RunOptions.of(this, Profile.RIPPLED_3_0));
    String tags = "(@S13 or @S15 or @E24 or @E26 or @E30) and not @long";
    List<ScenarioResult> failed =
        Suite.bundled().select(Profile.RIPPLED_3_0, tags).stream()
            .flatMap(feature -> feature.scenarios().stream().map(one -> runner.run(feature, one)))
            .filter(result -> result.status() == ScenarioResult.Status.FAILED)
            .toList();
    assertThat(failed)
        .isNotEmpty()
        .allSatisfy(
            result ->
                assertThat(result.scenario().getTags())
                    .as(result.scenario().getName())
                    .contains("@exact", "@first-ledgers"));
  }
}
