package org.ripplespec.explore.internal.cause;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.ripplespec.api.Effect;
import org.ripplespec.api.Event;
import org.ripplespec.api.Hash;
import org.ripplespec.api.Message;
import org.ripplespec.api.NodeId;
import org.ripplespec.simulator.internal.Actor;
import org.ripplespec.simulator.internal.Trace;
import org.ripplespec.simulator.internal.run.RunRecord;

/**
 * A rippled-3.0 node signed a ledger, or showed that it builds on it.
 *
 * @param answer the event on which it did so
 * @param life the boot with which it last started
 */
record Stand(Trace.Handled answer, Hash ledger, Kind kind, Event.Boot life) {
  enum Kind {
    SIGNED,
    SIGNED_PARTIALLY,
    BUILDS_ON
  }

  NodeId node() {
    return answer.actor().node();
  }

  /** Those of nodes that are not Byzantine, up to that time, in order. */
  static List<Stand> in(RunRecord run, long end) {
    Map<Actor, Event.Boot> lives = new HashMap<>();
    List<Stand> stands = new ArrayList<>();
    for (Trace.Handled answer : run.trace().handled()) {
      if (answer.event() instanceof Event.Boot boot) {
        lives.put(answer.actor(), boot);
      }
      if (answer.time() > end || run.topology().role(answer.actor().node()) != null) {
        continue;
      }
      Event.Boot life = Objects.requireNonNull(lives.get(answer.actor()));
      for (Effect effect : answer.effects()) {
        Message message = Trace.sentBy(effect);
        if (message instanceof Message.Validate signed) {
          Kind kind = signed.partial() ? Kind.SIGNED_PARTIALLY : Kind.SIGNED;
          stands.add(new Stand(answer, signed.ledgerId(), kind, life));
        } else if (message instanceof Message.Status status && status.ledgerId().isPresent()) {
          stands.add(new Stand(answer, status.ledgerId().get(), Kind.BUILDS_ON, life));
        } else if (effect instanceof Effect.AnnounceLedger built) {
          stands.add(new Stand(answer, built.ledger().id(), Kind.BUILDS_ON, life));
        }
      }
    }
    return stands;
  }
}
