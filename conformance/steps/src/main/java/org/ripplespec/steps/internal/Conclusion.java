package org.ripplespec.steps.internal;

import io.cucumber.core.gherkin.Pickle;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.ripplespec.steps.internal.ScenarioResult.Status;
import org.ripplespec.support.internal.Text;

/**
 * How a whole run ended. The exit status, the last line and every file for CI come from this one
 * value, so that they cannot disagree.
 *
 * @param notes what became of each accepted difference
 * @param trouble what went wrong outside any scenario
 */
public record Conclusion(
    Selection selection,
    List<ScenarioResult> results,
    List<String> notes,
    Optional<String> trouble) {

  /** NONE is for a run that was refused or broke off. */
  public enum Verdict {
    PASSED,
    FAILED,
    NONE
  }

  /** The verdict on the scenarios that have one tag. */
  public record Level(Verdict verdict, String sentence) {}

  public Conclusion {
    results = List.copyOf(results);
    trouble = trouble.isPresent() ? trouble : allSkipped(selection, results);
  }

  public Conclusion(
      List<FeatureFile> features, List<ScenarioResult> results, Optional<String> trouble) {
    this(Selection.of(features), results, List.of(), trouble);
  }

  private static Optional<String> allSkipped(Selection selection, List<ScenarioResult> results) {
    if (results.stream().allMatch(one -> one.status() == Status.SKIPPED)) {
      return Optional.of("every selected scenario was skipped, so nothing was verified");
    }
    for (Map.Entry<String, List<Pickle>> named : selection.named().entrySet()) {
      Set<Pickle> scenarios = Set.copyOf(named.getValue());
      List<ScenarioResult> own =
          results.stream().filter(one -> scenarios.contains(one.scenario())).toList();
      if (!own.isEmpty() && own.stream().allMatch(one -> one.status() == Status.SKIPPED)) {
        return Optional.of(
            Text.printable(named.getKey())
                + ": every scenario was skipped, as "
                + own.get(0).message());
      }
    }
    return Optional.empty();
  }

  public Conclusion with(String cause) {
    return new Conclusion(selection, results, notes, Optional.of(cause));
  }

  public List<FeatureFile> features() {
    return selection.features();
  }

  public Tally tally() {
    return new Tally(results);
  }

  public Verdict verdict() {
    Tally tally = tally();
    if (trouble.isPresent()
        || notRun() + tally.count(Status.INVALID) + tally.count(Status.ABORTED) > 0) {
      return Verdict.NONE;
    }
    return tally.failed() > 0 ? Verdict.FAILED : Verdict.PASSED;
  }

  public long notRun() {
    return selection.scenarios().count() - results.size();
  }

  /** It ends in "0 failed" only if the run passed. */
  public String lastLine() {
    return tally().total()
        + (notRun() > 0 ? ", " + notRun() + " not run" : "")
        + (trouble.isPresent() ? ", and no verdict" : "");
  }

  public List<String> remarks(RunOptions options) {
    List<String> remarks = new ArrayList<>(tally().remarks(options));
    remarks.addAll(selection.remarks());
    remarks.addAll(notes);
    if (notRun() > 0) {
      remarks.add("Stopped early: the remaining scenarios did not run.");
    }
    return remarks;
  }

  /** Those of @required and @exact that any selected scenario has. */
  public List<Level> levels() {
    return Tags.LEVELS.stream().filter(selection.levels()::containsKey).map(this::level).toList();
  }

  private Level level(String tag) {
    Tally tally =
        new Tally(results.stream().filter(one -> one.scenario().getTags().contains(tag)).toList());
    long failed = tally.count(Status.FAILED);
    long accepted = tally.count(Status.ACCEPTED);
    long open =
        selection.scenarios().filter(one -> one.getTags().contains(tag)).count()
            - tally.shown()
            - failed
            - accepted;
    String missing = selection.levels().getOrDefault(tag, "");
    String counts =
        tally.shown()
            + " passed, "
            + failed
            + " failed"
            + (accepted > 0 ? ", " + accepted + " accepted" : "")
            + (open > 0 ? ", " + open + " without a result" : "")
            + (missing.isEmpty() ? "" : ", " + missing);
    if (failed + accepted > 0) {
      return new Level(Verdict.FAILED, "Level " + tag + " is not met: " + counts);
    }
    if (open > 0 || !missing.isEmpty()) {
      return new Level(Verdict.NONE, "Level " + tag + " is undecided: " + counts);
    }
    return new Level(Verdict.PASSED, "Level " + tag + " is met: " + counts);
  }
}
