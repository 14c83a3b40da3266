package org.ripplespec.servers.internal;

import java.util.ArrayList;
import java.util.EnumSet;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.function.LongUnaryOperator;
import org.jspecify.annotations.Nullable;
import org.ripplespec.api.Effect;
import org.ripplespec.api.Event;
import org.ripplespec.api.Hash;
import org.ripplespec.api.Hasher;
import org.ripplespec.api.Ledger;
import org.ripplespec.api.Message;
import org.ripplespec.api.NodeId;
import org.ripplespec.api.NodeMap;
import org.ripplespec.api.NodeSet;
import org.ripplespec.api.Profile;
import org.ripplespec.api.Signature;
import org.ripplespec.api.Tx;
import org.ripplespec.api.TxSet;
import org.ripplespec.crypto.internal.CachingHasher;
import org.ripplespec.simulator.internal.Actor;
import org.ripplespec.simulator.internal.Describe;
import org.ripplespec.simulator.internal.Packet;
import org.ripplespec.simulator.internal.Role;
import org.ripplespec.simulator.internal.Topology;
import org.ripplespec.simulator.internal.Trace;
import org.ripplespec.simulator.internal.run.Contents;
import org.ripplespec.simulator.internal.run.LedgerAt;
import org.ripplespec.simulator.internal.run.Outcomes;
import org.ripplespec.simulator.internal.run.RunRecord;
import org.ripplespec.simulator.internal.run.Traffic;
import org.ripplespec.simulator.internal.run.TxAt;

/**
 * Makes one record of what was seen. Ledgers are numbered from the one at time 0, and times are
 * rounded down to the interval of polling, since they are no more exact than that.
 */
final class Recorder {
  /** How long the kit allows for one ledger to be validated, and seen so, at all servers. */
  static final long SPREAD = 2_000;

  private final Network network;
  private final Ledgers.Shown base;
  private final Topology topology;
  private final Hasher hasher = new CachingHasher(Profile.RIPPLED_3_0);
  private final Map<Hash, String> names;
  private final Map<String, NodeId> signers = new HashMap<>();
  private final Set<Hash> prehistory = new HashSet<>();
  private final Map<Hash, Ledger> ledgers = new HashMap<>();
  private final Map<Actor, Progress> progress = new LinkedHashMap<>();
  private final Map<Sighting.Heard, Packet> sent = new HashMap<>();
  private final List<TxAt> submissions = new ArrayList<>();
  private final List<Trace.Entry> trace = new ArrayList<>();
  private final Set<Outcomes.Gap> gaps = EnumSet.of(Outcomes.Gap.PROPOSALS);
  private long deliveries;

  /** How far one server has got. */
  private static final class Progress {
    final Set<Hash> passed = new HashSet<>();
    final List<LedgerAt> validated = new ArrayList<>();
    final List<TxAt> executed = new ArrayList<>();
    final List<LedgerAt> signed = new ArrayList<>();
    String state = "";

    /** Proposals are not seen, and no check that needs them is let through. */
    Traffic.Mailbox mailbox() {
      return new Traffic.Mailbox(List.of(), signed, NodeMap.empty(), NodeMap.empty());
    }
  }

  Recorder(Network network, Ledgers.Shown base, Topology topology) {
    this.network = network;
    this.base = base;
    this.topology = topology;
    this.names = network.clients.names();
    network.keys.forEach((node, key) -> signers.put(key.key(), node));
    network.ledgers.branch(base.id()).forEach(ledger -> prehistory.add(ledger.id()));
    ledgers.put(base.id(), Ledger.of(base.id(), 0, Hash.ZERO, TxSet.EMPTY));
    for (Actor actor : topology.actors()) {
      progress.put(actor, new Progress());
      act(0, actor, new Event.Start(0), List.of());
    }
  }

  RunRecord record(RunRecord.Header header, NodeSet crashing, long until) {
    for (Sighting seen : seenBy(network.sightings(), network.clock::at, until)) {
      long at = network.clock.at(seen.millis());
      Progress own = progress.get(seen.actor());
      if (own != null && at < 0) {
        recall(seen.what(), own);
      } else if (own != null) {
        read(at - at % Server.POLL, seen.actor(), seen.what(), own);
      }
    }
    return new RunRecord(
        header,
        topology,
        crashing,
        until,
        new Outcomes(
            submissions, Map.of(), each(own -> own.executed), each(own -> own.validated), gaps),
        new Contents.Known(ledgers, Map.of()),
        Optional.of(new Traffic(each(Progress::mailbox))),
        new Trace(trace, List.of(), 0),
        new RunRecord.Work(
            trace.size(), deliveries, trace.isEmpty() ? 0 : trace.get(trace.size() - 1).time()));
  }

  /** The first of twins stands for their node. */
  private <V> NodeMap<V> each(Function<Progress, V> part) {
    NodeMap<V> parts = NodeMap.empty();
    for (Map.Entry<Actor, Progress> entry : progress.entrySet()) {
      if (entry.getKey().face() < 2) {
        parts = parts.plus(entry.getKey().node(), part.apply(entry.getValue()));
      }
    }
    return parts;
  }

  /**
   * What was seen by then, and the arrival just after of a ledger that was spreading. A server that
   * was further behind is catching up, which a check at that time must not see.
   */
  static List<Sighting> seenBy(List<Sighting> all, LongUnaryOperator clock, long time) {
    Map<Hash, Long> first = new HashMap<>();
    Map<Actor, Long> reached = new HashMap<>();
    List<Sighting> kept = new ArrayList<>();
    for (Sighting seen : all) {
      long at = clock.applyAsLong(seen.millis());
      boolean spreading = false;
      if (seen.what() instanceof Sighting.Validated ledger) {
        long began = first.computeIfAbsent(ledger.id(), unused -> at);
        boolean next =
            Objects.equals(reached.put(seen.actor(), ledger.index()), ledger.index() - 1);
        spreading = next && began <= time && at <= began + SPREAD;
      }
      if (at <= time || spreading) {
        kept.add(seen);
      }
    }
    return kept;
  }

