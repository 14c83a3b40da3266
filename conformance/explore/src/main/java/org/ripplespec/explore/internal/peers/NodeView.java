package org.ripplespec.explore.internal.peers;

import java.util.Optional;
import java.util.OptionalLong;
import org.jspecify.annotations.Nullable;
import org.ripplespec.api.ClosedLedger;
import org.ripplespec.api.Effect;
import org.ripplespec.api.Hash;
import org.ripplespec.api.Hasher;
import org.ripplespec.api.Message;
import org.ripplespec.api.TxSet;
import org.ripplespec.core.internal.rippled3.Building;
import org.ripplespec.core.internal.rippled3.CloseTimes;
import org.ripplespec.simulator.internal.Lineage;
import org.ripplespec.simulator.internal.Trace;
import org.ripplespec.support.internal.Times;

/** Where a rippled-3.0 node stands as far as it has shown, and what its peers make up for it. */
final class NodeView {
  private final Lineage lineage;
  private final Hasher hasher;
  private ClosedLedger base;
  private @Nullable TxSet position;
  private @Nullable OptionalLong closeTime;
  private Message.@Nullable Signed lastSent;
  private long peersJump;

  NodeView(Lineage lineage, Hasher hasher, ClosedLedger first) {
    this.lineage = lineage;
    this.hasher = hasher;
    this.base = first;
  }

  void note(Effect effect) {
    Message message = Trace.sentBy(effect);
    if (effect instanceof Effect.AnnounceLedger built) {
      buildOn(built.ledger().id());
    } else if (effect instanceof Effect.AnnounceSet announced) {
      position = announced.txns();
    } else if (message instanceof Message.Status status) {
      status.ledgerId().ifPresent(this::buildOn);
    } else if (message instanceof Message.Propose proposal) {
      buildOn(proposal.prevLedgerId());
      position = lineage.findSet(proposal.setId());
      closeTime = proposal.closeTime();
    }
    lastSent = message instanceof Message.Signed signed ? signed : lastSent;
  }

  private void buildOn(Hash id) {
    if (!id.equals(base.id()) && lineage.find(id) instanceof ClosedLedger ledger) {
      base = ledger;
      position = null;
      closeTime = null;
    }
  }

  /** The ledger that it builds on. */
  ClosedLedger base() {
    return base;
  }

  /** Empty until it has closed. */
  Optional<TxSet> position() {
    return Optional.ofNullable(position);
  }

  /** The one that it proposed, or else the peers' time. */
  OptionalLong closeTime(long now) {
    return closeTime == null ? OptionalLong.of(peersTime(now)) : closeTime;
  }

  Optional<Message.Signed> lastSent() {
    return Optional.ofNullable(lastSent);
  }

  /** The network time of its peers. */
  long peersTime(long now) {
    return Times.wholeSeconds(now + peersJump);
  }

  void jumpPeersClocks(long by) {
    peersJump += by;
  }

  /** It stops at ledger 0. */
  ClosedLedger ancestor(ClosedLedger ledger, long steps) {
    ClosedLedger at = ledger;
    for (long i = 0; i < steps && lineage.find(at.parentId()) instanceof ClosedLedger parent; i++) {
      at = parent;
    }
    return at;
  }

  /** Makes a ledger that the node can fetch. */
  ClosedLedger child(ClosedLedger parent, TxSet txns, OptionalLong time) {
    ClosedLedger child = Building.child(parent, txns, time.orElse(CloseTimes.NONE), hasher);
    lineage.learn(child);
    return child;
  }

  /** Makes a set that the node can fetch. */
  Hash idOf(TxSet txns) {
    return lineage.learn(txns);
  }
}
