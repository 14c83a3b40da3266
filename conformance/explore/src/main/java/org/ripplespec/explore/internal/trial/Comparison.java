package org.ripplespec.explore.internal.trial;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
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
import org.ripplespec.crypto.internal.OwnCaches;
import org.ripplespec.simulator.internal.Actor;
import org.ripplespec.simulator.internal.Driver;
import org.ripplespec.simulator.internal.Lineage;
import org.ripplespec.simulator.internal.NodeFault;
import org.ripplespec.simulator.internal.Setting;
import org.ripplespec.simulator.internal.run.Contents;
import org.ripplespec.steps.internal.Divergence;
import org.ripplespec.steps.internal.difference.AcceptFile;
import org.ripplespec.steps.internal.difference.Acceptance;
import org.ripplespec.steps.internal.difference.Difference;

/**
 * The implementation under test, with the reference beside each node, for one run. The first
 * difference that is not accepted ends the run with a {@link NodeFault}. An exception counts as a
 * difference. In place of an accepted one, the run gets the reference's answer and goes on.
 */
final class Comparison implements Implementation {
  private final Setting setting;
  private final Acceptance acceptance;

  private final OwnCaches caches = new OwnCaches();

  private @Nullable Function<Contents.Known, Violation> first;
  private long compared;
  private long uncompared;
  private boolean finalized;

  Comparison(RunContext context) {
    this.setting = context.setting();

    this.acceptance = context.acceptance().orElseGet(() -> new Acceptance(List.of()));
  }

  /** The first difference, given what the run showed. */
  Optional<Violation> first(Contents.Known shown) {
    return Optional.ofNullable(first).map(found -> found.apply(shown));
  }

  Evidence evidence() {
    return new Evidence(finalized, Set.of(Target.DIFFERENCE), compared, uncompared);
  }

  @Override
  public Node create(NodeConfig config) {
    return new Compared(config);
  }

  private final class Compared implements Node {
    private final NodeConfig config;
    private final Driver theirs;
    private final List<Event> events = new ArrayList<>();
    private final Set<String> kindsOfEvent = new HashSet<>();
    private Node ours;
    private boolean stopped;

    Compared(NodeConfig config) {
      this.config = config;

      this.theirs = new Driver(Actor.of(config.self()), setting.subject(), caches.of(config));
      this.ours = setting.reference().create(config);
    }

    @Override
    public Transition on(Event event) {
      Transition expected = ours.on(event);
      ours = expected.next();
      List<Effect> effects = stopped ? expected.effects() : compare(event, expected.effects());
      compared += stopped ? 0 : 1;
      uncompared += stopped ? 1 : 0;
      return new Transition(this, effects);
    }

    private List<Effect> compare(Event event, List<Effect> expected) {
      events.add(event);
      kindsOfEvent.add(Difference.name(event));
      List<Effect> actual;
      try {
        actual = theirs.on(event);
      } catch (NodeFault threw) {
        throw differ(String.valueOf(threw.getMessage()), event);
      }
      finalized = finalized || actual.stream().anyMatch(Effect.FullyValidated.class::isInstance);
      if (Divergence.equivalent(expected, actual)) {
        // The reference's order and notes make a run the same for every faithful node.
        return Traits.of(config.profile()).has(Trait.NAMES_BY_ID) ? expected : actual;
      }
      Divergence divergence = new Divergence(config, event, expected, actual);
      List<AcceptFile.Entry> excuses = acceptance.excuse(divergence.differences(), kindsOfEvent);
      if (excuses.isEmpty()) {
        throw differ(String.join("\n", divergence.explain(setting.subject().name())), event);
      }
      stopped = excuses.get(0).stops();
      return expected;
    }

    private NodeFault differ(String explanation, Event event) {
      first =
          shown ->
              new Violation(
                  Target.DIFFERENCE,
                  explanation,
                  event.now(),
                  Optional.of(
                      new Script(
                          config, List.copyOf(events), new Lineage(config.hasher(), shown))));
      return new NodeFault(explanation);
    }
  }
}
