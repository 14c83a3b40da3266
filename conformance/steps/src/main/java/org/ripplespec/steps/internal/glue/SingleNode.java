package org.ripplespec.steps.internal.glue;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.OptionalLong;
import org.jspecify.annotations.Nullable;
import org.ripplespec.api.ClosedLedger;
import org.ripplespec.api.Effect;
import org.ripplespec.api.Event;
import org.ripplespec.api.Hash;
import org.ripplespec.api.Ledger;
import org.ripplespec.api.Message;
import org.ripplespec.api.NodeConfig;
import org.ripplespec.api.NodeId;
import org.ripplespec.api.NodeSet;
import org.ripplespec.api.Signer;
import org.ripplespec.api.Tx;
import org.ripplespec.api.internal.Trait;
import org.ripplespec.simulator.internal.Actor;
import org.ripplespec.simulator.internal.Alarms;
import org.ripplespec.simulator.internal.Configs;
import org.ripplespec.simulator.internal.Driver;
import org.ripplespec.simulator.internal.Holdings;
import org.ripplespec.simulator.internal.NodeFault;
import org.ripplespec.simulator.internal.Packet;
import org.ripplespec.simulator.internal.Setting;
import org.ripplespec.simulator.internal.forms.EventForms;
import org.ripplespec.steps.internal.World;
import org.ripplespec.support.internal.InputException;
import org.ripplespec.support.internal.Text;
import org.ripplespec.support.internal.Times;

/** The one node of a scenario that plays all its peers, with its clock and its timer. */
public final class SingleNode {
  private static final int MAX_HANDED = 100_000;

  /** More than a heartbeat a second gives between the earliest and the latest instant. */
  private static final int MAX_HEARTBEATS = 2_000_000;

  private static final long NEVER = Long.MAX_VALUE;

  private record Running(Configs configs, NodeConfig config, Driver driver, Alarms alarms) {}

  /** How a rippled-3.0 node starts. */
  static final class BootOptions {
    @Nullable Ledger first;
    boolean validator = true;
    boolean inSync = true;
    long buildTime;
    long jump;
  }

  private final World world;
  private final Shelf shelf;
  private final BootOptions boot = new BootOptions();

  /** By the ledger that it builds on, the close time that the node last proposed. */
  private final Map<Hash, OptionalLong> closeTimes = new HashMap<>();

  private @Nullable Holdings holdings;
  private @Nullable NodeId self;
  private NodeSet unl = NodeSet.EMPTY;
  private @Nullable Running running;
  private @Nullable Answers answers;
  private long now;
  private long timerDue = NEVER;
  private int handed;
  private int heartbeats;

  public SingleNode(World world, Shelf shelf) {
    this.world = world;
    this.shelf = shelf;
  }

  Shelf shelf() {
    return shelf;
  }

  BootOptions bootOptions() {
    return boot;
  }

  Holdings holdings() {
    return Objects.requireNonNull(holdings);
  }

  void define(NodeId node, NodeSet trusted) {
    if (self != null) {
      throw new InputException("the scenario already has a node under test");
    }
    self = node;
    unl = trusted;
  }

  void start(long time) {
    if (running != null) {
      throw new InputException("the node has already started");
    }
    if (self == null) {
      throw new InputException(
          "no node is under test: begin with \"node 1 is under test and trusts 1-5\"");
    }
    Setting setting = world.begin();
    Configs configs = new Configs(setting);
    NodeConfig config = configs.of(self, unl);
    Driver driver = new Driver(Actor.of(self), setting.subject(), config);
    running = new Running(configs, config, driver, new Alarms(driver));
    now = time;
    answers = new Answers();
    if (!world.traits().has(Trait.BOOTS)) {
      handle(new Event.Start(now), null);
      return;
    }
    Holdings held = shelf.holdingsOf(Actor.of(self));
    holdings = held;
    Hash first = Objects.requireNonNullElse(boot.first, held.valid()).id();
    handle(
        new Event.Boot(
            now, held.branchTo(first), boot.validator, boot.inSync, boot.buildTime, boot.jump),
        null);
  }

  private Running running() {
    if (running == null) {
      start(boot.first instanceof ClosedLedger first ? first.closeTime() : 0);
    }
    return Objects.requireNonNull(running);
  }

  /** Begins a step that drives the node. Later checks see only what it does from here on. */
  public void beginStep() {
    running();
    answers = new Answers();
  }

