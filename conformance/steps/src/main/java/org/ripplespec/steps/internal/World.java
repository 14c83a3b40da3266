package org.ripplespec.steps.internal;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.UnaryOperator;
import org.jspecify.annotations.Nullable;
import org.opentest4j.TestAbortedException;
import org.ripplespec.api.Implementation;
import org.ripplespec.api.NodeSet;
import org.ripplespec.api.Profile;
import org.ripplespec.api.internal.Hosted;
import org.ripplespec.api.internal.Trait;
import org.ripplespec.api.internal.Traits;
import org.ripplespec.crypto.internal.Scheme;
import org.ripplespec.simulator.internal.Links;
import org.ripplespec.simulator.internal.Setting;
import org.ripplespec.simulator.internal.Simulation;
import org.ripplespec.simulator.internal.Trace;
import org.ripplespec.simulator.internal.check.Verdict;
import org.ripplespec.steps.internal.ScenarioResult.Finding;
import org.ripplespec.steps.internal.difference.Parting;
import org.ripplespec.support.internal.InputException;

/** What all steps of one scenario share. */
public final class World {
  private static final int FULL_TRACE_LIMIT = 1_000_000;
  private static final int ACTION_TRACE_LIMIT = 20_000;

  private final RunOptions options;
  private final List<String> tags;
  private final @Nullable Shadow shadow;
  private final Trace trace;
  private final List<Finding> findings = new ArrayList<>();
  private Setting setting;
  private boolean begun;
  private ScenarioResult.@Nullable Run run;

  World(RunOptions options, List<String> tags) {
    this.options = options;
    this.tags = tags;
    this.shadow = options.testsReference() ? null : new Shadow(options);
    this.setting = shadow == null ? options.setting() : options.setting().withSubject(shadow);
    this.trace =
        options.tracing()
            ? Trace.ofEverything(FULL_TRACE_LIMIT)
            : Trace.ofActions(ACTION_TRACE_LIMIT);
  }

  public RunOptions options() {
    return options;
  }

  /** Whoever drives nodes reports to this, so that a failure can be explained. */
  public Trace trace() {
    return trace;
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
    if (!traits().has(Trait.BOOTS)) {
      throw new InputException(
          "the %s profile has no %s: tag the scenario @%s, and run it with that profile"
              .formatted(setting.profile(), what, Profile.RIPPLED_3_0));
    }
  }

  public void requireNotBegun() {
    if (begun) {
      throw new InputException("this step sets the scene, so it must come before anything runs");
    }
  }

  /** Fixes the setting, for creating nodes. Skips a scenario that the subject cannot take. */
  public Setting begin() {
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

  public void ran(Simulation simulation, Links links) {
    run = new ScenarioResult.Run(setting, simulation, links, trace);
  }

  public void found(String property, Verdict verdict) {
    findings.add(new Finding(property, verdict, setting.mechanismsOff().size()));
  }

  List<Finding> findings() {
    return List.copyOf(findings);
  }

  Optional<ScenarioResult.Run> run() {
    return options.tracing() ? Optional.ofNullable(run) : Optional.empty();
  }

  Optional<ScenarioResult.Recording> recording() {
    return options.tracing()
        ? Optional.of(new ScenarioResult.Recording(setting, trace))
        : Optional.empty();
  }

  List<String> story(@Nullable Throwable error) {
    List<String> lines = new ArrayList<>();
    if (error instanceof Mismatch mismatch) {
      lines.addAll(Story.tell(trace, mismatch.about(), mismatch.until()));
    } else {
      lines.addAll(Story.tell(trace, NodeSet.EMPTY, Long.MAX_VALUE));
    }
    if (shadow != null) {
      lines.addAll(shadow.explain(tags));
    }
    return lines;
  }

  List<Parting> partings() {
    return shadow == null ? List.of() : shadow.partings();
  }
}
