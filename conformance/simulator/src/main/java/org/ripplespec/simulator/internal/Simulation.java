package org.ripplespec.simulator.internal;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;
import org.ripplespec.api.ClosedLedger;
import org.ripplespec.api.Effect;
import org.ripplespec.api.Event;
import org.ripplespec.api.Hasher;
import org.ripplespec.api.Ledger;
import org.ripplespec.api.NodeId;
import org.ripplespec.api.NodeSet;
import org.ripplespec.api.Tx;
import org.ripplespec.api.internal.Trait;
import org.ripplespec.api.internal.Traits;
import org.ripplespec.simulator.internal.Agenda.Entry;
import org.ripplespec.simulator.internal.Agenda.Kind;
import org.ripplespec.simulator.internal.run.RunRecord;
import org.ripplespec.support.internal.AbortException;
import org.ripplespec.support.internal.InputException;
import org.ripplespec.support.internal.Text;
import org.ripplespec.support.internal.Times;

/** One run of a network in virtual time. For one thread. */
final class Simulation {
  private static final long SECOND = 1_000;
  private static final long ESTABLISHED_BY = 240 * SECOND;

  private final Topology topology;
  private final Observer observer;
  private final Hasher hasher;
  private final History history;
  private final Agenda agenda = new Agenda();
  private final Post post;
  private final Relay relay;
  private final Fetches fetches;
  private final Holdings.Register register;
  private final List<Host> hosts = new ArrayList<>();
  private final Map<NodeId, List<Host>> hostsByNode = new HashMap<>();
  private final boolean prefetching;
  private final boolean signsProposals;

  /** Everything up to and at this time has happened. */
  private long now = -1;

  private Epoch epoch = Epoch.GENESIS;
  private long submissions;
  private long events;
  private long deliveries;
  private long latest;

  Simulation(
      Topology topology, Links links, Setting setting, Observer observer, boolean withTraffic) {
    Configs configs = new Configs(setting);
    this.topology = topology;
    this.observer = observer;
    this.hasher = configs.hasher();
    this.history = new History(hasher, withTraffic);
    this.signsProposals = Traits.of(setting.profile()).has(Trait.SIGNED_PROPOSALS);
    this.relay = new Relay(topology, links, agenda, hosts);
    this.post = new Post(links, agenda, observer, history, relay, hosts);
    links.seed(setting.seed());
    this.register = new Holdings.Register(history.lineage(), hasher);
    this.fetches =
        new Fetches(
            topology,
            links,
            agenda,
            history.lineage(),
            hosts,
            (host, event) -> handle(host, event, null));
    for (Actor actor : topology.actors()) {
      Host host = new Host(hosts.size(), actor, topology, setting, configs);
      hosts.add(host);
      hostsByNode.computeIfAbsent(actor.node(), unused -> new ArrayList<>()).add(host);
      if (!startsLate(host)) {
        agenda.add(topology.startTime(actor.node()), Kind.START, host);
      }
    }
    for (Host host : hosts) {
      host.audience = host.actor.face() == 0 ? hosts : reachedBy(host, hosts);
    }
    this.prefetching = hosts.stream().anyMatch(host -> host.driver.prefetches());
  }

  /** Its start counts from a time 0 that is not known yet. */
  private boolean startsLate(Host host) {
    return topology.isEstablished() && topology.startTime(host.actor.node()) > 0;
  }

  /** Runs up to the first whole second before which each correct node has a final ledger. */
  void establish(Onlooker onlooker) {
    List<Host> awaited = hosts.stream().filter(h -> !h.byzantine && !startsLate(h)).toList();
    if (awaited.isEmpty()) {
      throw new InputException("no correct node runs before 0 s, so none can be established");
    }
    for (long start = SECOND; start <= ESTABLISHED_BY; start += SECOND) {
      runUntil(start - 1);
      List<Ledger> valid = awaited.stream().map(host -> host.holdings().valid()).toList();
      if (valid.stream().allMatch(ledger -> ledger.seq() > 0)) {
        Ledger first = Collections.max(valid, Comparator.comparing(Ledger::seq));
        epoch = new Epoch(start, first.seq());
        for (Host host : hosts.stream().filter(this::startsLate).toList()) {
          long time = start + topology.startTime(host.actor.node());
          host.planAbsence(0, time);
          agenda.add(time, Kind.START, host);
        }
        onlooker.begin(epoch, (ClosedLedger) first);
        return;
      }
    }
    Host last = Collections.min(awaited, Comparator.comparing(h -> h.holdings().valid().seq()));
    throw new NodeFault(
        "the network is not established: %s has fully validated no ledger in %s"
            .formatted(last.actor, Times.format(ESTABLISHED_BY)));
  }

