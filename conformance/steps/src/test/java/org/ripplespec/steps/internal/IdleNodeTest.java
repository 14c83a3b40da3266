package org.ripplespec.steps.internal;

import static org.assertj.core.api.Assertions.assertThat;

import io.cucumber.core.gherkin.Pickle;
import java.util.List;
import java.util.Set;
import java.util.function.Predicate;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.ripplespec.api.Effect;
import org.ripplespec.api.Event;
import org.ripplespec.api.Implementation;
import org.ripplespec.api.Node;
import org.ripplespec.api.NodeConfig;
import org.ripplespec.api.Profile;
import org.ripplespec.api.Transition;
import org.ripplespec.core.Reference;
import org.ripplespec.crypto.internal.Scheme;
import org.ripplespec.simulator.internal.Setting;

/** In every scenario, a check that something does not happen has a sign of life beside it. */
class IdleNodeTest {
  private static final Suite SUITE = Suite.bundled();

  /** It has the reference's timers if it is {@code ticking}, and no other effect. */
  private record Idle(boolean ticking) implements Implementation {
    @Override
    public Node create(NodeConfig config) {
      return ticking ? onlyTimers(new Reference().create(config)) : Idle::ignore;
    }

    private static Transition ignore(Event event) {
      return new Transition(Idle::ignore, List.of());
    }

    private static Node onlyTimers(Node node) {
      return event -> {
        Transition made = node.on(event);
        return new Transition(
            onlyTimers(made.next()), made.effects().stream().filter(Idle::isTimer).toList());
      };
    }

    private static boolean isTimer(Effect effect) {
      return effect instanceof Effect.StartTimer || effect instanceof Effect.SetTimer;
    }

    @Override
    public Set<Profile> profiles() {
      return Set.of(Profile.values());
    }

    @Override
    public Set<String> switchableMechanisms() {
      return new Reference().switchableMechanisms();
    }
  }

  @ParameterizedTest
  @EnumSource
  void aNodeThatDoesNothingFailsEveryScenario(Profile profile) {
    assertThat(notFailed(new Idle(false), profile, false, scenario -> true)).isEmpty();
  }

  @ParameterizedTest
  @EnumSource
  void theReferenceBesideItDoesNotCarryItThrough(Profile profile) {
    Predicate<Pickle> shortNetwork =
        scenario -> !says(scenario, "under test") && !scenario.getTags().contains("@long");
    assertThat(notFailed(new Idle(false), profile, true, shortNetwork)).isEmpty();
  }

  @ParameterizedTest
  @EnumSource
  void aTimerIsNoSignOfLife(Profile profile) {
    Predicate<Pickle> aboutMore =
        scenario -> says(scenario, "under test") && !scenario.getName().matches(".*(timer|beat).*");
    assertThat(notFailed(new Idle(true), profile, false, aboutMore)).isEmpty();
  }

  private static boolean says(Pickle scenario, String words) {
    return scenario.getSteps().stream().anyMatch(step -> step.getText().contains(words));
  }

  private static List<String> notFailed(
      Idle idle, Profile profile, boolean mixed, Predicate<Pickle> chosen) {
    Setting setting = Setting.of(new Reference(), profile, Scheme.IDEAL).withSubject(idle);
    ScenarioRunner runner = new ScenarioRunner(new RunOptions(setting, mixed, false));
    List<ScenarioResult> results =
        SUITE.select(profile, "").stream()
            .flatMap(
                feature ->
                    feature.scenarios().stream()
                        .filter(chosen)
                        .map(scenario -> runner.run(feature, scenario)))
            .toList();
    assertThat(results).isNotEmpty();
    return results.stream()
        .filter(result -> result.status() != ScenarioResult.Status.FAILED)
        .map(result -> result.address() + " " + result.scenario().getName())
        .toList();
  }
}
