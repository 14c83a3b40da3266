package org.ripplespec.cli.internal;

import java.io.PrintWriter;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import java.util.concurrent.Callable;
import java.util.function.BooleanSupplier;
import org.jspecify.annotations.Nullable;
import org.ripplespec.api.Implementation;
import org.ripplespec.api.Profile;
import org.ripplespec.api.internal.Hosted;
import org.ripplespec.core.Reference;
import org.ripplespec.crypto.internal.Scheme;
import org.ripplespec.explore.internal.Budget;
import org.ripplespec.explore.internal.NetworkFile;
import org.ripplespec.explore.internal.Request;
import org.ripplespec.explore.internal.Result;
import org.ripplespec.explore.internal.Search;
import org.ripplespec.explore.internal.Seeds;
import org.ripplespec.explore.internal.plan.Bounds;
import org.ripplespec.explore.internal.trial.Target;
import org.ripplespec.explore.internal.vary.Corpus;
import org.ripplespec.report.internal.Notices;
import org.ripplespec.report.internal.Report;
import org.ripplespec.steps.internal.FeatureFile;
import org.ripplespec.steps.internal.FeatureReader;
import org.ripplespec.steps.internal.RunOptions;
import org.ripplespec.steps.internal.difference.Acceptance;
import org.ripplespec.support.internal.GeneratedFeatures;
import org.ripplespec.support.internal.InputException;
import org.ripplespec.support.internal.StandardOutput;
import org.ripplespec.support.internal.Times;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Spec;

@Command(
    name = "explore",
    description = "Search for a fork or a violated property, and write it as a short feature.")
final class ExploreCommand implements Callable<Integer> {
  private static final int DEFAULT_NODES = 5;

  private static final long DEFAULT_MILLIS = 60_000;
  private static final long RUNS_FOR_EACH_OF_A_RANGE = 10_000;

  @Option(
      names = "--profile",
      paramLabel = "PROFILE",
      description = "paper (default), rippled or rippled-3.0.")
  private Profile profile = Profile.PAPER;

  @Option(names = "--nodes", paramLabel = "N", description = "N nodes with one UNL. Default: 5.")
  private @Nullable Integer nodes;

  @Option(
      names = "--network",
      paramLabel = "FILE",
      description = "A feature whose Given steps fix the nodes and their trust.")
  private @Nullable Path network;

  @Option(
      names = "--byzantine",
      paramLabel = "F",
      description = "At most F nodes are Byzantine. Default: 0, or those that FILE names.")
  private @Nullable Integer byzantine;

  @Option(names = "--relay", description = "Correct nodes pass on what they first receive.")
  private boolean relay;

  @Option(
      names = "--find",
      paramLabel = "WHAT",
      description = "fork, agreement, validity, integrity, total-order or any (default).")
  private @Nullable String find;

  @Option(
      names = "--turn-off",
      paramLabel = "MECHANISM",
      split = ",",
      description = "Mechanisms of the profile to do without, such as sign-once.")
  private List<String> turnedOff = new ArrayList<>();

  @Mixin private final SubjectOptions subject = new SubjectOptions();

  @Option(
      names = "--against-reference",
      description = "Look for an event that your node and the reference answer differently.")
  private boolean againstReference;

  @Option(
      names = "--seed",
      paramLabel = "S",
      description = "A number (default 0), or a range such as 1-20 to search one after another.")
  private String seed = "0";

  @Option(
      names = "--runs",
      paramLabel = "N",
      description = "At most N runs for each seed. Default for a range: 10000.")
  private @Nullable Long runs;

  @Option(
      names = "--time",
      paramLabel = "TIME",
      description = "Search for this long, such as 10min. Default without --runs: 60s.")
  private @Nullable String time;

  @Option(
      names = "--keep-going",
      description = "Spend the whole budget, count violations, and write the first of each kind.")
  private boolean keepGoing;

  @Option(
      names = "--threads",
      paramLabel = "N",
      description = "Default: one for each core. It has no effect on what is found.")
  private int threads = Runtime.getRuntime().availableProcessors();

  @Option(
      names = "--strategy",
      paramLabel = "NAME",
      description = "guided (default), or random: plain random runs, for comparison.")
  private Corpus.Strategy strategy = Corpus.Strategy.GUIDED;

  @Option(
      names = "--crypto",
      paramLabel = "SCHEME",
      description = "ideal (default) or ed25519 (default with --against-reference).")
  private @Nullable Scheme scheme;

  @Option(
      names = "--out",
      paramLabel = "FILE",
      description = "Write the feature there. Default: -, which is standard output.")
  private Path out = StandardOutput.PATH;

  @Option(
      names = "--report",
      paramLabel = "DIR",
      description = "Write the verdict there as HTML and for CI, and draw the finding.")
  private @Nullable Path report;

  @Spec private CommandSpec spec = CommandSpec.create();

  @Override
  public Integer call() {
    SuddenEnd.tell(
        cause -> {
          Main.print(err(), cause);
          noVerdict(report, cause);
        });
    noVerdict(report, Notices.UNFINISHED);
    try {
      Request request = request();
      checkDestinations();
      Search search = new Search(request, budget(), line -> Main.print(err(), line));
      return CtrlC.allowing(search::stop, interrupted -> conclude(search.run(), interrupted));
    } catch (RuntimeException | Error e) {
      noVerdict(report, Main.describe(e));
      throw e;
    }
  }

