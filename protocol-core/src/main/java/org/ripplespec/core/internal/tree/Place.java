package org.ripplespec.core.internal.tree;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.function.Predicate;
import org.ripplespec.api.Ledger;

/**
 * A ledger with its path to genesis. Beside its parent it has one longer jump, laid out as a
 * skew-binary list, so that any ancestor is a logarithmic number of steps away.
 */
public final class Place {
  private final Ledger ledger;
  private final Place parent;
  private final Place jump;

  /** The oldest place from which first children lead here. On such a line, depth tells descent. */
  private final Place lineStart;

  private final int depth;
  private final long highestSeq;

  public Place(Ledger genesis) {
    ledger = genesis;
    parent = this;
    jump = this;
    lineStart = this;
    depth = 0;
    highestSeq = genesis.seq();
  }

  /** At most one child of a place may be its {@code first}. */
  public Place(Ledger ledger, Place parent, boolean first) {
    this.ledger = ledger;
    this.parent = parent;
    Place far = parent.jump;
    jump = parent.depth - far.depth == far.depth - far.jump.depth ? far.jump : parent;
    lineStart = first ? parent.lineStart : this;
    depth = parent.depth + 1;
    highestSeq = Math.max(parent.highestSeq, ledger.seq());
  }

  /** An empty index of places by their ledgers' IDs. */
  public static IdIndex<Place> index() {
    return IdIndex.by(place -> place.ledger.id());
  }

  public Ledger ledger() {
    return ledger;
  }

  /** Genesis is its own parent. */
  public Place parent() {
    return parent;
  }

  public int depth() {
    return depth;
  }

  /** The highest sequence number from genesis to here. A Byzantine ledger may claim any. */
  public long highestSeq() {
    return highestSeq;
  }

  /**
   * The deepest of this place and its ancestors that passes the test, or genesis. Whatever passes,
   * its ancestors must pass too.
   */
  public Place deepest(Predicate<Place> test) {
    Place place = this;
    while (place.depth > 0 && !test.test(place)) {
      place = test.test(place.jump) ? place.parent : place.jump;
    }
    return place;
  }

  /** The ancestor at that depth, or this place if it is no deeper. */
  public Place atDepth(int wanted) {
    Place place = this;
    while (place.depth > Math.max(0, wanted)) {
      place = place.jump.depth < wanted ? place.parent : place.jump;
    }
    return place;
  }

  /** Whether this is the other place or one of its ancestors. */
  public boolean leadsTo(Place other) {
    return lineStart.equals(other.lineStart)
        ? depth <= other.depth
        : other.atDepth(depth).isAt(this);
  }

  public Place commonAncestor(Place other) {
    Place ours = atDepth(other.depth);
    Place theirs = other.atDepth(depth);
    // At equal depths the jumps are equally long.
    while (ours.depth > 0 && !ours.isAt(theirs)) {
      boolean far = !ours.jump.isAt(theirs.jump);
      ours = far ? ours.jump : ours.parent;
      theirs = far ? theirs.jump : theirs.parent;
    }
    return ours;
  }

  private boolean isAt(Place other) {
    return ledger.id().equals(other.ledger.id());
  }

  /** The ledgers up to here that are not on the way to {@code other}, oldest first. */
  public List<Ledger> beyond(Place other) {
    Place theirs = other.atDepth(depth);
    List<Ledger> ledgers = new ArrayList<>();
    for (Place at = this; !at.isAt(theirs); at = at.parent) {
      ledgers.add(at.ledger);
      theirs = theirs.atDepth(at.depth - 1);
    }
    Collections.reverse(ledgers);
    return ledgers;
  }
}
