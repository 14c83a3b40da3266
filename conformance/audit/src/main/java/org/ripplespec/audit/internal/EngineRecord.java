package org.ripplespec.audit.internal;

import static java.nio.charset.StandardCharsets.UTF_8;

import io.cucumber.core.gherkin.DataTableArgument;
import io.cucumber.core.gherkin.DocStringArgument;
import io.cucumber.core.gherkin.Pickle;
import io.cucumber.core.gherkin.Step;
import java.nio.file.Files;
import java.nio.file.Path;
import java.security.MessageDigest;
import java.security.NoSuchAlgorithmException;
import java.util.ArrayList;
import java.util.HexFormat;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.ripplespec.steps.internal.FeatureFile;
import org.ripplespec.steps.internal.RunOptions;
import org.ripplespec.steps.internal.ScenarioResult;
import org.ripplespec.steps.internal.ScenarioRunner;
import org.ripplespec.steps.internal.Suite;
import org.ripplespec.support.internal.AbortException;
import org.ripplespec.support.internal.InputException;
import org.ripplespec.support.internal.Pages;
import org.ripplespec.support.internal.Text;
import org.ripplespec.support.internal.TextFiles;

/**
 * How a real engine fared in each scenario. An entry belongs to a digest of the scenario's steps,
 * so it says nothing of a scenario that has changed since.
 */
public final class EngineRecord {
  enum Outcome {
    PASSED,
    FAILED,
    SKIPPED,
    NOT_RUN
  }

  /** The {@code name} is only there for a reader of the file. */
  private record Entry(Outcome outcome, String name) {}

  private static final String RESOURCE = "org/ripplespec/audit/engine-record.txt";
  private static final String FORMAT = "ripple-spec engine record, version 1";
  private static final int MAX_MEBIBYTES = 4;
  private static final String ENGINE = "engine: ";
  private static final Pattern ROW =
      Pattern.compile("(passed|failed|skipped) ([0-9a-f]{16}) ?(.*)");

  private final String engine;
  private final Map<String, Entry> byDigest;

  private EngineRecord(String engine, Map<String, Entry> byDigest) {
    this.engine = engine;
    this.byDigest = byDigest;
  }

  /** The run of rippled's own engine that the project keeps. */
  public static EngineRecord bundled() {
    return parse(RESOURCE, Pages.resource(RESOURCE));
  }

  /** Refuses a path that holds anything but a record, since writing one there would lose it. */
  public static void requireReplaceable(Path file) {
    if (Files.exists(file)) {
      parse(file.toString(), TextFiles.read(file, MAX_MEBIBYTES));
    }
  }

  /** Runs the bundled suite on the subject of the options. */
  public static EngineRecord of(RunOptions options) {
    return of(options, Suite.bundled().select(options.setting().profile(), ""));
  }

  static EngineRecord of(RunOptions options, List<FeatureFile> features) {
    Map<String, Entry> entries = new LinkedHashMap<>();
    ScenarioRunner runner = new ScenarioRunner(options);
    for (FeatureFile feature : features) {
      for (Pickle scenario : feature.scenarios()) {
        ScenarioResult result = runner.run(feature, scenario);
        Outcome outcome =
            switch (result.status()) {
              case PASSED -> Outcome.PASSED;
              case SKIPPED -> Outcome.SKIPPED;
              case FAILED, INVALID, ACCEPTED -> Outcome.FAILED;
              case ABORTED -> throw new AbortException(result.message());
            };
        entries.putIfAbsent(digest(scenario), new Entry(outcome, oneLine(scenario.getName())));
      }
    }
    return new EngineRecord(oneLine(options.setting().subject().name()), entries);
  }

  private static String oneLine(String text) {
    return Text.printable(text).replaceAll("\\R", " ").strip();
  }

  static EngineRecord parse(String path, String text) {
    List<String> lines = text.lines().map(String::strip).toList();
    if (lines.size() < 2 || !lines.get(0).equals(FORMAT) || !lines.get(1).startsWith(ENGINE)) {
      throw InputException.at(path, 1, "expected \"" + FORMAT + "\", and then the engine's name");
    }
    Map<String, Entry> entries = new LinkedHashMap<>();
    for (int i = 2; i < lines.size(); i++) {
      Matcher row = ROW.matcher(lines.get(i));
      if (row.matches()) {
        Outcome outcome = Outcome.valueOf(row.group(1).toUpperCase(Locale.ROOT));
        entries.put(row.group(2), new Entry(outcome, row.group(3)));
      } else if (!lines.get(i).isEmpty()) {
        throw InputException.at(path, i + 1, "expected passed, failed or skipped, and a digest");
      }
    }
    return new EngineRecord(lines.get(1).substring(ENGINE.length()), entries);
  }

  /** As it is stored. */
  public String text() {
    List<String> lines = new ArrayList<>(List.of(FORMAT, ENGINE + engine));
    byDigest.forEach(
        (digest, entry) ->
            lines.add(
                entry.outcome.name().toLowerCase(Locale.ROOT) + " " + digest + " " + entry.name));
    return String.join("\n", lines) + "\n";
  }

  /** The name that the engine gave. */
  String engine() {
    return engine;
  }

  Outcome outcomeOf(Scenario scenario) {
    Entry entry = byDigest.get(digest(scenario.run().pickle()));
    return entry == null ? Outcome.NOT_RUN : entry.outcome;
  }

  /** Names, tags and comments are left out, since they change nothing that the engine is handed. */
  private static String digest(Pickle scenario) {
    StringBuilder steps = new StringBuilder();
    for (Step step : scenario.getSteps()) {
      steps.append(Text.quote(step.getText()));
      if (step.getArgument() instanceof DataTableArgument table) {
        table.cells().forEach(row -> steps.append(row.stream().map(Text::quote).toList()));
      } else if (step.getArgument() instanceof DocStringArgument text) {
        steps.append(Text.quote(text.getContent()));
      }
      steps.append('\n');
    }
    try {
      byte[] hash = MessageDigest.getInstance("SHA-256").digest(steps.toString().getBytes(UTF_8));
      return HexFormat.of().formatHex(hash, 0, 8);
    } catch (NoSuchAlgorithmException e) {
      throw new IllegalStateException("every JDK has SHA-256", e);
    }
  }
}
