package org.ripplespec.steps.internal.glue;

import io.cucumber.java.en.Given;
import io.cucumber.java.en.Then;
import java.util.Comparator;
import java.util.function.Consumer;
import org.ripplespec.api.ClosedLedger;
import org.ripplespec.api.NodeSet;
import org.ripplespec.simulator.internal.Describe;
import org.ripplespec.simulator.internal.Simulation;
import org.ripplespec.steps.internal.Mismatch;
import org.ripplespec.steps.internal.World;
import org.ripplespec.support.internal.Times;

/** Steps for what happens to the servers of a rippled-3.0 network as it is operated. */
public final class OperationSteps {

  private final World world;
  private final Network network;

  public OperationSteps(World world, Network network) {
    this.world = world;
    this.network = network;
  }

  @Given("node(s) {nodes} is/are not (a )validator(s)")
  public void notValidators(NodeSet who) {
    world.requireById("nodes that are not validators");
    network.scene().notValidators(who);
  }

  @Given("node(s) {nodes} take(s) {time} to build a ledger")
  public void buildTime(NodeSet who, long time) {
    world.requireById("time for building a ledger");
    network.scene().buildTime(who, time);
  }

  @Given("node(s) {nodes} restart(s) at {time}")
  public void restart(NodeSet who, long time) {
    down(who, time, time);
  }

  @Given("node(s) {nodes} is/are down from {time} to {time}")
  public void down(NodeSet who, long from, long to) {
    Times.requireInOrder(from, to);
    schedule("restarts", who, simulation -> simulation.down(who, from, to));
  }

  @Given("node(s) {nodes} trust(s) {nodes} from {time}")
  public void trust(NodeSet who, NodeSet unl, long time) {
    world.requireById("changes of list");
    network.trust(network.existing(who), network.existing(unl), time);
  }

  @Given("the clock(s) of node(s) {nodes} jump(s) {time} ahead at {time}")
  public void jumpAhead(NodeSet who, long by, long time) {
    schedule("jumps of the clock", who, simulation -> simulation.jumpClocks(who, by, time));
  }

  @Given("the clock(s) of node(s) {nodes} jump(s) {time} back at {time}")
  public void jumpBack(NodeSet who, long by, long time) {
    jumpAhead(who, -by, time);
  }

  private void schedule(String what, NodeSet named, Consumer<Simulation> action) {
    world.requireById(what);
    network.existing(named);
    network.schedule(action);
  }

  @Then("node(s) {nodes} is/are on the negative UNL")
  public void listed(NodeSet expected) {
    world.requireById("negative UNL");
    network.checked(expected);
    Simulation run = network.finished();
    ClosedLedger last =
        run.correct().stream()
            .map(run.history()::validated)
            .filter(all -> !all.isEmpty())
            .map(all -> (ClosedLedger) all.get(all.size() - 1).ledger())
            .max(Comparator.comparingLong(ClosedLedger::seq))
            .orElseThrow(() -> mismatch(expected, "no correct node has fully validated a ledger"));
    NodeSet listed = last.negativeUnl().listed();
    if (!listed.equals(expected)) {
      throw mismatch(expected, "ledger " + last.seq() + " lists " + names(listed));
    }
  }

  @Then("nobody is on the negative UNL")
  public void nobodyListed() {
    listed(NodeSet.EMPTY);
  }

  private static Mismatch mismatch(NodeSet expected, String happened) {
    return new Mismatch(
        "the negative UNL lists " + names(expected), happened, NodeSet.EMPTY, Long.MAX_VALUE);
  }

  private static String names(NodeSet nodes) {
    return nodes.isEmpty() ? "nobody" : Describe.nodes(nodes);
  }
}
