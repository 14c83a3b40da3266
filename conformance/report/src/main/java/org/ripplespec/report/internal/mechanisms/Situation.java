package org.ripplespec.report.internal.mechanisms;

import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.function.Predicate;
import org.ripplespec.api.Profile;
import org.ripplespec.api.internal.Mechanism;
import org.ripplespec.core.Reference;
import org.ripplespec.crypto.internal.Scheme;
import org.ripplespec.simulator.internal.Cluster;
import org.ripplespec.simulator.internal.Setting;
import org.ripplespec.simulator.internal.Simulator;
import org.ripplespec.simulator.internal.run.RunRecord;
import org.ripplespec.simulator.internal.scenario.Scenario;

/**
 * A run in which the paper's pseudocode fails.
 *
 * @param given the mechanisms that are on even in the baseline
 * @param variants the failure counts if any of them shows it
 * @param patience after its scenario, the network runs on until every correct node has executed
 *     something, which rules the failure out, or until this time
 */
record Situation(
    String name,
    String failure,
    Set<String> given,
    List<Scenario> variants,
    long patience,
    Predicate<RunRecord> fails) {
  private static final long LOOK_EVERY = 5_000;

  /** The first variant that fails with only these mechanisms on, or else the last variant. */
  RunRecord run(Set<String> on) {
    Set<String> off = new HashSet<>(Mechanism.names());
    off.removeAll(on);
    off.removeAll(given);
    Setting setting =
        Setting.of(new Reference(), Profile.RIPPLED, Scheme.IDEAL).withMechanismsOff(off);
    RunRecord run = run(variants.get(0), setting);
    for (int i = 1; i < variants.size() && !fails.test(run); i++) {
      run = run(variants.get(i), setting);
    }
    return run;
  }

  private RunRecord run(Scenario variant, Setting setting) {
    Cluster cluster = new Simulator(setting);
    RunRecord run = cluster.run(variant);
    while (run.until() < patience
        && run.correct().stream().map(run::executed).anyMatch(List::isEmpty)) {
      run = cluster.runUntil(Math.min(patience, run.until() + LOOK_EVERY));
    }
    return run;
  }

  boolean failsWith(Set<String> on) {
    return fails.test(run(on));
  }
}
