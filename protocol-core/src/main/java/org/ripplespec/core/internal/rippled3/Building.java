package org.ripplespec.core.internal.rippled3;

import java.util.Optional;
import org.ripplespec.api.ClosedLedger;
import org.ripplespec.api.ClosedLedger.NegativeUnl;
import org.ripplespec.api.Hash;
import org.ripplespec.api.Hasher;
import org.ripplespec.api.NodeSet;
import org.ripplespec.api.Tx;
import org.ripplespec.api.TxSet;
import org.ripplespec.api.internal.UnlVote;
import org.ripplespec.core.internal.common.Parameters;
import org.ripplespec.core.internal.rippled3.state.NodeState;
import org.ripplespec.core.internal.rippled3.state.Turn;
import org.ripplespec.core.internal.tree.Branch;

/** Makes the ledger that a round has settled on. */
public final class Building {
  private Building() {}

  static ClosedLedger build(NodeState s, Turn turn) {
    Branch prev = s.round().prev();
    TxSet txns = prev.lacking(s.position().txns()); // S7
    return child(prev.ledger(), txns, s.position().closeTime(), turn.hasher(), turn.parameters());
  }

  /** For the kit, which makes the ledgers that scenarios name. */
  public static ClosedLedger child(ClosedLedger parent, TxSet txns, long closeTime, Hasher hasher) {
    return child(parent, txns, closeTime, hasher, Parameters.RIPPLED_3_0); // S7
  }

  /** Applies transactions that are not on the parent's branch. The time may be none. */
  private static ClosedLedger child(
      ClosedLedger parent, TxSet txns, long closeTime, Hasher hasher, Parameters p) {
    long number = parent.seq() + 1;
    boolean isFlag = number % p.flagInterval() == 0;
    NegativeUnl negative = parent.negativeUnl(); // S22
    if (isFlag) { // S22
      negative = new NegativeUnl(afterChanges(negative), Optional.empty(), Optional.empty());
    }
    for (Tx tx : txns) {
      if (UnlVote.isReserved(tx)) {
        UnlVote vote = UnlVote.parse(tx.text()).orElse(null);
        NegativeUnl next =
            isFlag && vote != null && vote.flagLedger() == number
                ? take(vote, negative)
                : negative; // S22
        txns = next.equals(negative) ? txns.minus(tx) : txns; // S7, S22
        negative = next;
      }
    }
    long resolution = CloseTimes.resolution(parent, p);
    long time = CloseTimes.ofLedger(closeTime, resolution, parent);
    boolean agreed = closeTime != CloseTimes.NONE; // E2
    return new ClosedLedger(
            Hash.ZERO, number, parent.id(), txns, time, agreed, resolution, negative)
        .hashed(hasher); // S7
  }

  /** The list once its pending changes are made. */
  static NodeSet afterChanges(NegativeUnl negative) {
    NodeSet listed =
        negative.toDisable().map(negative.listed()::plus).orElse(negative.listed()); // S22
    return negative.toReEnable().map(listed::minus).orElse(listed); // S22
  }

  /** Makes the vote pending, if it meets its condition. */
  private static NegativeUnl take(UnlVote vote, NegativeUnl negative) {
    NodeSet listed = negative.listed();
    if (vote.disable() && negative.toDisable().isEmpty() && !listed.contains(vote.node())) { // S22
      return new NegativeUnl(listed, Optional.of(vote.node()), negative.toReEnable());
    }
    if (!vote.disable() && negative.toReEnable().isEmpty() && listed.contains(vote.node())) { // S22
      return new NegativeUnl(listed, negative.toDisable(), Optional.of(vote.node()));
    }
    return negative;
  }
}
