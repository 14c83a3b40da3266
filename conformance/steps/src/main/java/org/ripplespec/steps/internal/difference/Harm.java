package org.ripplespec.steps.internal.difference;

/** What a failure puts at risk, the worst first. */
public enum Harm {
  SAFETY("Safety: a ledger that is wrong, or final when it should not be"),
  PROGRESS("Progress: the node stops, or fails to do its part"),
  TIMING("Timing only: the node acts at another time, or takes another choice that is open");

  final String heading;

  Harm(String heading) {
    this.heading = heading;
  }
}
