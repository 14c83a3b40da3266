package org.ripplespec.cli.internal;

import java.io.PrintWriter;
import java.util.List;
import org.ripplespec.simulator.internal.Setting;
import org.ripplespec.steps.internal.Conclusion;
import org.ripplespec.steps.internal.RunOptions;
import org.ripplespec.steps.internal.ScenarioResult;
import org.ripplespec.steps.internal.ScenarioResult.Finding;
import org.ripplespec.steps.internal.ScenarioResult.Kind;
import org.ripplespec.steps.internal.ScenarioResult.Status;
import org.ripplespec.steps.internal.Tally;
import org.ripplespec.steps.internal.difference.Causes;
import org.ripplespec.support.internal.Text;

/** What verify prints: a line for each feature, and the story of a failure. */
final class Console {
  /** One mistake in a node can fail a hundred scenarios; the first few tell it. */
  private static final int TOLD_PER_FEATURE = 2;

  private final PrintWriter out;
  private final PrintWriter err;
  private final boolean verbose;

  Console(PrintWriter out, PrintWriter err, boolean verbose) {
    this.out = out;
    this.err = err;
    this.verbose = verbose;
  }

  void begin(RunOptions options) {
    Setting setting = options.setting();
    String company = options.mixed() ? " beside the reference" : "";
    line(
        "Verifying %s%s, %s profile"
            .formatted(setting.subject().name(), company, setting.profile()));
    line("");
  }

  void feature(List<ScenarioResult> results) {
    List<ScenarioResult> failures = results.stream().filter(ScenarioResult::failed).toList();
    Tally tally = new Tally(results);
    line("%-4s  %s: %s".formatted(mark(tally), results.get(0).feature().title(), tally.byKind()));
    if (verbose) {
      results.stream().filter(result -> !result.failed()).forEach(this::scenario);
    } else {
      results.stream()
          .filter(result -> result.status() == Status.PASSED)
          .filter(result -> result.kind() == Kind.ATTACK_REPRODUCED)
          .flatMap(result -> result.findings().stream())
          .filter(finding -> finding.verdict().isViolated())
          .findFirst()
          .ifPresent(finding -> line("        " + finding.sentence()));
    }
    for (int i = 0; i < failures.size(); i++) {
      failure(failures.get(i), verbose || i < TOLD_PER_FEATURE);
    }
  }

  private static String mark(Tally tally) {
    if (tally.failed() > 0) {
      return "FAIL";
    }
    if (tally.count(Status.ACCEPTED) > 0) {
      return "diff";
    }
    return tally.shown() > 0 ? "ok" : tally.count(Status.PASSED) > 0 ? "ran" : "skip";
  }

  private void scenario(ScenarioResult result) {
    String outcome =
        switch (result.status()) {
          case SKIPPED -> "skipped, as " + result.message();
          case ACCEPTED -> "failed, and is " + result.message().lines().findFirst().orElseThrow();
          default -> result.kind().label(1);
        };
    line("        " + result.scenario().getName() + ": " + outcome);
    result.findings().stream().map(Finding::sentence).forEach(found -> line("          " + found));
  }

  private void failure(ScenarioResult result, boolean inFull) {
    if (result.status() != Status.FAILED) {
      out.flush();
      Main.print(err, Text.printable(result.location()) + ": " + result.message());
      return;
    }
    List<String> lines = result.explain();
    line("      x " + lines.get(0));
    if (inFull) {
      lines.stream().skip(1).forEach(rest -> line("      " + rest));
    }
  }

  void summary(RunOptions options, Conclusion conclusion) {
    line("");
    List<String> causes = new Causes(conclusion.results()).lines();
    causes.forEach(this::line);
    if (!causes.isEmpty()) {
      line("");
    }
    conclusion.remarks(options).forEach(this::line);
  }

  void end(Conclusion conclusion) {
    conclusion.trouble().ifPresent(cause -> Main.print(err, cause));
    conclusion.levels().forEach(level -> line(level.sentence()));
    new Causes(conclusion.results()).advice().forEach(this::line);
    line(conclusion.lastLine());
  }

  /** Whether any of the output could not be written. */
  boolean isLost() {
    return out.checkError();
  }

  private void line(String text) {
    out.println(Text.printable(text));
  }
}
