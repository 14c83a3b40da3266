package org.ripplespec.explore.internal.peers;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import org.ripplespec.api.Effect;
import org.ripplespec.api.Endorsement;
import org.ripplespec.api.Event;
import org.ripplespec.api.Hash;
import org.ripplespec.api.Ledger;
import org.ripplespec.api.Message;
import org.ripplespec.api.NodeConfig;
import org.ripplespec.api.NodeId;
import org.ripplespec.api.NodeSet;
import org.ripplespec.api.Proposal;
import org.ripplespec.api.Signature;
import org.ripplespec.api.Tx;
import org.ripplespec.api.TxSet;
import org.ripplespec.api.Validation;
import org.ripplespec.api.internal.Traits;
import org.ripplespec.explore.internal.vary.Changes;
import org.ripplespec.explore.internal.vary.Dice;
import org.ripplespec.simulator.internal.Tampering;
import org.ripplespec.simulator.internal.Trace;

/** What a lone node of the paper or rippled profile hears between two heartbeats. */
final class PaperPeers {
  private static final int MOST_HEARTBEATS = 80;
  private static final List<Integer> RATES = List.of(5, 15, 40, 80);

  private final Dice dice;
  private final Surroundings around;
  private final NodeSet peers;

  private final NodeConfig own;
  private final List<Tx> pool = new ArrayList<>();
  private final Map<Hash, Ledger> byId = new HashMap<>();
  private final List<Ledger> ledgers = new ArrayList<>();
  private final Map<NodeId, Long> proposalSeqs = new HashMap<>();
  private final int percentProposing;
  private final int percentValidating;
  private final int percentAgreeing;
  private final int percentMischief;

  /** What the node builds on and proposes, as far as it has shown. */
  private Ledger base;

  private TxSet position = TxSet.EMPTY;
  private Message.@Nullable LedgerRequest asked;

  private PaperPeers(Surroundings around) {
    this.dice = around.dice();
    this.around = around;
    this.peers = around.peers();
    this.own = around.config(around.self());
    this.percentProposing = dice.oneOf(RATES);
    this.percentValidating = dice.oneOf(RATES);
    this.percentAgreeing = dice.oneOf(RATES);
    this.percentMischief = dice.oneOf(List.of(0, 5, 25));
    this.base = own.hasher().genesis();
    byId.put(base.id(), base);
    ledgers.add(base);
    for (int left = 1 + dice.below(4); left > 0; left--) {
      pool.add(Tx.of(dice.letter(), own.hasher()));
    }
  }

  static void play(Surroundings around, Function<Event, List<Effect>> node) {
    Dice dice = around.dice();
    LateClock clock = new LateClock(dice);
    PaperPeers peers = new PaperPeers(around);
    Consumer<Event> hand =
        event -> {
          for (Effect effect : node.apply(event)) {
            clock.note(event.now(), effect);
            peers.note(Trace.sentBy(effect));
          }
        };
    long now = dice.percent(80) ? 0 : dice.scale(1, 60_000);
    hand.accept(new Event.Start(now));
    for (long left = dice.scale(MOST_HEARTBEATS / 4, MOST_HEARTBEATS); left > 0; left--) {
      peers.speak(now, hand);
      now = clock.nextHeartbeat();
      hand.accept(new Event.Timeout(now));
    }
  }

  private void note(@Nullable Message message) {
    if (message instanceof Proposal proposal) {
      base = byId.getOrDefault(proposal.prevLedgerId(), base);
      position = proposal.txns();
    } else if (message instanceof Validation validation) {
      base = known(validation.ledger());
      position = TxSet.EMPTY;
      proposalSeqs.clear();
    } else if (message instanceof Message.LedgerRequest request) {
      asked = request;
    }
  }

  private void speak(long now, Consumer<Event> node) {
    if (dice.percent(15)) {
      node.accept(new Event.Submission(now, dice.oneOf(pool)));
    }
    if (peers.isEmpty()) {
      return;
    }
    if (dice.percent(10)) {
      send(now, dice.one(peers), peer -> new Message.Submit(dice.oneOf(pool)), node);
    }
    for (int wave = 0; wave < 3 && dice.percent(percentValidating); wave++) {
      Ledger ledger = toValidate();
      send(now, group(), peer -> validation(peer, ledger, now), node);
    }
    if (dice.percent(percentProposing)) {
      propose(now, node);
    }
    if (Traits.of(own.profile()).dated() && dice.percent(asked == null ? 5 : 50)) {
      send(now, dice.one(peers), peer -> aboutFetching(), node);
    }
  }

