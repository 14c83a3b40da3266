package org.ripplespec.core.internal.rippled3.state;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.pcollections.ConsPStack;
import org.pcollections.PStack;
import org.ripplespec.api.Tx;
import org.ripplespec.core.internal.tree.IdIndex;

/**
 * When each transaction was last passed on. Only the last 30 s matter, so two generations of that
 * length hold it all. A healthy node seldom has to ask, so stamps are indexed only when it does.
 *
 * @param straysUntil from then on, whatever was passed on lately is in the open ledger or on its
 *     branch
 */
public record PassedOn(Generation young, Generation old, long youngSince, long straysUntil) {
  /** HashRouter's relayTime. */
  private static final long PAUSE = 30_000;

  static final PassedOn NOTHING =
      new PassedOn(Generation.EMPTY, Generation.EMPTY, Long.MIN_VALUE, Long.MIN_VALUE);

  /** The stamps of 30 s: those in the index, and the later batches, newest first. */
  public record Generation(IdIndex<Stamp> index, PStack<Batch> batches) {
    private static final Generation EMPTY =
        new Generation(IdIndex.by(stamp -> stamp.tx().id()), ConsPStack.empty());

    private Generation indexed() {
      if (batches.isEmpty()) {
        return this;
      }
      Map<Tx, Stamp> newest = new HashMap<>();
      for (Batch batch : batches) {
        batch.txns().forEach(tx -> newest.putIfAbsent(tx, new Stamp(tx, batch.at())));
      }
      return new Generation(index.plusAll(List.copyOf(newest.values())), ConsPStack.empty());
    }
  }

  /** Ready for {@link #lately}. */
  public PassedOn indexed() {
    return new PassedOn(young.indexed(), old.indexed(), youngSince, straysUntil);
  }

  /** Sees only what has been indexed. */
  public boolean lately(Tx tx, long now) {
    Stamp stamp = young.index.find(tx.id());
    stamp = stamp == null ? old.index.find(tx.id()) : stamp;
    return stamp != null && now < stamp.at() + PAUSE; // S5
  }

  /** The batches are oldest first, and no later than now. */
  public PassedOn plus(List<Batch> batches, long now) {
    boolean ages = now >= youngSince + PAUSE;
    Generation into = ages ? Generation.EMPTY : young;
    return new PassedOn(
        new Generation(into.index, into.batches.plusAll(batches)),
        ages ? young : old,
        ages ? now : youngSince,
        straysUntil);
  }

  /** From now, a transaction that is new to the open ledger may have been passed on before. */
  public PassedOn withStrays(long now) {
    return new PassedOn(young, old, youngSince, now + PAUSE);
  }
}
