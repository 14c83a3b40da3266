package org.ripplespec.report.internal;

import io.cucumber.core.gherkin.Pickle;
import io.cucumber.core.plugin.JUnitFormatter;
import io.cucumber.core.plugin.MessageFormatter;
import io.cucumber.core.runtime.TimeServiceEventBus;
import io.cucumber.messages.Convertor;
import io.cucumber.messages.types.Duration;
import io.cucumber.messages.types.Envelope;
import io.cucumber.messages.types.TestCase;
import io.cucumber.messages.types.TestCaseFinished;
import io.cucumber.messages.types.TestCaseStarted;
import io.cucumber.messages.types.TestRunFinished;
import io.cucumber.messages.types.TestRunStarted;
import io.cucumber.messages.types.TestStep;
import io.cucumber.messages.types.TestStepFinished;
import io.cucumber.messages.types.TestStepResult;
import io.cucumber.messages.types.TestStepResultStatus;
import io.cucumber.messages.types.TestStepStarted;
import io.cucumber.messages.types.Timestamp;
import io.cucumber.plugin.ConcurrentEventListener;
import io.cucumber.plugin.event.EventPublisher;
import java.io.ByteArrayOutputStream;
import java.time.Clock;
import java.time.Instant;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.UUID;
import org.ripplespec.steps.internal.Conclusion;
import org.ripplespec.steps.internal.FeatureFile;
import org.ripplespec.steps.internal.FeatureReader;
import org.ripplespec.steps.internal.ScenarioResult;
import org.ripplespec.steps.internal.ScenarioResult.Status;
import org.ripplespec.support.internal.OutputFolder;
import org.ripplespec.support.internal.Text;

/**
 * JUnit XML and Cucumber messages. Cucumber knows only of steps, so its messages are held back, and
 * completed with what the kit knows of each scenario and of the run, before its formatters get
 * them.
 */
final class CiFiles implements ConcurrentEventListener {
  static final String JUNIT = "junit.xml";
  static final String MESSAGES = "cucumber.ndjson";

  private static final Duration NO_TIME = new Duration(0L, 0L);
  private static final TestStepResult PASSED =
      new TestStepResult(NO_TIME, null, TestStepResultStatus.PASSED, null);

  private final List<Envelope> opening = new ArrayList<>();
  private final Map<String, List<Envelope>> byScenario = new HashMap<>();
  private List<Envelope> current = opening;

  @Override
  public void setEventPublisher(EventPublisher publisher) {
    publisher.registerHandlerFor(Envelope.class, this::hold);
  }

  private synchronized void hold(Envelope message) {
    if (message.getTestCase().isPresent()) {
      current = new ArrayList<>();
      byScenario.put(message.getTestCase().get().getPickleId(), current);
    }
    if (message.getTestRunFinished().isEmpty()) {
      current.add(message);
    }
    if (message.getTestCaseFinished().isPresent()) {
      current = opening;
    }
  }

  /** Adds both files, with a test case for each selected scenario. */
  synchronized void write(OutputFolder folder, Conclusion conclusion) {
    List<Envelope> all = new ArrayList<>(opening);
    if (byScenario.isEmpty()) {
      all = new ArrayList<>(List.of(Envelope.of(new TestRunStarted(now(), null))));
      for (FeatureFile feature : conclusion.features()) {
        all.addAll(sourceOf(feature));
      }
    }
    Map<String, ScenarioResult> results = new HashMap<>();
    conclusion.results().forEach(result -> results.put(result.scenario().getId(), result));
    for (FeatureFile feature : conclusion.features()) {
      for (Pickle scenario : feature.scenarios()) {
        ScenarioResult result = results.get(scenario.getId());
        all.addAll(
            result == null
                ? testCase(scenario, skipped("not run: the run ended before this scenario"))
                : testCase(result));
      }
    }
    if (conclusion.trouble().isPresent()) {
      all.addAll(wholeRun("The run reaches a verdict", conclusion.trouble()));
    }
    format(folder, all, conclusion.verdict() == Conclusion.Verdict.PASSED, conclusion.lastLine());
  }

  /** Adds both files, with one test case that stands for the whole command. */
  static void write(OutputFolder folder, String claim, Optional<String> failure) {
    List<Envelope> all = new ArrayList<>(List.of(Envelope.of(new TestRunStarted(now(), null))));
    all.addAll(wholeRun(claim, failure));
    format(folder, all, failure.isEmpty(), Text.printableLines(failure.orElse(claim)));
  }

  private static List<Envelope> wholeRun(String claim, Optional<String> failure) {
    FeatureFile feature =
        FeatureReader.parse(
            "ripple-spec",
            "Feature: ripple-spec\nScenario: " + claim + "\nThen the exit status is 0");
    List<Envelope> messages = new ArrayList<>(sourceOf(feature));
    messages.addAll(
        testCase(
            feature.scenarios().get(0),
            failure.map(cause -> failed("aborted", cause, cause)).orElse(PASSED)));
    return messages;
  }

