package org.ripplespec.explore.internal.trial;

import java.util.ArrayList;
import java.util.List;
import java.util.LongSummaryStatistics;
import java.util.function.Consumer;
import java.util.function.Function;
import org.ripplespec.api.Effect;
import org.ripplespec.api.Event;
import org.ripplespec.api.NodeConfig;
import org.ripplespec.explore.internal.plan.Plan;
import org.ripplespec.simulator.internal.Actor;
import org.ripplespec.simulator.internal.Lineage;
import org.ripplespec.simulator.internal.NodeFault;
import org.ripplespec.simulator.internal.Topology;
import org.ripplespec.simulator.internal.Trace;
import org.ripplespec.simulator.internal.Tracer;
import org.ripplespec.simulator.internal.run.RunRecord;

/** One node is compared with the reference, while its surroundings are played. */
public final class SingleNodeTrial {
  private SingleNodeTrial() {}

  /** The player hands the node its events, and tells the lineage what it makes up. */
  public static Outcome run(
      Topology scene,
      NodeConfig config,
      Lineage lineage,
      RunContext context,
      Consumer<Function<Event, List<Effect>>> player) {
    Comparison comparison = new Comparison(context);
    Tracer tracer = Outline.tracer(context);
    LongSummaryStatistics times = new LongSummaryStatistics();
    Plan plan = new Plan(scene, List.of(), 0);
    List<Violation> violations = new ArrayList<>();
    try {
      LoneNode node = new LoneNode(config, comparison, lineage);
      player.accept(
          event -> {
            if (event instanceof Event.Delivery delivery) {
              lineage.learn(delivery.message());
            }
            List<Effect> effects = node.on(event);
            times.accept(event.now());
            tracer.handled(event.now(), Actor.of(config.self()), event, null, effects);
            effects.forEach(lineage::learn);
            return effects;
          });
    } catch (NodeFault fault) {
      violations.add(comparison.first(lineage.soFar()).orElseGet(() -> Violation.of(fault, 0)));
    }
    Trace trace = violations.isEmpty() ? tracer.trace() : Trace.NONE;
    return new Outcome(
        plan,
        violations,
        false,
        violations.isEmpty()
            ? new RunRecord.Work(times.getCount(), 0, times.getMax())
            : RunRecord.Work.NONE,
        List.of(),
        States.in(Outline.acts(trace), plan, lineage),
        Turn.in(trace),
        comparison.evidence());
  }
}
