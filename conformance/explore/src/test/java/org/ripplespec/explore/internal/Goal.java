package org.ripplespec.explore.internal;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.ripplespec.api.Implementation;
import org.ripplespec.api.Node;
import org.ripplespec.api.NodeConfig;
import org.ripplespec.api.NodeSet;
import org.ripplespec.api.Profile;
import org.ripplespec.api.internal.Traits;
import org.ripplespec.core.Reference;
import org.ripplespec.crypto.internal.Scheme;
import org.ripplespec.explore.internal.plan.Bounds;
import org.ripplespec.explore.internal.trial.Target;
import org.ripplespec.explore.internal.vary.Corpus;
import org.ripplespec.faulty.internal.Mistake;
import org.ripplespec.simulator.internal.Topology;
import org.ripplespec.simulator.internal.scenario.Scenario;
import org.ripplespec.simulator.internal.scenario.SceneStep;

/** Something that the search must be able to find. The tests and the benchmark share these. */
record Goal(
    String name,
    Bounds bounds,
    Target target,
    Profile profile,
    Set<String> off,
    Implementation subject) {
  static List<Goal> violations() {
    Topology lists =
        Scenario.of(
                new SceneStep.Nodes(NodeSet.range(1, 7)),
                new SceneStep.Trust(NodeSet.range(1, 3), NodeSet.range(1, 5)),
                new SceneStep.Trust(NodeSet.range(5, 7), NodeSet.range(3, 7)))
            .topology();
    Bounds seven = new Bounds(lists, 1, lists.nodes(), Bounds.Freedom.NONE);
    Bounds five = Bounds.ofOneUnl(5, 0);
    return List.of(
        of("lists-paper", seven, Target.FORK, Profile.PAPER),
        of("lists-rippled", seven, Target.FORK, Profile.RIPPLED),
        of("five-fork", five, Target.FORK, Profile.PAPER),
        of("five-integrity", five, Target.INTEGRITY, Profile.PAPER),
        of("five-validity", five, Target.VALIDITY, Profile.PAPER),
        of("sign-once", five, Target.FORK, Profile.RIPPLED, "sign-once"),
        of("relayed-3.0", five.relayed(), Target.FORK, Profile.RIPPLED_3_0));
  }

  static List<Goal> faultyNodes() {
    return Stream.concat(
            Arrays.stream(Mistake.values()).map(m -> comparing(m.name(), Profile.PAPER, m)),
            faultyServers().stream())
        .toList();
  }

  /** Rippled-3.0 nodes that make one mistake, or lack one fix. */
  private static List<Goal> faultyServers() {
    Stream<Goal> lacking =
        Traits.of(Profile.RIPPLED_3_0).mechanisms().stream()
            .map(fix -> comparing("without " + fix, Profile.RIPPLED_3_0, lacking(fix)));
    Stream<Goal> mistaken =
        Arrays.stream(ServerMistake.values()).map(m -> comparing(m.name(), Profile.RIPPLED_3_0, m));
    return Stream.concat(mistaken, lacking).toList();
  }

  static Goal comparing(String name, Profile profile, Implementation subject) {
    return new Goal(
        name, Bounds.ofAnyScene(Bounds.SMALL - 1), Target.DIFFERENCE, profile, Set.of(), subject);
  }

  static Implementation lacking(String mechanism) {
    return new OfEveryProfile(
        config -> new Reference().create(config.withMechanismsOff(mechanism)));
  }

  record OfEveryProfile(Implementation nodes) implements Implementation {
    @Override
    public Node create(NodeConfig config) {
      return nodes.create(config);
    }

    @Override
    public Set<Profile> profiles() {
      return Set.of(Profile.values());
    }
  }

  static Goal of(String name, Bounds bounds, Target target, Profile profile, String... off) {
    return new Goal(name, bounds, target, profile, Set.of(off), new Reference());
  }

  /** With the signatures that the command would choose. */
  Request request(Corpus.Strategy strategy) {
    return request(strategy, target == Target.DIFFERENCE ? Scheme.ED25519 : Scheme.IDEAL);
  }

  Request request(Corpus.Strategy strategy, Scheme scheme) {
    return new Request(
        bounds,
        List.of(target),
        profile,
        off,
        unused -> subject,
        Optional.empty(),
        scheme,
        strategy);
  }

  @Override
  public String toString() {
    return name;
  }
}
