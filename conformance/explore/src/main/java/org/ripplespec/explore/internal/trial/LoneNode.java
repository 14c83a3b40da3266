package org.ripplespec.explore.internal.trial;

import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.ripplespec.api.Effect;
import org.ripplespec.api.Event;
import org.ripplespec.api.Hash;
import org.ripplespec.api.Implementation;
import org.ripplespec.api.NodeConfig;
import org.ripplespec.api.internal.Trait;
import org.ripplespec.api.internal.Traits;
import org.ripplespec.simulator.internal.Actor;
import org.ripplespec.simulator.internal.Driver;
import org.ripplespec.simulator.internal.Holdings;
import org.ripplespec.simulator.internal.Lineage;

/** One node that is handed a list of events, with what the kit keeps for it. For one thread. */
final class LoneNode {
  private final Driver driver;
  private final @Nullable Holdings holdings;
  private final Set<Hash> requested = new HashSet<>();
  private final Map<String, Long> alarms = new HashMap<>();
  private long heartbeatDue;

  LoneNode(NodeConfig config, Implementation implementation, Lineage lineage) {
    Actor actor = Actor.of(config.self());
    this.driver = new Driver(actor, implementation, config);
    this.holdings =
        Traits.of(config.profile()).has(Trait.NAMES_BY_ID)
            ? new Holdings.Register(lineage, config.hasher()).open(actor)
            : null;
  }

  /**
   * Under rippled-3.0 it keeps the kit's promises, which shrinking would break: no timer expires
   * early, only an open request is answered, and a ledger comes with the ancestors that are
   * lacking.
   */
  List<Effect> on(Event event) {
    if (holdings == null) {
      return driver.on(event);
    }
    if (!takeIfAwaited(event)) {
      return List.of();
    }
    Event handed =
        event instanceof Event.LedgerAcquired arrival
            ? new Event.LedgerAcquired(event.now(), holdings.branchTo(lastOf(arrival)))
            : holdings.completed(event);
    List<Effect> effects = driver.on(handed);
    effects.forEach(effect -> await(event.now(), effect));
    return holdings.settle(handed, effects);
  }

  private boolean takeIfAwaited(Event event) {
    return switch (event.type()) {
      case TIMEOUT -> heartbeatDue <= event.now();
      case ALARM -> {
        String timer = ((Event.Alarm) event).timer();
        yield alarms.getOrDefault(timer, Long.MAX_VALUE) <= event.now()
            && alarms.remove(timer) != null;
      }
      case SET_ACQUIRED -> requested.remove(((Event.SetAcquired) event).id());
      case LEDGER_ACQUIRED -> requested.remove(lastOf((Event.LedgerAcquired) event));
      case ACQUIRE_FAILED -> requested.remove(((Event.AcquireFailed) event).id());
      case START, BOOT, SUBMISSION, DELIVERY, TRUST, CLOCK_JUMP -> true;
    };
  }

  private void await(long now, Effect effect) {
    if (effect instanceof Effect.StartTimer timer) {
      heartbeatDue = now + timer.duration();
    } else if (effect instanceof Effect.SetTimer timer) {
      alarms.put(timer.timer(), now + timer.duration());
    } else if (effect instanceof Effect.AcquireSet request) {
      requested.add(request.id());
    } else if (effect instanceof Effect.AcquireLedger request) {
      requested.add(request.id());
    }
  }

  private static Hash lastOf(Event.LedgerAcquired arrival) {
    return arrival.ledgers().get(arrival.ledgers().size() - 1).id();
  }
}
