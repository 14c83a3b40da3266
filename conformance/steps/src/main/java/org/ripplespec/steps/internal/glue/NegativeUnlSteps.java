package org.ripplespec.steps.internal.glue;

import io.cucumber.java.en.Then;
import java.util.Comparator;
import org.ripplespec.api.ClosedLedger;
import org.ripplespec.api.NodeSet;
import org.ripplespec.simulator.internal.Describe;
import org.ripplespec.simulator.internal.run.RunRecord;
import org.ripplespec.steps.internal.Mismatch;
import org.ripplespec.steps.internal.World;

/** Checks of the negative UNL of a rippled-3.0 network. */
public final class NegativeUnlSteps {

  private final World world;
  private final Network network;

  public NegativeUnlSteps(World world, Network network) {
    this.world = world;
    this.network = network;
  }

  @Then("node(s) {nodes} is/are on the negative UNL")
  public void listed(NodeSet expected) {
    world.requireById("negative UNL");
    network.checked(expected);
    RunRecord run = network.record();
    ClosedLedger last =
        run.correct().stream()
            .map(run::validated)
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
