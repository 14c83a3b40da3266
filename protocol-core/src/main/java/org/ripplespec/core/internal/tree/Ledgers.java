package org.ripplespec.core.internal.tree;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Deque;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.ripplespec.api.Hash;
import org.ripplespec.api.Ledger;

/**
 * The ledgers that a node holds, linked by parent. It trusts their IDs. A chain that grows at its
 * end needs no look-up, so a long history does not slow it.
 *
 * @param newest the ledger placed last, which therefore has no child
 */
public record Ledgers(IdIndex<Family> byParent, IdIndex<Place> places, Place newest) {
  /** The child that came last, and those before it. */
  public record Family(Ledger youngest, @Nullable Family elders) {}

  static Ledgers of(Ledger genesis) {
    Place root = new Place(genesis);
    return new Ledgers(
        IdIndex.by(family -> family.youngest.parentId()), Place.index().plus(root), root);
  }

  /** Keeps the ledger, and gives it and its waiting descendants a place once its parent has one. */
  Ledgers add(Ledger ledger) {
    boolean known =
        isNewest(ledger.id())
            || (!isNewest(ledger.parentId())
                && (place(ledger.id()) != null || children(ledger.parentId()).contains(ledger)));
    if (known) {
      return this;
    }
    IdIndex<Family> families = byParent.plus(new Family(ledger, family(ledger.parentId())));
    Ledgers grown = new Ledgers(families, places, newest);
    Deque<Ledger> waiting = new ArrayDeque<>(List.of(ledger));
    while (!waiting.isEmpty()) {
      Ledger next = waiting.pop();
      Place parent = grown.place(next.parentId());
      if (parent != null) {
        waiting.addAll(members(families.find(next.id())));
        Place place = new Place(next, parent, parent.equals(grown.newest));
        grown = new Ledgers(families, grown.places.plus(place), place);
      }
    }
    return grown;
  }

  /** Null unless the ledger and all its ancestors are held. */
  @Nullable Place place(Hash id) {
    if (isNewest(id)) {
      return newest;
    }
    return newest.parent().ledger().id().equals(id) ? newest.parent() : places.find(id);
  }

  /** In the order in which they came. */
  List<Ledger> children(Hash parentId) {
    return members(family(parentId));
  }

  private boolean isNewest(Hash id) {
    return newest.ledger().id().equals(id);
  }

  private @Nullable Family family(Hash parentId) {
    return isNewest(parentId) ? null : byParent.find(parentId);
  }

  private static List<Ledger> members(@Nullable Family first) {
    List<Ledger> children = new ArrayList<>(1);
    for (Family family = first; family != null; family = family.elders) {
      children.add(family.youngest);
    }
    Collections.reverse(children);
    return children;
  }
}
