package org.ripplespec.steps.internal;

import io.cucumber.core.gherkin.Pickle;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Supplier;
import java.util.function.UnaryOperator;
import org.jspecify.annotations.Nullable;
import org.opentest4j.TestAbortedException;
import org.ripplespec.api.Implementation;
import org.ripplespec.api.NodeSet;
import org.ripplespec.api.internal.Hosted;
import org.ripplespec.api.internal.Trait;
import org.ripplespec.api.internal.Traits;
import org.ripplespec.crypto.internal.Scheme;
import org.ripplespec.simulator.internal.Cluster;
import org.ripplespec.simulator.internal.Setting;
import org.ripplespec.simulator.internal.Simulator;
import org.ripplespec.simulator.internal.Trace;
import org.ripplespec.simulator.internal.Tracer;
import org.ripplespec.simulator.internal.check.Verdict;
import org.ripplespec.simulator.internal.run.RunRecord;
import org.ripplespec.simulator.internal.scenario.Stage;
import org.ripplespec.steps.internal.ScenarioResult.Finding;
import org.ripplespec.steps.internal.difference.Diagnosis;
import org.ripplespec.steps.internal.difference.Outcome;
import org.ripplespec.steps.internal.difference.Rules;

/** What all steps of one scenario share. */
public final class World {
  private static final int FULL_TRACE_LIMIT = 1_000_000;
  private static final int ACTION_TRACE_LIMIT = 20_000;

  private final RunOptions options;
  private final Pickle scenario;
  private final List<String> tags;
  private final @Nullable Shadow shadow;
  private final Tracer tracer;
  private final List<Finding> findings = new ArrayList<>();
  private Setting setting;
  private boolean begun;
  private @Nullable Cluster cluster;

  World(RunOptions options, Pickle scenario) {
    this.options = options;
    this.scenario = scenario;
    this.tags = scenario.getTags();
    this.shadow =
        options.testsReference() || options.servers().isPresent() ? null : new Shadow(options);
    this.setting = shadow == null ? options.setting() : options.setting().withSubject(shadow);
    this.tracer =
        options.tracing()
            ? Tracer.ofEverything(FULL_TRACE_LIMIT)
            : Tracer.ofActions(ACTION_TRACE_LIMIT);
  }

  public RunOptions options() {
    return options;
  }

  /** Whoever drives nodes reports to this, so that a failure can be explained. */
  public Tracer trace() {
    return tracer;
  }

  /** Changes the seed or the mechanisms, which must happen before any node exists. */
  public void configure(UnaryOperator<Setting> change) {
    requireNotBegun();
    setting = change.apply(setting);
  }

  public Traits traits() {
    return Traits.of(setting.profile());
  }

  /** Refuses what only rippled-3.0 has, such as "restarts". */
  public void requireById(String what) {
    Stage.require(setting.profile(), Trait.BOOTS, what);
  }

  public void requireNotBegun() {
    Stage.requireNotBegun(begun);
  }

  public void requirePlayable() {
    options.servers().ifPresent(servers -> servers.requirePlayable(scenario));
  }

  /** Fixes the setting, for creating nodes. Skips a scenario that the subject cannot take. */
  public Setting begin() {
    requirePlayable();
    Implementation subject = options.setting().subject();
    if (tags.contains("@signatures") && !options.testsSignatures()) {
      throw new TestAbortedException("it tests signatures");
    }
    if (!subject.switchableMechanisms().containsAll(setting.mechanismsOff())) {
      throw new TestAbortedException("it turns off a mechanism that cannot be turned off here");
    }
    // Hours of Ed25519 cost seconds. A subject that brings its own signatures knows no others.
    if (tags.contains("@long") && !(subject instanceof Hosted own && own.handlesSignatures())) {
      setting = setting.withScheme(Scheme.IDEAL);
    }
    begun = true;
    return setting;
  }

  public Cluster beginNetwork() {
    Setting fixed = begin();
    cluster =
        options
            .servers()
            .map(servers -> servers.clusterFor(scenario))
            .orElseGet(() -> new Simulator(fixed, tracer));
    return cluster;
  }

  public void found(String property, Verdict verdict) {
    findings.add(new Finding(property, verdict, setting.mechanismsOff().size()));
  }

  List<Finding> findings() {
    return List.copyOf(findings);
  }

  /** Only while tracing, since a record is large. */
  Optional<RunRecord> record() {
    if (!options.tracing()) {
      return Optional.empty();
    }
    return Optional.of(
        cluster == null
            ? RunRecord.withoutNetwork(setting.header(), tracer.trace())
            : cluster.record());
  }

  List<String> story(@Nullable Throwable error) {
    List<String> lines = new ArrayList<>();
    Trace trace = cluster == null ? tracer.trace() : cluster.record().trace();
    if (error instanceof Mismatch mismatch) {
      lines.addAll(Story.tell(trace, mismatch.about(), mismatch.until()));
    } else {
      lines.addAll(Story.tell(trace, NodeSet.EMPTY, Long.MAX_VALUE));
    }
    if (shadow != null) {
      Rules.testedBy(tags, traits()).forEach(rule -> lines.add("this scenario tests " + rule));
    }
    return lines;
  }

  Optional<Outcome> outcome() {
    return Optional.ofNullable(cluster).map(Cluster::record).map(Outcome::of);
  }

  /** The control is asked for only if other nodes than the reference failed the scenario. */
  Diagnosis diagnosis(Ending ending, Supplier<Diagnosis.Control> control) {
    if (shadow == null) {
      return Diagnosis.NONE;
    }
    if (ending.status() != ScenarioResult.Status.FAILED) {
      return new Diagnosis(shadow.partings(), Optional.empty());
    }
    Optional<Set<String>> fault =
        ending.error() instanceof AssertionError ? Optional.empty() : Optional.of(shadow.latest());
    return new Diagnosis(
        shadow.partings(),
        Optional.of(
            new Diagnosis.Failure(
                ending.message(),
                tags,
                fault,
                shadow.miscounted(),
                outcome(),
                control.get(),
                unused -> false)));
  }
}
