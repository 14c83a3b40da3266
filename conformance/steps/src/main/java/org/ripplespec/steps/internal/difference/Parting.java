package org.ripplespec.steps.internal.difference;

import java.util.List;
import java.util.Set;

/**
 * The first time in a scenario that a node parted from the reference in one way.
 *
 * @param number which of the scenario's differing events it was
 * @param place such as "node 1 at 9 s, on a heartbeat"
 * @param rules those that could have caused it
 * @param past the {@link Difference#name names} of that node's events, up to and with this one
 */
public record Parting(
    long number, String place, Difference difference, List<String> rules, Set<String> past) {
  public String kind() {
    return difference.kind();
  }
}
