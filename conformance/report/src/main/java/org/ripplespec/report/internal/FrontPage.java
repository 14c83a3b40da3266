package org.ripplespec.report.internal;

import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.ripplespec.simulator.internal.Setting;
import org.ripplespec.steps.internal.Conclusion;
import org.ripplespec.steps.internal.RunOptions;
import org.ripplespec.steps.internal.ScenarioResult.Status;
import org.ripplespec.steps.internal.Tally;
import org.ripplespec.steps.internal.difference.Causes;
import org.ripplespec.support.internal.Text;

/**
 * What index.html says.
 *
 * @param found the summary of a search with findings, or nothing
 */
record FrontPage(
    RunOptions options,
    Conclusion conclusion,
    List<FeatureView> features,
    Studies studies,
    List<String> found) {
  private static final int FAILURES_TOLD = 5;

  public Tally tally() {
    return conclusion.tally();
  }

  public Badge verdict() {
    if (!found.isEmpty()) {
      return Badge.bad(features.get(0).title());
    }
    if (conclusion.verdict() != Conclusion.Verdict.PASSED) {
      return Badge.bad(conclusion.lastLine());
    }
    if (tally().count(Status.ACCEPTED) > 0) {
      return Badge.notable(conclusion.lastLine());
    }
    return tally().shown() > 0
        ? Badge.good(conclusion.lastLine())
        : Badge.idle(conclusion.lastLine());
  }

  public Optional<String> searchSummary() {
    return found.isEmpty() ? Optional.empty() : Optional.of(String.join("\n", found));
  }

  public List<Badge> levels() {
    return conclusion.levels().stream()
        .map(
            level ->
                switch (level.verdict()) {
                  case PASSED -> Badge.good(level.sentence());
                  case FAILED -> Badge.bad(level.sentence());
                  case NONE -> Badge.idle(level.sentence());
                })
        .toList();
  }

  public String subject() {
    Setting setting = options.setting();
    return Text.printable(setting.subject().name())
        + (options.mixed() ? " beside the reference" : "")
        + ", with the %s profile and seed %s".formatted(setting.profile(), setting.seed());
  }

  /** Why there is no verdict, which may quote a program's standard error line by line. */
  public Optional<String> noVerdict() {
    return conclusion.trouble().map(cause -> Text.printableLines("No verdict: " + cause));
  }

  public List<String> remarks() {
    return conclusion.remarks(options).stream().map(Text::printable).toList();
  }

  /** What ended the run comes first, since it explains all that is missing. */
  public List<ScenarioView> failures() {
    return features.stream()
        .flatMap(feature -> feature.failures().stream())
        .sorted(Comparator.comparing(one -> one.result().orElseThrow().status() != Status.ABORTED))
        .limit(FAILURES_TOLD)
        .toList();
  }

  public String causes() {
    Causes causes = new Causes(conclusion.results());
    return Stream.concat(causes.lines().stream(), causes.advice().stream())
        .collect(Collectors.joining("\n"));
  }

  public String moreFailures() {
    long more = tally().failed() - FAILURES_TOLD;
    return more > 0 ? Text.count(more, "more scenario") : "";
  }

  public List<ClaimView> claims() {
    return ClaimView.of(Claim.OF_THE_PAPER, scenarios());
  }

  public List<ClaimView> gaps() {
    return ClaimView.of(Claim.BEYOND_THE_PAPER, scenarios());
  }

  public boolean hasClaims() {
    return hasGaps() || anyRan(claims());
  }

  public boolean hasGaps() {
    return anyRan(gaps());
  }

  private static boolean anyRan(List<ClaimView> claims) {
    return claims.stream().anyMatch(claim -> !claim.scenarios().isEmpty());
  }

  /** The seven-node fork if it was reproduced, or the only feature's first run. */
  public Optional<FeatureView> showcase() {
    return features.stream()
        .filter(
            feature ->
                feature
                    .lead()
                    .filter(lead -> features.size() == 1 || isSevenNodeFork(lead))
                    .isPresent())
        .findFirst();
  }

  private static boolean isSevenNodeFork(ScenarioView scenario) {
    return scenario.has("@section-4.1")
        && scenario.has("@attack")
        && scenario.result().filter(result -> result.status() == Status.PASSED).isPresent();
  }

  public List<Chapter> chapters() {
    return Chapter.of(features);
  }

  private List<ScenarioView> scenarios() {
    return features.stream().flatMap(feature -> feature.scenarios().stream()).toList();
  }
}
