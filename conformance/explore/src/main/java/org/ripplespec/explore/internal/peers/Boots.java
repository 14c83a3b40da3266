package org.ripplespec.explore.internal.peers;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.ripplespec.api.ClosedLedger;
import org.ripplespec.api.Event;
import org.ripplespec.api.Hasher;
import org.ripplespec.api.NodeSet;
import org.ripplespec.api.TxSet;
import org.ripplespec.core.internal.common.Parameters;
import org.ripplespec.core.internal.rippled3.Building;
import org.ripplespec.core.internal.rippled3.CloseTimes;
import org.ripplespec.explore.internal.vary.Dice;

/** Makes up the first event of a rippled-3.0 node. */
final class Boots {
  private Boots() {}

  /** Mostly on ledger 0; else on a short branch, or shortly before a flag ledger. */
  static Event.Boot any(Dice dice, Hasher hasher, NodeSet nodes, Transactions transactions) {
    int roll = dice.below(100);
    long flag = Parameters.RIPPLED_3_0.flagInterval() * (dice.percent(70) ? 1L : 2L);
    long seq = roll < 60 ? 0 : roll < 88 ? dice.scale(1, 20) : flag - dice.below(4);
    List<ClosedLedger> branch = branch(dice, hasher, nodes, transactions, seq);
    long now = branch.get(branch.size() - 1).closeTime();
    return new Event.Boot(
        now + (dice.percent(70) ? 0 : dice.scale(1, dice.percent(80) ? 60_000 : 900_000)),
        branch,
        dice.percent(90),
        dice.percent(85),
        dice.percent(80) ? 0 : dice.scale(10, 8_000),
        0);
  }

  /** Two ledgers before a flag ledger, the latest start from which all its ledgers are scored. */
  static Event.Boot beforeAFlag(
      Dice dice, Hasher hasher, NodeSet nodes, Transactions transactions) {
    List<ClosedLedger> branch =
        branch(dice, hasher, nodes, transactions, (int) Parameters.RIPPLED_3_0.flagInterval() - 2);
    return new Event.Boot(branch.get(branch.size() - 1).closeTime(), branch, true, true, 0, 0);
  }

  /** All but the last few and the flag ledgers are such as a table of ledgers leaves unsaid. */
  private static List<ClosedLedger> branch(
      Dice dice, Hasher hasher, NodeSet nodes, Transactions transactions, long top) {
    ClosedLedger at = ClosedLedger.genesis(hasher);
    List<ClosedLedger> branch = new ArrayList<>(List.of(at));
    long plain = top - dice.scale(1, 8);
    for (long seq = 1; seq <= top; seq++) {
      if (seq <= plain && seq % Parameters.RIPPLED_3_0.flagInterval() != 0) {
        at = Building.child(at, TxSet.EMPTY, 0, hasher);
      } else {
        long time = dice.percent(35) ? CloseTimes.NONE : at.closeTime() + 1_000L * dice.below(30);
        at = Building.child(at, transactions.few(at), time, hasher);
      }
      if (seq == top && dice.percent(50)) {
        at =
            listing(at, dice.some(nodes, (int) dice.scale(1, Math.max(1, nodes.size() / 2))))
                .hashed(hasher);
      }
      branch.add(at);
    }
    return branch;
  }

  private static ClosedLedger listing(ClosedLedger ledger, NodeSet listed) {
    ClosedLedger.NegativeUnl old = ledger.negativeUnl();
    // A pending change must still fit the list.
    return old.toDisable().isPresent() || old.toReEnable().isPresent()
        ? ledger
        : new ClosedLedger(
            ledger.id(),
            ledger.seq(),
            ledger.parentId(),
            ledger.txns(),
            ledger.closeTime(),
            ledger.closeAgreed(),
            ledger.resolution(),
            new ClosedLedger.NegativeUnl(listed, Optional.empty(), Optional.empty()));
  }
}
