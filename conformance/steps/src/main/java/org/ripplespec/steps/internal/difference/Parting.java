package org.ripplespec.steps.internal.difference;

import java.util.List;
import java.util.Set;

/**
 * The first time in a scenario that one node parted from the reference in one way.
 *
 * @param number which of the scenario's differing events it was
 * @param node counts the nodes as they are created, so that a restart makes another
 * @param past the {@link Difference#name names} of that node's events, up to and with this one
 */
public record Parting(long number, int node, Set<String> past, Account account) {
  /**
   * How it is told. Nodes that differ in the same way share the account of the first.
   *
   * @param place such as "node 1 at 9 s, on a heartbeat"
   * @param answers what the two nodes did
   * @param rules those that could have caused it
   */
  public record Account(
      Difference difference, String place, List<String> answers, List<String> rules) {}

  public Difference difference() {
    return account.difference;
  }

  public String kind() {
    return difference().kind();
  }
}
