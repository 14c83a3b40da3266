package org.ripplespec.steps.internal.glue;

import io.cucumber.java.en.Then;
import java.util.List;
import java.util.Objects;
import java.util.function.Function;
import org.ripplespec.api.Message;
import org.ripplespec.api.NodeId;
import org.ripplespec.api.NodeMap;
import org.ripplespec.api.NodeSet;
import org.ripplespec.simulator.internal.Describe;
import org.ripplespec.simulator.internal.run.Traffic;
import org.ripplespec.simulator.internal.scenario.Messages;
import org.ripplespec.steps.internal.Mismatch;
import org.ripplespec.support.internal.Text;

/** Checks of a count, which may also say "at least" or "at most". */
public final class CountSteps {
  private final Network network;

  public CountSteps(Network network) {
    this.network = network;
  }

  @Then("node(s) {nodes} has/have fully validated {count} ledger(s)")
  public void validated(NodeSet who, int count) {
    validated(who, Bound.EXACTLY, count);
  }

  @Then("node(s) {nodes} has/have fully validated {bound} {count} ledger(s)")
  public void validated(NodeSet who, Bound bound, int count) {
    compare(who, "fully validated", bound, count, "ledger", network.record()::validated);
  }

  @Then("node(s) {nodes} has/have executed {bound} {count} transaction(s)")
  public void executed(NodeSet who, Bound bound, int count) {
    compare(who, "executed", bound, count, "transaction", network.record()::executed);
  }

  @Then("node(s) {nodes} has/have sent {count} proposal(s)")
  public void sentProposals(NodeSet who, int count) {
    sentProposals(who, Bound.EXACTLY, count);
  }

  @Then("node(s) {nodes} has/have sent {bound} {count} proposal(s)")
  public void sentProposals(NodeSet who, Bound bound, int count) {
    compare(who, "sent", bound, count, "proposal", node -> network.mailbox(node).proposed());
  }

  @Then("node(s) {nodes} has/have sent {count} validation(s)")
  public void sentValidations(NodeSet who, int count) {
    sentValidations(who, Bound.EXACTLY, count);
  }

  @Then("node(s) {nodes} has/have sent {bound} {count} validation(s)")
  public void sentValidations(NodeSet who, Bound bound, int count) {
    compare(who, "sent", bound, count, "validation", node -> network.mailbox(node).signed());
  }

  private void compare(
      NodeSet who,
      String verb,
      Bound bound,
      int count,
      String noun,
      Function<NodeId, List<?>> did) {
    for (NodeId node : network.checked(who)) {
      int actual = did.apply(node).size();
      if (!bound.admits(actual, count)) {
        throw new Mismatch(
            "node %s has %s %s%s".formatted(node, verb, bound, Text.count(count, noun)),
            "it " + verb + " " + actual,
            node);
      }
    }
  }

  @Then("node(s) {nodes} see(s) {tx} in {count} of {count} trusted proposal(s)")
  public void seesProposals(NodeSet who, String tx, int count, int of) {
    seesProposals(who, tx, Bound.EXACTLY, count, of);
  }

  @Then("node(s) {nodes} see(s) {tx} in {bound} {count} of {count} trusted proposal(s)")
  public void seesProposals(NodeSet who, String tx, Bound bound, int count, int of) {
    compareSeen(who, tx, bound, count, of, Messages.PROPOSALS);
  }

  @Then("node(s) {nodes} see(s) {tx} in {count} of {count} trusted validation(s)")
  public void seesValidations(NodeSet who, String tx, int count, int of) {
    seesValidations(who, tx, Bound.EXACTLY, count, of);
  }

  @Then("node(s) {nodes} see(s) {tx} in {bound} {count} of {count} trusted validation(s)")
  public void seesValidations(NodeSet who, String tx, Bound bound, int count, int of) {
    compareSeen(who, tx, bound, count, of, Messages.VALIDATIONS);
  }

  private void compareSeen(NodeSet who, String tx, Bound bound, int count, int of, Messages kind) {
    for (NodeId node : network.checked(who)) {
      Traffic.Mailbox mailbox = network.mailbox(node);
      NodeMap<Message> latest =
          kind == Messages.PROPOSALS ? mailbox.latestProposals() : mailbox.latestValidations();
      List<Message> heard =
          network.unl(node).stream().map(latest::get).filter(Objects::nonNull).toList();
      long with = heard.stream().filter(message -> holds(message, tx)).count();
      if (heard.size() != of || !bound.admits(with, count)) {
        throw new Mismatch(
            "node %s sees %s in %s%s of %s trusted %s"
                .formatted(node, Text.quote(tx), bound, count, of, kind),
            "it sees it in " + with + " of " + heard.size(),
            node);
      }
    }
  }

  private boolean holds(Message message, String tx) {
    return Describe.transactionsIn(network.record().contents().spelledOut(message))
        .anyMatch(one -> one.text().equals(tx));
  }

  @Then("the UNLs of nodes {node} and {node} overlap by {count}%")
  public void overlap(NodeId one, NodeId other, int percent) {
    overlap(one, other, Bound.EXACTLY, percent);
  }

  @Then("the UNLs of nodes {node} and {node} overlap by {bound} {count}%")
  public void overlap(NodeId one, NodeId other, Bound bound, int percent) {
    network.topology().existing(NodeSet.of(List.of(one, other)));
    long shared = network.unl(one).intersection(network.unl(other)).size();
    long larger = Math.max(network.unl(one).size(), network.unl(other).size());
    if (!bound.admits(100 * shared, percent * larger)) {
      throw new Mismatch(
          "an overlap of " + bound + percent + "%",
          "they share " + shared + " of " + larger,
          NodeSet.EMPTY,
          -1);
    }
  }
}
