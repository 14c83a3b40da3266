package org.ripplespec.core.internal.rippled3.state;

import org.immutables.value.Value;

/** Whether a node may sign in this round, and what it signed last. */
@Value.Immutable
public interface Signing extends WithSigning {
  boolean validating();

  Highest ownHighest();

  /** In network time. */
  long lastSigned();
}
