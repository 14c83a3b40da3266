package org.ripplespec.report.internal;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Path;
import java.util.List;
import org.jsoup.Jsoup;
import org.jsoup.nodes.Document;
import org.ripplespec.api.Implementation;
import org.ripplespec.api.Profile;
import org.ripplespec.core.Reference;
import org.ripplespec.crypto.internal.Scheme;
import org.ripplespec.simulator.internal.Setting;
import org.ripplespec.steps.internal.FeatureFile;
import org.ripplespec.steps.internal.FeatureReader;
import org.ripplespec.steps.internal.RunOptions;
import org.ripplespec.steps.internal.ScenarioResult;
import org.ripplespec.steps.internal.ScenarioRunner;
import org.ripplespec.support.internal.TextFiles;

/** Small runs and their pages. */
final class Reports {
  static final Path ROOT = Path.of(System.getProperty("project.root"));
  static final RunOptions REFERENCE = options(new Reference(), Profile.PAPER);

  private Reports() {}

  static RunOptions options(Implementation subject, Profile profile) {
    Setting setting = Setting.of(new Reference(), profile, Scheme.IDEAL).withSubject(subject);
    return new RunOptions(setting, false, true);
  }

  /** A feature "f" with one scenario "s". The steps are separated by semicolons. */
  static FeatureFile feature(String steps) {
    return FeatureReader.parse(
        "f.feature", "Feature: f\nScenario: s\nGiven " + steps.replace(";", "\nAnd ") + "\n");
  }

  /** With a comment added, so that it does not count as bundled and start an audit. */
  static FeatureFile sevenNodeFork() {
    String text = TextFiles.read(ROOT.resolve("features/attacks/1-seven-node-fork.feature"), 1);
    return FeatureReader.parse("seven-node-fork.feature", text + "# a copy\n");
  }

  static ScenarioResult run(RunOptions options, String steps) {
    FeatureFile feature = feature(steps);
    return new ScenarioRunner(options).run(feature, feature.scenarios().get(0));
  }

  static Document front(Path folder, RunOptions options, FeatureFile... features) {
    return read(Report.write(folder, options, List.of(features), List.of()));
  }

  static Document read(Path page) {
    try {
      return Jsoup.parse(page.toFile(), "UTF-8");
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }
}
