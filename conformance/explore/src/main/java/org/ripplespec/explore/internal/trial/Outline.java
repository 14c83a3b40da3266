package org.ripplespec.explore.internal.trial;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.CancellationException;
import org.jspecify.annotations.Nullable;
import org.ripplespec.api.Effect;
import org.ripplespec.api.Event;
import org.ripplespec.api.Hash;
import org.ripplespec.api.Message;
import org.ripplespec.api.NodeId;
import org.ripplespec.api.NodeSet;
import org.ripplespec.api.Tx;
import org.ripplespec.simulator.internal.Packet;
import org.ripplespec.simulator.internal.Trace;
import org.ripplespec.simulator.internal.Tracer;
import org.ripplespec.simulator.internal.run.RunRecord;

/** The part of a trace that a search keeps: what nodes did, and how transactions got around. */
final class Outline {
  /** A message, a request, a full validation or an execution. */
  record Act(long time, NodeId node, Effect effect, @Nullable Message message) {}

  private record Copy(NodeId holder, Tx tx) {}

  /** What the kit sends for a node that asks for a set or a ledger. */
  private static final Message REQUEST = new Message.LedgerRequest(Hash.ZERO, 0);

  private Outline() {}

  static Tracer tracer(RunContext context) {
    return Tracer.only(
        entry -> {
          if (context.abandoned().getAsBoolean()) {
            throw new CancellationException();
          }
          return entry instanceof Trace.Handled handled
              ? !Trace.isQuiet(handled.effects())
                  || !(handled.event() instanceof Event.Timeout || handled.packet() != null)
                  || gossipIn(handled.packet()) != null
              : entry instanceof Trace.Dropped dropped && gossipIn(dropped.packet()) != null;
        });
  }

  private static @Nullable Tx gossipIn(@Nullable Packet packet) {
    return packet != null && packet.message() instanceof Message.Submit submit ? submit.tx() : null;
  }

  static List<Act> acts(Trace trace) {
    List<Act> acts = new ArrayList<>();
    for (Trace.Handled handled : trace.handled()) {
      for (Effect effect : handled.effects()) {
        boolean asks =
            effect instanceof Effect.AcquireSet || effect instanceof Effect.AcquireLedger;
        Message message = asks ? REQUEST : Trace.sentBy(effect);
        if (effect instanceof Effect.FullyValidated
            || effect instanceof Effect.Execute
            || (message != null && !(message instanceof Message.Status))) {
          acts.add(new Act(handled.time(), handled.actor().node(), effect, message));
        }
      }
    }
    return acts;
  }

  /**
   * Whether the correct nodes had, by that time, a copy of all the gossip that they ever missed.
   */
  static boolean gossipReached(RunRecord run, long time, Set<Tx> excepted) {
    NodeSet byzantine = run.topology().byzantine();
    Set<Copy> missed = new HashSet<>();
    Map<Copy, Long> received = new HashMap<>();
    for (Trace.Entry entry : run.trace().entries()) {
      if (entry instanceof Trace.Dropped dropped) {
        Tx tx = gossipIn(dropped.packet());
        if (tx != null && !byzantine.contains(dropped.packet().from().node())) {
          missed.add(new Copy(dropped.to().node(), tx));
        }
      } else if (entry instanceof Trace.Handled got) {
        NodeId node = got.actor().node();
        Tx tx = got.event() instanceof Event.Submission own ? own.tx() : gossipIn(got.packet());
        if (tx != null) {
          received.putIfAbsent(new Copy(node, tx), got.time());
        } else if (got.event() instanceof Event.Boot) {
          // A node that restarts has lost what it received.
          received.keySet().stream().filter(copy -> copy.holder.equals(node)).forEach(missed::add);
          received.keySet().removeIf(copy -> copy.holder.equals(node));
        }
      }
    }
    NodeSet correct = run.correct();
    return missed.stream()
        .filter(copy -> correct.contains(copy.holder) && !excepted.contains(copy.tx))
        .allMatch(copy -> received.getOrDefault(copy, Long.MAX_VALUE) <= time);
  }
}
