package org.ripplespec.core.internal.rippled3.state;

import java.util.EnumSet;
import java.util.Set;
import org.ripplespec.api.Event;
import org.ripplespec.api.Hash;
import org.ripplespec.api.Hasher;
import org.ripplespec.api.NodeConfig;
import org.ripplespec.api.NodeId;
import org.ripplespec.api.TxSet;
import org.ripplespec.api.internal.Fix;
import org.ripplespec.api.internal.Memo;

/** What does not change while a node runs. */
public record Setup(
    NodeConfig config,
    Set<Fix> fixes,
    Memo memo,
    Hash emptySetId,
    boolean validator,
    long buildTime,
    long firstSeq) {
  public static Setup of(NodeConfig config, Event.Boot boot) {
    Set<Fix> fixes = EnumSet.allOf(Fix.class);
    config.mechanismsOff().forEach(off -> fixes.removeIf(fix -> fix.toString().equals(off)));
    Hasher hasher = config.hasher();
    return new Setup(
        config,
        fixes,
        Memo.of(hasher),
        hasher.setId(TxSet.EMPTY),
        boot.validator(),
        boot.buildTime(),
        boot.ledgers().size() - 1L);
  }

  public NodeId self() {
    return config.self();
  }

  public Hasher hasher() {
    return config.hasher();
  }
}
