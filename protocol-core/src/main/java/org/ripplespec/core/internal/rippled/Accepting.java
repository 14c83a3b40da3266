package org.ripplespec.core.internal.rippled;

import java.util.List;
import java.util.Objects;
import java.util.OptionalLong;
import org.ripplespec.api.Effect;
import org.ripplespec.api.Endorsement;
import org.ripplespec.api.Ledger;
import org.ripplespec.api.Signature;
import org.ripplespec.api.TxSet;
import org.ripplespec.api.Validation;
import org.ripplespec.api.internal.Mechanism;
import org.ripplespec.core.internal.rippled.round.ConsensusRule;
import org.ripplespec.core.internal.rippled.round.Round;
import org.ripplespec.core.internal.rippled.setup.Setup;
import org.ripplespec.core.internal.rippled.validations.Signing;
import org.ripplespec.core.internal.tree.Place;

/** The end of a round (RCLConsensus.cpp, doAccept). */
final class Accepting {
  private Accepting() {}

  /** Builds the ledger, signs it if the node may, and opens the next round. */
  static RippledNode accept(
      RippledNode before,
      TxSet txns,
      ConsensusRule.Verdict verdict,
      Round.Outcome outcome,
      long now,
      List<Effect> out) {
    Ledger ledger = before.setup().config().hasher().child(before.round().prev().ledger(), txns);
    RippledNode node =
        FullValidation.store(
            before.withSigning(before.signing().withWorkingSeq(ledger.seq()).withBuilt(ledger)),
            ledger);
    Place built = Objects.requireNonNull(node.ledgers().store().find(ledger.id()));
    // A node that moved on never agreed to this ledger.
    if (verdict == ConsensusRule.Verdict.YES && maySign(node, built, now)) {
      node = sign(node, ledger, now, out);
    }
    node = FullValidation.checkAwaited(FullValidation.check(node, ledger, now, out), out);
    return Rounds.next(node, built, outcome, now, out);
  }

  /** A signature off the valid branch, or a second one at a height, could only help a fork. */
  private static boolean maySign(RippledNode node, Place built, long now) {
    return (!node.uses(Mechanism.SIGN_COMPATIBLE) || node.ledgers().isCompatible(built))
        && (!node.uses(Mechanism.SIGN_ONCE)
            || node.signing().enforcer().allows(built.depth(), now, node.parameters()));
  }

  /**
   * An observer had no say in the ledger, so it only tells where it is (RCLConsensus.cpp,
   * validate).
   */
  private static RippledNode sign(RippledNode node, Ledger ledger, long now, List<Effect> out) {
    Signing signing = node.signing().signed(ledger.seq(), now);
    OptionalLong signedAt =
        node.uses(Mechanism.VALIDATION_EXPIRY)
            ? OptionalLong.of(signing.signedAt())
            : OptionalLong.empty();
    boolean partial = node.uses(Mechanism.PARTIAL_VALIDATIONS) && !node.round().isProposing();
    Setup setup = node.setup();
    Signature signature =
        setup.config().signer().sign(new Endorsement(ledger.id(), signedAt, partial));
    Validation validation = Validation.of(setup.self(), signature, ledger, signedAt, partial);
    out.add(new Effect.Broadcast(validation));
    RippledNode signed = node.withSigning(signing);
    return FullValidation.isWanted(signed, validation, now)
        ? FullValidation.count(signed, validation, now)
        : signed;
  }
}
