package org.ripplespec.steps.internal.glue;

import io.cucumber.java.en.Given;
import java.util.List;
import org.ripplespec.api.NodeSet;
import org.ripplespec.simulator.internal.Role;
import org.ripplespec.simulator.internal.SplitBrain;
import org.ripplespec.simulator.internal.scenario.SceneStep;

/** The wording of the steps that set the scene. */
public final class NodeSteps {
  private final StepSink steps;

  public NodeSteps(StepSink steps) {
    this.steps = steps;
  }

  @Given("node(s) {nodes}")
  public void nodes(NodeSet nodes) {
    steps.take(new SceneStep.Nodes(nodes));
  }

  @Given("node(s) {nodes} trust(s) {nodes}")
  public void trust(NodeSet who, NodeSet unl) {
    steps.take(new SceneStep.Trust(who, unl));
  }

  /** Always refused; it is here to say why. */
  @Given("node(s) {nodes} trust(s)( nobody)( no one)( nothing)( none)")
  public void trustNobody(NodeSet who) {
    steps.take(new SceneStep.Trust(who, NodeSet.EMPTY));
  }

  @Given("node(s) {nodes} start(s) at {time}")
  public void start(NodeSet who, long time) {
    steps.take(new SceneStep.Start(who, time));
  }

  @Given("the clock(s) of node(s) {nodes} is/are {time} ahead")
  public void clockAhead(NodeSet who, long offset) {
    steps.take(new SceneStep.Skew(who, offset));
  }

  @Given("the clock(s) of node(s) {nodes} is/are {time} behind")
  public void clockBehind(NodeSet who, long offset) {
    steps.take(new SceneStep.Skew(who, -offset));
  }

  @Given("node(s) {nodes} is/are Byzantine, showing one face to {nodes} and another to {nodes}")
  public void twoFaced(NodeSet who, NodeSet first, NodeSet second) {
    steps.take(new SceneStep.Byzantine(who, new Role.TwoFaced(first, second)));
  }

  @Given("node(s) {nodes} is/are Byzantine and silent")
  public void silent(NodeSet who) {
    steps.take(new SceneStep.Byzantine(who, new Role.Silent()));
  }

  @Given("node(s) {nodes} is/are Byzantine")
  public void byzantine(NodeSet who) {
    steps.take(new SceneStep.Byzantine(who, new Role.Unreliable()));
  }

  @Given("node(s) {nodes} run(s) the reference")
  public void runReference(NodeSet who) {
    steps.take(new SceneStep.OnReference(who));
  }

  @Given("node(s) {nodes} run(s) {serverKind}")
  public void runServer(NodeSet who, String kind) {
    steps.take(new SceneStep.OnServer(who, kind));
  }

  @Given("node(s) {nodes} is/are not (a )validator(s)")
  public void notValidators(NodeSet who) {
    steps.take(new SceneStep.NotValidators(who));
  }

  @Given("node(s) {nodes} take(s) {time} to build a ledger")
  public void buildTime(NodeSet who, long time) {
    steps.take(new SceneStep.BuildTime(who, time));
  }

  @Given("messages are relayed")
  public void relay() {
    steps.take(new SceneStep.Relayed());
  }

  @Given("the network is established")
  public void established() {
    steps.take(new SceneStep.Established());
  }

  @Given("the attack of section 4.2 with n = {count}, f = {count} and cross = {count}")
  public void attack(int n, int f, int cross) {
    steps.take(new SceneStep.Attack(new SplitBrain(n, f, cross)));
  }

  @Given("the seed is {count}")
  public void seed(int seed) {
    steps.take(new SceneStep.Seed(seed));
  }

  @Given("the mechanism(s) {txList} is/are turned off")
  public void turnOff(Values.Txs names) {
    steps.take(new SceneStep.MechanismsOff(names.texts()));
  }

  @Given("every mechanism but {txList} is turned off")
  public void turnOffAllBut(Values.Txs names) {
    steps.take(new SceneStep.OnlyMechanisms(names.texts()));
  }

  @Given("every mechanism is turned off")
  public void turnOffAll() {
    steps.take(new SceneStep.OnlyMechanisms(List.of()));
  }
}
