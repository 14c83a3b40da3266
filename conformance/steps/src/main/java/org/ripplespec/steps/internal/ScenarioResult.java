package org.ripplespec.steps.internal;

import io.cucumber.core.gherkin.Pickle;
import io.cucumber.core.gherkin.Step;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.ripplespec.simulator.internal.check.Verdict;
import org.ripplespec.simulator.internal.run.RunRecord;
import org.ripplespec.steps.internal.difference.Diagnosis;
import org.ripplespec.steps.internal.difference.Parting;
import org.ripplespec.support.internal.Text;

/**
 * How a scenario went.
 *
 * @param stoppedAt the index of the step that did not pass, the number of steps, or -1 if it is not
 *     known
 * @param message what was expected and what happened, or why it was skipped or refused
 * @param story for a failure, the events that led there
 * @param diagnosis how the nodes differed from the reference, and what that had to do with a
 *     failure
 * @param findings the verdicts that its steps confirmed
 * @param record what a network or a single node did, while tracing
 */
public record ScenarioResult(
    FeatureFile feature,
    Pickle scenario,
    Status status,
    int stoppedAt,
    String message,
    List<String> story,
    Diagnosis diagnosis,
    List<Finding> findings,
    Optional<RunRecord> record) {

  /**
   * INVALID is a fault in the scenario; ABORTED one that leaves the subject unable to go on.
   * ACCEPTED is a failure that the user has listed as known.
   */
  public enum Status {
    PASSED,
    FAILED,
    SKIPPED,
    INVALID,
    ABORTED,
    ACCEPTED
  }

  /** What a scenario that passed has shown. */
  public enum Kind {
    /** A fork or a violated property was expected, and it happened. */
    ATTACK_REPRODUCED,
    /** The nearest run to an attack, in which it fails. */
    CONTROL,
    PROPERTY_HOLDS,
    RULE_FOLLOWED,
    /** It has no check. */
    NOTHING;

    /** The words after a number, as in "2 controls hold". */
    public String label(long count) {
      boolean one = count == 1;
      return switch (this) {
        case ATTACK_REPRODUCED -> one ? "attack reproduced" : "attacks reproduced";
        case CONTROL -> one ? "control holds" : "controls hold";
        case PROPERTY_HOLDS -> one ? "property holds" : "properties hold";
        case RULE_FOLLOWED -> one ? "rule followed" : "rules followed";
        case NOTHING -> "ran with no check";
      };
    }
  }

  /** A verdict on "no fork" or on one of the four properties. */
  public record Finding(String property, Verdict verdict, int mechanismsOff) {
    /** Such as "fork: node 1 ..." or "agreement holds: ...". */
    public String sentence() {
      boolean violated = verdict.isViolated();
      String head =
          property.equals("no fork")
              ? (violated ? "fork" : property)
              : property + (violated ? " violated" : " holds");
      String off =
          mechanismsOff == 0 ? "" : ", with " + Text.count(mechanismsOff, "mechanism") + " off";
      return head + off + ": " + verdict.explanation();
    }
  }

  /** For a scenario that was under way when the whole run ended. */
  public static ScenarioResult aborted(FeatureFile feature, Pickle scenario, String cause) {
    return new ScenarioResult(
        feature,
        scenario,
        Status.ABORTED,
        -1,
        cause,
        List.of(),
        Diagnosis.NONE,
        List.of(),
        Optional.empty());
  }

  /** The same result in a few kilobytes. */
  public ScenarioResult withoutTrace() {
    return new ScenarioResult(
        feature,
        scenario,
        status,
        stoppedAt,
        message,
        story,
        diagnosis,
        findings,
        Optional.empty());
  }

  /** The same failure, with the reason for accepting it as the first line of its message. */
  public ScenarioResult accepted(String reason) {
    return with(Status.ACCEPTED, "accepted: " + reason + "\n" + message, diagnosis);
  }

  public ScenarioResult notAccepted(String why) {
    return with(status, message + "\nnot accepted: " + why, diagnosis);
  }

  public ScenarioResult with(Diagnosis other) {
    return with(status, message, other);
  }

  ScenarioResult with(Status status, String message, Diagnosis diagnosis) {
    return new ScenarioResult(
        feature, scenario, status, stoppedAt, message, story, diagnosis, findings, record);
  }

  public List<Parting> partings() {
    return diagnosis.partings();
  }

  /** Whether it ran, or should have, did not pass, and is not accepted. */
  public boolean failed() {
    return status != Status.PASSED && status != Status.SKIPPED && status != Status.ACCEPTED;
  }

  public Kind kind() {
    if (!Vocabulary.hasCheck(scenario)) {
      return Kind.NOTHING;
    }
    List<String> tags = scenario.getTags();
    if (tags.contains("@control")) {
      return Kind.CONTROL;
    }
    if (tags.contains("@attack") || findings.stream().anyMatch(f -> f.verdict.isViolated())) {
      return Kind.ATTACK_REPRODUCED;
    }
    return findings.isEmpty() ? Kind.RULE_FOLLOWED : Kind.PROPERTY_HOLDS;
  }

  public Optional<Step> stoppingStep() {
    return stoppedAt < 0
        ? Optional.empty()
        : scenario.getSteps().stream().skip(stoppedAt).findFirst();
  }

  /** The file and line of the step that did not pass, or of the scenario. */
  public String location() {
    return feature.path()
        + ":"
        + stoppingStep().map(Step::getLine).orElse(scenario.getLocation().getLine());
  }

  /** The FILE:LINE that selects this scenario alone, which a shared step's line does not. */
  public String address() {
    int own = scenario.getLocation().getLine();
    return feature.path() + ":" + Math.max(own, stoppingStep().map(Step::getLine).orElse(own));
  }

  public String heading() {
    return scenario.getName() + " (" + address() + ")";
  }

  /** The lines that tell of a failure, safe to print. */
  public List<String> explain() {
    List<String> lines = new ArrayList<>();
    lines.add(heading());
    for (Step step : stoppingStep().stream().toList()) {
      String line = address().equals(location()) ? "" : "  # line " + step.getLine();
      lines.add("  " + step.getKeyword() + Text.shorten(step.getText(), 200) + line);
    }
    message.lines().forEach(line -> lines.add("    " + line));
    diagnosis.explain().forEach(line -> lines.add("  " + line));
    story.forEach(line -> lines.add("  " + line));
    return lines.stream().map(Text::printable).toList();
  }
}
