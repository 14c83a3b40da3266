package org.ripplespec.explore.internal.peers;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalLong;
import java.util.stream.Stream;
import org.ripplespec.api.ClosedLedger;
import org.ripplespec.api.Hash;
import org.ripplespec.api.Message;
import org.ripplespec.api.NodeId;
import org.ripplespec.api.NodeSet;
import org.ripplespec.api.Signature;
import org.ripplespec.api.Tx;
import org.ripplespec.api.TxSet;
import org.ripplespec.explore.internal.vary.Dice;

/** What the peers of a rippled-3.0 node propose. */
final class Proposers {
  private record Stance(Hash parentId, TxSet txns, OptionalLong closeTime) {}

  private record Sent(Stance stance, long seq, long time) {}

  private final Dice dice;
  private final NodeView view;
  private final Transactions transactions;
  private final Map<NodeId, Sent> sent = new HashMap<>();
  private final Map<NodeId, Stance> dissent = new HashMap<>();

  /** What they propose until the node has closed. */
  private Stance guess = new Stance(Hash.ZERO, TxSet.EMPTY, OptionalLong.empty());

  Proposers(Dice dice, NodeView view, Transactions transactions) {
    this.dice = dice;
    this.view = view;
    this.transactions = transactions;
  }

  void forgetDissent() {
    dissent.clear();
  }

  /** Rivals propose on the top of their own branch. */
  List<Message.Signed> speak(long now, Mood mood, ClosedLedger rivalTop) {
    Mood.Proposing habits = mood.proposing();
    Hash base = view.base().id();
    if (!guess.parentId.equals(base)) {
      TxSet txns = dice.percent(mood.percentBusy()) ? transactions.few(view.base()) : TxSet.EMPTY;
      guess = new Stance(base, txns, OptionalLong.of(view.peersTime(now)));
      dissent.clear();
    }
    Stance ours =
        view.position().map(txns -> new Stance(base, txns, view.closeTime(now))).orElse(guess);
    boolean begun = habits.eager() || view.position().isPresent();
    if (begun && dissent.isEmpty()) {
      disagree(habits.dissenters(), habits.dissent(), ours, now);
    } else if (begun && dice.percent(habits.percentWavering())) {
      disagree(dice.some(habits.dissenters()), habits.dissent(), ours, now);
      dice.perhapsSome(50, habits.dissenters()).forEach(peer -> dissent.put(peer, ours));
    }
    List<Message.Signed> proposals = new ArrayList<>();
    for (NodeId peer : habits.who()) {
      if (mood.signing().rivals().contains(peer) && !rivalTop.id().equals(base)) {
        Stance theirs =
            new Stance(rivalTop.id(), guess.txns, OptionalLong.of(rivalTop.closeTime() + 3_000));
        propose(peer, theirs, now, habits).ifPresent(proposals::add);
      } else if (begun) {
        propose(peer, dissent.getOrDefault(peer, ours), now, habits).ifPresent(proposals::add);
      }
    }
    return proposals;
  }

  private void disagree(NodeSet who, Mood.Dissent how, Stance ours, long now) {
    if (who.isEmpty()) {
      return;
    }
    TxSet other = transactions.few(view.base());
    Map<Tx, NodeSet> supporters = new LinkedHashMap<>();
    Stream.concat(ours.txns.stream(), other.stream())
        .forEach(tx -> supporters.put(tx, dice.some(who, dice.below(who.size() + 1))));
    List<OptionalLong> times =
        new ArrayList<>(dice.percent(70) ? List.of(ours.closeTime) : List.of());
    if (how == Mood.Dissent.TIME || times.isEmpty()) {
      Stream.generate(() -> otherTime(now)).limit(1 + dice.below(3)).forEach(times::add);
    }
    for (NodeId peer : who) {
      TxSet txns =
          switch (how) {
            case VOTES ->
                TxSet.of(
                    supporters.entrySet().stream()
                        .filter(tx -> tx.getValue().contains(peer))
                        .map(Map.Entry::getKey)
                        .toList());
            case CAMP -> other;
            case LONERS -> ours.txns.plus(transactions.privateTo(peer, view.base()));
            case TIME -> ours.txns;
          };
      dissent.put(peer, new Stance(ours.parentId, txns, dice.oneOf(times)));
    }
  }

  private OptionalLong otherTime(long now) {
    long gap = 1_000 * dice.scale(1, dice.percent(85) ? 40 : 900);
    return dice.percent(15)
        ? OptionalLong.empty()
        : OptionalLong.of(view.peersTime(now) + (dice.percent(50) ? gap : -gap));
  }

  private Optional<Message.Signed> propose(
      NodeId peer, Stance stance, long now, Mood.Proposing habits) {
    Sent last = sent.get(peer);
    if (last != null && last.stance.equals(stance) && now - last.time < habits.repeatAfter()) {
      return Optional.empty();
    }
    long seq = last != null && last.stance.parentId.equals(stance.parentId) ? last.seq + 1 : 0;
    sent.put(peer, new Sent(stance, seq, now));
    return Optional.of(
        new Message.Propose(
            peer, stance.parentId, seq, view.idOf(stance.txns), stance.closeTime, Signature.NONE));
  }
}
