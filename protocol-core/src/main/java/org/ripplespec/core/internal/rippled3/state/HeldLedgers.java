package org.ripplespec.core.internal.rippled3.state;

import java.util.List;
import java.util.Objects;
import org.immutables.value.Value;
import org.jspecify.annotations.Nullable;
import org.ripplespec.api.ClosedLedger;
import org.ripplespec.api.Hash;
import org.ripplespec.core.internal.common.IdMap;
import org.ripplespec.core.internal.common.StateStyle;
import org.ripplespec.core.internal.tree.IdIndex;
import org.ripplespec.core.internal.tree.Place;

/** The ledgers that a node holds, each with its whole branch, and those that it singles out. */
@Value.Immutable
@StateStyle
public interface HeldLedgers extends WithHeldLedgers {
  IdIndex<Place> index();

  /** The one stored last, which nearly every look-up asks for. */
  Place newest();

  /** The parent of the open ledger. */
  Place closed();

  /** Ledger 0 until the first is fully validated. */
  Place valid();

  /** The highest ledger seen with a quorum; ledger 0 if there is none. */
  Hash quorateId();

  long quorateSeq();

  /** The number that the node has closed for and not yet built, or 0. */
  long building();

  IdMap<Boolean> asked();

  /** Rises whenever needing a ledger may have another outcome than it had before. */
  long revision();

  default boolean hasValid() {
    return valid().depth() > 0;
  }

  default @Nullable Place find(Hash id) {
    return newest().ledger().id().equals(id) ? newest() : index().find(id);
  }

  /** The ledger's parent must be held. */
  default HeldLedgers plus(ClosedLedger ledger) {
    if (find(ledger.id()) != null) {
      return this;
    }
    Place parent =
        Objects.requireNonNull(find(ledger.parentId()), "a ledger came before its parent");
    Place place = new Place(ledger, parent, parent.equals(newest()));
    return withIndex(index().plus(place)).withNewest(place).withRevision(revision() + 1);
  }

  static ClosedLedger header(Place place) {
    return (ClosedLedger) place.ledger();
  }

  /** The last ledger of the branch is the closed one, and the valid one. */
  static HeldLedgers of(List<ClosedLedger> branch) {
    Place root = new Place(branch.get(0));
    HeldLedgers held =
        ImmutableHeldLedgers.of(
            Place.index().plus(root), root, root, root, root.ledger().id(), 0, 0, IdMap.empty(), 0);
    for (ClosedLedger ledger : branch) {
      held = held.plus(ledger);
    }
    return held.withClosed(held.newest()).withValid(held.newest());
  }
}
