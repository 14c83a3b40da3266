package org.ripplespec.benchmarks.internal;

import java.util.concurrent.TimeUnit;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.Param;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.State;
import org.ripplespec.api.Profile;
import org.ripplespec.crypto.internal.Scheme;
import org.ripplespec.simulator.internal.run.RunRecord;

/** The same network for ten times as long. */
@State(Scope.Thread)
public class Endurance {
  @Param public Profile profile = Profile.PAPER;

  @Param({"35", "7"})
  public int nodes;

  @Param({"healthy", "stalled"})
  public String network = "";

  /** JMH varies the last name in the alphabet first, so the two runs of a ratio are adjacent. */
  @Param({"1", "10"})
  public int virtualHours;

  @Benchmark
  public RunRecord run() {
    Workload workload = new Workload(profile, Scheme.IDEAL, nodes);
    long millis = TimeUnit.HOURS.toMillis(virtualHours);
    return network.equals("stalled") ? workload.stalledFor(millis) : workload.healthyFor(millis, 1);
  }
}