  private List<Host> reachedBy(Host sender, List<Host> candidates) {
    return candidates.stream().filter(to -> topology.reaches(sender.actor, to.actor)).toList();
  }

  /** A client submits to the face that the audience sees or, with no audience, to every face. */
  void submit(NodeId node, String text, NodeSet audience, long time) {
    List<Host> faces = running(node);
    if (!audience.isEmpty()) {
      faces = List.of(faces.get(topology.faceSeenBy(node, audience) - 1));
    }
    topology.requireAbleToSubmit(node, time);
    Tx tx = Tx.of(text, hasher);
    for (Host host : faces) {
      submissions++;
      agenda.addSubmission(time, host, tx);
    }
  }

  void crash(NodeSet who, long time) {

    for (NodeId node : who) {
      for (Host host : hostsByNode.getOrDefault(node, List.of())) {
        host.crashTime = Math.min(host.crashTime, time);
        agenda.add(time, Kind.CRASH, host);
      }
    }
  }

  void down(NodeSet who, long from, long to) {
    schedule(
        who,
        from,
        Kind.CRASH,
        host -> {
          if (host.isUp(now)) {
            observer.crashed(now, host.actor);
          }
          host.stop();
          agenda.add(to, Kind.START, host);
        });
    hosts.stream()
        .filter(host -> who.contains(host.actor.node()))
        .forEach(host -> host.planAbsence(from, to));
  }

  void trust(NodeSet who, NodeSet unl, long time) {
    schedule(
        who,
        time,
        Kind.CHANGE,
        host -> {
          host.config = host.config.withUnl(unl);
          tellIfUp(host, new Event.Trust(now + host.skew, unl));
        });
  }

  void jumpClocks(NodeSet who, long by, long time) {
    schedule(
        who,
        time,
        Kind.CHANGE,
        host -> {
          host.jump += by;
          tellIfUp(host, new Event.ClockJump(now + host.skew, by));
        });
  }

  private void schedule(NodeSet who, long time, Kind kind, Consumer<Host> task) {
    for (NodeId node : who) {
      for (Host host : hostsByNode.getOrDefault(node, List.of())) {
        agenda.addTask(time, kind, host, () -> task.accept(host));
      }
    }
  }

  private void tellIfUp(Host host, Event event) {
    if (host.isUp(now)) {
      handle(host, event, null);
    }
  }

  void tamper(NodeId node, Tamperer tamperer) {
    List<Host> faces = running(node);
    if (topology.role(node) == null) {
      throw new InputException("node " + node + " is not Byzantine");
    }
    faces.forEach(host -> host.tamperers.add(tamperer));
  }

  private List<Host> running(NodeId node) {
    List<Host> faces = hostsByNode.get(node);
    if (faces == null) {

      throw new InputException("node " + node + " is silent");
    }
    return faces;
  }

  /** Runs every event up to and at that time. */
  void runUntil(long until) {

    long budget = Limits.eventBudget(topology.nodes().size(), submissions, until);
    relay.runsUntil(until);
    for (Entry entry = agenda.next(until); entry != null; entry = agenda.next(until)) {
      now = entry.time();
      happen(entry);
      if (events > budget) {
        String flood =
            "the nodes flood the network with %s by %s: do they relay what they receive?"
                .formatted(Text.count(events, "event"), Times.format(now - epoch.start()));
        // Over the wire, a flood in every scenario would take an hour.
        throw prefetching ? new AbortException(flood) : new NodeFault(flood);
      }
    }
    now = until;
  }