  private static List<Envelope> sourceOf(FeatureFile feature) {
    List<Envelope> messages = new ArrayList<>();
    feature.feature().getParseEvents().forEach(event -> messages.add((Envelope) event));
    return messages;
  }

  private List<Envelope> testCase(ScenarioResult result) {
    List<Envelope> heard = byScenario.getOrDefault(result.scenario().getId(), List.of());
    if (result.status() == Status.PASSED) {
      return heard;
    }
    TestStepResult outcome =
        result.failed()
            ? failed(
                result.status().name().toLowerCase(Locale.ROOT),
                result.message() + cause(result),
                String.join("\n", result.explain()))
            : skipped(result.message());
    if (result.stoppedAt() < 0 || heard.isEmpty()) {
      return testCase(result.scenario(), outcome);
    }
    // A program that dies after the last step is charged to that step.
    int stepsBefore = Math.min(result.stoppedAt(), result.scenario().getSteps().size() - 1);
    List<Envelope> messages = new ArrayList<>();
    for (Envelope message : heard) {
      Optional<TestStepFinished> step = message.getTestStepFinished();
      messages.add(step.isPresent() && stepsBefore-- == 0 ? with(step.get(), outcome) : message);
    }
    return messages;
  }

  /** For the line that a CI server shows without a click. */
  private static String cause(ScenarioResult result) {
    return result
        .diagnosis()
        .cause()
        .map(cause -> "\ncause: " + cause.difference().kind() + " (" + cause.place() + ")")
        .orElse("");
  }

  private static Envelope with(TestStepFinished step, TestStepResult outcome) {
    return Envelope.of(
        new TestStepFinished(
            step.getTestCaseStartedId(),
            step.getTestStepId(),
            new TestStepResult(
                step.getTestStepResult().getDuration(),
                outcome.getMessage().orElse(null),
                outcome.getStatus(),
                outcome.getException().orElse(null)),
            step.getTimestamp()));
  }

  /** For a scenario that Cucumber did not finish. Its first step carries the outcome. */
  private static List<Envelope> testCase(Pickle scenario, TestStepResult outcome) {
    List<TestStep> steps =
        scenario.getSteps().stream()
            .map(step -> new TestStep(null, id(), step.getId(), List.of(), List.of()))
            .toList();
    TestCase test = new TestCase(id(), scenario.getId(), steps, null);
    String started = id();
    Timestamp now = now();
    List<Envelope> messages = new ArrayList<>();
    messages.add(Envelope.of(test));
    messages.add(Envelope.of(new TestCaseStarted(0L, started, test.getId(), null, now)));
    TestStepResult next = outcome;
    for (TestStep step : steps) {
      messages.add(Envelope.of(new TestStepStarted(started, step.getId(), now)));
      messages.add(Envelope.of(new TestStepFinished(started, step.getId(), next, now)));
      next = outcome.getStatus() == TestStepResultStatus.SKIPPED ? outcome : skipped("not run");
    }
    messages.add(Envelope.of(new TestCaseFinished(started, now, false)));
    return messages;
  }

  private static TestStepResult failed(String type, String cause, String story) {
    return outcome(
        TestStepResultStatus.FAILED, type, Text.printableLines(cause), Text.printableLines(story));
  }

  private static TestStepResult skipped(String why) {
    return outcome(
        TestStepResultStatus.SKIPPED,
        "skipped",
        Text.printableLines(why),
        Text.printableLines(why));
  }

  private static TestStepResult outcome(
      TestStepResultStatus status, String type, String cause, String story) {
    return new TestStepResult(
        NO_TIME, story, status, new io.cucumber.messages.types.Exception(type, cause, story));
  }

  private static void format(
      OutputFolder folder, List<Envelope> messages, boolean success, String summary) {
    ByteArrayOutputStream junit = new ByteArrayOutputStream();
    ByteArrayOutputStream ndjson = new ByteArrayOutputStream();
    TimeServiceEventBus bus = new TimeServiceEventBus(Clock.systemUTC(), UUID::randomUUID);
    new JUnitFormatter(junit).setEventPublisher(bus);
    new MessageFormatter(ndjson).setEventPublisher(bus);
    bus.sendAll(messages);
    bus.send(Envelope.of(new TestRunFinished(summary, success, now(), null, null)));
    folder.add(JUNIT, junit.toByteArray()).add(MESSAGES, ndjson.toByteArray());
  }

  private static Timestamp now() {
    return Convertor.toMessage(Instant.now());
  }

  private static String id() {
    return UUID.randomUUID().toString();
  }
}
