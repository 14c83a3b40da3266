package org.ripplespec.explore.internal;

import org.ripplespec.explore.internal.trial.Outcome;
import org.ripplespec.explore.internal.trial.Violation;

/**
 * A violation as the search came upon it.
 *
 * @param run its place among the runs of its seed, from 1
 */
record RawFinding(long seed, long run, Outcome outcome, Violation violation) {}
