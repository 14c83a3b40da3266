package org.ripplespec.servers.internal;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Queue;
import java.util.Set;
import java.util.concurrent.ConcurrentLinkedQueue;
import java.util.function.BooleanSupplier;
import java.util.stream.Collectors;
import org.ripplespec.api.Hash;
import org.ripplespec.api.NodeId;
import org.ripplespec.simulator.internal.Describe;
import org.ripplespec.simulator.internal.NodeFault;
import org.ripplespec.simulator.internal.Topology;
import org.ripplespec.support.internal.AbortException;
import org.ripplespec.support.internal.InputException;
import org.ripplespec.support.internal.Text;
import org.ripplespec.support.internal.Times;

/** The running servers of one scenario, with their links and their clients. For one thread. */
final class Network {
  private static final long TICK = 20;
  private static final long REDIAL = 1_000;

  private static final Set<String> IN_STEP = Set.of("full", "validating", "proposing");

  final Clock clock = new Clock();
  final Ledgers ledgers = new Ledgers();
  final LinkRules rules;
  final Clients clients;
  final List<Server> servers = new ArrayList<>();
  final Map<NodeId, ValidatorKey> keys = new HashMap<>();
  private final Queue<Sighting> sightings = new ConcurrentLinkedQueue<>();
  private final Kind.Patience patience;
  private final Switchboard switchboard;
  private final BooleanSupplier cancelled;
  private final Map<Link, Long> dialled = new HashMap<>();
  private final Map<Server, Long> lastContained = new HashMap<>();
  private boolean mayGiveUp;
  private long lastTick = Clock.millis();

  /** The servers did not find one chain, which need be no fault of theirs. */
  static final class FalseStart extends RuntimeException {
    FalseStart(String why) {
      super(why);
    }
  }

  Network(Cast cast, Path folder, BooleanSupplier cancelled) {
    Topology topology = cast.scenario().topology();
    long seed = cast.setting().seed();
    this.cancelled = cancelled;
    this.patience = cast.patience();
    this.rules = new LinkRules(topology.nodes(), seed);
    this.clients = new Clients(cast.transactions(), seed);
    topology.nodes().forEach(node -> keys.put(node, ValidatorKey.of(seed, node)));
    cast.servers()
        .forEach(
            (actor, binary) ->
                servers.add(new Server(actor, binary, folder, ledgers, sightings::add)));
    try {
      this.switchboard = new Switchboard(servers, topology, rules, clock);
    } catch (IOException e) {
      throw new AbortException("cannot listen on " + Ports.HOST + ": " + e.getMessage());
    }
  }

  /**
   * Starts all servers, and returns the ledger at which they have just met, with their accounts
   * funded. Until then even the Byzantine ones behave.
   *
   * @param mayGiveUp whether a start that goes badly ends early, as a {@link FalseStart}
   */
  Ledgers.Shown establish(Topology topology, boolean mayGiveUp) {
    this.mayGiveUp = mayGiveUp;
    for (Server server : servers) {
      server.configure(
          switchboard.portsDialledBy(server),
          topology.unl(server.actor).stream().map(keys::get).toList(),
          Optional.ofNullable(keys.get(server.node()))
              .filter(unused -> topology.isValidator(server.node())));
    }
    servers.forEach(Server::start);
    long deadline = Clock.millis() + patience.establish();
    awaitMeeting(deadline);
    while (true) {
      Optional<String> lack = clients.fundAt(servers.get(0));
      lack.ifPresent(what -> requireTimeLeft(deadline, what));
      Ledgers.Shown ledger = awaitMeeting(deadline);
      if (lack.isEmpty()) {
        return ledger;
      }
    }
  }

