package org.ripplespec.core.internal.rippled3.state;

import java.util.Locale;
import org.ripplespec.api.Effect;

/** How a node takes part in a round. */
public enum Mode {
  PROPOSING,
  /** It votes, and tells nobody. */
  OBSERVING,
  /** It knows the ID of the ledger that it should build on, and lacks that ledger. */
  WRONG_LEDGER,
  /** It moved to the preferred ledger in mid-round. */
  SWITCHED;

  public Effect note() {
    return new Effect.Note("mode", name().toLowerCase(Locale.ROOT).replace('_', ' '));
  }
}
