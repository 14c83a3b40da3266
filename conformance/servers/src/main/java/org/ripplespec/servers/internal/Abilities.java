package org.ripplespec.servers.internal;

import java.util.List;
import java.util.Set;
import java.util.function.BiPredicate;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import org.opentest4j.TestAbortedException;
import org.ripplespec.api.NodeId;
import org.ripplespec.api.NodeSet;
import org.ripplespec.simulator.internal.Role;
import org.ripplespec.simulator.internal.SplitBrain;
import org.ripplespec.simulator.internal.Topology;
import org.ripplespec.simulator.internal.scenario.EventStep;
import org.ripplespec.simulator.internal.scenario.Messages;
import org.ripplespec.simulator.internal.scenario.Scenario;
import org.ripplespec.simulator.internal.scenario.SceneStep;
import org.ripplespec.simulator.internal.scenario.Step;
import org.ripplespec.support.internal.Text;

/** Which steps servers can do, and which checks their client API can decide. */
final class Abilities {
  private static final Set<Class<? extends Step>> DOABLE =
      Set.of(
          SceneStep.Nodes.class,
          SceneStep.Trust.class,
          SceneStep.Byzantine.class,
          SceneStep.NotValidators.class,
          SceneStep.OnServer.class,
          SceneStep.Relayed.class,
          SceneStep.Established.class,
          SceneStep.Attack.class,
          SceneStep.Seed.class,
          EventStep.Delay.class,
          EventStep.Outage.class,
          EventStep.Partition.class,
          EventStep.Offline.class,
          EventStep.Crash.class,
          EventStep.Down.class,
          EventStep.Submit.class,
          Step.Run.class,
          Step.RunFor.class);

  private static final Pattern DECIDABLE =
      Pattern.compile(
          "nodes? [-\\d, ]+ ha(s|ve) (executed|fully validated) .*"
              + "|nodes? [-\\d, ]+ ha(s|ve) sent at (least|most) \\d+ validations?"
              + "|no ledger is fully validated .*|the ledger has (not )?forked"
              + "|(validity|agreement|integrity|total order) .*|all four properties hold"
              + "|the UNLs of .*|the bound of .*");

  /** Real time never gives the same instant twice, nor the same number of ledgers. */
  private static final Pattern EXACT =
      Pattern.compile(".* at [\\d.]+ ?(ms|s|min|h)|.* fully validated [1-9]\\d* ledgers?");

  private final Topology topology;
  private final LinkRules links;

  private Abilities(Scenario scenario) {
    this.topology = scenario.topology();
    this.links = new LinkRules(topology.nodes(), 0);
    scenario.steps().forEach(links::add);
  }

  /** Skips the scenario at the first step that servers cannot do. */
  static void require(Scenario scenario) {
    new Abilities(scenario).requireAll(scenario.steps());
  }

  private void requireAll(List<Step> steps) {
    for (Step step : steps) {
      String obstacle = obstacleTo(step);
      if (obstacle == null && !topology.isRelayed() && dependsOnRelaying(step)) {
        obstacle = "servers relay, so \"messages are relayed\" must go with the step";
      }
      if (obstacle != null) {
        throw new TestAbortedException(obstacle + ": " + Text.shorten(step.text(), 200));
      }
    }
  }

  private @Nullable String obstacleTo(Step step) {
    if (step instanceof Step.Verbatim check) {
      String bare = check.text().replaceAll(Text.QUOTED, "\"\"");
      if (!DECIDABLE.matcher(bare).matches()) {
        return "a server's clients cannot do or see the step";
      }
      if (bare.contains(" sent at most ") && links.hasOutages()) {
        return "what a server signs behind a broken link may go unseen, which could pass the step";
      }
      return EXACT.matcher(bare).matches() ? "real time is too inexact for the step" : null;
    }
    if (step instanceof EventStep.RoundOutage
        || (step instanceof EventStep.Delay delay && delay.which() != Messages.MESSAGES)
        || (step instanceof EventStep.Outage outage && outage.which() != Messages.MESSAGES)) {
      return "servers encrypt their links, so no messages can be picked out for the step";
    }
    if (step instanceof EventStep.Outage outage && !outage.held() && !isMutual(outage)) {
      return "a TCP link is cut both ways or not at all, unlike in the step";
    }
    if (step instanceof SceneStep.Attack attack && !areApart(attack.attack())) {
      return "on servers, the links between the sides must be held or cut from 0 s for the step";
    }
    boolean atOnce = step instanceof SceneStep.Start start && start.time() == 0;
    return atOnce || DOABLE.contains(step.getClass()) ? null : "servers cannot do the step";
  }

  private boolean isMutual(EventStep.Outage loss) {
    return eachLink(
        loss.from(),
        loss.to(),
        (from, to) -> links.losesThroughout(to, from, loss.time(), loss.end()));
  }

  /** The attack loses each side's transaction on its way to the other, which no proxy can. */
  private boolean areApart(SplitBrain attack) {
    return eachLink(
        attack.white(),
        attack.black(),
        (one, other) -> links.losesOrHolds(one, other, 0) && links.losesOrHolds(other, one, 0));
  }

  private static boolean eachLink(NodeSet from, NodeSet to, BiPredicate<NodeId, NodeId> test) {
    return from.stream()
        .allMatch(one -> to.stream().allMatch(other -> one.equals(other) || test.test(one, other)));
  }

  /** Whether a relayed message could get around it. */
  private boolean dependsOnRelaying(Step step) {
    if (step instanceof EventStep.Partition partition) {
      return partition.sides().stream().mapToInt(NodeSet::size).sum() < topology.nodes().size();
    }
    return step instanceof EventStep.Outage
        || step instanceof SceneStep.Attack
        || (step instanceof EventStep.Delay delay && !delay.from().isEmpty())
        || (step instanceof SceneStep.Byzantine liar && liar.role() instanceof Role.TwoFaced);
  }
}
