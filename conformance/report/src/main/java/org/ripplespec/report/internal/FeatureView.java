package org.ripplespec.report.internal;

import java.util.List;
import java.util.Optional;
import org.ripplespec.steps.internal.FeatureFile;
import org.ripplespec.steps.internal.ScenarioResult;
import org.ripplespec.steps.internal.ScenarioResult.Status;
import org.ripplespec.steps.internal.Tally;
import org.ripplespec.support.internal.Text;

/** A feature and its selected scenarios, as the templates see them. */
record FeatureView(
    FeatureFile file,
    String page,
    String poster,
    List<String> opening,
    List<ScenarioView> scenarios) {
  private static final int MAX_GIST = 300;

  public String title() {
    return Text.printable(file.title());
  }

  public String path() {
    return Text.printable(file.path());
  }

  /** The first sentence of its prose. */
  public String gist() {
    return opening.isEmpty()
        ? ""
        : Text.shorten(opening.get(0).split("(?<=[.?]) (?=[A-Z])", 2)[0], MAX_GIST);
  }

  public Badge verdict() {
    Tally tally = new Tally(scenarios.stream().flatMap(one -> one.result().stream()).toList());
    if (tally.results().isEmpty()) {
      return Badge.NOT_RUN;
    }
    if (tally.failed() > 0) {
      return Badge.bad(tally.byKind());
    }
    if (tally.count(Status.ACCEPTED) > 0) {
      return Badge.notable(tally.byKind());
    }
    return tally.shown() > 0 ? Badge.good(tally.byKind()) : Badge.idle(tally.byKind());
  }

  public List<ScenarioView> failures() {
    return scenarios.stream()
        .filter(one -> one.result().filter(ScenarioResult::failed).isPresent())
        .toList();
  }

  /** The run whose pictures open the feature's page. */
  public Optional<ScenarioView> lead() {
    return scenarios.stream().filter(scenario -> scenario.run() != null).findFirst();
  }

  /** The name of the folder that holds it. */
  String folder() {
    String[] parts = file.path().split("[/\\\\]");
    return parts.length < 2 ? "" : parts[parts.length - 2];
  }

  Link link() {
    return new Link(title(), page);
  }
}
