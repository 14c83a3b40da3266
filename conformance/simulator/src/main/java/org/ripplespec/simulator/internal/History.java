package org.ripplespec.simulator.internal;

import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.ripplespec.api.Effect;
import org.ripplespec.api.Hasher;
import org.ripplespec.api.Ledger;
import org.ripplespec.api.Message;
import org.ripplespec.api.NodeId;
import org.ripplespec.api.NodeMap;
import org.ripplespec.api.Tx;

/** What nodes were handed and what they emitted: all that the checkers may know. */
public final class History {
  /** A transaction that a node was handed or executed. */
  public record TxAt(long time, NodeId node, Tx tx) {}

  /** A ledger that a node fully validated. */
  public record LedgerAt(long time, NodeId node, Ledger ledger) {}

  private final Lineage lineage;
  private final List<TxAt> submissions = new ArrayList<>();
  private final Map<Tx, Long> byzantineTxs = new HashMap<>();
  private NodeMap<Timeline<Tx, TxAt>> executed = NodeMap.empty();
  private NodeMap<Timeline<Ledger, LedgerAt>> validated = NodeMap.empty();

  public History(Hasher hasher) {
    this.lineage = new Lineage(hasher);
  }

  public void submitted(long time, NodeId node, Tx tx) {
    submissions.add(new TxAt(time, node, tx));
  }

  public void emitted(long time, NodeId node, Effect effect) {
    if (effect instanceof Effect.Execute execute) {
      executionsOf(node).append(time, execute.tx());
    } else if (effect instanceof Effect.FullyValidated full) {
      lineage.learn(full.ledger());
      validationsOf(node).append(time, full.ledger());
    } else if (effect instanceof Effect.Broadcast broadcast) {
      lineage.learn(broadcast.message());
    } else if (effect instanceof Effect.Send send) {
      lineage.learn(send.message());
    }
  }

  void executed(long time, NodeId node, List<Tx> txns) {
    if (!txns.isEmpty()) {
      executionsOf(node).appendAll(time, txns);
    }
  }

  private Timeline<Tx, TxAt> executionsOf(NodeId node) {
    Timeline<Tx, TxAt> timeline = executed.get(node);
    if (timeline == null) {
      timeline = new Timeline<>((at, tx) -> new TxAt(at, node, tx));
      executed = executed.plus(node, timeline);
    }
    return timeline;
  }

  private Timeline<Ledger, LedgerAt> validationsOf(NodeId node) {
    Timeline<Ledger, LedgerAt> timeline = validated.get(node);
    if (timeline == null) {
      timeline = new Timeline<>((at, ledger) -> new LedgerAt(at, node, ledger));
      validated = validated.plus(node, timeline);
    }
    return timeline;
  }

  /** A Byzantine node can bring in a transaction that nobody submitted. */
  public void sentByByzantine(long time, Message message) {
    lineage.learn(message);
    Describe.transactionsIn(lineage.spelledOut(message))
        .forEach(tx -> byzantineTxs.putIfAbsent(tx, time));
  }

  public List<TxAt> submissions() {
    return Collections.unmodifiableList(submissions);
  }

  public List<TxAt> executed(NodeId node) {
    return Objects.requireNonNullElse(executed.get(node), List.of());
  }

  public List<LedgerAt> validated(NodeId node) {
    return Objects.requireNonNullElse(validated.get(node), List.of());
  }

  /** When each transaction was first submitted, or first sent by a Byzantine node. */
  public Map<Tx, Long> origins() {
    Map<Tx, Long> origins = new HashMap<>(byzantineTxs);
    submissions.forEach(submission -> origins.merge(submission.tx, submission.time, Math::min));
    return origins;
  }

  public Lineage lineage() {
    return lineage;
  }
}
