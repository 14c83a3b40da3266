package org.ripplespec.core.internal.rippled;

import java.util.List;
import org.ripplespec.api.Effect;
import org.ripplespec.api.Proposal;
import org.ripplespec.api.internal.Mechanism;
import org.ripplespec.core.internal.rippled.ledgers.Pool;
import org.ripplespec.core.internal.rippled.round.CloseRule;
import org.ripplespec.core.internal.rippled.round.Position;
import org.ripplespec.core.internal.rippled.round.Round;
import org.ripplespec.core.internal.rippled.setup.Setup;
import org.ripplespec.core.internal.tree.Place;

/** The open phase, which ends with the node's first position. */
final class OpenPhase {
  private OpenPhase() {}

  /**
   * The pool follows the ledger only here, where its content is needed (Consensus.h, phaseOpen).
   */
  static RippledNode tick(RippledNode before, long now, List<Effect> out) {
    Setup setup = before.setup();
    Pool pool = before.pool().on(setup, before.round().prev(), before.ledgers().valid());
    RippledNode node = before.withPool(pool.settled(setup));
    return shouldClose(node, now) ? close(node, now, out) : node;
  }

  private static boolean shouldClose(RippledNode node, long now) {
    Round round = node.round();
    long openTime = now - round.openedAt();
    if (!node.uses(Mechanism.CLOSE_RULES)) {
      return 2 * openTime >= round.last().roundTime();
    }
    return new CloseRule(
            !node.pool().open().isEmpty(),
            round.last().proposers(),
            round.peers().size(),
            node.validations().tallies().signers(round.target(), now, node.parameters()).size(),
            round.last().roundTime(),
            now - round.last().closedAt(),
            openTime)
        .shouldClose(node.parameters());
  }

  /**
   * An observer takes a position too, to learn what the others decide (Consensus.h, closeLedger).
   */
  private static RippledNode close(RippledNode node, long now, List<Effect> out) {
    Place prev = node.round().prev();
    Proposal proposal =
        Proposal.of(prev.ledger().id(), 0, node.pool().open(), node.setup().self(), now);
    if (node.round().isProposing()) {
      out.add(new Effect.Broadcast(proposal));
    }
    Position position = Position.first(proposal, now);
    return Disputes.build(
        node.withSigning(node.signing().building(prev.depth() + 1)), position, out);
  }
}
