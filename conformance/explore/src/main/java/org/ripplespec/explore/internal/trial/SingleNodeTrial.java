package org.ripplespec.explore.internal.trial;

import java.util.List;
import java.util.Set;
import java.util.function.Function;
import org.ripplespec.api.Effect;
import org.ripplespec.api.Event;
import org.ripplespec.api.NodeConfig;
import org.ripplespec.api.NodeId;
import org.ripplespec.api.NodeSet;
import org.ripplespec.explore.internal.plan.Plan;
import org.ripplespec.explore.internal.plan.Scene;
import org.ripplespec.simulator.internal.Actor;
import org.ripplespec.simulator.internal.Configs;
import org.ripplespec.simulator.internal.Lineage;
import org.ripplespec.simulator.internal.NodeFault;

/** One node is compared with the reference, while its surroundings are played. */
public final class SingleNodeTrial {
  /** Plays a node's peers, clients and clock. */
  public interface Surroundings {
    NodeId self();

    Scene scene();

    /** Hands the node its events, and may go by the answers. Tells the lineage what it makes up. */
    void play(Configs configs, Lineage lineage, Function<Event, List<Effect>> node);
  }

  private final Actor actor;
  private final Log log;
  private final Lineage lineage;
  private final LoneNode node;
  private long events;

  private SingleNodeTrial(
      NodeConfig config, RunContext context, Comparison comparison, Lineage lineage) {
    this.actor = Actor.of(config.self());
    this.log = new Log(NodeSet.EMPTY, context.abandoned());
    this.lineage = lineage;
    this.node = new LoneNode(config, comparison, lineage);
  }

  public static Outcome run(Surroundings around, RunContext context) {
    Configs configs = new Configs(context.setting());
    NodeConfig config = configs.of(around.self(), around.scene().unl(around.self()));
    Comparison comparison = new Comparison(context);
    Lineage lineage = new Lineage(config.hasher());
    Plan plan = new Plan(around.scene(), List.of(), 0);
    try {
      SingleNodeTrial trial = new SingleNodeTrial(config, context, comparison, lineage);
      around.play(configs, lineage, trial::handle);
      Log log = trial.log;
      List<ReachedState> states = States.in(log.acts(), plan, lineage);
      return new Outcome(
          plan,
          List.of(),
          false,
          log.latest(),
          trial.events,
          List.of(),
          states,
          log.turns(),
          comparison.evidence());
    } catch (NodeFault fault) {
      Violation violation = comparison.first(lineage).orElseGet(() -> Violation.of(fault, 0));
      return new Outcome(
          plan,
          List.of(violation),
          false,
          0,
          0,
          List.of(),
          List.of(),
          Set.of(),
          comparison.evidence());
    }
  }

  private List<Effect> handle(Event event) {
    events++;
    if (event instanceof Event.Delivery delivery) {
      lineage.learn(delivery.message());
    }
    List<Effect> effects = node.on(event);
    log.handled(event.now(), actor, event, null, effects);
    effects.forEach(lineage::learn);
    return effects;
  }
}
