package org.ripplespec.core.internal.rippled3.state;

import java.util.Locale;
import org.ripplespec.api.Effect;

/** Why a round ends. */
public enum Verdict {
  CONSENSUS,
  STALLED,
  MOVED_ON,
  EXPIRED;

  public Effect note() {
    return new Effect.Note("round", name().toLowerCase(Locale.ROOT).replace('_', ' '));
  }
}
