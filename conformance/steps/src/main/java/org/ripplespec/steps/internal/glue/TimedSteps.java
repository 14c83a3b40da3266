package org.ripplespec.steps.internal.glue;

import io.cucumber.java.en.Given;
import io.cucumber.java.en.When;
import org.ripplespec.api.NodeSet;
import org.ripplespec.simulator.internal.scenario.Change;
import org.ripplespec.simulator.internal.scenario.EventStep;
import org.ripplespec.simulator.internal.scenario.Messages;
import org.ripplespec.simulator.internal.scenario.Step;

/** The wording of the steps for what happens to a network, and for letting time pass. */
public final class TimedSteps {
  private final StepSink steps;

  public TimedSteps(StepSink steps) {
    this.steps = steps;
  }

  @Given("{messages} take(s) {time}")
  public void delayAll(Messages which, long delay) {
    steps.take(new EventStep.Delay(which, delay));
  }

  @Given("{messages} take(s) between {time} and {time}")
  public void varyAll(Messages which, long least, long most) {
    steps.take(new EventStep.Delay(which, NodeSet.EMPTY, NodeSet.EMPTY, least, most));
  }

  @Given("{messages} from {nodes} to {nodes} take(s) {time}")
  public void delay(Messages which, NodeSet from, NodeSet to, long delay) {
    steps.take(new EventStep.Delay(which, from, to, delay, delay));
  }

  @Given("{messages} from {nodes} to {nodes} take(s) between {time} and {time}")
  public void vary(Messages which, NodeSet from, NodeSet to, long least, long most) {
    steps.take(new EventStep.Delay(which, from, to, least, most));
  }

  @Given("{messages} from {nodes} to {nodes} is/are lost from {time} to {time}")
  public void lose(Messages which, NodeSet from, NodeSet to, long start, long end) {
    steps.take(new EventStep.Outage(which, from, to, false, start, end));
  }

  @Given("{messages} from {nodes} to {nodes} is/are held from {time} to {time}")
  public void hold(Messages which, NodeSet from, NodeSet to, long start, long end) {
    steps.take(new EventStep.Outage(which, from, to, true, start, end));
  }

  @Given("{messages} for ledger {count} from {nodes} to {nodes} is/are lost until {time}")
  public void loseRound(Messages which, int seq, NodeSet from, NodeSet to, long end) {
    steps.take(new EventStep.RoundOutage(which, seq, from, to, false, end));
  }

  @Given("{messages} for ledger {count} from {nodes} to {nodes} is/are held until {time}")
  public void holdRound(Messages which, int seq, NodeSet from, NodeSet to, long end) {
    steps.take(new EventStep.RoundOutage(which, seq, from, to, true, end));
  }

  @Given("the network is partitioned into {sides} from {time} to {time}")
  public void partition(Values.Sides sides, long start, long end) {
    steps.take(new EventStep.Partition(sides.all(), start, end));
  }

  @Given("node(s) {nodes} is/are offline from {time} to {time}")
  public void offline(NodeSet who, long start, long end) {
    steps.take(new EventStep.Offline(who, start, end));
  }

  @Given("node(s) {nodes} crash(es) at {time}")
  public void crash(NodeSet who, long time) {
    steps.take(new EventStep.Crash(who, time));
  }

  @Given("node(s) {nodes} restart(s) at {time}")
  public void restart(NodeSet who, long time) {
    steps.take(new EventStep.Down(who, time, time));
  }

  @Given("node(s) {nodes} is/are down from {time} to {time}")
  public void down(NodeSet who, long start, long end) {
    steps.take(new EventStep.Down(who, start, end));
  }

  @Given("node(s) {nodes} trust(s) {nodes} from {time}")
  public void trust(NodeSet who, NodeSet unl, long time) {
    steps.take(new EventStep.NewList(who, unl, time));
  }

  @Given("the clock(s) of node(s) {nodes} jump(s) {time} ahead at {time}")
  public void jumpAhead(NodeSet who, long by, long time) {
    steps.take(new EventStep.ClockJump(who, by, time));
  }

  @Given("the clock(s) of node(s) {nodes} jump(s) {time} back at {time}")
  public void jumpBack(NodeSet who, long by, long time) {
    steps.take(new EventStep.ClockJump(who, -by, time));
  }

  @Given("node(s) {nodes} tamper(s) with {messages} to {nodes} from {time} to {time}, {change}")
  public void tamper(NodeSet who, Messages which, NodeSet to, long start, long end, Change change) {
    steps.take(new EventStep.Tamper(who, which, to, start, end, change));
  }

  @When("node(s) {nodes} submit(s) {txList} at {time}")
  public void submit(NodeSet who, Values.Txs txs, long time) {
    steps.take(new EventStep.Submit(who, txs.texts(), NodeSet.EMPTY, time));
  }

  @When("node(s) {nodes} submit(s) {txList} to {nodes} at {time}")
  public void submitTo(NodeSet who, Values.Txs txs, NodeSet audience, long time) {
    steps.take(new EventStep.Submit(who, txs.texts(), audience, time));
  }

  @When("the network runs until {time}")
  public void run(long time) {
    steps.take(new Step.Run(time));
  }

  @When("the network runs for {time}")
  public void runFor(long duration) {
    steps.take(new Step.RunFor(duration));
  }
}
