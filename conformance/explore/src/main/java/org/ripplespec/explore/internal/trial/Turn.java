package org.ripplespec.explore.internal.trial;

import java.util.EnumSet;
import java.util.Optional;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.ripplespec.api.Effect;
import org.ripplespec.api.Event;
import org.ripplespec.api.internal.UnlVote;
import org.ripplespec.simulator.internal.Trace;

/**
 * Something that a rippled-3.0 node does only when things go wrong. It shows how deep a run got.
 */
public enum Turn {
  WRONG_LEDGER("a node on the wrong ledger"),
  SWITCHED("a switch of ledger in mid-round"),
  STALLED("a stalled round"),
  MOVED_ON("a round that a node moved on from"),
  EXPIRED("an expired round"),
  NO_CLOSE_TIME("a ledger with no agreed close time"),
  FAILED_FETCH("a set or ledger that could not be fetched"),
  VOTE("a ledger with a vote on the negative UNL");

  private final String words;

  Turn(String words) {
    this.words = words;
  }

  /** Notes are optional, so another implementation's runs may show fewer. */
  static Set<Turn> in(Trace trace) {
    Set<Turn> turns = EnumSet.noneOf(Turn.class);
    for (Trace.Handled handled : trace.handled()) {
      if (handled.event() instanceof Event.AcquireFailed) {
        turns.add(FAILED_FETCH);
      }
      handled.effects().forEach(effect -> Optional.ofNullable(of(effect)).ifPresent(turns::add));
    }
    return turns;
  }

  private static @Nullable Turn of(Effect effect) {
    if (effect instanceof Effect.Note note) {
      return switch (note.text()) {
        case "wrong ledger" -> WRONG_LEDGER;
        case "switched" -> SWITCHED;
        case "stalled" -> STALLED;
        case "moved on" -> MOVED_ON;
        case "expired" -> EXPIRED;
        default -> null;
      };
    }
    if (!(effect instanceof Effect.AnnounceLedger built)) {
      return null;
    }
    if (built.ledger().txns().stream().anyMatch(UnlVote::isReserved)) {
      return VOTE;
    }
    return built.ledger().closeAgreed() ? null : NO_CLOSE_TIME;
  }

  @Override
  public String toString() {
    return words;
  }
}
