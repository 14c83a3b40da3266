package org.ripplespec.core.internal.rippled3;

import org.ripplespec.api.Effect;
import org.ripplespec.api.Hash;
import org.ripplespec.api.Ledger;
import org.ripplespec.api.NodeSet;
import org.ripplespec.core.internal.common.Parameters;
import org.ripplespec.core.internal.rippled3.state.Chain;
import org.ripplespec.core.internal.rippled3.state.Named;
import org.ripplespec.core.internal.rippled3.state.NodeState;
import org.ripplespec.core.internal.rippled3.state.Trust;
import org.ripplespec.core.internal.rippled3.state.Turn;
import org.ripplespec.core.internal.tree.Branch;

/** From a quorum of validations to a ledger that is final. */
final class FullValidation {
  private FullValidation() {}

  static NodeState checkQuorum(NodeState s, Hash id, long number, Turn turn) {
    Chain chain = s.chain();
    if (number < chain.valid().number()) { // S13
      return s;
    }
    s = Counting.lookAt(s, id, turn);
    if (number > chain.quorate().number() && hasQuorum(s, id, number, turn)) { // S13
      s = s.withChain(chain.withQuorate(new Named(id, number)));
    }
    if (number == chain.valid().number() || number == chain.building()) { // S13
      return s;
    }
    s = Fetching.needLedger(s, id, turn); // S13
    Branch held = s.held().ledgers().get(id);
    return held == null ? s : tryToAccept(s, held, turn); // S13
  }

  static NodeState tryToAccept(NodeState s, Branch ledger, Turn turn) {
    if (!isPlausible(s, ledger, turn) || ledger.number() <= s.chain().valid().number()) { // S13
      return s;
    }
    s = Counting.lookAt(s, ledger.id(), turn);
    if (!hasQuorum(s, ledger.id(), ledger.number(), turn)) { // S13
      return s;
    }
    turn.emit(new Effect.FullyValidated(ledger.ledger())); // S13
    return Transactions.fullyValidated(s.withChain(s.chain().withValid(ledger)), ledger); // S13
  }

  private static boolean hasQuorum(NodeState s, Hash id, long number, Turn turn) {
    NodeSet counted = Counting.signers(s, id, number, turn).minus(s.trust().negative());
    return counted.size() >= quorum(s.trust(), turn.parameters()); // S13
  }

  /** In floats, as rippled's are: 0.6 times 25 is then just over 15. */
  static int quorum(Trust trust, Parameters p) {
    int n = trust.unl().size();
    int k = trust.negative().intersection(trust.unl()).size();
    return (int)
        Math.ceil(
            Math.max(p.quorumPercent() / 100f * (n - k), p.quorumFloorPercent() / 100f * n)); // S19
  }

  static boolean isCompatible(Chain chain, Branch ledger) {
    Ledger rival =
        ledger.atDepth((int) Math.min(ledger.number(), chain.quorate().number())).ledger();
    return (ledger.leadsTo(chain.valid()) || chain.valid().leadsTo(ledger))
        && (rival.seq() != chain.quorate().number()
            || rival.id().equals(chain.quorate().id())); // S14
  }

  static boolean isPlausible(NodeState s, Branch ledger, Turn turn) {
    Parameters p = turn.parameters();
    Branch valid = s.chain().valid();
    long networkTime = Clocks.networkTime(s, turn);
    boolean timely =
        Math.abs(networkTime - ledger.parent().ledger().closeTime())
            <= p.plausibleCloseGap(); // S15
    if (!s.chain().hasValid()) {
      return timely || ledger.number() <= p.plausibleLead(); // S15
    }
    long sinceValid = Math.max(0, networkTime - valid.parent().ledger().closeTime());
    long highest = valid.number() + p.plausibleLead() + sinceValid / p.shortestLedger(); // S15
    return timely && ledger.number() >= valid.number() && ledger.number() <= highest; // S15
  }
}
