package org.ripplespec.servers.internal;

import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.opentest4j.TestAbortedException;
import org.ripplespec.api.NodeId;
import org.ripplespec.simulator.internal.Actor;
import org.ripplespec.simulator.internal.Role;
import org.ripplespec.simulator.internal.Setting;
import org.ripplespec.simulator.internal.Topology;
import org.ripplespec.simulator.internal.scenario.EventStep;
import org.ripplespec.simulator.internal.scenario.Scenario;
import org.ripplespec.simulator.internal.scenario.SceneStep;
import org.ripplespec.simulator.internal.scenario.Stage;
import org.ripplespec.simulator.internal.scenario.Step;
import org.ripplespec.support.internal.InputException;
import org.ripplespec.support.internal.Text;

/**
 * What a scenario needs of servers, known before any starts.
 *
 * @param servers the program of each process, in the order of the nodes
 * @param duration how long the network runs from time 0
 */
record Cast(Scenario scenario, Setting setting, Map<Actor, Binary> servers, long duration) {
  private static final int MAX_SERVERS = 50;
  private static final int MAX_TRANSACTIONS = 200;

  /** Refuses a scenario that is wrong, and skips one that these servers cannot play. */
  static Cast of(Scenario scenario, Setting given, List<Binary> binaries) {
    Stage stage = new Stage(given.profile());
    Setting setting = given;
    for (Step step : scenario.steps()) {
      try {
        stage.admit(step);
        setting = setting.after(step);
      } catch (InputException e) {
        throw InputException.in(Text.quote(step.text()), String.valueOf(e.getMessage()));
      }
    }
    Abilities.require(scenario);
    if (!stage.hasRun()) {
      throw new TestAbortedException("it lets no network run, so it would test no server");
    }
    Cast cast = new Cast(scenario, setting, deal(scenario, binaries), stage.now());
    if (cast.servers.size() > MAX_SERVERS || cast.transactions().size() > MAX_TRANSACTIONS) {
      throw new TestAbortedException(
          "it is past the limits of %s servers and %s transactions"
              .formatted(MAX_SERVERS, MAX_TRANSACTIONS));
    }
    return cast;
  }

  /** In turn, among the programs of the kind that a step names, or else among all. */
  private static Map<Actor, Binary> deal(Scenario scenario, List<Binary> binaries) {
    Map<NodeId, List<Binary>> choices = new HashMap<>();
    for (Step step : scenario.steps()) {
      if (step instanceof SceneStep.OnServer placed) {
        String kind = Kind.usualName(placed.kind());
        List<Binary> fitting =
            binaries.stream().filter(binary -> binary.kind().name().equals(kind)).toList();
        if (fitting.isEmpty()) {
          throw new TestAbortedException("no --server gives the kind of the step: " + step.text());
        }
        placed.who().forEach(node -> choices.put(node, fitting));
      }
    }
    Topology topology = scenario.topology();
    Map<List<Binary>, Integer> dealt = new HashMap<>();
    Map<Actor, Binary> servers = new LinkedHashMap<>();
    for (NodeId node : topology.nodes()) {
      List<Binary> choice = choices.getOrDefault(node, binaries);
      Binary binary = choice.get((dealt.merge(choice, 1, Integer::sum) - 1) % choice.size());
      boolean twins = topology.role(node) instanceof Role.TwoFaced;
      for (int face : twins ? List.of(1, 2) : List.of(0)) {
        servers.put(new Actor(node, face), binary);
      }
    }
    return servers;
  }

  /** The step, or the events that it stands for. */
  static List<? extends Step> spelledOut(Step step) {
    return step instanceof SceneStep.Attack attack ? attack.attack().events() : List.of(step);
  }

  List<String> transactions() {
    return scenario.steps().stream()
        .flatMap(step -> spelledOut(step).stream())
        .flatMap(
            step -> step instanceof EventStep.Submit some ? some.txs().stream() : Stream.empty())
        .distinct()
        .toList();
  }

  long memoryMb() {
    return servers.values().stream().mapToLong(binary -> binary.kind().memoryMb()).sum();
  }

  Kind.Patience patience() {
    return servers.values().stream()
        .map(binary -> binary.kind().patience())
        .reduce(Kind.Patience::most)
        .orElseThrow();
  }
}
