package org.ripplespec.cli.internal;

import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.Callable;
import org.jspecify.annotations.Nullable;
import org.ripplespec.api.Profile;
import org.ripplespec.audit.internal.Audit;
import org.ripplespec.audit.internal.EngineRecord;
import org.ripplespec.audit.internal.Pseudocode;
import org.ripplespec.audit.internal.ScenarioLinks;
import org.ripplespec.audit.internal.Specification;
import org.ripplespec.audit.internal.Topic;
import org.ripplespec.bridge.internal.Program;
import org.ripplespec.core.Reference;
import org.ripplespec.crypto.internal.Scheme;
import org.ripplespec.simulator.internal.Setting;
import org.ripplespec.steps.internal.RunOptions;
import org.ripplespec.support.internal.AtomicFiles;
import org.ripplespec.support.internal.InputException;
import org.ripplespec.support.internal.OutputFolder;
import org.ripplespec.support.internal.StandardOutput;
import picocli.CommandLine;
import picocli.CommandLine.Command;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.Spec;

@Command(
    name = "audit",
    description =
        "Map the paper's lines, or a profile's rules, to the code and to the scenarios that reach them.")
final class AuditCommand implements Callable<Integer> {
  private static final String PAGE = "index.html";

  @Parameters(
      arity = "0..*",
      paramLabel = "TOPIC",
      description =
          "One or more of: a line (L126), a range (L118-125), a function (haveConsensus), a reading (R3), a rule (E12). Default: a summary.")
  private List<String> questions = List.of();

  @Option(
      names = "--profile",
      paramLabel = "PROFILE",
      description = "paper (default), or rippled-3.0 for its numbered rules.")
  private Profile profile = Profile.PAPER;

  @Option(
      names = "--paper",
      paramLabel = "FILE",
      description =
          "Your copy of the paper's LaTeX source (arXiv:2011.14816), to show its pseudocode.")
  private @Nullable Path paperFile;

  @Option(
      names = "--report",
      paramLabel = "DIR",
      description = "Write the side-by-side page to DIR/index.html.")
  private @Nullable Path report;

  @Option(
      names = {"-v", "--verbose"},
      description = "With a TOPIC, list every scenario that reaches it.")
  private boolean verbose;

  @Option(
      names = "--engine",
      paramLabel = "COMMAND",
      description =
          "Confirm the engine rules by running this program now, with ideal signatures. Default: the stored run of rippled's engine.")
  private @Nullable String engineCommand;

  @Option(
      names = "--record",
      paramLabel = "FILE",
      description =
          "With --engine, write how it fared in each scenario to FILE, or with - to standard output.")
  private @Nullable Path recordFile;

  @Spec private CommandSpec spec = CommandSpec.create();

  @Override
  public Integer call() {
    Optional<OutputFolder> folder =
        Optional.ofNullable(report)
            .map(path -> new OutputFolder(path, "audit").reserve(List.of(PAGE)));
    Optional<Pseudocode> paper = Optional.ofNullable(paperFile).map(Pseudocode::read);
    Specification specification =
        Specification.bundled(profile)
            .orElseThrow(
                () ->
                    new InputException(
                        "the "
                            + profile
                            + " profile has no numbered rules; audit "
                            + Profile.PAPER
                            + " or "
                            + Profile.RIPPLED_3_0));
    Optional<Topic> topic =
        questions.isEmpty() ? Optional.empty() : Optional.of(Topic.find(questions, specification));

    Audit audit = Audit.run(specification, engine(specification));
    List<String> lines = audit.text(topic, paper, verbose);
    CommandLine command = spec.commandLine();
    lines.forEach(
        (StandardOutput.isNamedBy(recordFile) ? command.getErr() : command.getOut())::println);
    if (report != null) {
      folder
          .orElseThrow()
          .add(PAGE, audit.page(paper, ScenarioLinks.NONE, Optional.empty()))
          .commit();
      Main.print(spec.commandLine().getErr(), "Wrote " + report.resolve(PAGE));
    }
    return topic.map(audit::isWhole).orElseGet(audit::isWhole) ? Exit.OK : Exit.FOUND;
  }

  private EngineRecord engine(Specification specification) {
    if (engineCommand == null) {
      if (recordFile != null) {
        throw new InputException("--record needs --engine");
      }
      return EngineRecord.bundled();
    }
    if (!specification.hasRules()) {
      throw new InputException("--engine needs --profile " + Profile.RIPPLED_3_0);
    }
    if (recordFile != null && !StandardOutput.isNamedBy(recordFile)) {
      EngineRecord.requireReplaceable(recordFile);
    }
    try (Program engine = new Program(engineCommand, Scheme.IDEAL, Program.DEFAULT_PATIENCE)) {
      if (!engine.profiles().contains(profile)) {
        throw new InputException(engine.name() + " does not implement the " + profile + " profile");
      }
      Setting setting = Setting.of(new Reference(), profile, Scheme.IDEAL).withSubject(engine);
      EngineRecord record = EngineRecord.of(new RunOptions(setting, false, false));
      if (StandardOutput.isNamedBy(recordFile)) {
        spec.commandLine().getOut().print(record.text());
      } else if (recordFile != null) {
        AtomicFiles.write(recordFile, record.text());
        Main.print(spec.commandLine().getErr(), "Wrote " + recordFile);
      }
      return record;
    }
  }
}
