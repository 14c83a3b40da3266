package org.ripplespec.explore.internal.peers;

import java.util.List;
import org.ripplespec.api.Effect;
import org.ripplespec.api.Message;
import org.ripplespec.api.Proposal;
import org.ripplespec.explore.internal.vary.Dice;
import org.ripplespec.simulator.internal.MessageKind;

/**
 * Chooses when a lone node's heartbeats come: never early, and in some runs late. Rules on time
 * have their edges at simple fractions of what the node has measured, so it aims there too.
 */
final class LateClock {
  private static final List<Integer> DIVISORS = List.of(1, 2, 2, 4, 5, 10, 20);

  private final Dice dice;
  private final int percentLate;
  private final long grain;
  private long due;
  private long closedAt;
  private long signedAt;
  private long lastRound;

  LateClock(Dice dice) {
    this.dice = dice;
    this.percentLate = dice.oneOf(List.of(0, 10, 30, 70));
    this.grain = dice.oneOf(List.of(1L, 50L, 250L, 1_000L));
  }

  void note(long now, Effect effect) {
    if (effect instanceof Effect.StartTimer timer) {
      due = now + timer.duration();
    } else if (effect instanceof Effect.Broadcast sent) {
      Message message = sent.message();
      if ((message instanceof Proposal proposal && proposal.seq() == 0)
          || (message instanceof Message.Propose byId && byId.seq() == 0)) {
        closedAt = now;
      } else if (MessageKind.of(message) == MessageKind.VALIDATION) {
        signedAt = now;
        lastRound = now - closedAt;
      }
    }
  }

  long due() {
    return due;
  }

  long nextHeartbeat() {
    if (!dice.percent(percentLate)) {
      return due;
    }
    if (dice.percent(40)) {
      int divisor = dice.oneOf(DIVISORS);
      long edge = lastRound * (1 + dice.below(2 * divisor)) / divisor;
      long slip = grain == 1 && dice.percent(30) ? dice.below(3) - 1 : 0;
      return Math.max(due, Math.max(closedAt, signedAt) + edge + slip);
    }
    long late = dice.percent(2) ? dice.scale(30_000, 900_000) : dice.scale(100, 20_000);
    return due + late / grain * grain;
  }
}
