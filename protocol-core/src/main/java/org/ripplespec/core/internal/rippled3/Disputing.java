package org.ripplespec.core.internal.rippled3;

import java.util.ArrayList;
import java.util.List;
import org.ripplespec.api.Hash;
import org.ripplespec.api.Message;
import org.ripplespec.api.Tx;
import org.ripplespec.api.TxSet;
import org.ripplespec.core.internal.rippled3.state.Dispute;
import org.ripplespec.core.internal.rippled3.state.NodeState;
import org.ripplespec.core.internal.rippled3.state.Round;
import org.ripplespec.core.internal.rippled3.state.Seen;
import org.ripplespec.core.internal.rippled3.state.Turn;

/** Raises disputes, and keeps the peers' votes on them. The sets must be in {@code known}. */
final class Disputing {
  private Disputing() {}

  static NodeState compare(NodeState s, Hash setId, Turn turn) {
    if (s.closing().compared().contains(setId)) { // E12
      return s;
    }
    s = s.withClosing(s.closing().withCompared(s.closing().compared().plus(setId))); // E12
    List<Dispute> disputes = new ArrayList<>(s.closing().disputes());
    TxSet disputed = TxSet.of(disputes.stream().map(Dispute::tx).toList());
    TxSet ours = s.position().txns();
    for (Tx tx : ours.symmetricDifference(s.knownSet(setId)).minus(disputed)) { // E12
      Dispute dispute = withEveryVote(Dispute.of(tx, ours.contains(tx)), s.round()); // E12
      disputes.add(dispute);
      s = dispute.voters() > 0 ? s.withClosing(s.closing().withQuiet(0)) : s; // E12
      s = Transactions.passOn(s, tx, turn); // E12
    }
    return s.withClosing(s.closing().withDisputes(disputes));
  }

  private static Dispute withEveryVote(Dispute dispute, Round round) {
    for (Seen<Message.Propose> peer : round.peers()) {
      TxSet theirs = round.known().get(peer.message().setId());
      if (theirs != null) { // E12
        dispute = dispute.withVote(peer.message().node(), theirs.contains(dispute.tx()));
      }
    }
    return dispute;
  }

  static NodeState countVotes(NodeState s, Message.Propose proposal, Turn turn) {
    s = compare(s, proposal.setId(), turn); // E12
    TxSet theirs = s.knownSet(proposal.setId());
    NodeState counted =
        s.withEachDispute(
            dispute -> dispute.withVote(proposal.node(), theirs.contains(dispute.tx()))); // E12
    boolean changed = !counted.closing().disputes().equals(s.closing().disputes());
    return changed ? counted.withClosing(counted.closing().withQuiet(0)) : s; // E12
  }

  static NodeState countProposersOf(NodeState s, Hash setId, Turn turn) {
    for (Seen<Message.Propose> peer : s.round().peers()) {
      if (peer.message().setId().equals(setId)) { // E11, E17
        s = countVotes(s, peer.message(), turn);
      }
    }
    return s;
  }
}
