package org.ripplespec.audit.internal;

import io.cucumber.core.gherkin.Pickle;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import org.ripplespec.steps.internal.FeatureFile;

/**
 * What the scenarios executed.
 *
 * @param executable every probe that has code, whether it ran or not
 * @param branches for each line with a decision, what all passing scenarios together took
 */
record Coverage(List<Run> runs, Set<Probe> executable, Map<Probe, Branches> branches) {
  /** A scenario that did not pass has a {@code failure}, and counts as having executed nothing. */
  record Run(FeatureFile feature, Pickle pickle, Optional<String> failure, Set<Probe> executed) {
    boolean reaches(Site site) {
      return !Collections.disjoint(executed, site.probes());
    }
  }

  record Branches(int taken, int total) {}

  /** The first of the sites that has any code. Reaching it is what counts as reaching them. */
  Optional<Site> decisive(List<Site> sites) {
    return sites.stream().filter(this::hasCode).findFirst();
  }

  boolean hasCode(Site site) {
    return !Collections.disjoint(executable, site.probes());
  }

  /** Says so if some outcome of a decision was never seen. */
  Optional<String> missedBranches(List<Site> sites) {
    List<Branches> all =
        sites.stream()
            .flatMap(site -> Probe.lines(site.file().type(), site.first(), site.last()).stream())
            .map(branches::get)
            .filter(Objects::nonNull)
            .toList();
    int taken = all.stream().mapToInt(Branches::taken).sum();
    int total = all.stream().mapToInt(Branches::total).sum();
    return taken == total
        ? Optional.empty()
        : Optional.of("The suite takes " + taken + " of its " + total + " branches.");
  }
}
