package org.ripplespec.cli.internal;

import java.io.PrintWriter;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.concurrent.Callable;
import org.jspecify.annotations.Nullable;
import org.ripplespec.judge.internal.Judgement;
import org.ripplespec.support.internal.OutputFolder;
import picocli.CommandLine.Command;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.Spec;

@Command(
    name = "judge",
    description = "Find forks, double signing and halts in the recorded validations of a network.")
final class JudgeCommand implements Callable<Integer> {
  @Spec private CommandSpec spec = CommandSpec.create();

  @Parameters(
      paramLabel = "FILE",
      arity = "1..*",
      description =
          "JSON lines of rippled's validations stream, plain or gzipped; or a trace, or a folder that verify --server kept.")
  private List<Path> files = new ArrayList<>();

  @Option(
      names = "--list",
      paramLabel = "LIST",
      description =
          "Whose validations count: any list that analyze reads. Repeat it for several. A trace or a kept folder has its own.")
  private List<Path> lists = new ArrayList<>();

  @Option(names = "--json", description = "Print JSON.")
  private boolean json;

  @Option(names = "--report", paramLabel = "DIR", description = "Write DIR/index.html.")
  private @Nullable Path report;

  @Override
  public Integer call() {
    PrintWriter out = spec.commandLine().getOut();
    PrintWriter err = spec.commandLine().getErr();
    OutputFolder folder =
        report == null ? null : new OutputFolder(report, "judge").reserve(List.of("index.html"));
    Judgement judgement = new Judgement(files, lists);
    judgement.warnings().forEach(warning -> Main.print(err, "warning: " + warning));
    if (folder != null) {
      folder.add("index.html", judgement.page()).commit();
      Main.print(err, "wrote " + Objects.requireNonNull(report).resolve("index.html"));
    }
    (json ? List.of(judgement.json()) : judgement.lines()).forEach(out::println);
    return switch (judgement.outcome()) {
      case NOTHING_SEEN -> Exit.OK;
      case VIOLATED -> Exit.FOUND;
      case NO_QUORUM -> Exit.WRONG_INPUT;
    };
  }
}
