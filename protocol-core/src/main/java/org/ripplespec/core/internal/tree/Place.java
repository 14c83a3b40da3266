package org.ripplespec.core.internal.tree;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.function.ToIntFunction;
import org.jspecify.annotations.Nullable;
import org.ripplespec.api.Hash;
import org.ripplespec.api.Ledger;

/**
 * A ledger with its path to genesis. Beside its parent it has one longer jump, laid out as a
 * skew-binary list, so that any ancestor is a logarithmic number of steps away. Places are equal if
 * their ledgers' IDs are.
 */
public sealed class Place permits Branch {
  private final Ledger ledger;
  private final Place parent;
  private final Place jump;

  private final int depth;
  private final long highestSeq;

  public Place(Ledger genesis) {
    ledger = genesis;
    parent = this;
    jump = this;
    depth = 0;
    highestSeq = genesis.seq();
  }

  public Place(Ledger ledger, Place parent) {
    this.ledger = ledger;
    this.parent = parent;
    Place far = parent.jump;
    jump = parent.depth - far.depth == far.depth - far.jump.depth ? far.jump : parent;
    depth = parent.depth + 1;
    highestSeq = Math.max(parent.highestSeq, ledger.seq());
  }

  public Ledger ledger() {
    return ledger;
  }

  public Hash id() {
    return ledger.id();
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
    return equals(other.atDepth(depth));
  }

  public boolean isAncestorOf(Place other) {
    return depth < other.depth && leadsTo(other);
  }

  /** Those of its children that lead to any of the tips, in a fresh list. */
  public List<Place> childrenToward(Bag<Place> tips) {
    List<Place> children = new ArrayList<>();
    for (Place tip : tips.distinct()) {
      if (isAncestorOf(tip) && !children.contains(tip.atDepth(depth + 1))) {
        children.add(tip.atDepth(depth + 1));
      }
    }
    return children;
  }

  /**
   * The last place that a walk from here is sure to reach, because on the way the tips that it
   * leads to neither divide nor end, and outnumber those that are uncommitted.
   *
   * @param uncommitted never fewer for a place than for its parent
   */
  public Place endOfStretch(Bag<Place> tips, ToIntFunction<Place> uncommitted) {
    Place end = null;
    for (Place tip : tips.distinct()) {
      if (leadsTo(tip)) {
        end = end == null ? tip : end.commonAncestor(tip);
      }
    }
    int support = tips.count(this::leadsTo);
    while (end != null && end.depth > depth && uncommitted.applyAsInt(end) >= support) {
      boolean far = end.jump.depth > depth && uncommitted.applyAsInt(end.jump) >= support;
      end = far ? end.jump : end.parent;
    }
    return end == null ? this : end;
  }

  public Place commonAncestor(Place other) {
    Place ours = atDepth(other.depth);
    Place theirs = other.atDepth(depth);
    // At equal depths the jumps are equally long.
    while (ours.depth > 0 && !ours.equals(theirs)) {
      boolean far = !ours.jump.equals(theirs.jump);
      ours = far ? ours.jump : ours.parent;
      theirs = far ? theirs.jump : theirs.parent;
    }
    return ours;
  }

  /** The ledgers up to here that are not on the way to {@code other}, oldest first. */
  public List<Ledger> beyond(Place other) {
    Place theirs = other.atDepth(depth);
    List<Ledger> ledgers = new ArrayList<>();
    for (Place at = this; !at.equals(theirs); at = at.parent) {
      ledgers.add(at.ledger);
      theirs = theirs.atDepth(at.depth - 1);
    }
    Collections.reverse(ledgers);
    return ledgers;
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return this == other || (other instanceof Place place && id().equals(place.id()));
  }

  @Override
  public int hashCode() {
    return id().hashCode();
  }

  @Override
  public String toString() {
    return depth + ":" + id();
  }
}
