package org.ripplespec.report.internal;

import io.cucumber.core.gherkin.Pickle;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.ripplespec.api.Profile;
import org.ripplespec.audit.internal.Audit;
import org.ripplespec.audit.internal.EngineRecord;
import org.ripplespec.audit.internal.Specification;
import org.ripplespec.steps.internal.FeatureFile;
import org.ripplespec.steps.internal.Suite;

/**
 * The audit, which measures the bundled suite, and the links between it and a run's scenarios.
 *
 * @param bundledPaths for each feature of the run that is also in that suite, its path there
 */
record Audited(Audit audit, Map<String, String> bundledPaths) {
  static final String PAGE = "audit.html";

  /** Empty if the run has no bundled feature. A file counts as one if its text is the same. */
  static Optional<Audited> measure(List<FeatureFile> features, Profile profile) {
    Map<String, String> byText = new HashMap<>();
    Suite.bundledSources().forEach(one -> byText.put(one.text().strip(), one.path()));
    Map<String, String> paths = new HashMap<>();
    for (FeatureFile feature : features) {
      String path = byText.get(feature.feature().getSource().strip());
      if (path != null) {
        paths.put(feature.path(), path);
      }
    }
    if (paths.isEmpty()) {
      return Optional.empty();
    }
    // A profile with nothing numbered builds on the paper, and gets that audit.
    return Specification.bundled(profile)
        .or(() -> Specification.bundled(Profile.PAPER))
        .map(numbered -> new Audited(Audit.run(numbered, EngineRecord.bundled()), paths));
  }

  List<Link> lines(FeatureFile feature, Pickle scenario) {
    return audit.reachedBy(pathOf(feature), scenario.getLocation().getLine()).stream()
        .map(name -> new Link(name, PAGE + "#" + name))
        .toList();
  }

  String page(List<FeatureView> features) {
    Map<String, String> hrefs = new HashMap<>();
    for (FeatureView feature : features) {
      for (ScenarioView scenario : feature.scenarios()) {
        int line = scenario.pickle().getLocation().getLine();
        hrefs.put(pathOf(feature.file()) + ":" + line, scenario.section());
      }
    }
    return audit.page(
        Optional.empty(),
        (path, line) -> Optional.ofNullable(hrefs.get(path + ":" + line)),
        Optional.of(Report.INDEX));
  }

  /** What the reference was held against. */
  public String against() {
    return audit.isOfRules() ? "the numbered rules" : "the paper";
  }

  /** What a scenario can reach. */
  public String units() {
    return audit.isOfRules() ? "rules" : "lines of the pseudocode";
  }

  public Badge verdict() {
    return audit.isWhole() ? Badge.good(audit.verdict()) : Badge.bad(audit.verdict());
  }

  private String pathOf(FeatureFile feature) {
    return bundledPaths.getOrDefault(feature.path(), "");
  }
}
