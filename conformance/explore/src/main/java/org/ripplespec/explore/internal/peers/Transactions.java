package org.ripplespec.explore.internal.peers;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.ripplespec.api.ClosedLedger;
import org.ripplespec.api.Hasher;
import org.ripplespec.api.NodeId;
import org.ripplespec.api.NodeSet;
import org.ripplespec.api.Tx;
import org.ripplespec.api.TxSet;
import org.ripplespec.api.internal.UnlVote;
import org.ripplespec.core.internal.common.Parameters;
import org.ripplespec.explore.internal.vary.Dice;

/** The transactions that the clients and peers of a rippled-3.0 node come up with. */
final class Transactions {
  private final Dice dice;
  private final Hasher hasher;
  private final NodeSet nodes;
  private final List<Tx> used = new ArrayList<>();

  Transactions(Dice dice, Hasher hasher, NodeSet nodes) {
    this.dice = dice;
    this.hasher = hasher;
    this.nodes = nodes;
  }

  /** A new one, a recent one, or a vote on the negative UNL that may suit that ledger's child. */
  Tx any(ClosedLedger parent) {
    long seq = parent.seq() + 1;
    if (dice.percent(seq % Parameters.RIPPLED_3_0.flagInterval() == 0 ? 50 : 1)) {
      long flag = dice.percent(85) ? seq : Parameters.RIPPLED_3_0.flagInterval();
      UnlVote vote = new UnlVote(flag, dice.percent(60), dice.oneOf(nodes.asList()));
      return Tx.of(vote + (dice.percent(95) ? "" : " "), hasher);
    }
    if (used.isEmpty() || dice.percent(35)) {
      used.add(Tx.of(dice.letter(), hasher));
    }
    return used.get(used.size() - (int) dice.scale(1, used.size()));
  }

  TxSet few(ClosedLedger parent) {
    return TxSet.of(Stream.generate(() -> any(parent)).limit(dice.below(4)).toList());
  }

  /** One that no other peer has. */
  Tx privateTo(NodeId peer, ClosedLedger parent) {
    return Tx.of(peer + "/" + parent.seq(), hasher);
  }
}
