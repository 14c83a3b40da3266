package org.ripplespec.core.internal.rippled3.ledgers;

import org.ripplespec.api.Effect;
import org.ripplespec.api.Hash;
import org.ripplespec.api.Ledger;
import org.ripplespec.core.internal.rippled3.state.Constants;
import org.ripplespec.core.internal.rippled3.state.HeldLedgers;
import org.ripplespec.core.internal.rippled3.state.NodeState;
import org.ripplespec.core.internal.rippled3.state.Turn;
import org.ripplespec.core.internal.rippled3.validations.Counting;
import org.ripplespec.core.internal.tree.Place;

/** From a quorum of validations to a ledger that is final. */
public final class FullValidation {

  private static final long MAX_CLOSE_GAP = 5 * Constants.MINUTE;
  private static final int FREE_LEDGERS = 10;

  /** The fastest that a network is believed to make ledgers. */
  private static final long SHORTEST_LEDGER = 2 * Constants.SECOND;

  private FullValidation() {}

  public static NodeState checkQuorum(NodeState before, Hash id, long seq, Turn turn) {
    HeldLedgers ledgers = before.ledgers();
    if (seq < ledgers.valid().depth()) { // S13
      return before;
    }
    NodeState node = Counting.use(before, id, turn);
    if (seq > ledgers.quorateSeq() && hasQuorum(node, id, seq)) { // S13
      node = node.withLedgers(ledgers.withQuorateId(id).withQuorateSeq(seq));
    }
    if (seq == ledgers.valid().depth() || seq == ledgers.building()) { // S13
      return node;
    }
    Place held = ledgers.find(id);
    if (held == null) {
      return Fetching.needLedger(node, id, turn);
    }
    // Most validations come before the quorum, and are spared the other tests.
    return hasQuorum(node, id, held.ledger().seq()) ? tryToAccept(node, held, turn) : node;
  }

  public static NodeState tryToAccept(NodeState before, Place place, Turn turn) {
    if (place.depth() <= before.ledgers().valid().depth()
        || !isPlausible(before, place, turn)) { // S13
      return before;
    }
    Ledger ledger = place.ledger();
    NodeState node = Counting.use(before, ledger.id(), turn);
    if (!hasQuorum(node, ledger.id(), ledger.seq())) {
      return node;
    }
    turn.emit(new Effect.FullyValidated(ledger)); // S13

    return OpenLedger.validated(node.withLedgers(node.ledgers().withValid(place)), place);
  }

  private static boolean hasQuorum(NodeState node, Hash id, long seq) {
    return Counting.signers(node, id, seq, node.trust().counted()) >= node.trust().quorum(); // S13
  }

  public static boolean isCompatible(HeldLedgers ledgers, Place place) {
    Place valid = ledgers.valid();
    return (valid.leadsTo(place) || place.leadsTo(valid))
        && (place.depth() < ledgers.quorateSeq()
            || place
                .atDepth((int) ledgers.quorateSeq())
                .ledger()
                .id()
                .equals(ledgers.quorateId())); // S14
  }

  public static boolean isPlausible(NodeState node, Place place, Turn turn) {
    Place valid = node.ledgers().valid();
    long networkTime = node.networkTime(turn);
    boolean timely = Math.abs(networkTime - parentCloseTime(place)) <= MAX_CLOSE_GAP; // S15
    if (!node.ledgers().hasValid()) {
      return timely || place.depth() <= FREE_LEDGERS; // S15
    }
    long highest =
        valid.depth()
            + FREE_LEDGERS
            + Math.max(0, networkTime - parentCloseTime(valid)) / SHORTEST_LEDGER;
    return timely && place.depth() >= valid.depth() && place.depth() <= highest; // S15
  }

  private static long parentCloseTime(Place place) {
    return HeldLedgers.header(place.parent()).closeTime(); // S15
  }
}
