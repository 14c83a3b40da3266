package org.ripplespec.simulator.internal;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.UnaryOperator;
import org.ripplespec.api.Hash;
import org.ripplespec.api.Ledger;
import org.ripplespec.api.NodeId;
import org.ripplespec.api.NodeMap;
import org.ripplespec.simulator.internal.run.Contents;
import org.ripplespec.simulator.internal.run.LedgerAt;
import org.ripplespec.simulator.internal.run.Outcomes;
import org.ripplespec.simulator.internal.run.RunRecord;
import org.ripplespec.simulator.internal.run.Traffic;
import org.ripplespec.simulator.internal.run.TxAt;
import org.ripplespec.simulator.internal.scenario.EventStep;

/**
 * Where a scenario's times and ledger numbers count from. An established network has a past, which
 * its nodes count and its steps and record do not.
 *
 * @param start the simulation's time at the scenario's time 0
 * @param ledger the nodes' number for the scenario's ledger 0
 */
record Epoch(long start, long ledger) {
  static final Epoch GENESIS = new Epoch(0, 0);

  /** The same step in the simulation's time and the nodes' numbers. */
  EventStep inward(EventStep step) {
    long time = start + step.time();
    if (step instanceof EventStep.Submit s) {
      return new EventStep.Submit(s.who(), s.txs(), s.audience(), time);
    } else if (step instanceof EventStep.Outage s) {
      return new EventStep.Outage(s.which(), s.from(), s.to(), s.held(), time, start + s.end());
    } else if (step instanceof EventStep.RoundOutage s) {
      return new EventStep.RoundOutage(
          s.which(), ledger + s.ledger(), s.from(), s.to(), s.held(), start + s.end());
    } else if (step instanceof EventStep.Partition s) {
      return new EventStep.Partition(s.sides(), time, start + s.end());
    } else if (step instanceof EventStep.Offline s) {
      return new EventStep.Offline(s.who(), time, start + s.end());
    } else if (step instanceof EventStep.Crash s) {
      return new EventStep.Crash(s.who(), time);
    } else if (step instanceof EventStep.Down s) {
      return new EventStep.Down(s.who(), time, start + s.end());
    } else if (step instanceof EventStep.NewList s) {
      return new EventStep.NewList(s.who(), s.unl(), time);
    } else if (step instanceof EventStep.ClockJump s) {
      return new EventStep.ClockJump(s.who(), s.by(), time);
    } else if (step instanceof EventStep.Tamper s) {
      return new EventStep.Tamper(s.who(), s.which(), s.to(), time, start + s.end(), s.change());
    }
    return step;
  }

  /** The record in the scenario's time and numbers, without what came before. */
  RunRecord outward(RunRecord run) {
    if (equals(GENESIS)) {
      return run;
    }
    Map<Hash, Ledger> ledgers = new HashMap<>();
    run.contents().ledgers().values().stream()
        .filter(one -> one.seq() >= ledger)
        .forEach(one -> ledgers.put(one.id(), outward(one)));
    return new RunRecord(
        run.header(),
        run.topology(),
        run.crashing(),
        run.until() - start,
        outward(run.outcomes()),
        new Contents.Known(ledgers, run.contents().sets()),
        run.traffic().map(traffic -> new Traffic(each(traffic.mailboxes(), this::outward))),
        run.trace(),
        run.work());
  }

  /** It keeps its ID. Ledger 0 loses its parent, like any genesis. */
  Ledger outward(Ledger one) {
    return one.seq() > ledger
        ? one.withSeq(one.seq() - ledger)
        : one.withSeq(0).withParentId(Hash.ZERO);
  }

  private Outcomes outward(Outcomes all) {
    var sentByByzantine = new HashMap<>(all.sentByByzantine());
    sentByByzantine.replaceAll((tx, time) -> time - start);
    return new Outcomes(
        transactions(all.submissions()),
        sentByByzantine,
        each(all.executed(), this::transactions),
        each(all.validated(), this::ledgers),
        all.gaps());
  }

  private Traffic.Mailbox outward(Traffic.Mailbox mailbox) {
    return new Traffic.Mailbox(
        mailbox.proposed().stream()
            .filter(at -> at.time() >= start)
            .map(at -> new Traffic.Proposed(at.time() - start, at.txns()))
            .toList(),
        ledgers(mailbox.signed()),
        mailbox.latestProposals(),
        mailbox.latestValidations());
  }

  private List<TxAt> transactions(List<TxAt> all) {
    return all.stream().map(at -> new TxAt(at.time() - start, at.node(), at.tx())).toList();
  }

  private List<LedgerAt> ledgers(List<LedgerAt> all) {
    return all.stream()
        .filter(at -> at.time() >= start && at.ledger().seq() > ledger)
        .map(at -> new LedgerAt(at.time() - start, at.node(), outward(at.ledger())))
        .toList();
  }

  private static <V> NodeMap<V> each(NodeMap<V> all, UnaryOperator<V> change) {
    NodeMap<V> changed = NodeMap.empty();
    for (NodeId node : all.keys()) {
      changed = changed.plus(node, change.apply(Objects.requireNonNull(all.get(node))));
    }
    return changed;
  }
}
