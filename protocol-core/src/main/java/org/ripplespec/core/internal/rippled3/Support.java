package org.ripplespec.core.internal.rippled3;

import java.util.Objects;
import org.ripplespec.api.Hash;
import org.ripplespec.api.Message;
import org.ripplespec.api.NodeId;
import org.ripplespec.api.NodeSet;
import org.ripplespec.core.internal.rippled3.state.NodeState;
import org.ripplespec.core.internal.rippled3.state.Seen;
import org.ripplespec.core.internal.rippled3.state.Signers;
import org.ripplespec.core.internal.rippled3.state.Turn;
import org.ripplespec.core.internal.tree.Branch;

/** Which ledger each trusted signer stands on. */
final class Support {
  private Support() {}

  /** What the search for the preferred ledger begins with. */
  static NodeState update(NodeState s, Turn turn) {
    return serveWaiting(Validations.dropOld(s, turn), turn); // E28
  }

  private static NodeState serveWaiting(NodeState s, Turn turn) {
    for (NodeId signer : s.signers().waiting()) {
      s = follow(s, signer, turn); // E25
    }
    return s;
  }

  static NodeState move(NodeState s, NodeId signer, Turn turn) {
    s = s.withSigners(s.signers().withWaiting(s.signers().waiting().minus(signer))); // E25
    return follow(serveWaiting(s, turn), signer, turn); // E25
  }

  /** Moves the signer's support to its latest ledger, or has it wait for that. */
  private static NodeState follow(NodeState s, NodeId signer, Turn turn) {
    Hash latest = Objects.requireNonNull(s.signers().latest().get(signer)).message().ledgerId();
    s = Fetching.needLedger(s, latest, turn); // E25
    Branch held = s.held().ledgers().get(latest);
    Signers signers = s.signers();
    if (held == null) {
      return s.withSigners(signers.withWaiting(signers.waiting().plus(signer))); // E25
    }
    signers = signers.withSupport(signers.support().plus(signer, held)); // E25
    return s.withSigners(signers.withWaiting(signers.waiting().minus(signer))); // E25
  }

  /** Support for an earlier ledger than the signer's latest stays. */
  static Signers withdraw(Signers signers, NodeId signer) {
    Seen<Message.Validate> latest = signers.latest().get(signer);
    Branch support = signers.support().get(signer);
    if (latest != null
        && support != null
        && support.id().equals(latest.message().ledgerId())) { // E23, E31
      signers = signers.withSupport(signers.support().minus(signer));
    }
    return signers.withWaiting(signers.waiting().minus(signer)); // E23, E31
  }

  static NodeState trustChanged(NodeState s, NodeSet joined, NodeSet left, Turn turn) {
    for (NodeId signer : left) {
      s = s.withSigners(withdraw(s.signers(), signer)).withRecent(s.recent().minus(signer)); // E31
    }
    for (NodeId signer : joined) {
      if (s.signers().latest().get(signer) != null) {
        s = move(s, signer, turn); // E31
      }
    }
    return s;
  }
}
