package org.ripplespec.steps.internal.glue;

import io.cucumber.java.en.Then;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.OptionalLong;
import java.util.function.UnaryOperator;
import org.ripplespec.api.NodeId;
import org.ripplespec.api.NodeSet;
import org.ripplespec.simulator.internal.Describe;
import org.ripplespec.simulator.internal.Topology;
import org.ripplespec.simulator.internal.run.LedgerAt;
import org.ripplespec.simulator.internal.run.TxAt;
import org.ripplespec.steps.internal.Mismatch;
import org.ripplespec.steps.internal.glue.Values.Txs;
import org.ripplespec.support.internal.InputException;
import org.ripplespec.support.internal.Text;
import org.ripplespec.support.internal.Times;

/** Steps about what nodes have executed and fully validated. */
public final class OutcomeSteps {
  private final Network network;

  public OutcomeSteps(Network network) {
    this.network = network;
  }

  @Then("node(s) {nodes} has/have executed nothing")
  public void executedNothing(NodeSet who) {
    executedInOrder(who, new Txs(List.of()));
  }

  @Then("node(s) {nodes} has/have executed {txList}( in any order)")
  public void executed(NodeSet who, Txs expected) {
    compareExecuted(who, expected, texts -> texts.stream().sorted().toList());
  }

  @Then("node(s) {nodes} has/have executed {txList} in this order")
  public void executedInOrder(NodeSet who, Txs expected) {
    compareExecuted(who, expected, texts -> texts);
  }

  private void compareExecuted(NodeSet who, Txs expected, UnaryOperator<List<String>> order) {
    for (NodeId node : network.checked(who)) {
      List<String> actual = executions(node).stream().map(at -> at.tx().text()).toList();
      if (!order.apply(actual).equals(order.apply(expected.texts()))) {
        throw new Mismatch(
            "node " + node + " has executed " + expected,
            "it executed " + Describe.texts(actual),
            node);
      }
    }
  }

  @Then("node(s) {nodes} has/have executed {tx} at {time}")
  public void executedAt(NodeSet who, String tx, long time) {
    for (NodeId node : network.checked(who)) {
      List<Long> times =
          executions(node).stream()
              .filter(at -> at.tx().text().equals(tx))
              .map(TxAt::time)
              .toList();
      if (!times.contains(time)) {
        throw new Mismatch(
            "node " + node + " executes " + Text.quote(tx) + " at " + Times.format(time),
            times.isEmpty() ? "it never did" : "it did at " + Times.format(times.get(0)),
            node);
      }
    }
  }

  @Then("node(s) {nodes} has/have executed {txs} by {time}")
  public void executedBy(NodeSet who, Txs expected, long time) {
    for (NodeId node : network.checked(who)) {
      List<String> actual =
          executions(node).stream()
              .filter(at -> at.time() <= time)
              .map(at -> at.tx().text())
              .toList();
      List<String> missing = new ArrayList<>(expected.texts());
      actual.forEach(missing::remove);
      String claim = "node " + node + " has executed " + expected + " by " + Times.format(time);
      boolean tooMuch = expected.texts().isEmpty() && !actual.isEmpty();
      if (!tooMuch && (expected.texts().isEmpty() || !missing.isEmpty())) {
        requireRunUntil(time, claim);
      }
      if (tooMuch || !missing.isEmpty()) {
        String happened = "by then it executed " + Describe.texts(actual);
        throw new Mismatch(claim, happened, NodeSet.of(node.value()), time);
      }
    }
  }

  /** A claim about a time that the run has not reached is neither true nor false. */
  private void requireRunUntil(long time, String claim) {
    long now = network.record().until();
    if (now < time) {
      String happened =
          "undecided: the network has run until %s; run until %s"
              .formatted(Times.format(now), Times.format(time));
      throw new Mismatch(claim, happened, NodeSet.EMPTY, -1);
    }
  }

  @Then("node(s) {nodes} has/have fully validated the same ledger")
  public void validatedTheSame(NodeSet who) {
    String claim = Describe.nodes(who) + " have fully validated the same ledger";
    LedgerAt first = null;
    for (NodeId node : network.checked(who)) {
      List<LedgerAt> all = validated(node);
      if (all.isEmpty()) {
        throw new Mismatch(claim, "node " + node + " fully validated none", node);
      }
      LedgerAt last = all.get(all.size() - 1);
      if (first == null) {
        first = last;
      } else if (!first.ledger().equals(last.ledger())) {
        throw new Mismatch(
            claim,
            "node %s is at %s, and node %s at %s"
                .formatted(
                    first.node(),
                    Describe.ledger(first.ledger()),
                    node,
                    Describe.ledger(last.ledger())),
            NodeSet.of(List.of(first.node(), node)),
            Long.MAX_VALUE);
      }
    }
  }

  @Then("no ledger is fully validated from {time} to {time}")
  public void noneValidated(long start, long end) {
    String span = span(start, end);
    Topology topology = network.record().topology();
    NodeSet judged = topology.nodes().minus(topology.byzantine());
    if (judged.isEmpty()) {
      throw new InputException("every node is Byzantine, so there is nothing to judge");
    }
    String claim = "no ledger is fully validated " + span;
    Optional<LedgerAt> first =
        judged.stream()
            .flatMap(node -> validated(node).stream())
            .filter(at -> start <= at.time() && at.time() < end)
            .min(Comparator.comparing(LedgerAt::time));
    if (first.isPresent()) {
      LedgerAt at = first.get();
      throw new Mismatch(
          claim,
          "node %s fully validated %s at %s"
              .formatted(at.node(), Describe.ledger(at.ledger()), Times.format(at.time())),
          NodeSet.of(at.node().value()),
          at.time());
    }
    requireRunUntil(end, claim);
  }

  @Then("node(s) {nodes} has/have fully validated {bound} {count} ledger(s) from {time} to {time}")
  public void validatedInSpan(NodeSet who, Bound bound, int count, long start, long end) {
    String what = bound + Text.count(count, "ledger") + " " + span(start, end);
    for (NodeId node : network.checked(who)) {
      String claim = "node " + node + " has fully validated " + what;
      requireRunUntil(end, claim);
      long actual =
          validated(node).stream().filter(at -> start <= at.time() && at.time() < end).count();
      if (!bound.admits(actual, count)) {
        throw new Mismatch(claim, "it fully validated " + actual, NodeSet.of(node.value()), end);
      }
    }
  }

  private static String span(long start, long end) {
    String span = "from " + Times.format(start) + " to " + Times.format(end);
    if (end <= start) {
      throw new InputException("no time passes " + span);
    }
    return span;
  }

  @Then("node(s) {nodes} has/have fully validated ledger {count} with {txs}")
  public void validatedLedger(NodeSet who, int seq, Txs txs) {
    new LedgerClaim("fully validated", seq, txs, OptionalLong.empty())
        .check(network.checked(who), this::validated);
  }

  @Then("node(s) {nodes} has/have fully validated ledger {count} with {txs} at {time}")
  public void validatedLedgerAt(NodeSet who, int seq, Txs txs, long time) {
    new LedgerClaim("fully validated", seq, txs, OptionalLong.of(time))
        .check(network.checked(who), this::validated);
  }

  private List<TxAt> executions(NodeId node) {
    return network.record().executed(node);
  }

  private List<LedgerAt> validated(NodeId node) {
    return network.record().validated(node);
  }
}
