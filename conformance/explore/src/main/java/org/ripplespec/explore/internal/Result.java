package org.ripplespec.explore.internal;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.ripplespec.support.internal.Text;

/**
 * How a search ended.
 *
 * @param subject the name of the implementation under test, unless that is the reference
 * @param searched the seeds that it got to; the last may be unfinished
 * @param findings the first of each target, and of each cause
 * @param trouble what broke off the work after something had been found
 */
public record Result(
    Request request,
    Optional<String> subject,
    Seeds searched,
    Coverage coverage,
    List<Finding> findings,
    Optional<String> trouble) {
  /** Why the search has no verdict, if it has none. */
  public Optional<String> noVerdict() {
    if (trouble.isPresent() || !findings.isEmpty()) {
      return trouble;
    }
    return coverage.runs() == 0
        ? Optional.of("no run ended in time, so nothing was searched; raise --time")
        : coverage.evidence().lack(request.targets()).map("no verdict: "::concat);
  }

  /** The findings as the text of a feature. */
  public String feature() {
    return FeatureWriter.write(request, subject, findings);
  }

  /** Says what was found and, unless the first finding ended the search, what was covered. */
  public List<String> summary(boolean withCoverage) {
    boolean clean = findings.isEmpty() && noVerdict().isEmpty();
    List<String> lines = new ArrayList<>();
    for (Finding finding : findings) {
      lines.add(
          "Found %s in run %s of seed %s, and %s %s:"
              .formatted(
                  finding.target().noun(),
                  finding.run(),
                  finding.seed(),
                  finding.shrunk() ? "shrank it to" : "had no time to shrink it below",
                  Text.count(finding.stepCount(), "step")));
      finding.violation().explanation().lines().forEach(line -> lines.add("  " + line));
    }
    if (withCoverage && coverage.runs() > 0) {
      String wanted =
          request.targets().size() == 1 ? request.targets().get(0).noun() : "a violation";
      lines.add(
          "%s %s of %s, on %s:"
              .formatted(
                  clean ? "Did not find " + wanted + " in" : "Made",
                  Text.count(coverage.runs(), "run"),
                  searched,
                  FeatureWriter.network(request)));
      coverage.lines(request.targets()).forEach(line -> lines.add("  " + line));
    }
    if (clean) {
      lines.add("These runs are a sample. They are no proof that there is nothing to find.");
    }
    return lines.stream().map(Text::printable).toList();
  }
}
