package org.ripplespec.explore.internal;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import net.jqwik.api.Assume;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.ripplespec.api.Effect;
import org.ripplespec.api.Event;
import org.ripplespec.api.Implementation;
import org.ripplespec.api.Node;
import org.ripplespec.api.Profile;
import org.ripplespec.api.Transition;
import org.ripplespec.core.Reference;
import org.ripplespec.crypto.internal.Scheme;
import org.ripplespec.explore.internal.peers.Surroundings;
import org.ripplespec.explore.internal.plan.Bounds;
import org.ripplespec.explore.internal.trial.Outcome;
import org.ripplespec.explore.internal.trial.RunContext;
import org.ripplespec.explore.internal.trial.Script;
import org.ripplespec.explore.internal.trial.Target;
import org.ripplespec.explore.internal.vary.Dice;
import org.ripplespec.simulator.internal.Setting;
import org.ripplespec.steps.internal.FeatureFile;
import org.ripplespec.steps.internal.FeatureReader;
import org.ripplespec.steps.internal.RunOptions;
import org.ripplespec.steps.internal.ScenarioResult;
import org.ripplespec.steps.internal.ScenarioRunner;
import org.ripplespec.steps.internal.glue.SingleNodeScript;

class WrittenScriptTest {
  private static final Setting SETTING =
      Setting.of(new Reference(), Profile.RIPPLED_3_0, Scheme.ED25519);

  /** Unshrunk, so that whatever the peers can say has to be spelled. */
  @Property(seed = "3", tries = 15)
  void theStepsOfARippled3RunHandOverTheSameEvents(@ForAll long seed) {
    List<Event> searched = new ArrayList<>();
    RunContext context =
        new RunContext(
            SETTING.withSubject(recording(searched, 150)), Optional.empty(), () -> false);
    Outcome outcome = Surroundings.run(Bounds.ofAnyScene(6), new Dice(seed), context);
    Assume.that(!outcome.violations().isEmpty());
    Script script = outcome.violation(Target.DIFFERENCE).orElseThrow().script().orElseThrow();
    List<Effect> expected = script.lastAnswerOf(new Reference());
    String steps =
        String.join(
            "\n",
            SingleNodeScript.write(script.node(), script.events(), expected, script.lineage())
                .gherkin());

    List<Event> replayed = new ArrayList<>();
    FeatureFile feature = FeatureReader.parse("run.feature", "Feature: F\nScenario: S\n" + steps);
    ScenarioResult result =
        new ScenarioRunner(
                RunOptions.of(recording(replayed, Integer.MAX_VALUE), Profile.RIPPLED_3_0))
            .run(feature, feature.scenarios().get(0));

    assertThat(result.message()).as(steps).isEmpty();
    assertThat(replayed).isEqualTo(searched);
  }

  private static Implementation recording(List<Event> events, int throwsAt) {
    return new Goal.OfEveryProfile(
        config -> recording(new Reference().create(config), events, throwsAt));
  }

  private static Node recording(Node node, List<Event> events, int throwsAt) {
    return event -> {
      events.add(event);
      if (events.size() == throwsAt) {
        throw new IllegalStateException("enough");
      }
      Transition transition = node.on(event);
      return new Transition(recording(transition.next(), events, throwsAt), transition.effects());
    };
  }
}
