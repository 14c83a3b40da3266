package org.ripplespec.cli.internal;

import java.io.PrintWriter;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.concurrent.Callable;
import org.jspecify.annotations.Nullable;
import org.ripplespec.api.Implementation;
import org.ripplespec.api.Profile;
import org.ripplespec.api.internal.Hosted;
import org.ripplespec.core.Reference;
import org.ripplespec.crypto.internal.Scheme;
import org.ripplespec.simulator.internal.Setting;
import org.ripplespec.steps.internal.FeatureFile;
import org.ripplespec.steps.internal.RunOptions;
import org.ripplespec.steps.internal.ScenarioRunner;
import org.ripplespec.steps.internal.Selection;
import org.ripplespec.steps.internal.Suite;
import org.ripplespec.steps.internal.Vocabulary;
import org.ripplespec.steps.internal.WholeServers;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.Spec;

@Command(
    name = "verify",
    description =
        "Run the bundled suite, or your features, against the reference or your own node.")
final class VerifyCommand implements Callable<Integer> {
  @Parameters(
      paramLabel = "PATH",
      description =
          "Feature files or folders, or FILE:LINE for one scenario. Default: the bundled suite.")
  private List<String> paths = new ArrayList<>();

  @Option(
      names = "--profile",
      paramLabel = "PROFILE",
      description = "paper (default), rippled or rippled-3.0 (default with --server).")
  private @Nullable Profile chosenProfile;

  @Option(
      names = "--tags",
      paramLabel = "EXPR",
      description = "Only scenarios that match, such as '@attack and not @gap'.")
  private String tags = "";

  @Mixin private final SubjectOptions subject = new SubjectOptions();

  @Mixin private final ServerOptions servers = new ServerOptions();

  @Option(
      names = "--mixed",
      description = "Even-numbered nodes run the reference, to show that yours works beside it.")
  private boolean mixed;

  @Option(
      names = "--crypto",
      paramLabel = "SCHEME",
      description = "ed25519 (default), or ideal: unforgeable signatures at no cost.")
  private Scheme scheme = Scheme.ED25519;

  @Option(
      names = "--seed",
      paramLabel = "S",
      description = "The seed of scenarios that name none; it decides the keys. Default: 0.")
  private long seed;

  @Mixin private final ReportOptions report = new ReportOptions();

  @Option(
      names = {"-v", "--verbose"},
      description = "List every scenario, with what it showed.")
  private boolean verbose;

  @Spec private CommandSpec spec = CommandSpec.create();

  @Override
  public Integer call() {
    PrintWriter err = spec.commandLine().getErr();
    VerifyRun run =
        new VerifyRun(new Console(spec.commandLine().getOut(), err, verbose), err, report);
    SuddenEnd.tell(run::breakOff);
    try {
      run.open();
      servers.check(subject.isAnyGiven() || mixed || scheme != Scheme.ED25519);
      verify(run, select(run, err));
      return run.conclude(Optional.empty());
    } catch (RuntimeException | Error e) {
      return run.conclude(Optional.of(Main.describe(e)));
    } finally {
      report.discard();
    }
  }

  private Profile profile() {
    return Objects.requireNonNullElse(
        chosenProfile, servers.isGiven() ? Profile.RIPPLED_3_0 : Profile.PAPER);
  }

  private List<FeatureFile> select(VerifyRun run, PrintWriter err) {
    Suite suite = paths.isEmpty() ? Suite.bundled() : Suite.named(paths);
    String proviso = subject.isGiven() ? ", if your node implements it" : "";
    boolean usual = servers.isGiven() && paths.isEmpty() && tags.isBlank();
    Selection selection = Selection.of(suite, profile(), usual ? "@servers" : tags, proviso);
    run.select(servers.isGiven() ? selection.withoutLevels() : selection);
    List<FeatureFile> features = selection.features();
    if (!paths.isEmpty()) {
      Vocabulary.check(features);
      features.forEach(file -> file.warnings().forEach(warning -> Main.print(err, warning)));
    }
    return features;
  }

  private void verify(VerifyRun run, List<FeatureFile> features) {
    subject.acceptance().ifPresent(run::accept);
    boolean tracing = report.prepare(features);
    Setting setting = Setting.of(new Reference(), profile(), scheme).withSeed(seed);
    Implementation implementation =
        servers.isGiven()
            ? servers.start(features, setting, spec.commandLine().getErr())
            : subject.open(profile(), scheme);
    try {
      RunOptions options = new RunOptions(setting.withSubject(implementation), mixed, tracing);
      ScenarioRunner runner = new ScenarioRunner(options, report.plugins());
      run.begin(options);
      runner.runAll(features, run::add, unused -> run.endFeature());
    } finally {
      if (implementation instanceof Hosted hosted) {
        hosted.close();
      } else if (implementation instanceof WholeServers whole) {
        whole.close();
      }
    }
  }
}