  /** A folder that cannot be written is refused by {@link #checkDestinations}. */
  static synchronized void noVerdict(@Nullable Path folder, String cause) {
    try {
      if (folder != null) {
        Notices.searchWithNoVerdict(folder, cause);
      }
    } catch (InputException unwritable) {
      return;
    }
  }

  private Request request() {
    if (nodes != null && network != null) {
      throw new InputException("give --nodes or --network, not both");
    }
    if (againstReference && find != null) {
      throw new InputException("give --find or --against-reference, not both");
    }
    Optional<Acceptance> acceptance = subject.acceptance();
    if (acceptance.isPresent() && !againstReference) {
      throw new InputException("--accept needs --against-reference");
    }
    Set<String> off = new TreeSet<>();
    turnedOff.forEach(name -> off.add(name.strip()));
    Bounds bounds;
    if (network != null) {
      NetworkFile file = NetworkFile.read(network, profile);
      off.addAll(file.mechanismsOff());
      int size = file.scene().nodes().size();
      bounds = file.bounds(mostByzantine(size, file.byzantine().size()));
    } else if (nodes == null && againstReference) {
      bounds = Bounds.ofAnyScene(mostByzantine(Bounds.SMALL, 0));
    } else {
      int size = Objects.requireNonNullElse(nodes, DEFAULT_NODES);
      bounds = Bounds.ofOneUnl(size, mostByzantine(size, 0));
    }
    return new Request(
        relay ? bounds.relayed() : bounds,
        againstReference
            ? List.of(Target.DIFFERENCE)
            : Target.parse(Objects.requireNonNullElse(find, "any")),
        profile,
        off,
        this::open,
        acceptance,
        Objects.requireNonNullElse(scheme, againstReference ? Scheme.ED25519 : Scheme.IDEAL),
        strategy);
  }

  /** A node must answer as the reference does even if all its peers lie. */
  private int mostByzantine(int size, int named) {
    return Objects.requireNonNullElse(byzantine, againstReference ? size - 1 : named);
  }

  private Implementation open(Scheme signatures) {
    Implementation implementation = subject.open(profile, signatures);
    if (againstReference && implementation instanceof Reference) {
      throw new InputException("--against-reference needs a node to compare: add --exec or --jar");
    }
    return implementation;
  }

  private Budget budget() {
    Seeds seeds = Seeds.parse(seed);
    long millis = runs == null ? DEFAULT_MILLIS : Budget.UNLIMITED;
    if (time != null) {
      try {
        millis = Times.parse(time.strip().matches("[\\d.]+") ? time.strip() + "s" : time);
      } catch (InputException e) {
        throw InputException.in("--time", String.valueOf(e.getMessage()));
      }
    }
    long usual = seeds.first() == seeds.last() ? Budget.UNLIMITED : RUNS_FOR_EACH_OF_A_RANGE;
    return new Budget(seeds, Objects.requireNonNullElse(runs, usual), millis, threads, keepGoing);
  }

  /** A long search must not end with nowhere to write. */
  private void checkDestinations() {
    if (!StandardOutput.isNamedBy(out)) {
      Destination.check(out, network);
      GeneratedFeatures.check(out);
    }
    if (report != null) {
      Report.check(report);
    }
  }

  private int conclude(Result result, BooleanSupplier interrupted) {
    PrintWriter stdout = spec.commandLine().getOut();
    boolean found = !result.findings().isEmpty();
    // Without --out, standard output is the feature and nothing else.
    PrintWriter told = found && StandardOutput.isNamedBy(out) ? err() : stdout;
    List<String> summary = new ArrayList<>(result.summary(keepGoing || !found));
    result.request().acceptance().ifPresent(known -> summary.addAll(known.afterSearch()));
    summary.forEach(told::println);
    if (found) {
      save(result, stdout);
    }
    if (stdout.checkError() || interrupted.getAsBoolean()) {
      // Main reports the one, and a signal sets the status itself.
      noVerdict(report, interrupted.getAsBoolean() ? SuddenEnd.INTERRUPTED : Main.OUTPUT_LOST);
      return Exit.WRONG_INPUT;
    }
    if (result.noVerdict().isPresent()) {
      throw new InputException(result.noVerdict().get());
    }
    if (report != null && found) {
      draw(result, summary, report);
    } else if (report != null) {
      Notices.searchWithNoFinding(report, summary);
    }
    if (interrupted.getAsBoolean()) {
      noVerdict(report, SuddenEnd.INTERRUPTED);
    }
    return found ? Exit.FOUND : Exit.OK;
  }

  private void save(Result result, PrintWriter stdout) {
    if (StandardOutput.isNamedBy(out)) {
      stdout.print(result.feature());
      return;
    }
    try {
      GeneratedFeatures.write(out, result.feature());
    } catch (InputException e) {
      stdout.print(result.feature());
      throw e;
    }
    Main.print(stdout, "Wrote " + out);
  }

  private void draw(Result result, List<String> summary, Path folder) {
    String name = StandardOutput.isNamedBy(out) ? "finding.feature" : out.toString();
    Implementation implementation = open(Scheme.ED25519);
    try {
      List<FeatureFile> features = List.of(FeatureReader.parse(name, result.feature()));
      Path index = Report.write(folder, RunOptions.of(implementation, profile), features, summary);
      Main.print(err(), "Drew it in " + index);
    } finally {
      if (implementation instanceof Hosted hosted) {
        hosted.close();
      }
    }
  }

  private PrintWriter err() {
    return spec.commandLine().getErr();
  }
}
