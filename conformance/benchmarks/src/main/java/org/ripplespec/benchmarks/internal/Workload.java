package org.ripplespec.benchmarks.internal;

import java.util.List;
import java.util.function.BiPredicate;
import org.jspecify.annotations.Nullable;
import org.ripplespec.api.Effect;
import org.ripplespec.api.Event;
import org.ripplespec.api.Message;
import org.ripplespec.api.NodeId;
import org.ripplespec.api.NodeSet;
import org.ripplespec.api.Profile;
import org.ripplespec.api.Validation;
import org.ripplespec.api.internal.Trait;
import org.ripplespec.api.internal.Traits;
import org.ripplespec.core.Reference;
import org.ripplespec.crypto.internal.Scheme;
import org.ripplespec.simulator.internal.Actor;
import org.ripplespec.simulator.internal.Links;
import org.ripplespec.simulator.internal.Observer;
import org.ripplespec.simulator.internal.Packet;
import org.ripplespec.simulator.internal.Setting;
import org.ripplespec.simulator.internal.Simulation;
import org.ripplespec.simulator.internal.Topology;

/** A network with one UNL and 200 ms links. Each run checks that it did its work, or throws. */
record Workload(Profile profile, Scheme scheme, int nodes, boolean relayed) {
  private static final long DELAY = 200;
  private static final long SECOND = 1_000;

  /** Just after the validations of a heartbeat have arrived. */
  private static final long OFFSET = 300;

  private static final long LONGEST_ROUND = 20 * SECOND;

  Workload(Profile profile, Scheme scheme, int nodes) {
    this(profile, scheme, nodes, false);
  }

  private Simulation start(Observer observer) {
    Setting setting = Setting.of(new Reference(), profile, scheme);
    Topology topology = new Topology(NodeSet.range(1, nodes));
    Links links = new Links().delay(DELAY);
    Simulation simulation =
        new Simulation(topology, relayed ? links.relay() : links, setting, observer);
    simulation.runUntil(OFFSET);
    return simulation;
  }

  /** From the nodes' creation until all have fully validated that many ledgers. */
  Simulation ledgers(int ledgers, int txsPerLedger) {
    return healthy(txsPerLedger, (simulation, made) -> made < ledgers);
  }

  Simulation healthyFor(long millis, int txsPerLedger) {
    return healthy(txsPerLedger, (simulation, made) -> simulation.now() < millis);
  }

  private Simulation healthy(int txsPerLedger, BiPredicate<Simulation, Integer> goesOn) {
    Simulation simulation = start(Observer.NONE);
    int made = 0;
    int submitted = 0;
    for (; goesOn.test(simulation, made); made++) {
      for (int i = 0; i < txsPerLedger; i++, submitted++) {
        simulation.submit(NodeId.of(1 + submitted % nodes), "tx" + submitted, simulation.now() + 1);
      }
      long deadline = simulation.now() + LONGEST_ROUND;
      while (simulation.history().validated(NodeId.of(1)).size() == made) {
        require(simulation.now() < deadline, "the network stalled");
        simulation.runUntil(simulation.now() + SECOND);
      }
    }
    for (NodeId node : simulation.correct()) {
      require(simulation.history().validated(node).size() == made, "a node missed a ledger");
      require(simulation.history().executed(node).size() == submitted, "a transaction is missing");
    }
    return simulation;
  }

  /**
   * So many nodes crash that the others sign a chain that never becomes final: just over a fifth,
   * or two fifths where the negative UNL would lower the quorum.
   */
  Simulation stalledFor(long millis) {
    Height height = new Height();
    Simulation simulation = start(height);
    simulation.submit(NodeId.of(nodes), "tx", OFFSET + 1);
    simulation.crash(
        NodeSet.range(1, (Traits.of(profile).has(Trait.NEGATIVE_UNL) ? 2 : 1) * nodes / 5 + 1),
        SECOND);
    simulation.runUntil(millis);
    require(simulation.history().validated(NodeId.of(nodes)).isEmpty(), "it did not stall");
    require(height.signed >= millis / (2 * LONGEST_ROUND), "the chain stopped growing");
    return simulation;
  }

  private void require(boolean condition, String otherwise) {
    if (!condition) {
      throw new IllegalStateException(this + ": " + otherwise);
    }
  }

  private static final class Height implements Observer {
    long signed;

    @Override
    public void handled(
        long time, Actor actor, Event event, @Nullable Packet packet, List<Effect> effects) {
      if (packet != null && packet.message() instanceof Validation validation) {
        signed = Math.max(signed, validation.ledger().seq());
      } else if (packet != null && packet.message() instanceof Message.Validate validation) {
        signed = Math.max(signed, validation.seq());
      }
    }
  }
}
