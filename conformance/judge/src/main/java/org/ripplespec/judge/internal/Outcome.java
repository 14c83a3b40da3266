package org.ripplespec.judge.internal;

/** What a recording amounts to. */
public enum Outcome {
  /** It shows neither a fork nor double signing, which is less than that there was none. */
  NOTHING_SEEN("nothingSeen"),
  VIOLATED("violated"),
  NO_QUORUM("noQuorum");

  final String field;

  Outcome(String field) {
    this.field = field;
  }
}
