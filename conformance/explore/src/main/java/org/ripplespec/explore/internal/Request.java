package org.ripplespec.explore.internal;

import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.Function;
import org.ripplespec.api.Implementation;
import org.ripplespec.api.Profile;
import org.ripplespec.api.internal.Hosted;
import org.ripplespec.api.internal.Traits;
import org.ripplespec.core.Reference;
import org.ripplespec.crypto.internal.Scheme;
import org.ripplespec.explore.internal.plan.Bounds;
import org.ripplespec.explore.internal.trial.Target;
import org.ripplespec.explore.internal.vary.Corpus;
import org.ripplespec.simulator.internal.Setting;
import org.ripplespec.simulator.internal.scenario.SceneStep;
import org.ripplespec.steps.internal.difference.Acceptance;
import org.ripplespec.support.internal.InputException;

/**
 * What to search.
 *
 * @param subject opens the implementation under test anew, for one thread and that scheme
 */
public record Request(
    Bounds bounds,
    List<Target> targets,
    Profile profile,
    Set<String> mechanismsOff,
    Function<Scheme, Implementation> subject,
    Optional<Acceptance> acceptance,
    Scheme scheme,
    Corpus.Strategy strategy) {
  public Request {
    bounds = bounds.under(profile);
    if (!mechanismsOff.isEmpty() && Traits.of(profile).mechanisms().isEmpty()) {
      throw new InputException(
          "only the rippled profiles have mechanisms: add --profile rippled or rippled-3.0");
    }
    if (!mechanismsOff.isEmpty()) {
      Setting.of(new Reference(), profile, scheme)
          .after(new SceneStep.MechanismsOff(List.copyOf(mechanismsOff)));
    }
    if (bounds.scene().nodes().size() < 2 && targets.stream().allMatch(Target::takesTwoNodes)) {
      throw new InputException(targets.get(0).noun() + " takes at least two nodes");
    }
  }

  /** The caller passes the result to {@link #close}. */
  Setting open(Scheme signatures) {
    Implementation implementation = subject.apply(signatures);
    Setting setting =
        Setting.of(new Reference(), profile, signatures)
            .withSubject(implementation)
            .withMechanismsOff(mechanismsOff);
    Set<String> fixed = new TreeSet<>(mechanismsOff);
    fixed.removeAll(implementation.switchableMechanisms());
    if (!fixed.isEmpty()) {
      close(setting);
      throw new InputException(
          implementation.name() + " cannot turn off " + String.join(", ", fixed));
    }
    return setting;
  }

  static void close(Setting setting) {
    if (setting.subject() instanceof Hosted hosted) {
      hosted.close();
    }
  }
}
