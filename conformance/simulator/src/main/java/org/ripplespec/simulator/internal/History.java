package org.ripplespec.simulator.internal;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import org.ripplespec.api.Effect;
import org.ripplespec.api.Hasher;
import org.ripplespec.api.Ledger;
import org.ripplespec.api.Message;
import org.ripplespec.api.NodeId;
import org.ripplespec.api.NodeMap;
import org.ripplespec.api.Proposal;
import org.ripplespec.api.Tx;
import org.ripplespec.api.TxSet;
import org.ripplespec.api.Validation;
import org.ripplespec.simulator.internal.run.LedgerAt;
import org.ripplespec.simulator.internal.run.Outcomes;
import org.ripplespec.simulator.internal.run.Traffic;
import org.ripplespec.simulator.internal.run.TxAt;

/** Notes what nodes are handed and what they emit, for the record of a simulated run. */
final class History {
  private static final class Notes {
    final Timeline<Tx, TxAt> executed;
    final Timeline<Ledger, LedgerAt> validated;
    final Timeline<Ledger, LedgerAt> signed;
    final Timeline<TxSet, Traffic.Proposed> proposed = new Timeline<>(Traffic.Proposed::new);
    NodeMap<Message> latestProposals = NodeMap.empty();
    NodeMap<Message> latestValidations = NodeMap.empty();

    Notes(NodeId node) {
      executed = new Timeline<>((at, tx) -> new TxAt(at, node, tx));
      validated = new Timeline<>((at, ledger) -> new LedgerAt(at, node, ledger));
      signed = new Timeline<>((at, ledger) -> new LedgerAt(at, node, ledger));
    }

    void hear(NodeId sender, Message message) {
      MessageKind kind = MessageKind.of(message);
      NodeId author = message instanceof Message.Signed signed ? signed.node() : sender;
      if (kind == MessageKind.PROPOSAL) {
        latestProposals = latestProposals.plus(author, message);
      } else if (kind == MessageKind.VALIDATION) {
        latestValidations = latestValidations.plus(author, message);
      }
    }

    Traffic.Mailbox mailbox() {
      return new Traffic.Mailbox(
          proposed.soFar(), signed.soFar(), latestProposals, latestValidations);
    }
  }

  private final Lineage lineage;
  private final boolean withTraffic;
  private final Timeline<TxAt, TxAt> submissions = new Timeline<>((at, submission) -> submission);
  private final Map<Tx, Long> byzantineTxs = new HashMap<>();
  private NodeMap<Notes> notes = NodeMap.empty();

  History(Hasher hasher, boolean withTraffic) {
    this.lineage = new Lineage(hasher);
    this.withTraffic = withTraffic;
  }

  void submitted(long time, NodeId node, Tx tx) {
    submissions.append(time, new TxAt(time, node, tx));
  }

  void received(NodeId node, Packet packet) {
    if (withTraffic) {
      of(node).hear(packet.from().node(), packet.message());
    }
  }

  void emitted(long time, NodeId node, Effect effect) {
    lineage.learn(effect);
    if (effect instanceof Effect.Execute execute) {
      of(node).executed.append(time, execute.tx());
    } else if (effect instanceof Effect.FullyValidated full) {
      of(node).validated.append(time, full.ledger());
    } else if (withTraffic && effect instanceof Effect.Broadcast broadcast) {
      of(node).hear(node, broadcast.message());
      Message sent = lineage.spelledOut(broadcast.message());
      if (sent instanceof Proposal proposal) {
        of(node).proposed.append(time, proposal.txns());
      } else if (sent instanceof Validation validation) {
        of(node).signed.append(time, validation.ledger());
      }
    }
  }

  void executed(long time, NodeId node, List<Tx> txns) {
    if (!txns.isEmpty()) {
      of(node).executed.appendAll(time, txns);
    }
  }

  /** A Byzantine node can bring in a transaction that nobody submitted. */
  void sentByByzantine(long time, Message message) {
    lineage.learn(message);
    Describe.transactionsIn(lineage.spelledOut(message))
        .forEach(tx -> byzantineTxs.putIfAbsent(tx, time));
  }

  private Notes of(NodeId node) {
    Notes own = notes.get(node);
    if (own == null) {
      own = new Notes(node);
      notes = notes.plus(node, own);
    }
    return own;
  }

  Lineage lineage() {
    return lineage;
  }

  Outcomes outcomes() {
    return new Outcomes(
        submissions.soFar(),
        Map.copyOf(byzantineTxs),
        each(own -> own.executed.soFar()),
        each(own -> own.validated.soFar()),
        Set.of());
  }

  Optional<Traffic> traffic() {
    return withTraffic ? Optional.of(new Traffic(each(Notes::mailbox))) : Optional.empty();
  }

  private <V> NodeMap<V> each(Function<Notes, V> part) {
    NodeMap<V> parts = NodeMap.empty();
    for (NodeId node : notes.keys()) {
      parts = parts.plus(node, part.apply(of(node)));
    }
    return parts;
  }
}
