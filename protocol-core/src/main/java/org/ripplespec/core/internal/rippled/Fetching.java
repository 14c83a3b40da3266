package org.ripplespec.core.internal.rippled;

import java.util.ArrayList;
import java.util.List;
import org.pcollections.HashTreePMap;
import org.pcollections.PMap;
import org.ripplespec.api.Effect;
import org.ripplespec.api.Hash;
import org.ripplespec.api.Hasher;
import org.ripplespec.api.Ledger;
import org.ripplespec.api.Message;
import org.ripplespec.api.NodeId;
import org.ripplespec.api.internal.Mechanism;
import org.ripplespec.core.internal.rippled.ledgers.KnownLedgers;
import org.ripplespec.core.internal.rippled.ledgers.LedgerStore;
import org.ripplespec.core.internal.tree.Place;

/** Asks peers for missing ancestors, and answers them (InboundLedgers.cpp, acquire). */
final class Fetching {
  private Fetching() {}

  /** If the ledger is an orphan, asks the peer that it came from, which should hold its branch. */
  static RippledNode ask(RippledNode node, Ledger ledger, NodeId peer, long now, List<Effect> out) {
    KnownLedgers ledgers = node.ledgers();
    LedgerStore.Gap gap = ledgers.store().gapBelow(ledger.id());
    if (gap == null
        || !node.uses(Mechanism.FETCH_LEDGERS)
        || ledgers.asked().containsKey(gap.id())) {
      return node;
    }
    out.add(new Effect.Send(peer, request(ledgers, gap)));
    return node.withLedgers(ledgers.withAsked(ledgers.asked().plus(gap.id(), now)));
  }

  /**
   * That peer may be gone or lying, so what is overdue is asked of all. What is not needed is
   * forgotten.
   */
  static RippledNode retry(RippledNode node, long now, List<Effect> out) {
    KnownLedgers ledgers = node.ledgers();
    if (ledgers.asked().isEmpty()) {
      return node;
    }
    PMap<Hash, Long> asked = HashTreePMap.empty();
    for (Ledger ledger : needed(node, now)) {
      LedgerStore.Gap gap = ledgers.store().gapBelow(ledger.id());
      if (gap != null && !asked.containsKey(gap.id())) {
        Long last = ledgers.asked().get(gap.id());
        if (last == null || now - last >= node.parameters().fetchTimeout()) {
          out.add(new Effect.Broadcast(request(ledgers, gap)));
          last = now;
        }
        asked = asked.plus(gap.id(), last);
      }
    }
    return node.withLedgers(ledgers.withAsked(asked));
  }

  private static List<Ledger> needed(RippledNode node, long now) {
    List<Ledger> needed = new ArrayList<>();
    node.currentValidations(now).forEach(latest -> needed.add(latest.ledger()));
    needed.addAll(node.ledgers().awaited());
    return needed;
  }

  private static Message request(KnownLedgers ledgers, LedgerStore.Gap gap) {
    // A gap no higher than the valid ledger is on another branch, which may have left at any
    // height.
    long validSeq = ledgers.valid().depth();
    return new Message.LedgerRequest(gap.id(), gap.seq() > validSeq ? validSeq : 0);
  }

  /** A gap longer than the longest reply takes several requests. */
  static void answer(
      RippledNode node, NodeId peer, Message.LedgerRequest request, List<Effect> out) {
    Place place = node.ledgers().store().find(request.id());
    if (place == null || !node.uses(Mechanism.FETCH_LEDGERS)) {
      return;
    }
    List<Ledger> ledgers = new ArrayList<>(List.of(place.ledger()));
    long above =
        Math.max(Math.max(request.aboveSeq(), 0), place.depth() - node.parameters().longestReply());
    for (Place at = place.parent(); at.depth() > above; at = at.parent()) {
      ledgers.add(at.ledger());
    }
    out.add(new Effect.Send(peer, new Message.LedgerReply(ledgers)));
  }

  static RippledNode receive(
      RippledNode before, NodeId peer, Message.LedgerReply reply, long now, List<Effect> out) {
    List<Ledger> ledgers = reply.ledgers();
    if (ledgers.isEmpty()
        || ledgers.size() > before.parameters().longestReply()
        || !before.ledgers().asked().containsKey(ledgers.get(0).id())
        || !isLineage(before.setup().config().hasher(), ledgers)) {
      return before;
    }
    RippledNode node = before;
    for (int i = ledgers.size() - 1; i >= 0; i--) {
      node = FullValidation.store(node, ledgers.get(i));
    }
    return FullValidation.checkAwaited(ask(node, ledgers.get(0), peer, now, out), out);
  }

  /**
   * Answers are not signed: only the chain of hashes, from an ID that the node knew, vouches for
   * them.
   */
  private static boolean isLineage(Hasher hasher, List<Ledger> ledgers) {
    Hash expected = ledgers.get(0).id();
    for (Ledger ledger : ledgers) {
      if (!ledger.id().equals(expected) || !hasher.isIntact(ledger)) {
        return false;
      }
      expected = ledger.parentId();
    }
    return true;
  }
}