  private void happen(Entry entry) {
    Host host = entry.host();
    Tx tx = entry.tx();
    Packet packet = entry.packet();
    Runnable task = entry.task();
    if (packet != null) {
      Flood flood = entry.flood();
      List<Host> receivers = entry.receivers();
      deliver(host, packet, flood == null ? receivers : relay.arrive(now, flood, host, receivers));
    } else if (task != null) {
      task.run();
    } else if (entry.kind() == Kind.CRASH) {
      observer.crashed(now, host.actor);
    } else if (now >= host.crashTime) {
      return;
    } else if (tx != null) {
      if (!host.isUp(now)) {
        throw new InputException(
            "%s is down at %s, so it cannot submit"
                .formatted(host.actor, Times.format(now - epoch.start())));
      }
      history.submitted(now, host.actor.node(), tx);
      handle(host, new Event.Submission(now + host.skew, tx), null);
    } else if (entry.kind() == Kind.START) {
      if (--host.downs == 0) {
        handle(host, host.start(now, register), null);
      }
    } else if (host.timerDue == now) {
      host.timerDue = -1;
      handle(host, new Event.Timeout(now + host.skew), null);
    }
  }

  private void deliver(Host sender, Packet packet, List<Host> receivers) {
    // Where proposals are unsigned, the link vouches for the first sender through every relay.
    Actor from = signsProposals ? sender.actor : packet.from();
    Event.Delivery unskewed = new Event.Delivery(now, from.node(), packet.message());
    if (prefetching) {
      for (Host receiver : receivers) {
        if (receiver.index != sender.index && receiver.isUp(now)) {
          receiver.prefetch(arrival(unskewed, receiver));
        }
      }
    }
    for (Host receiver : receivers) {
      if (receiver.index == sender.index) {
        continue;
      }
      if (receiver.isUp(now)) {
        deliveries++;
        handle(receiver, arrival(unskewed, receiver), packet);
      } else {
        boolean crashed = now >= receiver.crashTime;
        observer.dropped(
            now,
            packet,
            receiver.actor,
            crashed ? Observer.Drop.CRASHED : Observer.Drop.NOT_STARTED);
      }
    }
  }

  /** Receivers with true clocks share one event. */
  private static Event arrival(Event.Delivery unskewed, Host receiver) {
    return receiver.skew == 0
        ? unskewed
        : new Event.Delivery(unskewed.now() + receiver.skew, unskewed.from(), unskewed.message());
  }

  private void handle(Host host, Event event, @Nullable Packet packet) {
    events++;
    List<Effect> effects = host.on(event);
    latest = now;
    observer.handled(now, host.actor, event, packet, effects);
    if (packet != null) {
      history.received(host.actor.node(), packet);
    }
    if (effects instanceof Settled settled) {
      for (List<Tx> txns : settled.executed) {
        history.executed(now, host.actor.node(), txns);
      }
      effects = settled.own;
    }
    for (int i = 0; i < effects.size(); i++) {
      apply(host, effects.get(i));
    }
  }

  private void apply(Host host, Effect effect) {
    history.emitted(now, host.actor.node(), effect);
    if (effect instanceof Effect.StartTimer timer) {
      host.timerDue = now + host.driver.checked(timer);
      agenda.add(host.timerDue, Kind.HEARTBEAT, host);
    } else if (effect instanceof Effect.Broadcast broadcast) {
      post.broadcast(now, host, broadcast.message());
    } else if (effect instanceof Effect.Send send) {
      List<Host> addressed = hostsByNode.getOrDefault(send.to(), List.of());
      post.send(now, host, send.message(), reachedBy(host, addressed));
    } else if (effect instanceof Effect.SetTimer timer) {
      agenda.addTask(host.alarms.set(timer, now), Kind.ALARM, host, () -> ring(host));
    } else if (effect instanceof Effect.AcquireSet request) {
      fetches.askForSet(now, host, request.id());
    } else if (effect instanceof Effect.AcquireLedger request) {
      fetches.askForLedger(now, host, request.id());
    }
  }

  /** A timer that was replaced, or that a restart took with it, is no longer due. */
  private void ring(Host host) {
    host.alarms
        .next(now)
        .ifPresent(
            timer -> {
              host.alarms.clear(timer.getKey());
              tellIfUp(host, new Event.Alarm(now + host.skew, timer.getKey()));
            });
  }

  Epoch epoch() {
    return epoch;
  }

  Lineage lineage() {
    return history.lineage();
  }

  RunRecord record(RunRecord.Header header, NodeSet crashing, Trace trace) {
    return new RunRecord(
        header,
        topology,
        crashing,
        now,
        history.outcomes(),
        history.lineage().soFar(),
        history.traffic(),
        trace,
        new RunRecord.Work(events, deliveries, latest));
  }
}
