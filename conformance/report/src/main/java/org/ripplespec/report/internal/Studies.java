package org.ripplespec.report.internal;

import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.CompletableFuture;
import java.util.function.Supplier;
import org.ripplespec.api.Profile;
import org.ripplespec.api.internal.Trait;
import org.ripplespec.api.internal.Traits;
import org.ripplespec.report.internal.mechanisms.MechanismTable;
import org.ripplespec.steps.internal.FeatureFile;

/** Runs of the reference that the report adds to the suite's. They go on beside it. */
final class Studies {
  record Mechanisms(List<String> headings, List<MechanismTable.Row> rows) {}

  private final CompletableFuture<Optional<Audited>> audited;
  private final CompletableFuture<Optional<BoundPlot>> bound;
  private final CompletableFuture<Optional<Mechanisms>> mechanisms;

  /** Each study is made only if a selected scenario is on its subject. */
  Studies(List<FeatureFile> features, Profile profile) {
    audited = CompletableFuture.supplyAsync(() -> Audited.measure(features, profile));
    bound =
        start(
            anyTagged(features, Set.of("@section-4.2", "@corollary-2")),
            () -> BoundPlot.simulate(profile));
    mechanisms =
        start(
            !Traits.of(profile).has(Trait.NUMBERED_RULES)
                && anyTagged(features, Set.of("@gap", "@rippled")),
            () -> new Mechanisms(MechanismTable.HEADINGS, MechanismTable.rows()));
  }

  private static boolean anyTagged(List<FeatureFile> features, Set<String> tags) {
    return features.stream()
        .flatMap(feature -> feature.scenarios().stream())
        .anyMatch(scenario -> scenario.getTags().stream().anyMatch(tags::contains));
  }

  private static <T> CompletableFuture<Optional<T>> start(boolean wanted, Supplier<T> study) {
    return wanted
        ? CompletableFuture.supplyAsync(() -> Optional.of(study.get()))
        : CompletableFuture.completedFuture(Optional.empty());
  }

  Optional<Audited> audited() {
    return audited.join();
  }

  public Optional<BoundPlot> bound() {
    return bound.join();
  }

  public Optional<Mechanisms> mechanisms() {
    return mechanisms.join();
  }
}
