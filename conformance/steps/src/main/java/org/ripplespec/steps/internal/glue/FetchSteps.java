package org.ripplespec.steps.internal.glue;

import io.cucumber.java.en.Given;
import io.cucumber.java.en.Then;
import io.cucumber.java.en.When;
import java.util.Arrays;
import java.util.List;
import java.util.function.Function;
import org.ripplespec.api.ClosedLedger;
import org.ripplespec.api.Effect;
import org.ripplespec.api.Event;
import org.ripplespec.api.Hash;
import org.ripplespec.api.Ledger;
import org.ripplespec.api.TxSet;
import org.ripplespec.steps.internal.World;

/** Steps about what a single rippled-3.0 node announces and asks for, and what it gets. */
public final class FetchSteps {

  private final World world;
  private final SingleNode node;
  private final NamedLedgers ledgers;
  private final Shelf shelf;
  private final SingleNodeChecks checks;

  public FetchSteps(
      World world, SingleNode node, NamedLedgers ledgers, Shelf shelf, SingleNodeChecks checks) {
    this.world = world;
    this.node = node;
    this.ledgers = ledgers;
    this.shelf = shelf;
    this.checks = checks;
  }

  @Given("nothing is fetched unless a step says so")
  public void onlyBySteps() {
    requireFetching();
    shelf.answerOnlyBySteps();
  }

  @Given("the set of {txs} is withheld")
  public void withholdSet(Values.Txs txs) {
    shelf.withhold(setId(txs));
  }

  @Given("ledger {ledgers} is withheld")
  public void withholdLedger(String names) {
    ledgerIds(names).forEach(shelf::withhold);
  }

  @When("the set of {txs} is released")
  public void releaseSet(Values.Txs txs) {
    release(List.of(setId(txs)));
  }

  @When("ledger {ledgers} is released")
  public void releaseLedger(String names) {
    release(ledgerIds(names));
  }

  private void release(List<Hash> ids) {
    node.beginStep();
    ids.forEach(shelf::release);
    node.answerRequests();
  }

  @When("the set of {txs} arrives")
  public void setArrives(Values.Txs txs) {
    Hash id = setId(txs);
    settle(List.of(id), unused -> new Event.SetAcquired(node.now(), id, set(txs)));
  }

  @When("ledger {ledgers} arrives")
  public void ledgerArrives(String names) {
    requireFetching();
    settle(
        ledgers.list(names).stream().map(Ledger::id).toList(),
        id -> new Event.LedgerAcquired(node.now(), node.holdings().branchTo(id)));
  }

  @When("the request for the set of {txs} fails")
  public void setFails(Values.Txs txs) {
    settle(List.of(setId(txs)), id -> new Event.AcquireFailed(node.now(), id));
  }

  @When("the request for ledger {ledgers} fails")
  public void ledgerFails(String names) {
    settle(ledgerIds(names), id -> new Event.AcquireFailed(node.now(), id));
  }

  private void settle(List<Hash> ids, Function<Hash, Event> outcome) {
    node.beginStep();
    for (Hash id : ids) {
      shelf.close(id);
      node.hand(outcome.apply(id));
    }
  }

  @Then("the node asks for the set of {txs}")
  public void asksForSet(Values.Txs txs) {
    checks.expect(new Effect.AcquireSet(setId(txs)), "asks for no set");
  }

  @Then("the node asks for ledger {ledgers}")
  public void asksForLedger(String names) {
    ledgerIds(names)
        .forEach(id -> checks.expect(new Effect.AcquireLedger(id), "asks for no ledger"));
  }

  @Then("the node asks for nothing")
  public void asksForNothing() {
    expectNoRequest("asks for nothing", node.answers().all());
  }

  @Then("the node asks for nothing else")
  public void asksForNothingElse() {
    expectNoRequest("asks for nothing else", node.answers().unclaimed());
  }

  private void expectNoRequest(String words, List<Answers.Answer> answers) {
    requireFetching();
    checks.expectNone(
        words,
        answers.stream()
            .filter(
                answer ->
                    answer.effect() instanceof Effect.AcquireSet
                        || answer.effect() instanceof Effect.AcquireLedger));
  }

  @Then("the node announces the set of {txs}")
  public void announcesSet(Values.Txs txs) {
    checks.expect(new Effect.AnnounceSet(set(txs)), "announces no set");
  }

  @Then("the node announces ledger {ledgers}")
  public void announcesLedger(String names) {
    requireFetching();
    ledgers
        .list(names)
        .forEach(
            ledger ->
                checks.expect(
                    new Effect.AnnounceLedger((ClosedLedger) ledger), "announces no ledger"));
  }

  @Then("the node announces no ledger")
  public void announcesNoLedger() {
    requireFetching();
    checks.expectNone(
        "announces no ledger",
        node.answers().all().stream()
            .filter(answer -> answer.effect() instanceof Effect.AnnounceLedger));
  }

  private TxSet set(Values.Txs txs) {
    requireFetching();
    return TxSet.of(txs.texts().stream().map(Phrase::tx).toList());
  }

  private Hash setId(Values.Txs txs) {
    return shelf.lineage().learn(set(txs));
  }

  private List<Hash> ledgerIds(String names) {
    requireFetching();
    return Arrays.stream(names.split(",", -1)).map(String::strip).map(ledgers::id).toList();
  }

  private void requireFetching() {
    world.requireById("fetching by ID");
  }
}
