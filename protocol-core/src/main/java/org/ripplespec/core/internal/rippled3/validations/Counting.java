package org.ripplespec.core.internal.rippled3.validations;

import java.util.ArrayList;
import java.util.List;
import org.ripplespec.api.Hash;
import org.ripplespec.api.Message;
import org.ripplespec.api.internal.Fix;
import org.ripplespec.core.internal.common.NodeBits;
import org.ripplespec.core.internal.rippled3.state.Constants;
import org.ripplespec.core.internal.rippled3.state.NodeState;
import org.ripplespec.core.internal.rippled3.state.Tallies;
import org.ripplespec.core.internal.rippled3.state.Tally;
import org.ripplespec.core.internal.rippled3.state.Turn;

/** Who has signed a ledger, for as long as the node remembers. */
public final class Counting {

  /** validationSET_EXPIRES. */
  private static final long MEMORY = 10 * Constants.MINUTE;

  /** Just under the memory, so that what is kept never expires. */
  private static final long REFRESH_EVERY = MEMORY - 20 * Constants.SECOND;

  /** How many numbers after the first a sweep keeps for the negative UNL. */
  private static final long KEPT = 256;

  private static final long ANY_NUMBER = -1;

  private Counting() {}

  static NodeState add(NodeState node, Message.Validate validation, Turn turn) {
    Tally tally = node.tallies().find(validation.ledgerId());
    return node.withTallies(
        node.tallies()
            .with(
                tally == null ? Tally.of(validation, turn.now()) : tally.plus(validation))); // E24
  }

  /** Marks a tally as looked at, which puts off its expiry. */
  public static NodeState use(NodeState node, Hash ledgerId, Turn turn) {
    Tally tally = node.tallies().find(ledgerId);
    return tally == null || tally.usedAt() == turn.now()
        ? node
        : node.withTallies(node.tallies().with(tally.used(turn.now()))); // E26
  }

  /** How many of those nodes signed that ID with that number in full. */
  public static int signers(NodeState node, Hash ledgerId, long seq, NodeBits among) {
    return count(node, ledgerId, node.has(Fix.COUNT_BY_NUMBER) ? seq : ANY_NUMBER, among); // E26
  }

  public static int trustedOfAnyNumber(NodeState node, Hash ledgerId) {
    return count(node, ledgerId, ANY_NUMBER, node.trust().trusted()); // E26
  }

  private static int count(NodeState node, Hash ledgerId, long seq, NodeBits among) {
    Tally tally = node.tallies().find(ledgerId);
    int count = 0;
    for (Tally.Claim claim = tally == null ? null : tally.first();
        claim != null;
        claim = claim.next()) {
      count += seq == ANY_NUMBER || claim.seq() == seq ? claim.signers().countIn(among) : 0; // E26
    }
    return count;
  }

  public static NodeState sweep(NodeState node, Turn turn) {
    Tallies tallies = node.tallies();
    long from = tallies.keptFrom();
    if (from >= 0 && tallies.refreshDue() <= turn.now()) { // E30
      List<Tally> all = new ArrayList<>();
      for (Tally tally : tallies.all()) {
        long seq = tally.first().seq();
        all.add(seq >= from && seq <= from + KEPT ? tally.used(turn.now()) : tally); // E30
      }
      tallies = tallies.refreshed(all, turn.now() + REFRESH_EVERY);
    }
    return node.withTallies(tallies.expiring(turn.now() - MEMORY, MEMORY)); // E30
  }
}
