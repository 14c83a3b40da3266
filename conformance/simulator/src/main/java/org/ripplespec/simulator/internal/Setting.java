package org.ripplespec.simulator.internal;

import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.TreeSet;
import org.ripplespec.api.Implementation;
import org.ripplespec.api.Profile;
import org.ripplespec.api.internal.Traits;
import org.ripplespec.crypto.internal.Scheme;
import org.ripplespec.simulator.internal.run.RunRecord;
import org.ripplespec.simulator.internal.scenario.SceneStep;
import org.ripplespec.simulator.internal.scenario.Step;
import org.ripplespec.support.internal.InputException;
import org.ripplespec.support.internal.Text;

/**
 * Which nodes a run uses, and how they are configured.
 *
 * @param subject runs the correct nodes
 * @param reference runs the Byzantine nodes
 */
public record Setting(
    Implementation subject,
    Implementation reference,
    Profile profile,
    Set<String> mechanismsOff,
    Scheme scheme,
    long seed) {

  /** One implementation for all nodes, with every mechanism on and seed 0. */
  public static Setting of(Implementation implementation, Profile profile, Scheme scheme) {
    return new Setting(implementation, implementation, profile, Set.of(), scheme, 0);
  }

  public Setting withSubject(Implementation other) {
    return new Setting(other, reference, profile, mechanismsOff, scheme, seed);
  }

  public Setting withMechanismsOff(Set<String> off) {
    return new Setting(subject, reference, profile, Set.copyOf(off), scheme, seed);
  }

  public Setting withScheme(Scheme other) {
    return new Setting(subject, reference, profile, mechanismsOff, other, seed);
  }

  public Setting withSeed(long other) {
    return new Setting(subject, reference, profile, mechanismsOff, scheme, other);
  }

  /** With the seed or the mechanisms that the step chooses, if it is such a step. */
  public Setting after(Step step) {
    if (step instanceof SceneStep.MechanismsOff named) {
      requireMechanisms(named.names());
      Set<String> off = new HashSet<>(mechanismsOff);
      off.addAll(named.names());
      return withMechanismsOff(off);
    }
    if (step instanceof SceneStep.OnlyMechanisms named) {
      Set<String> off = requireMechanisms(named.names());
      named.names().forEach(off::remove);
      return withMechanismsOff(off);
    }
    return step instanceof SceneStep.Seed chosen ? withSeed(chosen.seed()) : this;
  }

  /** All mechanisms, once the names are found among them. */
  private Set<String> requireMechanisms(List<String> names) {
    Set<String> all = new TreeSet<>(Traits.of(profile).mechanisms());
    if (all.isEmpty()) {
      throw new InputException(
          "only the rippled profiles have mechanisms: tag the scenario @rippled or @rippled-3.0");
    }
    for (String name : names) {
      if (!all.contains(name)) {
        throw new InputException(
            "there is no mechanism " + Text.quote(name) + "; they are " + String.join(", ", all));
      }
    }
    return all;
  }

  public RunRecord.Header header() {
    return new RunRecord.Header(profile, mechanismsOff, scheme, seed);
  }
}