  /** What the node did in the last step that drove it. */
  public Answers answers() {
    if (answers == null) {
      throw new InputException(
          "nothing has happened yet: first add a step such as \"the node runs until 8 s\"");
    }
    return answers;
  }

  public NodeConfig config() {
    return running().config;
  }

  /** Signs with any node's key. */
  public Signer signer(NodeId node) {
    return running().configs.of(node, unl).signer();
  }

  public long now() {
    return now;
  }

  /** What the node has proposed on that ledger, or else would at its next heartbeat. */
  OptionalLong closeTimeOn(Hash prevLedgerId) {
    return closeTimes.getOrDefault(
        prevLedgerId,
        OptionalLong.of(Times.wholeSeconds(timerDue == NEVER ? now : Math.max(now, timerDue))));
  }

  public void submit(Tx tx) {
    hand(new Event.Submission(now, tx));
  }

  void hand(Event event) {
    countHanded();
    handle(event, null);
  }

  public void deliver(NodeId from, Message message) {
    if (from.equals(self)) {
      throw new InputException("node " + from + " is under test, so it cannot be a sender");
    }
    countHanded();
    handle(new Event.Delivery(now, from, message), new Packet(Actor.of(from), now, message));
  }

  /** Fires the node's timers whenever they are due, and at once if they are overdue. */
  public void runUntil(long time) {
    requireNotPast(time);
    while (true) {
      Optional<Map.Entry<String, Long>> named = running().alarms.next(Math.min(time, timerDue));
      if (named.isPresent()) {
        alarm(named.get().getKey(), Math.max(now, named.get().getValue()));
      } else if (timerDue <= time) {
        heartbeat(Math.max(now, timerDue));
      } else {
        break;
      }
    }
    now = time;
  }

  /** Fires a named timer at that instant, whenever it was due. */
  void alarm(String timer, long time) {
    tick(time);
    running().alarms.clear(timer);
    handle(new Event.Alarm(now, timer), null);
  }

  /** Fires the timer at that instant and no other, whenever it was due. */
  public void heartbeat(long time) {
    tick(time);
    timerDue = NEVER;
    handle(new Event.Timeout(now), null);
  }

  private void tick(long time) {
    moveClock(time);
    if (++heartbeats > MAX_HEARTBEATS) {
      throw new NodeFault(
          "the node's timers are too short: over " + Text.count(MAX_HEARTBEATS, "heartbeat"));
    }
  }

  public void moveClock(long time) {
    requireNotPast(time);
    now = time;
  }

  private void requireNotPast(long time) {
    if (time < now) {
      throw new InputException(
          "time runs backwards: %s is over, as the clock reads %s"
              .formatted(Times.format(time), Times.format(now)));
    }
  }

  private void countHanded() {
    if (++handed > MAX_HANDED) {
      throw new InputException(
          "the limit is " + Text.count(MAX_HANDED, "message") + " and submissions in a scenario");
    }
  }

  private void handle(Event event, @Nullable Packet packet) {
    handleAlone(event, packet);
    answerRequests();
  }

  /** What the node has asked for arrives in the same instant, unless it is withheld. */
  void answerRequests() {
    for (int answered = 0; holdings != null; answered++) {
      Optional<Event> answer = shelf.nextAnswer(now, holdings);
      if (answer.isEmpty()) {
        return;
      }
      if (answered == MAX_HANDED) {
        throw new NodeFault(
            "the node keeps asking for what it was given: " + EventForms.words(answer.get()));
      }
      handleAlone(answer.get(), null);
    }
  }

  private void handleAlone(Event event, @Nullable Packet packet) {
    Running node = running();
    List<Effect> effects = node.driver.on(holdings == null ? event : holdings.completed(event));
    effects = holdings == null ? effects : holdings.settle(event, effects);
    world.trace().handled(now, Actor.of(config().self()), event, packet, effects);
    for (Effect effect : effects) {
      if (!(effect instanceof Effect.Note)) {
        answers().add(now, effect);
      }
      shelf.note(effect);
      if (effect instanceof Effect.StartTimer timer) {
        timerDue = now + node.driver.checked(timer);
      } else if (effect instanceof Effect.SetTimer timer) {
        node.alarms.set(timer, now);
      } else if (effect instanceof Effect.Broadcast broadcast
          && broadcast.message() instanceof Message.Propose proposal) {
        closeTimes.put(proposal.prevLedgerId(), proposal.closeTime());
      }
    }
  }
}
