package org.ripplespec.core.internal.common;

/** How much support a vote needs. It rises as a round drags on (avalancheCutoffs). */
public enum Level {
  INITIAL,
  MIDDLE,
  LATE,
  STUCK;

  /** In percent. */
  public long threshold(Parameters p) {
    return switch (this) { // E15, E16
      case INITIAL -> p.threshold0();
      case MIDDLE -> p.threshold1();
      case LATE -> p.threshold2();
      case STUCK -> p.threshold3();
    };
  }

  /** The next level if the round's progress has reached it, and otherwise this one. */
  public Level raised(long progress, Parameters p) {
    return switch (this) { // E15, E16
      case INITIAL -> progress >= p.progress1() ? MIDDLE : this;
      case MIDDLE -> progress >= p.progress2() ? LATE : this;
      case LATE -> progress >= p.progress3() ? STUCK : this;
      case STUCK -> this;
    };
  }
}
