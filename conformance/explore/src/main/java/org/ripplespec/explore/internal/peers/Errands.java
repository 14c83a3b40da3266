package org.ripplespec.explore.internal.peers;

import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.ripplespec.api.ClosedLedger;
import org.ripplespec.api.Effect;
import org.ripplespec.api.Event;
import org.ripplespec.api.Hash;
import org.ripplespec.api.TxSet;
import org.ripplespec.explore.internal.vary.Dice;
import org.ripplespec.simulator.internal.Lineage;

/** What a rippled-3.0 node has asked the kit for: named timers, sets and ledgers. */
final class Errands {
  /** When the kit gives up. */
  private static final long SET_PATIENCE = 5_250;

  private static final long LEDGER_PATIENCE = 21_000;

  private final Dice dice;
  private final Lineage lineage;

  /** By the timer's name or the ID. Of two at one instant, the older comes first. */
  private final Map<Object, Event> coming = new LinkedHashMap<>();

  Errands(Dice dice, Lineage lineage) {
    this.dice = dice;
    this.lineage = lineage;
  }

  void note(long now, Effect effect, int percentWithheld) {
    if (effect instanceof Effect.SetTimer timer) {
      coming.put(timer.timer(), new Event.Alarm(now + timer.duration(), timer.timer()));
    } else if (effect instanceof Effect.AcquireSet request) {
      coming.computeIfAbsent(
          request.id(), unused -> answer(now, request.id(), SET_PATIENCE, percentWithheld));
    } else if (effect instanceof Effect.AcquireLedger request) {
      coming.computeIfAbsent(
          request.id(), unused -> answer(now, request.id(), LEDGER_PATIENCE, percentWithheld));
    }
  }

  private Event answer(long now, Hash id, long patience, int percentWithheld) {
    boolean withheld = dice.percent(percentWithheld);
    long time = now + (withheld ? dice.scale(500, patience) : 100L * dice.below(2));
    if (!withheld || dice.percent(100 - percentWithheld * 3 / 4)) {
      TxSet txns = lineage.findSet(id);
      if (txns != null) {
        return new Event.SetAcquired(time, id, txns);
      }
      if (lineage.find(id) instanceof ClosedLedger ledger) {
        return new Event.LedgerAcquired(time, List.of(ledger));
      }
    }
    return new Event.AcquireFailed(now + patience, id);
  }

  /** Takes out the first that is due by then. */
  Optional<Event> next(long until) {
    Optional<Event> first =
        coming.values().stream()
            .filter(event -> event.now() <= until)
            .min(Comparator.comparingLong(Event::now));
    first.ifPresent(coming.values()::remove);
    return first;
  }
}
