package org.ripplespec.servers.internal;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.PriorityQueue;
import java.util.Queue;
import java.util.function.BooleanSupplier;
import org.jspecify.annotations.Nullable;
import org.ripplespec.api.Hash;
import org.ripplespec.api.NodeSet;
import org.ripplespec.simulator.internal.Actor;
import org.ripplespec.simulator.internal.Cluster;
import org.ripplespec.simulator.internal.Describe;
import org.ripplespec.simulator.internal.Role;
import org.ripplespec.simulator.internal.Topology;
import org.ripplespec.simulator.internal.Trace;
import org.ripplespec.simulator.internal.run.RunRecord;
import org.ripplespec.simulator.internal.scenario.EventStep;
import org.ripplespec.simulator.internal.scenario.Stage;
import org.ripplespec.simulator.internal.scenario.Step;
import org.ripplespec.support.internal.AtomicFiles;
import org.ripplespec.support.internal.InputException;
import org.ripplespec.support.internal.Text;
import org.ripplespec.support.internal.Times;

/** The cluster whose nodes are processes, and whose time is real. For one thread. */
final class ServerCluster implements Cluster, AutoCloseable {
  private static final String EVENTS = "events.txt";
  private static final int STARTS = 4;

  private final Cast cast;
  private final Path folder;
  private final Stage stage;
  private final BooleanSupplier cancelled;
  private final List<Step> unplanned = new ArrayList<>();
  private final List<String> falseStarts = new ArrayList<>();
  private final Queue<Planned> agenda =
      new PriorityQueue<>(Comparator.comparing(Planned::time).thenComparing(Planned::turn));

  /** How many steps keep each server from running just now. */
  private final Map<Server, Integer> absences = new HashMap<>();

  private volatile Network network;
  private Ledgers.@Nullable Shown base;

  /** The order within an instant. */
  private enum Turn {
    STOP,
    START,
    SUBMIT
  }

  private record Planned(long time, Turn turn, Runnable action) {}

  ServerCluster(Cast cast, Path folder, BooleanSupplier cancelled) {
    this.cast = cast;
    this.folder = Folders.create(folder);
    this.stage = new Stage(cast.setting().profile());
    this.cancelled = cancelled;
    this.network = new Network(cast, folder, cancelled);
  }

  @Override
  public void take(Step step) {
    stage.admit(step);
    unplanned.addAll(Cast.spelledOut(step));
    if (step instanceof Step.Run || step instanceof Step.RunFor) {
      boolean first = base == null;
      base = first ? establish() : base;
      unplanned.forEach(this::plan);
      unplanned.clear();
      if (first) {
        begin();
      }
      passUntil(() -> network.clock.now() > stage.now());
    }
  }

  /**
   * Servers with different lists, or with twins among them, can part by chance before the scenario
   * has done anything. Such a network gets a fresh start. With one list, that would hide a fault.
   */
  private Ledgers.Shown establish() {
    Topology topology = stage.topology();
    boolean mayPart =
        topology.actors().stream().anyMatch(actor -> actor.face() > 0)
            || topology.nodes().stream().map(topology::unl).distinct().count() > 1;
    while (true) {
      try {
        return network.establish(topology, mayPart && falseStarts.size() + 1 < STARTS);
      } catch (Network.FalseStart e) {
        falseStarts.add(String.valueOf(e.getMessage()));
        network.close();
        Folders.delete(folder);
        network = new Network(cast, Folders.create(folder), cancelled);
      }
    }
  }

  private void begin() {
    Topology topology = stage.topology();
    network.clock.begin();
    for (Server server : network.servers) {
      if (topology.role(server.node()) instanceof Role.Silent) {
        absences.put(server, 1);
        server.stop(false);
      }
    }
  }

  private void plan(Step step) {
    network.rules.add(step);
    if (step instanceof EventStep.Submit submit) {
      for (Server server : serversOf(submit.who())) {
        if (submit.audience().isEmpty()
            || server.actor.face()
                == stage.topology().faceSeenBy(server.node(), submit.audience())) {
          Runnable action = () -> submit.txs().forEach(tx -> network.clients.submit(server, tx));
          agenda.add(new Planned(submit.time(), Turn.SUBMIT, action));
        }
      }
    } else if (step instanceof EventStep.Crash crash) {
      for (Server server : serversOf(crash.who())) {
        agenda.add(new Planned(crash.time(), Turn.STOP, () -> stop(server, false)));
      }
    } else if (step instanceof EventStep.Down down) {
      for (Server server : serversOf(down.who())) {
        agenda.add(new Planned(down.time(), Turn.STOP, () -> stop(server, true)));
        agenda.add(new Planned(down.end(), Turn.START, () -> start(server)));
      }
    }
  }

