package org.ripplespec.core.internal.paper;

import java.util.ArrayList;
import java.util.List;
import org.ripplespec.api.Effect;
import org.ripplespec.api.Endorsement;
import org.ripplespec.api.Ledger;
import org.ripplespec.api.NodeConfig;
import org.ripplespec.api.NodeId;
import org.ripplespec.api.Ratio;
import org.ripplespec.api.Signature;
import org.ripplespec.api.Tx;
import org.ripplespec.api.Validation;
import org.ripplespec.api.internal.Paper;
import org.ripplespec.api.internal.State;

/** Signing the agreed ledger, and counting others' signatures until it is final. */
final class Accepted {
  private Accepted() {}

  @Paper(lines = "133-140")
  static State onAccept(NodeConfig node, State s, long now) { // L133
    s = s.withLedger(node.hasher().child(s.prevLedger(), s.result().txns())); // L134, R6
    s = s.withValidation(node.self(), s.ledger()); // L135
    Signature sigma = node.signer().sign(Endorsement.of(s.ledger())); // L136
    Validation validation = Validation.of(node.self(), sigma, s.ledger()); // L137
    s = s.emit(new Effect.Broadcast(validation)); // L137, R9
    s = s.withPrevLedger(s.ledger()); // L138
    s = s.withPrevRoundTime(s.result().roundTime()); // L139
    s = Heartbeat.beginConsensus(s, now); // L140
    return onValidation(node, s, validation); // R9
  }

  @Paper(lines = "141-150")
  static State onValidation(NodeConfig node, State s, Validation validation) { // L141
    NodeId j = validation.node(); // L141
    Ledger received = validation.ledger(); // L141
    boolean trusted = s.unl().contains(j) || j.equals(node.self()); // L141, R10
    if (!trusted || !node.hasher().isIntact(received)) { // L141, R10
      return s; // L141
    }
    if (received.seq() != s.ledger().seq() || !node.verifier().verify(validation)) { // L142
      return s; // L142
    }
    s = s.withTree(s.tree().add(received)); // L143, R12
    s = s.withValidation(j, received); // L144
    int valCount = Support.tipSupport(s.tree(), s.ledger()); // L145
    boolean quorum = Ratio.of(valCount, s.unl().size()).isAtLeast(Ratio.percent(80)); // L146, R13
    if (quorum && s.ledger().seq() > s.validLedger().seq()) { // L146
      s = s.withValidLedger(s.ledger()).emit(new Effect.FullyValidated(s.ledger())); // L147
      s = s.withSubmitted(s.submitted().minus(s.ledger().txns())); // L148, R7
      List<Effect> executions = new ArrayList<>(); // L149
      for (Tx tx : s.ledger().txns()) { // L149, R14
        executions.add(new Effect.Execute(tx)); // L150
      }
      s = s.emit(executions); // L150
    }
    return s; // L150
  }
}
