package org.ripplespec.core.internal.rippled;

import java.util.List;
import org.ripplespec.api.Effect;
import org.ripplespec.api.Ledger;
import org.ripplespec.api.NodeConfig;
import org.ripplespec.api.NodeId;
import org.ripplespec.api.Validation;
import org.ripplespec.api.internal.Mechanism;
import org.ripplespec.core.internal.rippled.ledgers.KnownLedgers;
import org.ripplespec.core.internal.rippled.ledgers.LedgerStore;
import org.ripplespec.core.internal.rippled.ledgers.Pool;
import org.ripplespec.core.internal.tree.Place;

/** From validations to the valid ledger, and on to execution. */
final class FullValidation {
  private FullValidation() {}

  /** The cheap tests come before the signature (RCLValidations.cpp, handleNewValidation). */
  static RippledNode receive(
      RippledNode before, NodeId from, Validation validation, long now, List<Effect> out) {
    NodeConfig config = before.setup().config();
    Ledger ledger = validation.ledger();
    if (!isWanted(before, validation, now)
        || !config.hasher().isIntact(ledger)
        || !config.verifier().verify(validation)) {
      return before;
    }
    RippledNode node = count(store(before, ledger), validation, now);
    return checkAwaited(check(Fetching.ask(node, ledger, from, now, out), ledger, now, out), out);
  }

  static boolean isWanted(RippledNode node, Validation validation, long now) {
    return node.setup().trusts(validation.node())
        && (node.uses(Mechanism.ANY_SEQUENCE)
            || validation.ledger().seq() == node.signing().workingSeq())
        && node.validations().admits(node.setup(), validation, now);
  }

  static RippledNode count(RippledNode node, Validation validation, long now) {
    return node.withValidations(
        node.validations().plus(node.setup(), node.ledgers().store(), validation, now));
  }

  /** Keeps an intact ledger, which may be the ancestor that others were waiting for. */
  static RippledNode store(RippledNode node, Ledger ledger) {
    LedgerStore old = node.ledgers().store();
    if (old.find(ledger.id()) != null) {
      return node;
    }
    LedgerStore store = old.plus(ledger);
    RippledNode next = node.withLedgers(node.ledgers().withStore(store));
    boolean adopted = store.gaps().size() < old.gaps().size();
    return adopted ? next.withValidations(next.validations().relinked(store)) : next;
  }

  /** Fully validates the ledger if it is new and has a quorum (LedgerMaster.cpp, checkAccept). */
  static RippledNode check(RippledNode node, Ledger ledger, long now, List<Effect> out) {
    if (!node.uses(Mechanism.ANY_SEQUENCE)) {
      Ledger built = node.signing().built();
      return built != null
              && node.validations().latestFor(node.setup(), built.id()) >= node.setup().quorum()
          ? advance(node, built, out)
          : node;
    }
    return node.validations().tallies().signers(ledger.id(), now, node.parameters()).size()
            >= node.setup().quorum()
        ? advance(node, ledger, out)
        : node;
  }

  /** Fully validates the highest ledger that had a quorum before it had all its ancestors. */
  static RippledNode checkAwaited(RippledNode node, List<Effect> out) {
    for (Ledger ledger : node.ledgers().awaited()) {
      if (node.ledgers().store().find(ledger.id()) != null) {
        return advance(node, ledger, out);
      }
    }
    return node;
  }

  private static RippledNode advance(RippledNode node, Ledger ledger, List<Effect> out) {
    KnownLedgers ledgers = node.ledgers();
    if (ledger.seq() <= ledgers.valid().depth()) {
      return node;
    }
    Place place = ledgers.store().find(ledger.id());
    if (place == null) {
      // Its ancestors must be executed first, so it waits for them.
      LedgerStore.Gap gap = ledgers.store().gapBelow(ledger.id());
      return gap == null ? node : node.withLedgers(ledgers.awaiting(ledger, gap));
    }
    out.add(new Effect.FullyValidated(ledger));
    Pool pool = node.pool();
    for (Ledger next :
        node.uses(Mechanism.EXECUTE_ANCESTORS) ? place.beyond(ledgers.valid()) : List.of(ledger)) {
      pool = pool.execute(node.setup(), next.txns(), out);
    }
    return node.withPool(pool).withLedgers(ledgers.advancedTo(place));
  }
}
