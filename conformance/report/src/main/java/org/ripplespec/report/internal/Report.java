package org.ripplespec.report.internal;

import io.cucumber.core.gherkin.Pickle;
import io.cucumber.plugin.ConcurrentEventListener;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.ripplespec.report.internal.run.Poster;
import org.ripplespec.report.internal.run.RunView;
import org.ripplespec.simulator.internal.run.RunRecord;
import org.ripplespec.steps.internal.Conclusion;
import org.ripplespec.steps.internal.FeatureFile;
import org.ripplespec.steps.internal.RunOptions;
import org.ripplespec.steps.internal.ScenarioResult;
import org.ripplespec.steps.internal.ScenarioRunner;
import org.ripplespec.support.internal.OutputFolder;

/** The suite as pages, with JUnit XML and Cucumber messages beside them. */
public final class Report implements Output {
  public static final String INDEX = "index.html";

  /** The commands that write a report, as its folder's list of files names them. */
  public static final String VERIFY = "verify";

  static final String EXPLORE = "explore";

  /** The one test case that CI gets from a search. */
  static final String NOTHING_FOUND = "The search ends and finds nothing";

  /** Of passing scenarios, and again of the others, so that a late failure still gets pictures. */
  private static final int MAX_DRAWN = 400;

  private record Kept(
      Optional<ScenarioResult> result,
      @Nullable RunView run,
      @Nullable Transcript transcript,
      String undrawn) {
    static final Kept NOT_RUN = new Kept(Optional.empty(), null, null, "");
  }

  private record Begun(RunOptions options, Studies studies) {}

  private final OutputFolder folder;
  private final List<FeatureFile> features;
  private final Names names;
  private final Map<String, Kept> kept = new HashMap<>();
  private final Map<Boolean, Integer> drawn = new HashMap<>();
  private final Set<String> withPoster = new HashSet<>();
  private final CiFiles ci = new CiFiles();
  private @Nullable Begun begun;

  /** Refuses a folder in which one of the files would replace somebody else's. */
  public Report(OutputFolder folder, List<FeatureFile> features) {
    this.folder = folder;
    this.features = features;
    this.names = new Names(features);
    List<String> files = new ArrayList<>(fixedFiles());
    for (FeatureFile feature : features) {
      files.addAll(List.of(names.page(feature), names.poster(feature)));
      feature.scenarios().forEach(scenario -> files.add(names.runPage(feature, scenario)));
    }
    folder.reserve(files);
  }

  /** Refuses a wrong destination, for a search, which does not know its features yet. */
  public static void check(Path path) {
    new OutputFolder(path, EXPLORE).reserve(fixedFiles());
  }

  private static List<String> fixedFiles() {
    return Stream.concat(
            Stream.of(INDEX, Audited.PAGE, CiFiles.JUNIT, CiFiles.MESSAGES), Site.ASSETS.stream())
        .toList();
  }

  /**
   * Runs the features, writes their report, and returns its front page.
   *
   * @param found what a search says of its findings, which then is the verdict; else empty
   */
  public static Path write(
      Path path, RunOptions options, List<FeatureFile> features, List<String> found) {
    OutputFolder folder = new OutputFolder(path, EXPLORE);
    Report report = new Report(folder, features);
    report.begin(options);
    UnaryOperator<ScenarioResult> digest =
        result -> {
          report.add(result);
          return result.withoutTrace();
        };
    ScenarioRunner runner = new ScenarioRunner(options.withTracing(), report.plugins());
    List<ScenarioResult> results = runner.runAll(features, digest, unused -> {});
    report.finish(new Conclusion(features, results, Optional.empty()), found);
    if (!found.isEmpty()) {
      CiFiles.write(folder, NOTHING_FOUND, Optional.of(String.join("\n", found)));
    }
    folder.commit();
    return path.resolve(INDEX);
  }

  @Override
  public void begin(RunOptions options) {
    begun = new Begun(options, new Studies(features, options.setting().profile()));
  }

  @Override
  public List<ConcurrentEventListener> plugins() {
    return List.of(ci);
  }

  @Override
  public void add(ScenarioResult result) {
    RunView run = null;
    Transcript transcript = null;
    String undrawn = "";
    if (result.record().filter(RunRecord::hasNetwork).isEmpty()) {
      transcript =
          result
              .record()
              .map(RunRecord::trace)
              .filter(trace -> !trace.entries().isEmpty())
              .map(Transcript::of)
              .orElse(null);
    } else if (drawn.merge(result.failed(), 1, Integer::sum) <= MAX_DRAWN) {
      run = RunView.of(result);
      if (withPoster.add(result.feature().path())) {
        String about = Objects.requireNonNull(begun).options.about();
        folder.add(names.poster(result.feature()), Poster.of(result, about, Site.pictureStyle()));
      }
    } else {
      undrawn = "Only the first " + MAX_DRAWN + " such runs are drawn. Select fewer with --tags.";
    }
    kept.put(
        result.scenario().getId(),
        new Kept(Optional.of(result.withoutTrace()), run, transcript, undrawn));
  }

  @Override
  public void finish(Conclusion conclusion) {
    finish(conclusion, List.of());
  }

  private void finish(Conclusion conclusion, List<String> found) {
    Begun run = Objects.requireNonNull(begun);
    List<FeatureView> views =
        features.stream().map(feature -> view(feature, run.studies.audited())).toList();
    new Site(folder, new FrontPage(run.options, conclusion, views, run.studies, found)).write();
    ci.write(folder, conclusion);
  }

  private FeatureView view(FeatureFile feature, Optional<Audited> audited) {
    Prose prose = new Prose(feature);
    List<ScenarioView> scenarios = new ArrayList<>();
    for (Pickle scenario : feature.scenarios()) {
      Kept one = kept.getOrDefault(scenario.getId(), Kept.NOT_RUN);
      scenarios.add(
          new ScenarioView(
              feature,
              scenario,
              prose,
              names,
              one.result,
              one.run,
              one.transcript,
              one.undrawn,
              audited.map(audit -> audit.lines(feature, scenario)).orElse(List.of())));
    }
    return new FeatureView(
        feature, names.page(feature), names.poster(feature), prose.opening(), scenarios);
  }
}
