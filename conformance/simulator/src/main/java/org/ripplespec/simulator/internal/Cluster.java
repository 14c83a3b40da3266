package org.ripplespec.simulator.internal;

import org.ripplespec.simulator.internal.run.RunRecord;
import org.ripplespec.simulator.internal.scenario.Scenario;
import org.ripplespec.simulator.internal.scenario.Step;

/**
 * Nodes that play one scenario. They take it a step at a time, since a check may come between two
 * runs, and a search decides from what happened how long to go on.
 */
public interface Cluster {
  /** Does what the step says. The nodes start with the first step that lets time pass. */
  void take(Step step);

  /** What has happened so far. Later steps do not change it. */
  RunRecord record();

  /** Takes these steps, after any that it has taken already. */
  default RunRecord run(Scenario scenario) {
    scenario.steps().forEach(this::take);
    return record();
  }

  default RunRecord runUntil(long time) {
    take(new Step.Run(time));
    return record();
  }
}
