package org.ripplespec.explore.internal.trial;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import org.ripplespec.api.Effect;
import org.ripplespec.api.Event;
import org.ripplespec.api.Implementation;
import org.ripplespec.api.Node;
import org.ripplespec.api.NodeConfig;
import org.ripplespec.api.Transition;
import org.ripplespec.api.internal.Trait;
import org.ripplespec.api.internal.Traits;
import org.ripplespec.simulator.internal.Actor;
import org.ripplespec.simulator.internal.Driver;
import org.ripplespec.simulator.internal.Lineage;
import org.ripplespec.simulator.internal.NodeFault;
import org.ripplespec.simulator.internal.Setting;
import org.ripplespec.steps.internal.Divergence;
import org.ripplespec.steps.internal.RunOptions;
import org.ripplespec.steps.internal.Shadow;

/**
 * The implementation under test, with the reference beside each node, for one run. The first
 * difference ends the run with a {@link NodeFault}. An exception counts as a difference.
 */
final class Comparison implements Implementation {
  private final Setting setting;
  private @Nullable Function<Lineage, Violation> first;

  Comparison(Setting setting) {
    this.setting = setting;
  }

  /** The lineage is that of the run. */
  Optional<Violation> first(Lineage lineage) {
    return Optional.ofNullable(first).map(found -> found.apply(lineage));
  }

  @Override
  public Node create(NodeConfig config) {
    return new Compared(config);
  }

  private final class Compared implements Node {
    private final Shadow shadow;
    private final List<Event> events = new ArrayList<>();
    private final NodeConfig config;
    private final Driver driver;
    private List<Effect> expected = List.of();

    Compared(NodeConfig config) {
      this.config = config;
      Implementation reference = same -> overheard(setting.reference().create(same));
      Setting both =
          new Setting(
              setting.subject(),
              reference,
              setting.profile(),
              setting.mechanismsOff(),
              setting.scheme(),
              setting.seed());
      this.shadow = new Shadow(new RunOptions(both, false, false));
      this.driver = new Driver(Actor.of(config.self()), shadow, config);
    }

    @Override
    public Transition on(Event event) {
      events.add(event);
      List<Effect> effects;
      try {
        effects = driver.on(event);
      } catch (NodeFault threw) {
        throw differ(String.valueOf(threw.getMessage()), event);
      }
      Divergence divergence = shadow.divergence().orElse(null);
      if (divergence != null) {
        throw differ(String.join("\n", divergence.explain(setting.subject().name())), event);
      }
      // The reference's order and notes make a run the same for every faithful node.
      return new Transition(
          this, Traits.of(config.profile()).has(Trait.NAMES_BY_ID) ? expected : effects);
    }

    private Node overheard(Node reference) {
      return event -> {
        Transition transition = reference.on(event);
        expected = transition.effects();
        return new Transition(overheard(transition.next()), expected);
      };
    }

    private NodeFault differ(String explanation, Event event) {
      List<Event> past = List.copyOf(events);
      first =
          lineage ->
              new Violation(
                  Target.DIFFERENCE,
                  explanation,
                  event.now(),
                  Optional.of(new Script(config, past, lineage)));
      return new NodeFault(explanation);
    }
  }
}
