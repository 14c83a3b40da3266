package org.ripplespec.steps.internal.glue;

import io.cucumber.datatable.DataTable;
import io.cucumber.java.ParameterType;
import io.cucumber.java.en.Given;
import io.cucumber.java.en.When;
import java.util.Objects;
import org.ripplespec.api.NodeId;
import org.ripplespec.api.NodeSet;
import org.ripplespec.api.internal.Trait;
import org.ripplespec.steps.internal.World;
import org.ripplespec.support.internal.Text;

/** Steps that play the peers, the clients and the clock of one node. */
public final class SingleNodeSteps {
  private final World world;
  private final SingleNode node;
  private final NamedLedgers ledgers;
  private final Composer composer;

  public SingleNodeSteps(World world, SingleNode node, NamedLedgers ledgers, Composer composer) {
    this.world = world;
    this.node = node;
    this.ledgers = ledgers;
    this.composer = composer;
  }

  /** Runs up to an " at " that is outside quotes. */
  @ParameterType(
      "(?:an?|the) (?=submission|proposal|bow-out|validation|partial|request|answer|status)(?:"
          + Text.QUOTED
          + "|(?! at )[^\"])++")
  public Phrase message(String text) {
    return Phrase.parse(text, world.traits().has(Trait.NAMES_BY_ID));
  }

  @ParameterType("-?[\\d.][\\d.,]*+(?: ?[a-zA-Z]+)?")
  public Long instant(String text) {
    return Phrase.instant(text);
  }

  @Given("node {node} is under test and trusts {nodes}")
  public void underTest(NodeId self, NodeSet unl) {
    node.define(self, unl);
  }

  @Given("the ledger(s):")
  public void nameLedgers(DataTable table) {
    ledgers.define(
        table.cells().stream()
            .map(row -> row.stream().map(cell -> Objects.toString(cell, "")).toList())
            .toList());
  }

  @When("the node starts at {instant}")
  public void start(long time) {
    node.start(time);
  }

  @When("a client submits {txList}")
  public void submit(Values.Txs txs) {
    node.beginStep();
    txs.texts().forEach(text -> node.submit(Phrase.tx(text)));
  }

  @When("node(s) {nodes} send(s) {message}")
  public void send(NodeSet senders, Phrase message) {
    node.beginStep();
    senders.forEach(sender -> node.deliver(sender, composer.send(message, sender)));
  }

  @When("the node runs until {instant}")
  public void runUntil(long time) {
    node.beginStep();
    node.runUntil(time);
  }

  @When("the next heartbeat comes at {instant}")
  public void heartbeat(long time) {
    node.beginStep();
    node.heartbeat(time);
  }

  @When("the clock moves to {instant} with no heartbeat")
  public void moveClock(long time) {
    node.beginStep();
    node.moveClock(time);
  }
}
