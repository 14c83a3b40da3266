package org.ripplespec.simulator.internal;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.ripplespec.api.Effect;
import org.ripplespec.api.Event;
import org.ripplespec.api.Hash;
import org.ripplespec.api.Implementation;
import org.ripplespec.api.Message;
import org.ripplespec.api.NodeConfig;
import org.ripplespec.api.NodeId;
import org.ripplespec.api.internal.Restart;
import org.ripplespec.api.internal.Trait;
import org.ripplespec.api.internal.Traits;

/** An actor's place in a running simulation. */
final class Host {
  private record Absence(long from, long to) {}

  final int index;
  final Actor actor;
  final long skew;
  final boolean byzantine;
  final List<Tamperer> tamperers = new ArrayList<>();
  final Map<Hash, Fetches.Request> requests = new HashMap<>();

  /** What its tampered messages name. It serves these, though its node never had them. */
  private final Set<Hash> madeUp = new HashSet<>();

  private final Implementation implementation;
  private final List<Absence> absences = new ArrayList<>();
  private final boolean validator;
  private final long buildTime;

  NodeConfig config;
  Driver driver;
  Alarms alarms;

  /** Those that its broadcasts reach. May include the host itself, which is passed over. */
  List<Host> audience = List.of();

  /** How many reasons it has not to be running. Not having started is one. */
  int downs = 1;

  long crashTime = Long.MAX_VALUE;

  /** When the running timer expires; an entry for any other time was replaced. */
  long timerDue = -1;

  /** How far its wall clock has jumped. */
  long jump;

  /** What the node was made with. Its list may change before it starts. */
  private NodeConfig created;

  /** Null except under rippled-3.0, once it has booted. */
  private @Nullable Holdings holdings;

  Host(int index, Actor actor, Topology topology, Setting setting, Configs configs) {
    NodeId node = actor.node();
    this.index = index;
    this.actor = actor;
    this.config = configs.of(node, topology.unl(actor));
    this.created = config;
    this.implementation = topology.runsReference(node) ? setting.reference() : setting.subject();
    this.driver = new Driver(actor, implementation, config);
    this.alarms = new Alarms(driver);
    this.skew = topology.skew(node);
    this.byzantine = topology.role(node) != null;
    this.validator = topology.isValidator(node);
    this.buildTime = topology.buildTime(node);
    planAbsence(0, topology.startTime(node));
  }

  boolean isUp(long now) {
    return downs == 0 && now < crashTime;
  }

  void planAbsence(long from, long to) {
    if (from < to) {
      absences.add(new Absence(from, to));
    }
  }

  /** Whether, by the steps so far, a message that arrives then finds it down or not started. */
  boolean isAwayAt(long time) {
    for (int i = 0; i < absences.size(); i++) {
      if (absences.get(i).from <= time && time < absences.get(i).to) {
        return true;
      }
    }
    return false;
  }

  /** Its first event. After a stop it is a new node. */
  Event start(long now, Holdings.Register register) {
    if (!Traits.of(config.profile()).has(Trait.BOOTS)) {
      return new Event.Start(now + skew);
    }
    Holdings old = holdings;
    Holdings fresh = register.open(actor);
    holdings = fresh;
    if (old != null || !config.equals(created)) {
      created = config;
      driver = new Driver(actor, implementation, config);
      alarms = new Alarms(driver);
    }
    Event.Boot boot =
        new Event.Boot(
            now + skew, fresh.branchTo(fresh.valid().id()), validator, true, buildTime, jump);
    return old == null ? boot : Restart.boot(boot, old.valid(), fresh::branchTo);
  }

  void stop() {
    downs++;
    timerDue = -1;
    requests.clear();
  }

  List<Effect> on(Event event) {
    return holdings == null
        ? driver.on(event)
        : holdings.settle(event, driver.on(holdings.completed(event)));
  }

  void prefetch(Event event) {
    driver.prefetch(holdings == null ? event : holdings.completed(event));
  }

  Holdings holdings() {
    return Objects.requireNonNull(holdings);
  }

  boolean holds(Hash id) {
    return (holdings != null && holdings.holds(id)) || madeUp.contains(id);
  }

  /** A Byzantine node can serve the sets and ledgers that it makes up. */
  void vouchFor(Message message) {
    if (message instanceof Message.Propose proposal) {
      madeUp.add(proposal.setId());
    } else if (message instanceof Message.Validate validation) {
      madeUp.add(validation.ledgerId());
    }
  }
}