  /** Waits until all are linked, in step, and at one ledger that none was at before. */
  private Ledgers.Shown awaitMeeting(long deadline) {
    Set<Optional<Sighting.Validated>> old = latest();
    while (true) {
      tick();
      Set<Optional<Sighting.Validated>> now = latest();
      boolean linked = switchboard.links().stream().allMatch(Link::isConnected);
      if (now.size() == 1 && Collections.disjoint(old, now)) {
        Optional<Ledgers.Shown> ledger = now.iterator().next().map(at -> ledgers.find(at.id()));
        if (!linked || !servers.stream().allMatch(one -> IN_STEP.contains(one.state().state()))) {
          old = now;
        } else if (ledger.isPresent()) {
          return ledger.get();
        }
      }
      requireTimeLeft(
          deadline,
          linked
              ? "the servers are not in step at one new ledger that they can show"
              : "some servers do not link up");
    }
  }

  private Set<Optional<Sighting.Validated>> latest() {
    return servers.stream().map(Server::validated).collect(Collectors.toSet());
  }

  private void requireTimeLeft(long deadline, String lack) {
    if (mayGiveUp) {
      requirePromising(deadline, lack);
    }
    if (Clock.millis() <= deadline) {
      return;
    }
    for (Server server : servers) {
      if (!server.isUp()) {
        throw server.neverAnswered();
      }
    }
    StringBuilder message =
        new StringBuilder("the network was not established within ")
            .append(Times.format(patience.establish()) + ": " + lack);
    for (Server server : servers) {
      message.append(
          "\n  %s is %s, with %s and %s"
              .formatted(
                  server,
                  server.state().state(),
                  Text.count(server.state().peers(), "peer"),
                  server
                      .validated()
                      .map(at -> "its ledger " + at.index() + " [" + Describe.id(at.id()) + "]")
                      .orElse("no validated ledger")));
    }
    throw new NodeFault(message.toString());
  }

  /** It may take a third of the usual time, and must not fork. */
  private void requirePromising(long deadline, String lack) {
    if (Clock.millis() > deadline - patience.establish() * 2 / 3) {
      throw new FalseStart(lack);
    }
    Map<Long, Hash> first = new HashMap<>();
    for (Sighting seen : sightings) {
      if (seen.what() instanceof Sighting.Validated ledger
          && !first.computeIfAbsent(ledger.index(), unused -> ledger.id()).equals(ledger.id())) {
        throw new FalseStart("the servers validated two ledgers " + ledger.index());
      }
    }
  }

  /** Lets a moment pass, keeps the links up, and throws what has gone wrong. */
  void tick() {
    Clock.pause(TICK);
    clock.wasDue(lastTick + TICK);
    lastTick = Clock.millis();
    if (cancelled.getAsBoolean()) {
      throw new AbortException("interrupted");
    }
    switchboard.requireWorking();
    servers.forEach(Server::requireHealthy);
    servers.forEach(this::requireContained);
    switchboard.links().forEach(this::redial);
    clients.followUp();
  }

  /** By themselves, servers dial one peer at an address, and wait minutes after a failure. */
  @SuppressWarnings("FutureReturnValueIgnored") // The link shows whether it worked.
  private void redial(Link link) {
    long now = Clock.millis();
    if (!link.isConnected()
        && now >= dialled.getOrDefault(link, now - REDIAL) + REDIAL
        && link.isAllowed()) {
      dialled.put(link, now);
      link.caller.ask("connect", Map.of("ip", Ports.HOST, "port", link.port));
    }
  }

  /** A server that has found a way around its links would make any partition a sham. */
  private void requireContained(Server server) {
    long now = Clock.millis();
    long links =
        switchboard.links().stream()
            .filter(link -> link.joins(server) && link.isConnected())
            .count();
    if (!server.isUp() || server.state().peers() <= links) {
      lastContained.put(server, now);
    } else if (server.hasAnsweredSince(
        lastContained.getOrDefault(server, now) + server.patience().answer())) {
      throw new InputException(
          "undecided: %s reports %s but has %s, so it may have found a way around them"
              .formatted(
                  server, Text.count(server.state().peers(), "peer"), Text.count(links, "link")));
    }
  }

  List<Sighting> sightings() {
    return sightings.stream().sorted(Comparator.comparingLong(Sighting::millis)).toList();
  }

  void close() {
    servers.forEach(server -> server.stop(false));
    servers.forEach(Server::close);
    switchboard.close();
  }
}
