package org.ripplespec.core.internal.rippled3.round;

import java.util.ArrayList;
import java.util.List;
import org.ripplespec.api.Hash;
import org.ripplespec.api.Tx;
import org.ripplespec.api.TxSet;
import org.ripplespec.core.internal.rippled3.ledgers.OpenLedger;
import org.ripplespec.core.internal.rippled3.state.Dispute;
import org.ripplespec.core.internal.rippled3.state.Disputes;
import org.ripplespec.core.internal.rippled3.state.Heard;
import org.ripplespec.core.internal.rippled3.state.NodeState;
import org.ripplespec.core.internal.rippled3.state.Position;
import org.ripplespec.core.internal.rippled3.state.Round;
import org.ripplespec.core.internal.rippled3.state.Turn;

/** Raises disputes, and keeps the peers' votes on them. */
final class Disputing {
  private Disputing() {}

  /** Does nothing for a set that the round does not know. */
  static NodeState compare(NodeState node, Hash setId, Turn turn) {
    Position position = node.position();
    Disputes old = position.disputes();
    TxSet theirs = old.compared().has(setId) ? null : node.round().known().get(setId); // E12
    if (theirs == null) {
      return node;
    }
    TxSet raised = position.txns().symmetricDifference(theirs).minus(old.txns()); // E12
    List<Dispute> all = new ArrayList<>(old.all());
    int quiet = old.quiet();
    for (Tx tx : raised) {
      Dispute dispute = withEveryVote(Dispute.of(tx, position.txns().contains(tx)), node.round());
      quiet = dispute.votes().isEmpty() ? quiet : 0;
      all.add(dispute);
    }
    Disputes next =
        new Disputes(all, old.txns().union(raised), old.compared().plus(setId, theirs), quiet);
    return OpenLedger.passOn(node.withDisputes(next), raised, turn); // E12
  }

  private static Dispute withEveryVote(Dispute fresh, Round round) {
    Dispute dispute = fresh;
    for (Heard heard : round.peers().all()) {
      TxSet theirs = round.known().get(heard.proposal().setId());
      if (theirs != null) {
        dispute = dispute.withVote(heard.peer(), theirs.contains(fresh.tx())); // E12
      }
    }
    return dispute;
  }

  static NodeState countVotes(NodeState before, Heard heard, TxSet theirs, Turn turn) {
    NodeState node = compare(before, heard.proposal().setId(), turn);
    Disputes disputes = node.position().disputes();
    if (disputes.txns().isEmpty()) {
      return node;
    }
    for (Dispute dispute : disputes.all()) {
      if (!dispute.hasVote(heard.peer(), theirs.contains(dispute.tx()))) { // E12
        return node.withDisputes(
            disputes
                .map(each -> each.withVote(heard.peer(), theirs.contains(each.tx())))
                .quietFor(0));
      }
    }
    return node;
  }

  static NodeState countProposersOf(NodeState before, Hash setId, TxSet txns, Turn turn) {
    NodeState node = before;
    for (Heard heard : before.round().peers().all()) {
      if (heard.proposal().setId().equals(setId)) { // E12
        node = countVotes(node, heard, txns, turn);
      }
    }
    return node;
  }
}
