package org.ripplespec.explore.internal.peers;

import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import org.ripplespec.api.Effect;
import org.ripplespec.api.Event;
import org.ripplespec.api.Hasher;
import org.ripplespec.api.Message;
import org.ripplespec.api.NodeSet;
import org.ripplespec.core.internal.common.Parameters;
import org.ripplespec.explore.internal.vary.Dice;

/** One run of a lone rippled-3.0 node: a boot, then stretches of heartbeats, each with its mood. */
final class ServerRun {
  /** Few runs go on to the flag ledgers at which the node votes, as that takes 500 rounds. */
  private static final int PERCENT_LONG = 2;

  private static final int MOST_PEERS_WHEN_LONG = 6;
  private static final int MOST_HEARTBEATS_WHEN_LONG = 2_500;

  /** In seconds: the ages at which the rules forget things. */
  private static final List<Integer> GAPS =
      List.of(20, 30, 120, 180, 300, 580, 600, 660, 660, 1_260);

  private static final long LONGEST_DELAY = 900_000;

  private final Dice dice;
  private final NodeSet nodes;
  private final NodeSet peers;
  private final Function<Event, List<Effect>> node;
  private final boolean isLong;
  private final Event.Boot boot;
  private final NodeView view;
  private final Transactions transactions;
  private final Proposers proposers;
  private final Signers signers;
  private final Courier courier;
  private final Errands errands;
  private final LateClock clock;
  private Mood mood;
  private long now;

  ServerRun(Surroundings around, Function<Event, List<Effect>> node) {
    Hasher hasher = around.configs().hasher();
    this.dice = around.dice();
    this.nodes = around.scene().nodes();
    this.peers = around.peers();
    this.node = node;
    this.courier = new Courier(around);
    this.isLong = peers.size() <= MOST_PEERS_WHEN_LONG && dice.percent(PERCENT_LONG);
    this.transactions = new Transactions(dice, hasher, nodes);
    this.boot =
        isLong
            ? Boots.beforeAFlag(dice, hasher, nodes, transactions)
            : Boots.any(dice, hasher, nodes, transactions);
    this.view =
        new NodeView(around.lineage(), hasher, boot.ledgers().get(boot.ledgers().size() - 1));
    this.proposers = new Proposers(dice, view, transactions);
    this.signers = new Signers(dice, view, transactions);
    this.errands = new Errands(dice, around.lineage());
    this.clock = new LateClock(dice);
    this.mood = Mood.steady(dice, peers);
  }

  void play() {
    hand(boot);
    if (isLong) {
      runPastTwoFlags();
    }
    int trouble = dice.percent(60) ? 0 : 30;
    for (int stretches = 1 + dice.below(6); stretches > 0; stretches--) {
      change(Mood.any(dice, peers, trouble));
      operate();
      boolean punctual = dice.percent(75);
      for (long left = dice.percent(94) ? dice.scale(4, 40) : dice.scale(40, 130);
          left > 0;
          left--) {
        heartbeat(punctual);
        if (dice.percent(2)) {
          operate();
        }
      }
      trouble = dice.oneOf(List.of(0, 15, 30, 30, 60));
    }
  }

  private void runPastTwoFlags() {
    long last = 3L * Parameters.RIPPLED_3_0.flagInterval();
    for (int beat = 1; beat < MOST_HEARTBEATS_WHEN_LONG && view.base().seq() < last; beat++) {
      heartbeat(true);
      if (dice.below(1_000) == 0) {
        change(Mood.steady(dice, peers));
      } else if (dice.below(3_000) == 0) {
        hand(new Event.Trust(now, anyList()));
      }
    }
  }

  private void change(Mood next) {
    mood = next;
    proposers.forgetDissent();
    signers.begin(now, mood.signing());
  }

  /** What befalls the server itself. */
  private void operate() {
    if (dice.percent(12)) {
      hand(new Event.Trust(now, anyList()));
    }
    if (dice.percent(10)) {
      long by = (dice.percent(50) ? gap() : dice.scale(100, 30_000)) * (dice.percent(50) ? 1 : -1);
      hand(new Event.ClockJump(now, by));
      view.jumpPeersClocks(dice.percent(40) ? by : 0);
    }
    if (dice.percent(12)) {
      passTo(now + gap());
    }
  }

  private NodeSet anyList() {
    return nodes.size() > 1 && dice.percent(50) ? nodes.minus(dice.one(nodes)) : dice.some(nodes);
  }

  private long gap() {
    return 1_000L * (dice.oneOf(GAPS) - dice.below(4));
  }

  private void heartbeat(boolean punctual) {
    passTo(now + (dice.percent(80) ? 0 : 50L * dice.below(20)));
    if (dice.percent(mood.percentBusy() / 2)) {
      hand(new Event.Submission(now, transactions.any(view.base())));
    }
    if (!peers.isEmpty()) {
      hearPeers();
    }
    long due = punctual ? clock.due() : Math.min(clock.nextHeartbeat(), now + LONGEST_DELAY);
    passTo(Math.max(now, due));
    hand(new Event.Timeout(now));
  }

  private void hearPeers() {
    if (dice.percent(mood.percentBusy() / 2)) {
      hand(courier.relayed(now, new Message.Submit(transactions.any(view.base()))));
    }
    signers.advance(now, mood.signing());
    signers.statuses(now, mood.signing()).forEach(this::hand);
    deliver(signers.validations(now, mood.signing()));
    deliver(proposers.speak(now, mood, signers.rivalTop()));
    if (dice.percent(mood.percentMischief() / 3)) {
      view.lastSent().ifPresent(own -> hand(courier.relayed(now, own)));
    }
  }

  private void deliver(List<Message.Signed> messages) {
    boolean answeredBetween = dice.percent(50);
    for (Event delivery : courier.carry(now, messages, mood.percentMischief())) {
      hand(delivery);
      if (answeredBetween) {
        passTo(now);
      }
    }
  }

  /** Named timers expire and requests are answered on the way. No heartbeat comes. */
  private void passTo(long time) {
    for (Optional<Event> due = errands.next(time); due.isPresent(); due = errands.next(time)) {
      hand(due.get());
    }
    now = time;
  }

  private void hand(Event event) {
    now = event.now();
    for (Effect effect : node.apply(event)) {
      view.note(effect);
      clock.note(now, effect);
      errands.note(now, effect, mood.percentWithheld());
    }
  }
}
