package org.ripplespec.explore.internal.trial;

import java.util.ArrayList;
import java.util.EnumSet;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.CancellationException;
import java.util.function.BooleanSupplier;
import org.jspecify.annotations.Nullable;
import org.ripplespec.api.Effect;
import org.ripplespec.api.Event;
import org.ripplespec.api.Hash;
import org.ripplespec.api.Message;
import org.ripplespec.api.NodeId;
import org.ripplespec.api.NodeSet;
import org.ripplespec.api.Tx;
import org.ripplespec.simulator.internal.Actor;
import org.ripplespec.simulator.internal.Observer;
import org.ripplespec.simulator.internal.Packet;

/** What the nodes did in a run, and which gossip they missed. */
final class Log implements Observer {
  /** A message, a request, a full validation or an execution. */
  record Act(long time, NodeId node, Effect effect, @Nullable Message message) {
    private static @Nullable Message sentBy(Effect effect) {
      if (effect instanceof Effect.AcquireSet || effect instanceof Effect.AcquireLedger) {
        return REQUEST;
      }
      if (effect instanceof Effect.Send send) {
        return send.message();
      }
      return effect instanceof Effect.Broadcast broadcast ? broadcast.message() : null;
    }
  }

  private record Copy(NodeId holder, Tx tx) {}

  /** What the kit sends for a node that asks for a set or a ledger. */
  private static final Message REQUEST = new Message.LedgerRequest(Hash.ZERO, 0);

  private final NodeSet byzantine;
  private final BooleanSupplier abandoned;
  private final List<Act> acts = new ArrayList<>();
  private final Set<Copy> missed = new HashSet<>();
  private final Map<Copy, Long> received = new HashMap<>();
  private final Set<Turn> turns = EnumSet.noneOf(Turn.class);
  private long latest;

  Log(NodeSet byzantine, BooleanSupplier abandoned) {
    this.abandoned = abandoned;
    this.byzantine = byzantine;
  }

  @Override
  public void handled(
      long time, Actor actor, Event event, @Nullable Packet packet, List<Effect> effects) {
    if (abandoned.getAsBoolean()) {
      throw new CancellationException();
    }
    latest = time;
    if (packet != null && packet.message() instanceof Message.Submit submit) {
      received.putIfAbsent(new Copy(actor.node(), submit.tx()), time);
    } else if (event instanceof Event.Submission submission) {
      received.putIfAbsent(new Copy(actor.node(), submission.tx()), time);
    } else if (event instanceof Event.AcquireFailed) {
      turns.add(Turn.FAILED_FETCH);
    } else if (event instanceof Event.Boot) {
      forgetCopies(actor.node());
    }
    for (int i = 0; i < effects.size(); i++) {
      note(time, actor.node(), effects.get(i));
    }
  }

  /** A node that restarts has lost what it received. */
  private void forgetCopies(NodeId node) {
    received.keySet().stream().filter(copy -> copy.holder.equals(node)).forEach(missed::add);
    received.keySet().removeIf(copy -> copy.holder.equals(node));
  }

  private void note(long time, NodeId node, Effect effect) {
    Message message = Act.sentBy(effect);
    if (effect instanceof Effect.Note || effect instanceof Effect.AnnounceLedger) {
      Optional.ofNullable(Turn.of(effect)).ifPresent(turns::add);
    } else if (effect instanceof Effect.FullyValidated
        || effect instanceof Effect.Execute
        || (message != null && !(message instanceof Message.Status))) {
      acts.add(new Act(time, node, effect, message));
    }
  }

  Set<Turn> turns() {
    return turns;
  }

  @Override
  public void dropped(long time, Packet packet, Actor to, Drop why) {
    if (packet.message() instanceof Message.Submit submit
        && !byzantine.contains(packet.from().node())) {
      missed.add(new Copy(to.node(), submit.tx()));
    }
  }

  List<Act> acts() {
    return acts;
  }

  /** The time of the last event. */
  long latest() {
    return latest;
  }

  /** Whether those nodes had, by that time, a copy of all the gossip that they ever missed. */
  boolean gossipReached(NodeSet nodes, long time, Set<Tx> excepted) {
    return missed.stream()
        .filter(copy -> nodes.contains(copy.holder) && !excepted.contains(copy.tx))
        .allMatch(copy -> received.getOrDefault(copy, Long.MAX_VALUE) <= time);
  }
}
