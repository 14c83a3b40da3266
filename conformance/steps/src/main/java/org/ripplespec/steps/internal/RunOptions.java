package org.ripplespec.steps.internal;

import java.util.Optional;
import org.ripplespec.api.Implementation;
import org.ripplespec.api.Profile;
import org.ripplespec.api.internal.Hosted;
import org.ripplespec.api.internal.Traits;
import org.ripplespec.core.Reference;
import org.ripplespec.crypto.internal.Scheme;
import org.ripplespec.simulator.internal.Setting;

/**
 * How scenarios are run.
 *
 * @param setting the nodes, and the seed of a scenario that names none
 * @param mixed whether every second node of a network runs the reference
 * @param tracing whether results carry a trace of every event, not just of the nodes' actions
 */
public record RunOptions(Setting setting, boolean mixed, boolean tracing) {
  /** With real signatures, and the reference for Byzantine nodes. */
  public static RunOptions of(Implementation subject, Profile profile) {
    Setting setting = Setting.of(new Reference(), profile, Scheme.ED25519).withSubject(subject);
    return new RunOptions(setting, false, false);
  }

  public RunOptions withTracing() {
    return new RunOptions(setting, mixed, true);
  }

  public boolean testsReference() {
    return setting.subject() instanceof Reference;
  }

  public Optional<WholeServers> servers() {
    return setting.subject() instanceof WholeServers servers
        ? Optional.of(servers)
        : Optional.empty();
  }

  /** What the reference stands for under this profile. */
  public String model() {
    return Traits.of(setting.profile()).model();
  }

  /** What a finding of such a run is about. */
  public String about() {
    if (servers().isPresent()) {
      return "whole servers of " + setting.subject().name();
    }
    return testsReference() ? model() : model() + " as the implementation under test runs it";
  }

  public boolean testsSignatures() {
    return !(setting.subject() instanceof Hosted hosted) || hosted.handlesSignatures();
  }
}
