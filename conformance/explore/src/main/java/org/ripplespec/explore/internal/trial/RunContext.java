package org.ripplespec.explore.internal.trial;

import java.util.Optional;
import java.util.function.BooleanSupplier;
import org.ripplespec.simulator.internal.Setting;
import org.ripplespec.steps.internal.difference.Acceptance;

/**
 * What one thread runs plans on.
 *
 * @param acceptance the known differences from the reference, if any were given
 * @param abandoned once it is true, the run ends with a {@code CancellationException}
 */
public record RunContext(
    Setting setting, Optional<Acceptance> acceptance, BooleanSupplier abandoned) {
  public RunContext with(Setting other) {
    return new RunContext(other, acceptance, abandoned);
  }
}