  private void recall(Sighting.What what, Progress own) {
    if (what instanceof Sighting.State state) {
      own.state = state.state();
    } else if (what instanceof Sighting.Validated ledger) {
      own.passed.add(ledger.id());
    }
  }

  private void read(long at, Actor actor, Sighting.What what, Progress own) {
    Event unprompted = new Event.Timeout(at);
    if (what instanceof Sighting.Validated ledger) {
      validate(at, actor, ledger.id(), own);
    } else if (what instanceof Sighting.Heard heard) {
      hear(at, actor, heard);
    } else if (what instanceof Sighting.Submitted submitted) {
      Tx tx = Tx.of(submitted.tx(), hasher);
      submissions.add(new TxAt(at, actor.node(), tx));
      Effect relay = new Effect.Broadcast(new Message.Submit(tx));
      act(at, actor, new Event.Submission(at, tx), List.of(relay));
    } else if (what instanceof Sighting.Refused refused) {
      String text = "turns " + Describe.text(refused.tx()) + " away with " + refused.why();
      act(at, actor, unprompted, List.of(new Effect.Note("client", text)));
    } else if (what instanceof Sighting.State state && !state.state().equals(own.state)) {
      own.state = state.state();
      act(at, actor, unprompted, List.of(new Effect.Note("mode", own.state)));
    } else if (what instanceof Sighting.Stopped) {
      trace.add(new Trace.Crashed(at, actor));
    } else if (what instanceof Sighting.Restarted) {
      act(at, actor, new Event.Start(at), List.of());
    }
  }

  /** Like the reference, a server that jumps ahead has executed all the ledgers between. */
  private void validate(long at, Actor actor, Hash id, Progress own) {
    if (prehistory.contains(id) || own.passed.contains(id)) {
      return;
    }
    if (!network.ledgers.isWhole(id, base.index())) {
      gaps.add(Outcomes.Gap.EXECUTIONS);
    }
    Ledger ledger = find(id);
    if (ledger == null) {
      return;
    }
    List<Effect> effects = new ArrayList<>();
    List<Tx> txs = new ArrayList<>();
    for (Ledgers.Shown passed : network.ledgers.branch(id)) {
      if (prehistory.contains(passed.id()) || !own.passed.add(passed.id())) {
        break;
      }
      txs.addAll(0, txsOf(passed));
    }
    own.validated.add(new LedgerAt(at, actor.node(), ledger));
    effects.add(new Effect.FullyValidated(ledger));
    for (Tx tx : txs) {
      own.executed.add(new TxAt(at, actor.node(), tx));
      effects.add(new Effect.Execute(tx));
    }
    act(at, actor, new Event.Timeout(at), List.copyOf(effects));
  }

  /** A validation counts as sent when any server first has it, since some omit their own. */
  private void hear(long at, Actor actor, Sighting.Heard heard) {
    NodeId signer = signers.get(heard.key());
    Ledger ledger = prehistory.contains(heard.id()) ? null : find(heard.id());
    if (signer == null || ledger == null) {
      return;
    }
    Packet packet = sent.get(heard);
    if (packet == null) {
      Message validation =
          new Message.Validate(
              signer, ledger.id(), ledger.seq(), at, !heard.full(), Signature.NONE);
      packet = new Packet(faceOf(signer, actor), at, validation);
      sent.put(heard, packet);
      progress
          .getOrDefault(packet.from(), new Progress())
          .signed
          .add(new LedgerAt(at, signer, ledger));
      act(at, packet.from(), new Event.Timeout(at), List.of(new Effect.Broadcast(validation)));
    }
    if (!signer.equals(actor.node())) {
      deliveries++;
      Event delivery = new Event.Delivery(at, signer, packet.message());
      trace.add(new Trace.Handled(at, actor, delivery, packet, List.of()));
    }
  }

  /** Of twins, the one that is linked to whoever first heard it. */
  private Actor faceOf(NodeId signer, Actor hearer) {
    if (signer.equals(hearer.node())) {
      return hearer;
    }
    if (!(topology.role(signer) instanceof Role.TwoFaced)) {
      return Actor.of(signer);
    }
    Actor second = new Actor(signer, 2);
    return topology.reaches(second, hearer) ? second : new Actor(signer, 1);
  }

  /** A rival of the ledger at time 0, or of an ancestor, is another ledger 0: a new chain. */
  private @Nullable Ledger find(Hash id) {
    for (Ledgers.Shown shown :
        ledgers.containsKey(id) ? List.<Ledgers.Shown>of() : network.ledgers.branch(id)) {
      long seq = Math.max(0, shown.index() - base.index());
      Hash parent = seq == 0 ? Hash.ZERO : shown.parentId();
      Ledger ledger = Ledger.of(shown.id(), seq, parent, TxSet.of(txsOf(shown)));
      if (ledgers.putIfAbsent(shown.id(), ledger) != null || seq == 0) {
        break;
      }
    }
    return ledgers.get(id);
  }

  private List<Tx> txsOf(Ledgers.Shown ledger) {
    return ledger.txs().stream()
        .map(id -> Tx.of(names.getOrDefault(id, "transaction " + id.hex()), hasher))
        .toList();
  }

  private void act(long at, Actor actor, Event event, List<Effect> effects) {
    if (progress.containsKey(actor)) {
      trace.add(new Trace.Handled(at, actor, event, null, effects));
    }
  }
}
