package org.ripplespec.bridge.internal;

import java.util.Locale;
import java.util.stream.IntStream;
import org.ripplespec.api.NodeId;
import org.ripplespec.api.NodeSet;
import org.ripplespec.api.Profile;
import org.ripplespec.crypto.internal.Scheme;
import org.ripplespec.simulator.internal.Cluster;
import org.ripplespec.simulator.internal.Setting;
import org.ripplespec.simulator.internal.Simulator;
import org.ripplespec.simulator.internal.run.RunRecord;
import org.ripplespec.simulator.internal.scenario.EventStep;
import org.ripplespec.simulator.internal.scenario.SceneStep;

/** Events a second through the bridge, simulator and program included. See docs/implementers.md. */
public final class BridgeBenchmark {
  private static final int WARM_UPS = 2;
  private static final int RUNS = 5;
  private static final int EVENTS_PER_RUN = 100_000;
  private static final int TXS_PER_LEDGER = 10;
  private static final long ROUND = 2_000;

  private BridgeBenchmark() {}

  public static void main(String[] args) {
    String command = args.length > 0 ? args[0] : "node conformance/examples/js/node.mjs";
    System.out.println("| Nodes | Signatures | Events a second: median (range) |\n|---|---|---|");
    for (Scheme scheme : Scheme.values()) {
      try (Program program = new Program(command, scheme, Program.DEFAULT_PATIENCE)) {
        for (int nodes : new int[] {35, 7}) {
          double[] rates =
              IntStream.range(0, WARM_UPS + RUNS)
                  .mapToDouble(run -> rate(program, scheme, nodes))
                  .skip(WARM_UPS)
                  .sorted()
                  .toArray();
          System.out.printf(
              Locale.ROOT,
              "| %d | %s | %,.0f (%,.0f-%,.0f) |%n",
              nodes,
              scheme,
              rates[RUNS / 2],
              rates[0],
              rates[RUNS - 1]);
        }
      }
    }
  }

  private static double rate(Program program, Scheme scheme, int nodes) {
    long start = System.nanoTime();
    Setting setting = Setting.of(program, Profile.PAPER, scheme);
    Cluster cluster = new Simulator(setting);
    cluster.take(new SceneStep.Nodes(NodeSet.range(1, nodes)));
    int submitted = 0;
    // The first round takes 9 s. Each later one gets its transactions while it is open.
    RunRecord network = cluster.runUntil(9_100);
    while (network.work().events() < EVENTS_PER_RUN) {
      for (int i = 0; i < TXS_PER_LEDGER; i++, submitted++) {
        cluster.take(
            new EventStep.Submit(
                NodeSet.of(1 + submitted % nodes), "tx" + submitted, network.until() + 1));
      }
      network = cluster.runUntil(network.until() + ROUND);
    }
    program.endRun();
    double seconds = (System.nanoTime() - start) / 1e9;
    for (NodeId node : network.correct()) {
      if (network.executed(node).size() != submitted) {
        throw new IllegalStateException("node " + node + " did not execute every transaction");
      }
    }
    return network.work().events() / seconds;
  }
}
