package org.ripplespec.explore.internal.trial;

import java.util.Collections;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;

/**
 * What runs with no violation are worth.
 *
 * @param finalized whether a node under test fully validated a ledger
 * @param tested the targets that had something to be judged on
 * @param compared the events whose answers were compared with the reference's
 * @param uncompared those that came after an accepted difference had stopped the comparison
 */
public record Evidence(boolean finalized, Set<Target> tested, long compared, long uncompared) {
  public static final Evidence NONE = new Evidence(false, Set.of(), 0, 0);

  public Evidence plus(Evidence more) {
    Set<Target> both = new HashSet<>(tested);
    both.addAll(more.tested);
    return new Evidence(
        finalized || more.finalized, both, compared + more.compared, uncompared + more.uncompared);
  }

  /** Why finding none of the targets says nothing, if that is so. */
  public Optional<String> lack(List<Target> targets) {
    if (uncompared > 3 * compared) {
      return Optional.of(
          "under a quarter of the events were compared, since accepted differences stop the comparison");
    }
    if (!finalized) {
      return Optional.of("no node under test fully validated a ledger in any run");
    }
    if (Collections.disjoint(targets, tested)) {
      return Optional.of(
          "no correct node executed a transaction in any run"
              + (targets.get(0).isLiveness()
                  ? " that was fair enough to be judged for liveness"
                  : ""));
    }
    return Optional.empty();
  }
}
