package org.ripplespec.cli.internal;

import io.cucumber.core.gherkin.Pickle;
import java.io.PrintWriter;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.ripplespec.report.internal.Notices;
import org.ripplespec.steps.internal.Conclusion;
import org.ripplespec.steps.internal.FeatureFile;
import org.ripplespec.steps.internal.RunOptions;
import org.ripplespec.steps.internal.ScenarioResult;
import org.ripplespec.steps.internal.ScenarioResult.Status;
import org.ripplespec.steps.internal.Selection;
import org.ripplespec.steps.internal.Tally;
import org.ripplespec.steps.internal.difference.Acceptance;
import org.ripplespec.support.internal.AbortException;

/**
 * A run of verify so far. However it ends, and on whichever thread, it is concluded here, for the
 * terminal and the files alike.
 */
final class VerifyRun {
  private final Console console;
  private final PrintWriter err;
  private final ReportOptions report;
  private final List<ScenarioResult> results = new ArrayList<>();
  private Selection selection = Selection.of(List.of());
  private @Nullable RunOptions options;
  private Acceptance acceptance = new Acceptance(List.of());
  private int printed;
  private @Nullable Conclusion concluded;

  VerifyRun(Console console, PrintWriter err, ReportOptions report) {
    this.console = console;
    this.err = err;
    this.report = report;
  }

  /** Takes back the last run's verdict before anything can go wrong. */
  synchronized void open() {
    report.retract(conclusion(Optional.of(Notices.UNFINISHED)));
  }

  synchronized void select(Selection selected) {
    selection = selected;
  }

  synchronized void accept(Acceptance known) {
    acceptance = known;
  }

  synchronized void begin(RunOptions chosen) {
    requireGoingOn();
    report.begin(chosen);
    console.begin(chosen);
    options = chosen;
  }

  /** Returns the result without its trace. */
  synchronized ScenarioResult add(ScenarioResult result) {
    requireGoingOn();
    ScenarioResult kept = report.digest(acceptance.judge(result));
    results.add(kept);
    return kept;
  }

  synchronized void endFeature() {
    if (printed < results.size()) {
      console.feature(results.subList(printed, results.size()));
      printed = results.size();
    }
  }

  private void requireGoingOn() {
    if (concluded != null) {
      throw new AbortException("the run is over");
    }
  }

  /** For an end that comes from outside, which the scenario under way takes the blame for. */
  synchronized void breakOff(String cause) {
    if (concluded != null) {
      if (concluded.verdict() != Conclusion.Verdict.NONE) {
        withdraw(concluded.with(cause));
      }
      return;
    }
    int skip = results.size();
    boolean underWay = options != null && new Tally(results).count(Status.ABORTED) == 0;
    for (FeatureFile feature : underWay ? selection.features() : List.<FeatureFile>of()) {
      List<Pickle> scenarios = feature.scenarios();
      if (skip < scenarios.size()) {
        if (skip == 0) {
          endFeature();
        }
        add(ScenarioResult.aborted(feature, scenarios.get(skip), cause));
        conclude(Optional.empty());
        return;
      }
      skip -= scenarios.size();
    }
    conclude(Optional.of(cause));
  }

  /** Returns the exit status. */
  synchronized int conclude(Optional<String> trouble) {
    if (concluded == null) {
      concluded = conclusion(trouble);
      if (options == null) {
        Main.print(err, concluded.trouble().orElseThrow());
        report.retract(concluded);
      } else {
        finish(concluded, options);
      }
    }
    return switch (concluded.verdict()) {
      case PASSED -> Exit.OK;
      case FAILED -> Exit.FOUND;
      case NONE -> Exit.WRONG_INPUT;
    };
  }

  /** The files come before the last line, so that the line can tell of a failure to write them. */
  private void finish(Conclusion conclusion, RunOptions chosen) {
    endFeature();
    console.summary(chosen, conclusion);
    try {
      report.write(conclusion, err);
    } catch (RuntimeException | Error e) {
      withdraw(conclusion.with(Main.describe(e)));
      return;
    }
    console.end(conclusion);
    if (console.isLost()) {
      concluded = conclusion.with(Main.OUTPUT_LOST);
      report.retract(concluded);
    }
  }

  private void withdraw(Conclusion instead) {
    concluded = instead;
    report.retract(instead);
    console.end(instead);
  }

  private Conclusion conclusion(Optional<String> trouble) {
    boolean complete = selection.whole() && results.size() == selection.scenarios().count();
    List<String> notes = acceptance.afterScenarios(results, complete);
    Optional<String> cause = trouble.or(() -> acceptance.hollow(new Tally(results)));
    return new Conclusion(selection, results, notes, cause);
  }
}