  private NodeSet group() {
    return dice.percent(30) ? peers : dice.some(peers);
  }

  /** Each transaction has its own supporters, so that every share of votes comes up. */
  private void propose(long now, Consumer<Event> node) {
    NodeSet group = group();
    Hash parent = (dice.percent(85) ? base : recent()).id();
    NodeSet agreeing = dice.percent(percentAgreeing) ? group() : NodeSet.EMPTY;
    Map<Tx, NodeSet> supporters = new HashMap<>();
    pool.forEach(tx -> supporters.put(tx, dice.some(group, dice.below(group.size() + 1))));
    TxSet ours = position;
    send(
        now,
        group,
        peer -> {
          List<Tx> txns =
              pool.stream()
                  .filter(tx -> supporters.getOrDefault(tx, NodeSet.EMPTY).contains(peer))
                  .toList();
          long seq = proposalSeqs.merge(peer, 1L, Long::sum) - 1;
          return Proposal.of(
              parent, seq, agreeing.contains(peer) ? ours : TxSet.of(txns), peer, now);
        },
        node);
  }

  /** The node's own ledger, a rival to it, the next, or one further off. */
  private Ledger toValidate() {
    if (dice.percent(percentAgreeing)) {
      return base.seq() == 0 || dice.percent(20) ? child(base, position) : base;
    }
    TxSet txns = TxSet.of(pool.stream().filter(tx -> dice.percent(50)).toList());
    return switch (dice.below(5)) {
      case 0, 1 -> child(byId.getOrDefault(base.parentId(), base), txns);
      case 2 -> child(base, txns);
      case 3 -> child(dice.percent(50) ? recent() : child(recent(), txns), txns);
      default -> recent();
    };
  }

  private Ledger recent() {
    return ledgers.get(ledgers.size() - (int) dice.scale(1, ledgers.size()));
  }

  private Ledger child(Ledger parent, TxSet txns) {
    return known(own.hasher().child(parent, txns));
  }

  private Ledger known(Ledger ledger) {
    if (byId.putIfAbsent(ledger.id(), ledger) == null) {
      ledgers.add(ledger);
    }
    return ledger;
  }

  private Validation validation(NodeId peer, Ledger ledger, long now) {
    Endorsement endorsement =
        Traits.of(own.profile()).dated()
            ? Endorsement.of(ledger, now, false)
            : Endorsement.of(ledger);
    Signature signature = around.config(peer).signer().sign(endorsement);
    return Validation.of(peer, signature, ledger, endorsement.signedAt(), false);
  }

  private Message aboutFetching() {
    Message.LedgerRequest request = asked;
    asked = null;
    if (request == null && dice.percent(70)) {
      return new Message.LedgerRequest(recent().id(), dice.below(3));
    }
    List<Ledger> chain = new ArrayList<>();
    Ledger at = request == null ? recent() : byId.get(request.id());
    for (; at != null && (chain.isEmpty() || dice.percent(70)); at = byId.get(at.parentId())) {
      chain.add(at);
    }
    if (dice.percent(percentMischief)) {
      chain.add(recent());
    }
    return new Message.LedgerReply(chain);
  }

  private void send(long now, NodeSet senders, Function<NodeId, Message> says, Consumer<Event> to) {
    NodeSet liars = dice.percent(percentMischief) ? dice.some(senders) : NodeSet.EMPTY;
    Tampering lie =
        around.lie(Changes.any(dice, around.scene().nodes(), () -> dice.oneOf(pool).text()));
    for (NodeId peer : senders) {
      Message message = says.apply(peer);
      Message sent =
          liars.contains(peer)
              ? lie.rewrite(now, own.self(), message, around.config(peer))
              : message;
      to.accept(new Event.Delivery(now, peer, sent));
    }
  }
}
