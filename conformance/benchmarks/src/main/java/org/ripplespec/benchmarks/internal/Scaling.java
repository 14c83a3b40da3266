package org.ripplespec.benchmarks.internal;

import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.Param;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.State;
import org.ripplespec.api.Profile;
import org.ripplespec.crypto.internal.Scheme;
import org.ripplespec.simulator.internal.run.RunRecord;

/** The same three ledgers in a network ten times as large. */
@State(Scope.Thread)
public class Scaling {
  @Param public Profile profile = Profile.PAPER;

  /** Named to sort last, for the reason in {@link Endurance#virtualHours}. */
  @Param({"100", "1000"})
  public int size;

  @Benchmark
  public RunRecord run() {
    return run(profile, size);
  }

  static RunRecord run(Profile profile, int nodes) {
    return new Workload(profile, Scheme.IDEAL, nodes).ledgers(3, 10);
  }
}
