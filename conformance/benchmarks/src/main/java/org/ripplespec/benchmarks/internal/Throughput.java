package org.ripplespec.benchmarks.internal;

import java.util.List;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.Param;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.State;
import org.ripplespec.api.Profile;
import org.ripplespec.crypto.internal.Scheme;
import org.ripplespec.simulator.internal.run.RunRecord;

/** The four workloads on which rippled's simulation framework was measured. */
@State(Scope.Thread)
public class Throughput {
  static final int LEDGERS = 50;

  /** A profile, and perhaps that messages are relayed. */
  @Param({"PAPER", "RIPPLED", "RIPPLED_3_0", "RIPPLED_3_0 relayed"})
  public String network = "";

  static final List<String> SHAPES = List.of("7x10", "35x10", "35x1000", "100x10");

  /** Nodes, and transactions for each ledger. */
  @Param({"7x10", "35x10", "35x1000", "100x10"})
  public String shape = "";

  @Benchmark
  public RunRecord run() {
    String[] sizes = shape.split("x");
    return new Workload(
            Profile.valueOf(network.split(" ")[0]),
            Scheme.IDEAL,
            Integer.parseInt(sizes[0]),
            network.endsWith("relayed"))
        .ledgers(LEDGERS, Integer.parseInt(sizes[1]));
  }
}
