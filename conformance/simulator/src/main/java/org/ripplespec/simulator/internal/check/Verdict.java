package org.ripplespec.simulator.internal.check;

import java.util.List;
import org.ripplespec.api.NodeId;
import org.ripplespec.api.NodeSet;

/**
 * A checker's answer.
 *
 * @param witnesses the nodes that show a violation or an open obligation
 * @param time when it was violated, or until when the network must run to decide
 */
public record Verdict(Status status, String explanation, NodeSet witnesses, long time) {
  /** Undecided means that a deadline is still to come, or that the record lacks the facts. */
  public enum Status {
    HOLDS,
    VIOLATED,
    UNDECIDED
  }

  static Verdict holds(String explanation, long now) {
    return new Verdict(Status.HOLDS, explanation, NodeSet.EMPTY, now);
  }

  static Verdict undecided(String explanation, long now) {
    return new Verdict(Status.UNDECIDED, explanation, NodeSet.EMPTY, now);
  }

  static Verdict violated(String explanation, long time, NodeId... witnesses) {
    return new Verdict(Status.VIOLATED, explanation, NodeSet.of(List.of(witnesses)), time);
  }

  public boolean isViolated() {
    return status == Status.VIOLATED;
  }

  public boolean holds() {
    return status == Status.HOLDS;
  }
}
