package org.ripplespec.steps.internal.glue;

import io.cucumber.java.en.Then;
import java.util.Comparator;
import java.util.List;
import java.util.OptionalLong;
import org.ripplespec.api.NodeId;
import org.ripplespec.api.NodeSet;
import org.ripplespec.simulator.internal.Describe;
import org.ripplespec.simulator.internal.run.LedgerAt;
import org.ripplespec.simulator.internal.run.Traffic;
import org.ripplespec.steps.internal.Mismatch;
import org.ripplespec.steps.internal.glue.Values.Txs;
import org.ripplespec.support.internal.Times;

/** Steps about the proposals and validations that nodes have sent. */
public final class MessageSteps {
  private final Network network;

  public MessageSteps(Network network) {
    this.network = network;
  }

  @Then("node(s) {nodes} has/have proposed {txs} at {time}")
  public void proposed(NodeSet who, Txs txs, long time) {
    for (NodeId node : network.checked(who)) {
      List<Traffic.Proposed> sent = network.mailbox(node).proposed();
      if (sent.stream().noneMatch(at -> at.time() == time && txs.are(at.txns()))) {
        String nearest =
            sent.stream()
                .min(Comparator.comparing(at -> Math.abs(at.time() - time)))
                .map(at -> Describe.txns(at.txns()) + " at " + Times.format(at.time()))
                .map("it proposed "::concat)
                .orElse("it never proposed");
        throw new Mismatch(
            "node " + node + " proposes " + txs + " at " + Times.format(time),
            nearest,
            NodeSet.of(node.value()),
            time);
      }
    }
  }

  @Then("node(s) {nodes} has/have signed ledger {count} with {txs}")
  public void signed(NodeSet who, int seq, Txs txs) {
    new LedgerClaim("signed", seq, txs, OptionalLong.empty())
        .check(network.checked(who), this::signedBy);
  }

  @Then("node(s) {nodes} has/have signed ledger {count} with {txs} at {time}")
  public void signedAt(NodeSet who, int seq, Txs txs, long time) {
    new LedgerClaim("signed", seq, txs, OptionalLong.of(time))
        .check(network.checked(who), this::signedBy);
  }

  private List<LedgerAt> signedBy(NodeId node) {
    return network.mailbox(node).signed();
  }
}