  private List<Server> serversOf(NodeSet nodes) {
    return network.servers.stream().filter(server -> nodes.contains(server.node())).toList();
  }

  private void stop(Server server, boolean gently) {
    if (absences.merge(server, 1, Integer::sum) == 1) {
      server.stop(gently);
      server.note(new Sighting.Stopped());
    }
  }

  private void start(Server server) {
    if (absences.merge(server, -1, Integer::sum) == 0) {
      server.start();
    }
  }

  private void passUntil(BooleanSupplier done) {
    while (true) {
      boolean last = done.getAsBoolean();
      while (!agenda.isEmpty() && agenda.element().time <= network.clock.now()) {
        agenda.remove().action.run();
      }
      if (last) {
        return;
      }
      network.tick();
    }
  }

  /**
   * After the last step: sees the last ledger spread, that each server still answers, and that the
   * record is whole.
   */
  void finish() {
    agenda.clear();
    passUntil(() -> network.clock.now() > stage.now() + Recorder.SPREAD);
    long end = Clock.millis();
    passUntil(
        () ->
            network.servers.stream().allMatch(one -> !one.isWanted() || one.hasAnsweredSince(end)));
    long above = Objects.requireNonNull(base).index();
    long deadline = Clock.millis() + cast.patience().answer();
    for (Sighting seen : network.sightings()) {
      if (seen.what() instanceof Sighting.Validated ledger
          && network.clock.at(seen.millis()) >= 0
          && seen.millis() <= end) {
        passUntil(() -> network.ledgers.isWhole(ledger.id(), above) || Clock.millis() > deadline);
        if (!network.ledgers.isWhole(ledger.id(), above)) {
          throw unshown(seen.actor(), ledger.id());
        }
      }
    }
  }

  private RuntimeException unshown(Actor actor, Hash id) {
    String claim = "reported ledger [" + Describe.id(id) + "] as validated, but no server shows ";
    for (Server server : network.servers) {
      if (server.actor.equals(actor)
          && !absences.containsKey(server)
          && network.ledgers.find(id) == null) {
        return server.fault(claim + "it");
      }
    }
    return new InputException("undecided: " + actor + " " + claim + "all that leads to it");
  }

  /** The scenario's time, which is negative until the network is established. */
  long now() {
    return network.clock.now();
  }

  /** Refuses a run in which the kit itself was late, since the servers then were too. */
  void requirePunctual() {
    long lag = network.clock.worstLag();
    if (lag > cast.patience().lag()) {
      throw new InputException(
          "undecided: the machine was too slow, and the kit ran up to %s late where %s is allowed; try fewer --jobs"
              .formatted(Times.format(lag), Times.format(cast.patience().lag())));
    }
  }

  @Override
  public RunRecord record() {
    return recordUntil(stage.now());
  }

  /** What had happened by an earlier time. */
  RunRecord recordUntil(long time) {
    return base == null
        ? RunRecord.withoutNetwork(cast.setting().header(), Trace.NONE)
        : new Recorder(network, base, stage.topology())
            .record(cast.setting().header(), stage.crashing(), time);
  }

  /** Ends all servers, and leaves a file of what was seen beside their folders. */
  @Override
  public void close() {
    network.close();
    if (base == null) {
      network.clock.begin();
    }
    StringBuilder events = new StringBuilder();
    network.servers.forEach(server -> events.append("# " + server + "\n"));
    falseStarts.forEach(why -> events.append("# began again, since " + Text.printable(why) + "\n"));
    events.append("# worst lag after time 0: " + network.clock.worstLag() + " ms\n");
    for (Sighting seen : network.sightings()) {
      if (!(seen.what() instanceof Sighting.Heard)) {
        double seconds = network.clock.at(seen.millis()) / 1000.0;
        String what = Text.printable(seen.what().toString());
        events.append(String.format(Locale.ROOT, "%8.2f s  %s  %s\n", seconds, seen.actor(), what));
      }
    }
    AtomicFiles.write(folder.resolve(EVENTS), events.toString());
  }
}
