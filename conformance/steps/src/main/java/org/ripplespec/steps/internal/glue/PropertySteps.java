package org.ripplespec.steps.internal.glue;

import io.cucumber.java.en.Then;
import java.util.Arrays;
import org.ripplespec.simulator.internal.check.Guarantee;
import org.ripplespec.simulator.internal.check.Judge;
import org.ripplespec.simulator.internal.check.Verdict;
import org.ripplespec.simulator.internal.check.Verdict.Status;
import org.ripplespec.simulator.internal.run.RunRecord;
import org.ripplespec.steps.internal.Mismatch;
import org.ripplespec.steps.internal.World;
import org.ripplespec.support.internal.InputException;

/** Steps that ask the checkers. */
public final class PropertySteps {
  private final World world;
  private final Network network;

  public PropertySteps(World world, Network network) {
    this.world = world;
    this.network = network;
  }

  @Then("the ledger has forked")
  public void forked() {
    expect("no fork", Judge.noFork(judged()), Status.VIOLATED, "a fork");
  }

  @Then("the ledger has not forked")
  public void notForked() {
    expect("no fork", Judge.noFork(judged()), Status.HOLDS, "no fork");
  }

  @Then("{guarantee} holds")
  public void holds(Guarantee guarantee) {
    holdsWithin(guarantee, Judge.EVENTUALLY);
  }

  @Then("{guarantee} holds within {time}")
  public void holdsWithin(Guarantee guarantee, long within) {
    expect(
        guarantee.toString(),
        Judge.of(judged(), guarantee, within),
        Status.HOLDS,
        guarantee + " holds");
  }

  @Then("{guarantee} is violated")
  public void violated(Guarantee guarantee) {
    violatedWithin(guarantee, Judge.EVENTUALLY);
  }

  @Then("{guarantee} is violated within {time}")
  public void violatedWithin(Guarantee guarantee, long within) {
    Verdict verdict = Judge.of(judged(), guarantee, within);
    expect(guarantee.toString(), verdict, Status.VIOLATED, guarantee + " is violated");
  }

  @Then("all four properties hold")
  public void allHold() {
    Arrays.stream(Guarantee.values()).forEach(this::holds);
  }

  private RunRecord judged() {
    RunRecord run = network.record();
    if (run.correct().isEmpty()) {
      throw new InputException("no node is correct, so there is nothing to judge");
    }
    return run;
  }

  private void expect(String property, Verdict verdict, Status wanted, String expected) {
    if (verdict.status() != wanted) {
      String happened =
          (verdict.status() == Status.UNDECIDED ? "undecided: " : "") + verdict.explanation();
      throw new Mismatch(expected, happened, verdict.witnesses(), verdict.time());
    }
    world.found(property, verdict);
  }
}
