package org.ripplespec.steps.internal.glue;

import org.ripplespec.simulator.internal.scenario.Step;

/** Gets the steps that {@link NodeSteps} and {@link TimedSteps} read: to run them, or keep them. */
public interface StepSink {
  void take(Step step);
}
