package org.ripplespec.core.internal.rippled.setup;

import java.util.EnumSet;
import java.util.Set;
import org.ripplespec.api.NodeConfig;
import org.ripplespec.api.NodeId;
import org.ripplespec.api.internal.Mechanism;
import org.ripplespec.core.internal.common.Parameters;

/** What never changes in a node. */
public record Setup(NodeConfig config, Parameters parameters, Set<Mechanism> mechanisms) {
  public static Setup of(NodeConfig config, Parameters parameters) {
    Set<Mechanism> mechanisms = EnumSet.allOf(Mechanism.class);
    mechanisms.removeIf(mechanism -> config.mechanismsOff().contains(mechanism.toString()));
    return new Setup(config, parameters, mechanisms);
  }

  public boolean uses(Mechanism mechanism) {
    return mechanisms.contains(mechanism);
  }

  public NodeId self() {
    return config.self();
  }

  public boolean trusts(NodeId node) {
    return config.unl().contains(node);
  }

  public int validators() {
    return config.unl().size();
  }

  /** A share of the UNL, rounded up (ValidatorList.cpp, calculateQuorum). */
  public int quorum() {
    return (int) ((parameters.quorumPercent() * validators() + 99) / 100);
  }
}
