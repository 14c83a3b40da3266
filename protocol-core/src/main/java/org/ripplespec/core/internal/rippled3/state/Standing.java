package org.ripplespec.core.internal.rippled3.state;

import org.immutables.value.Value;
import org.ripplespec.core.internal.common.StateStyle;

/**
 * The part of a node's state that no message changes. It is apart, so that a message copies less.
 */
@Value.Immutable
@StateStyle
public interface Standing extends WithStanding {
  Setup setup();

  Clock clock();

  Sync sync();

  Trust trust();

  LastRound last();

  Signing signing();
}
