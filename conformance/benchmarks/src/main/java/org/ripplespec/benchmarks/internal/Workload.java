package org.ripplespec.benchmarks.internal;

import java.util.List;
import java.util.function.BiPredicate;
import java.util.stream.IntStream;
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
import org.ripplespec.simulator.internal.Cluster;
import org.ripplespec.simulator.internal.Observer;
import org.ripplespec.simulator.internal.Packet;
import org.ripplespec.simulator.internal.Setting;
import org.ripplespec.simulator.internal.Simulator;
import org.ripplespec.simulator.internal.run.RunRecord;
import org.ripplespec.simulator.internal.scenario.EventStep;
import org.ripplespec.simulator.internal.scenario.Messages;
import org.ripplespec.simulator.internal.scenario.SceneStep;
import org.ripplespec.simulator.internal.scenario.Step;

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

  private Cluster start(Observer observer) {
    Cluster cluster = Simulator.watchedBy(observer, Setting.of(new Reference(), profile, scheme));
    cluster.take(new SceneStep.Nodes(NodeSet.range(1, nodes)));
    cluster.take(new EventStep.Delay(Messages.MESSAGES, DELAY));
    if (relayed) {
      cluster.take(new SceneStep.Relayed());
    }
    cluster.take(new Step.Run(OFFSET));
    return cluster;
  }

  /** From the nodes' creation until all have fully validated that many ledgers. */
  RunRecord ledgers(int ledgers, int txsPerLedger) {
    return healthy(txsPerLedger, (run, made) -> made < ledgers);
  }

  RunRecord healthyFor(long millis, int txsPerLedger) {
    return healthy(txsPerLedger, (run, made) -> run.until() < millis);
  }

  private RunRecord healthy(int txsPerLedger, BiPredicate<RunRecord, Integer> goesOn) {
    Cluster cluster = start(Observer.NONE);
    RunRecord run = cluster.record();
    List<NodeSet> clients = IntStream.rangeClosed(1, nodes).mapToObj(NodeSet::of).toList();
    int made = 0;
    int submitted = 0;
    for (; goesOn.test(run, made); made++) {
      for (int i = 0; i < txsPerLedger; i++, submitted++) {
        cluster.take(
            new EventStep.Submit(
                clients.get(submitted % nodes), "tx" + submitted, run.until() + 1));
      }
      long deadline = run.until() + LONGEST_ROUND;
      while (run.validated(NodeId.of(1)).size() == made) {
        require(run.until() < deadline, "the network stalled");
        run = cluster.runUntil(run.until() + SECOND);
      }
    }
    for (NodeId node : run.correct()) {
      require(run.validated(node).size() == made, "a node missed a ledger");
      require(run.executed(node).size() == submitted, "a transaction is missing");
    }
    return run;
  }

  /**
   * So many nodes crash that the others sign a chain that never becomes final: just over a fifth,
   * or two fifths where the negative UNL would lower the quorum.
   */
  RunRecord stalledFor(long millis) {
    Height height = new Height();
    Cluster cluster = start(height);
    cluster.take(new EventStep.Submit(NodeSet.of(nodes), "tx", OFFSET + 1));
    cluster.take(
        new EventStep.Crash(
            NodeSet.range(1, (Traits.of(profile).has(Trait.NEGATIVE_UNL) ? 2 : 1) * nodes / 5 + 1),
            SECOND));
    RunRecord run = cluster.runUntil(millis);
    require(run.validated(NodeId.of(nodes)).isEmpty(), "it did not stall");
    require(height.signed >= millis / (2 * LONGEST_ROUND), "the chain stopped growing");
    return run;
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
