package org.ripplespec.core.internal.rippled3.state;

import java.util.ArrayList;
import java.util.EnumSet;
import java.util.Set;
import org.ripplespec.api.Event;
import org.ripplespec.api.Hash;
import org.ripplespec.api.NodeConfig;
import org.ripplespec.api.TxSet;
import org.ripplespec.api.internal.Fix;
import org.ripplespec.core.internal.common.Parameters;

/**
 * What does not change while a node runs.
 *
 * @param firstNumber that of the ledger on which it booted
 */
public record Setup(
    NodeConfig config,
    Parameters parameters,
    Set<Fix> fixes,
    Hash emptySetId,
    boolean validator,
    long buildTime,
    long firstNumber) {
  public static Setup of(NodeConfig config, Parameters parameters, Event.Boot boot) {
    Set<Fix> fixes = EnumSet.allOf(Fix.class);
    config.mechanismsOff().forEach(off -> fixes.removeIf(fix -> fix.toString().equals(off)));
    Hash emptySetId = config.hasher().setId(TxSet.EMPTY);
    return new Setup(
        config,
        parameters,
        fixes,
        emptySetId,
        boot.validator(),
        boot.buildTime(),
        boot.ledgers().size() - 1L);
  }

  public Turn turnAt(long now) {
    return new Turn(this, now, new ArrayList<>());
  }
}
