package org.ripplespec.cli.internal;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.Callable;
import org.jspecify.annotations.Nullable;
import org.ripplespec.analyze.internal.Analyzer;
import org.ripplespec.support.internal.InputException;
import picocli.CommandLine.Command;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.Spec;

@Command(
    name = "analyze",
    description = {
      "Say how many failures halt validator lists, and at most how many liars fork them, by the attacks that we know.",
      "With no files, evaluate Theorem 1 and Corollary 2."
    })
final class AnalyzeCommand implements Callable<Integer> {
  @Spec private CommandSpec spec = CommandSpec.create();

  @Parameters(
      paramLabel = "FILE",
      description =
          "A published list, validators.txt, rippled.cfg, the reply of rippled's validators method,"
              + " the Foundation's YAML, or a list of keys. A configuration takes in its publishers' lists if they are given too.")
  private List<Path> files = new ArrayList<>();

  @Option(
      names = "--at",
      paramLabel = "DATE",
      description = "Take the lists in effect on this date, such as 2026-03-01. Default: now.")
  private @Nullable String at;

  @Option(
      names = "--negative-unl",
      paramLabel = "N",
      description = "Give the figures with N validators of each list on the negative UNL.")
  private @Nullable Integer negativeUnl;

  @Option(names = "--json", description = "Print JSON.")
  private boolean json;

  @Option(
      names = "--require-byzantine",
      paramLabel = "N",
      description =
          "Exit with 1 if an attack that we know forks with fewer than N liars, or if a list is incomplete.")
  private @Nullable Integer requiredByzantine;

  @Option(
      names = "--witness",
      paramLabel = "FILE",
      description = "Write the attacks on the weakest pair as a feature for verify.")
  private @Nullable Path witness;

  @Option(
      names = "--report",
      paramLabel = "DIR",
      description = "Draw the overlaps in DIR/index.html.")
  private @Nullable Path report;

  @Option(names = "--n", paramLabel = "N", description = "Correct nodes on each side.")
  private @Nullable Integer n;

  @Option(names = "--f", paramLabel = "F", description = "Byzantine nodes.")
  private @Nullable Integer f;

  @Option(names = "--cross", paramLabel = "N", description = "Nodes of the other side in each UNL.")
  private @Nullable Integer cross;

  @Option(
      names = "--overlap",
      paramLabel = "SHARE",
      description = "In place of --cross, the UNLs' overlap: 0.6, 60%% or 3/5.")
  private @Nullable String overlap;

  @Override
  public Integer call() {
    if (files.isEmpty() && (at != null || negativeUnl != null || report != null)) {
      throw new InputException("--at, --negative-unl and --report need validator lists");
    }
    if (!files.isEmpty() && (n != null || f != null || cross != null || overlap != null)) {
      throw new InputException("give validator lists or --n, --f, --cross and --overlap, not both");
    }
    Analyzer analyzer =
        new Analyzer(
            new Analyzer.Options(json, requiredByzantine, witness, report),
            spec.commandLine().getOut(),
            spec.commandLine().getErr());
    boolean met =
        files.isEmpty()
            ? analyzer.theorem(n, f, cross, overlap)
            : analyzer.lists(files, at, negativeUnl);
    return met ? Exit.OK : Exit.FOUND;
  }
}
