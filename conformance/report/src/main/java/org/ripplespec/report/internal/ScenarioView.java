package org.ripplespec.report.internal;

import io.cucumber.core.gherkin.Pickle;
import io.cucumber.core.gherkin.Step;
import io.cucumber.plugin.event.DataTableArgument;
import io.cucumber.plugin.event.DocStringArgument;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.ripplespec.report.internal.run.RunView;
import org.ripplespec.steps.internal.FeatureFile;
import org.ripplespec.steps.internal.ScenarioResult;
import org.ripplespec.steps.internal.ScenarioResult.Status;
import org.ripplespec.support.internal.Text;

/**
 * A selected scenario, as the templates see it.
 *
 * @param result absent if the run stopped before it
 * @param lines the paper's lines, or the profile's rules, that it was measured to exercise
 */
record ScenarioView(
    FeatureFile feature,
    Pickle pickle,
    Prose prose,
    Names names,
    Optional<ScenarioResult> result,
    @Nullable RunView run,
    @Nullable Transcript transcript,
    String undrawn,
    List<Link> lines) {

  private static final int MAX_STEPS = 200;
  private static final int MAX_TEXT = 2_000;
  private static final int MAX_ROWS = 50;

  record StepView(
      String comment,
      String keyword,
      String text,
      Badge mark,
      List<List<String>> table,
      String docString) {}

  public String name() {
    return pickle.getName().isBlank() ? "Scenario" : shown(pickle.getName());
  }

  public String anchor() {
    return names.anchor(pickle);
  }

  public String section() {
    return names.section(feature, pickle);
  }

  /** Its own page if it has one, else its place on the feature's. */
  public String href() {
    return run == null ? section() : names.runPage(feature, pickle);
  }

  public Badge badge() {
    return result.map(Badge::of).orElse(Badge.NOT_RUN);
  }

  public List<String> description() {
    return prose.of(pickle);
  }

  public Optional<Prose.Heading> rule() {
    return prose.ruleOpenedBy(pickle);
  }

  public List<Link> tags() {
    return pickle.getTags().stream()
        .distinct()
        .map(tag -> new Link(shown(tag), lineNamedBy(tag)))
        .toList();
  }

  private String lineNamedBy(String tag) {
    return lines.stream()
        .filter(line -> tag.equals("@" + line.text()))
        .map(Link::href)
        .findFirst()
        .orElse("");
  }

  public List<StepView> steps() {
    List<StepView> views = new ArrayList<>();
    List<Step> steps = pickle.getSteps();
    for (int i = 0; i < steps.size(); i++) {
      if (i < MAX_STEPS || i == result.map(ScenarioResult::stoppedAt).orElse(-1)) {
        views.add(view(steps.get(i), mark(i)));
      }
    }
    return views;
  }

  public String stepsLeftOut() {
    int more = pickle.getSteps().size() - steps().size();
    return more == 0 ? "" : Text.count(more, "step");
  }

  private Badge mark(int index) {
    int stoppedAt = result.map(ScenarioResult::stoppedAt).orElse(-1);
    if (index < stoppedAt) {
      return Badge.good("passed");
    }
    return index == stoppedAt ? badge() : Badge.NOT_RUN;
  }

  private StepView view(Step step, Badge mark) {
    List<List<String>> table = new ArrayList<>();
    if (step.getArgument() instanceof DataTableArgument rows) {
      rows.cells().stream()
          .limit(MAX_ROWS)
          .forEach(row -> table.add(row.stream().map(ScenarioView::shown).toList()));
      if (rows.cells().size() > MAX_ROWS) {
        table.add(List.of(Text.count(rows.cells().size() - MAX_ROWS, "more row")));
      }
    }
    String docString =
        step.getArgument() instanceof DocStringArgument text
            ? Text.printableLines(Text.shorten(text.getContent(), MAX_TEXT))
            : "";
    return new StepView(
        prose.commentAbove(step.getLine()),
        step.getKeyword().strip(),
        shown(step.getText()),
        mark,
        table,
        docString);
  }

  public List<String> findings() {
    return sentences(finding -> true);
  }

  private List<String> sentences(Predicate<ScenarioResult.Finding> wanted) {
    return result.stream()
        .flatMap(one -> one.findings().stream())
        .filter(wanted)
        .map(finding -> Text.printable(finding.sentence()))
        .distinct()
        .toList();
  }

  /** Those that no moment of the story shows, as it does a fork. */
  public List<String> brokenProperties() {
    return sentences(one -> one.verdict().isViolated() && !one.property().equals("no fork"));
  }

  /** Why it did not pass, with an aborted program's standard error. */
  public String explanation() {
    return result
        .filter(one -> one.failed() || one.status() == Status.ACCEPTED)
        .map(one -> String.join("\n", one.explain()))
        .orElse("");
  }

  public String skippedBecause() {
    return result
        .filter(one -> one.status() == Status.SKIPPED)
        .map(ScenarioResult::message)
        .orElse("");
  }

  /** What the front page's search looks through, beside the name. */
  public String words() {
    return Stream.of(
            pickle.getTags().stream(),
            description().stream(),
            steps().stream().flatMap(step -> Stream.of(step.comment, step.text)))
        .flatMap(texts -> texts)
        .distinct()
        .collect(Collectors.joining(" "));
  }

  boolean has(String tag) {
    return pickle.getTags().contains(tag);
  }

  private static String shown(String text) {
    return Text.printable(Text.shorten(text, MAX_TEXT));
  }
}
