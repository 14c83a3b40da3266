package org.ripplespec.cli.internal;

import io.cucumber.plugin.ConcurrentEventListener;
import java.io.File;
import java.io.PrintWriter;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.ripplespec.report.internal.Notices;
import org.ripplespec.report.internal.Output;
import org.ripplespec.report.internal.Report;
import org.ripplespec.report.internal.TraceFiles;
import org.ripplespec.steps.internal.Conclusion;
import org.ripplespec.steps.internal.FeatureFile;
import org.ripplespec.steps.internal.RunOptions;
import org.ripplespec.steps.internal.ScenarioResult;
import org.ripplespec.support.internal.InputException;
import org.ripplespec.support.internal.OutputFolder;
import picocli.CommandLine.Option;

/** The flags with which verify writes files. */
final class ReportOptions {
  @Option(
      names = "--report",
      paramLabel = "DIR",
      description = "Write pages (open index.html), JUnit XML and Cucumber messages there.")
  private @Nullable Path reportFolder;

  @Option(
      names = "--trace",
      paramLabel = "DIR",
      description = "Save each scenario's events and effects there, as JSON lines.")
  private @Nullable Path traceFolder;

  /** By absolute path, since flags that name one folder must share its list of files. */
  private final Map<Path, OutputFolder> folders = new LinkedHashMap<>();

  private final List<Output> outputs = new ArrayList<>();

  /** Refuses a wrong destination before the run, and says whether traces are needed. */
  boolean prepare(List<FeatureFile> features) {
    if (reportFolder != null) {
      outputs.add(new Report(open(reportFolder), features));
    }
    if (traceFolder != null) {
      outputs.add(new TraceFiles(open(traceFolder), features));
    }
    return !outputs.isEmpty();
  }

  private OutputFolder open(Path path) {

    return folders.computeIfAbsent(
        path.toAbsolutePath().normalize(), unused -> new OutputFolder(path, Report.VERIFY));
  }

  void begin(RunOptions options) {
    outputs.forEach(output -> output.begin(options));
  }

  List<ConcurrentEventListener> plugins() {
    return outputs.stream().flatMap(output -> output.plugins().stream()).toList();
  }

  ScenarioResult digest(ScenarioResult result) {
    outputs.forEach(output -> output.add(result));
    return result.withoutTrace();
  }

  void write(Conclusion conclusion, PrintWriter err) {
    outputs.forEach(output -> output.finish(conclusion));
    folders.values().forEach(OutputFolder::commit);
    if (reportFolder != null) {
      Main.print(err, "Report: " + reportFolder.resolve(Report.INDEX));
    }
    if (traceFolder != null) {
      Main.print(err, "Traces: " + traceFolder);
    }
  }

  /** Makes the report's folder say that there is no verdict, if it can be written at all. */
  void retract(Conclusion conclusion) {
    if (reportFolder != null) {
      try {
        Notices.noVerdict(reportFolder, conclusion);
      } catch (InputException unwritable) {
        // The run is refused, or fails to write its report, for the same cause.
        return;
      }
    }
  }

  /** The same for a call whose flags were refused, if it names a folder that exists. */
  static void retractFor(List<String> args, String cause) {
    List<String> words =
        args.stream().flatMap(arg -> Stream.of(arg.split("(?<=^--report)=", 2))).toList();
    int at = words.indexOf("--report") + 1;
    if (at == 0 || at == words.size() || !new File(words.get(at)).isDirectory()) {
      return;
    }
    ReportOptions named = new ReportOptions();
    named.reportFolder = Path.of(words.get(at));
    if (words.get(0).equals("verify")) {
      named.retract(new Conclusion(List.of(), List.of(), Optional.of(cause)));
    } else if (words.get(0).equals("explore")) {
      ExploreCommand.noVerdict(named.reportFolder, cause);
    }
  }

  void discard() {
    folders.values().forEach(OutputFolder::discard);
  }
}
