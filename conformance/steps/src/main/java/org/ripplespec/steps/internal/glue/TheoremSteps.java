package org.ripplespec.steps.internal.glue;

import io.cucumber.java.en.Then;
import org.ripplespec.api.NodeSet;
import org.ripplespec.steps.internal.Mismatch;

/** Checks of the two bounds on the general attack of section 4.2. */
public final class TheoremSteps {
  private final Network network;

  public TheoremSteps(Network network) {
    this.network = network;
  }

  @Then("the bound of Theorem 1 is met")
  public void theoremMet() {
    expect("Theorem 1", true, network.attack().meetsTheorem1());
  }

  @Then("the bound of Theorem 1 is not met")
  public void theoremNotMet() {
    expect("Theorem 1", false, network.attack().meetsTheorem1());
  }

  @Then("the bound of Corollary 2 is met")
  public void corollaryMet() {
    expect("Corollary 2", true, network.attack().meetsCorollary2());
  }

  @Then("the bound of Corollary 2 is not met")
  public void corollaryNotMet() {
    expect("Corollary 2", false, network.attack().meetsCorollary2());
  }

  private static void expect(String bound, boolean expected, boolean actual) {
    if (expected != actual) {
      // These are facts of the setup, which no event explains.
      throw new Mismatch(
          "the bound of " + bound + (expected ? " is met" : " is not met"),
          actual ? "it is met" : "it is not met",
          NodeSet.EMPTY,
          -1);
    }
  }
}
