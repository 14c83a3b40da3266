package org.ripplespec.core.internal.rippled3;

import java.util.Comparator;
import java.util.Optional;
import org.ripplespec.api.Hash;
import org.ripplespec.core.internal.common.BestSupported;
import org.ripplespec.core.internal.rippled3.state.Named;
import org.ripplespec.core.internal.rippled3.state.NodeState;
import org.ripplespec.core.internal.rippled3.state.Signers;
import org.ripplespec.core.internal.tree.Bag;
import org.ripplespec.core.internal.tree.Branch;
import org.ripplespec.core.internal.tree.Place;

/** The ledger that a node should build on. {@link Support#update} comes first. */
final class Preferred {
  private Preferred() {}

  /** The preferred ledger, unless that is below the valid one. Empty if there is none. */
  static Optional<Hash> toBuildOn(NodeState s, Branch current) {
    long valid = s.chain().valid().number();
    return over(s, current)
        .map(ledger -> ledger.number() < valid ? current.id() : ledger.id()); // E6, S10
  }

  private static Optional<Named> over(NodeState s, Branch current) {
    if (s.signers().support().isEmpty()) { // E28
      return mostAwaited(s.signers());
    }
    Place best =
        new BestSupported(Bag.of(s.signers().support()), s.signing().ownHighest().number())
            .ledger(); // E28
    // The node may be about to build that child itself.
    boolean stays = best.parent().equals(current) || best.leadsTo(current); // E28
    return Optional.of(Named.of(stays ? current.ledger() : best.ledger())); // E28
  }

  private static Optional<Named> mostAwaited(Signers signers) {
    Bag<Named> signed =
        Bag.of(
            signers.latest().retaining(seen -> signers.waiting().contains(seen.message().node())),
            seen -> new Named(seen.message().ledgerId(), seen.message().seq()));
    Comparator<Named> amongEquals =
        Comparator.comparing(Named::id).thenComparing(Named::number, Comparator.reverseOrder());
    return signed.distinct().stream().max(signed.byCountThen(amongEquals)); // E28
  }
}
