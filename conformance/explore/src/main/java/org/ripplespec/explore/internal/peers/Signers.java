package org.ripplespec.explore.internal.peers;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalLong;
import org.ripplespec.api.ClosedLedger;
import org.ripplespec.api.Event;
import org.ripplespec.api.Hash;
import org.ripplespec.api.Message;
import org.ripplespec.api.NodeId;
import org.ripplespec.api.Signature;
import org.ripplespec.explore.internal.vary.Dice;

/** Which ledgers the peers of a rippled-3.0 node stand on, sign and report. */
final class Signers {
  private final Dice dice;
  private final NodeView view;
  private final Transactions transactions;
  private final Map<NodeId, Hash> signed = new HashMap<>();
  private final Map<NodeId, Long> signedAt = new HashMap<>();
  private final Map<NodeId, Hash> reported = new HashMap<>();

  /** The tops of up to two branches that are not the node's. */
  private final List<ClosedLedger> rivalTops = new ArrayList<>();

  private ClosedLedger followed;

  Signers(Dice dice, NodeView view, Transactions transactions) {
    this.dice = dice;
    this.view = view;
    this.transactions = transactions;
    this.followed = view.base();
  }

  ClosedLedger rivalTop() {
    return rivalTops.isEmpty() ? view.base() : rivalTops.get(0);
  }

  /** Rivals mostly start anew, and else go on where earlier ones stopped. */
  void begin(long now, Mood.Signing habits) {
    if (!habits.rivals().isEmpty() && (rivalTops.isEmpty() || dice.percent(70))) {
      ClosedLedger fork = view.ancestor(view.base(), habits.depth());
      rivalTops.clear();
      for (int left = dice.percent(75) ? 1 : 2; left > 0; left--) {
        rivalTops.add(grown(fork, dice.below(habits.depth() + 2), now));
      }
    }
  }

  /** Moves the peers on by one heartbeat. */
  void advance(long now, Mood.Signing habits) {
    if (!habits.rivals().isEmpty()) {
      // A leap goes past what a node may take for plausible (S15).
      rivalTops.replaceAll(
          top ->
              dice.percent(habits.percentGrowing())
                  ? grown(top, dice.percent(95) ? 1 : dice.scale(2, 40), now)
                  : top);
    }
    followed =
        view.position()
            .filter(txns -> habits.hasty())
            .map(txns -> view.child(view.base(), txns, view.closeTime(now)))
            .orElse(view.base());
  }

  private ClosedLedger grown(ClosedLedger ledger, long count, long now) {
    ClosedLedger top = ledger;
    for (long i = 0; i < count; i++) {
      long time = view.peersTime(now) + (dice.percent(97) ? 0 : 1_000 * dice.scale(200, 400));
      top =
          view.child(
              top,
              transactions.few(top),
              dice.percent(90) ? OptionalLong.of(time) : OptionalLong.empty());
    }
    return top;
  }

  private ClosedLedger ledgerOf(NodeId peer, Mood.Signing habits) {
    if (habits.rivals().contains(peer)) {
      return rivalTops.get(peer.value() % rivalTops.size());
    }
    return habits.laggards().contains(peer) ? view.ancestor(view.base(), habits.lag()) : followed;
  }

  List<Message.Signed> validations(long now, Mood.Signing habits) {
    List<Message.Signed> validations = new ArrayList<>();
    for (NodeId peer : habits.who()) {
      ClosedLedger ledger = ledgerOf(peer, habits);
      if (ledger.seq() > 0
          && !ledger.id().equals(signed.put(peer, ledger.id()))
          && !(habits.absent().contains(peer) && dice.percent(habits.percentMissed()))) {
        long time =
            signedAt.merge(
                peer, view.peersTime(now), (last, clock) -> Math.max(clock, last + 1_000));
        validations.add(
            new Message.Validate(
                peer,
                ledger.id(),
                ledger.seq(),
                time,
                habits.partial().contains(peer),
                Signature.NONE));
      }
    }
    return validations;
  }

  List<Event> statuses(long now, Mood.Signing habits) {
    List<Event> statuses = new ArrayList<>();
    for (NodeId peer : habits.reporting()) {
      Hash id = ledgerOf(peer, habits).id();
      if (!id.equals(reported.put(peer, id))) {
        Optional<Hash> told = dice.percent(90) ? Optional.of(id) : Optional.empty();
        statuses.add(new Event.Delivery(now, peer, new Message.Status(told)));
      }
    }
    return statuses;
  }
}
