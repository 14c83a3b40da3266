package org.ripplespec.explore.internal.trial;

import java.util.Set;
import java.util.function.BooleanSupplier;
import org.ripplespec.simulator.internal.Setting;

/**
 * What one thread runs plans on.
 *
 * @param abandoned once it is true, the run ends with a {@code CancellationException}
 */
public record RunContext(Setting setting, BooleanSupplier abandoned) {
  public RunContext withEveryMechanism() {
    return new RunContext(setting.withMechanismsOff(Set.of()), abandoned);
  }
}
