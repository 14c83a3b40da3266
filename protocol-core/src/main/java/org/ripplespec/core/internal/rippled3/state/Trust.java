package org.ripplespec.core.internal.rippled3.state;

import org.immutables.value.Value;
import org.ripplespec.api.NodeMap;
import org.ripplespec.api.NodeSet;

/** Whom a node trusts. */
@Value.Immutable
public interface Trust extends WithTrust {
  /** The last list that it was given, which takes effect when a round begins. */
  NodeSet given();

  NodeSet unl();

  NodeSet negative();

  /** The ledger number since which each has been trusted, for a while. */
  NodeMap<Long> newcomers();
}
