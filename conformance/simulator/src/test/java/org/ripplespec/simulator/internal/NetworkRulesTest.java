package org.ripplespec.simulator.internal;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.ripplespec.api.Effect;
import org.ripplespec.api.Event;
import org.ripplespec.api.Hash;
import org.ripplespec.api.Message;
import org.ripplespec.api.Node;
import org.ripplespec.api.NodeId;
import org.ripplespec.api.NodeSet;
import org.ripplespec.api.Profile;
import org.ripplespec.api.Transition;
import org.ripplespec.api.Tx;
import org.ripplespec.crypto.internal.Scheme;
import org.ripplespec.simulator.internal.run.RunRecord;
import org.ripplespec.simulator.internal.scenario.EventStep;
import org.ripplespec.simulator.internal.scenario.Messages;
import org.ripplespec.simulator.internal.scenario.Scenario;
import org.ripplespec.simulator.internal.scenario.SceneStep;
import org.ripplespec.simulator.internal.scenario.Step;

/** The network's rules, seen by nodes that gossip what they are handed and log what they get. */
class NetworkRulesTest {
  private static final NodeSet ALL = NodeSet.range(1, 3);
  private static final NodeId ONE = NodeId.of(1);

  private final Tracer tracer = Tracer.ofEverything(1_000);

  private record Gossiper() implements Node {
    @Override
    public Transition on(Event event) {
      if (event instanceof Event.Submission submission) {
        return new Transition(
            this, List.of(new Effect.Broadcast(new Message.Submit(submission.tx()))));
      }
      return new Transition(
          this, event instanceof Event.Start ? List.of(new Effect.StartTimer(1_000)) : List.of());
    }
  }

  private static Setting setting(Node node) {
    return Setting.of(config -> node, Profile.PAPER, Scheme.IDEAL);
  }

  private RunRecord run(Node node, Step... steps) {
    return new Simulator(setting(node), tracer)
        .run(Scenario.of(new SceneStep.Nodes(ALL)).plus(steps));
  }

  /** After those steps, node 1 submits at each of the times. */
  private RunRecord gossip(List<Step> steps, long until, long... times) {
    List<Step> all = new ArrayList<>(steps);
    Arrays.stream(times)
        .forEach(time -> all.add(new EventStep.Submit(NodeSet.of(1), "t" + time, time)));
    all.add(new Step.Run(until));
    return run(new Gossiper(), all.toArray(Step[]::new));
  }

  /** Such as "t0>2@50": node 2 got t0 at 50 ms. A face follows its node after a dot. */
  private List<String> deliveries() {
    List<String> log = new ArrayList<>();
    for (Trace.Entry entry : tracer.trace().entries()) {
      if (entry instanceof Trace.Handled handled && handled.packet() != null) {
        Actor to = handled.actor();
        Tx tx = ((Message.Submit) handled.packet().message()).tx();
        log.add(
            tx + ">" + to.node() + (to.face() == 0 ? "" : "." + to.face()) + "@" + entry.time());
      }
    }
    return log;
  }

  @Test
  void aLaterDelayWinsAndOthersKeepTheDefault() {
    gossip(
        List.of(
            new EventStep.Delay(Messages.MESSAGES, ALL, NodeSet.of(3), 700, 700),
            new EventStep.Delay(Messages.MESSAGES, ALL, NodeSet.of(3), 10, 10),
            new EventStep.Delay(Messages.PROPOSALS, 900)),
        2_000,
        0);
    assertThat(deliveries()).containsExactly("t0>3@10", "t0>2@50");
  }

  @Test
  void lossIsJudgedAtSendingWithItsStartAndWithoutItsEnd() {
    Step lost = new EventStep.Outage(Messages.MESSAGES, ALL, NodeSet.of(2, 3), false, 100, 200);
    gossip(List.of(lost), 2_000, 99, 100, 199, 200);
    assertThat(deliveries()).containsExactly("t99>2@149", "t99>3@149", "t200>2@250", "t200>3@250");
  }

  @Test
  void heldMessagesSetOutInOrderWhenTheHoldEnds() {
    Step held = new EventStep.Outage(Messages.MESSAGES, ALL, NodeSet.of(2), true, 0, 500);
    gossip(List.of(held, new EventStep.Offline(NodeSet.of(3), 0, 15)), 2_000, 10, 20);
    assertThat(deliveries()).containsExactly("t20>3@70", "t10>2@550", "t20>2@550");
  }

  @Test
  void nodesMissWhatArrivesBeforeTheyStartOrOnceTheyCrash() {
    List<Step> steps =
        List.of(new SceneStep.Start(NodeSet.of(2), 150), new EventStep.Crash(NodeSet.of(3), 150));
    RunRecord run = gossip(steps, 2_000, 99, 100);
    assertThat(deliveries()).containsExactly("t99>3@149", "t100>2@150");
    assertThat(run.correct()).isEqualTo(NodeSet.of(1, 2));
  }

  @Test
  void anInstantHasStartsThenSubmissionsThenDeliveriesThenHeartbeats() {
    gossip(
        List.of(
            new SceneStep.Start(NodeSet.of(3), 1_000), new SceneStep.Skew(NodeSet.of(3), -1_500)),
        1_000,
        1_000,
        950);
    assertThat(tracer.trace().entries().stream().filter(entry -> entry.time() == 1_000))
        .map(entry -> ((Trace.Handled) entry).event())
        .map(event -> event.getClass().getSimpleName() + event.now())
        .containsExactly(
            "Start-500",
            "Submission1000",
            "Delivery1000",
            "Delivery-500",
            "Timeout1000",
            "Timeout1000");
  }

  @Test
  void aFaceHearsAllCorrectNodesAndSpeaksToItsOwnSide() {
    Scenario split =
        Scenario.of(
            new SceneStep.Nodes(NodeSet.range(1, 5)),
            new SceneStep.Trust(NodeSet.of(1), NodeSet.of(1, 3)),
            new SceneStep.Byzantine(
                NodeSet.of(3, 4), new Role.TwoFaced(NodeSet.of(1), NodeSet.of(2))),
            new SceneStep.Byzantine(NodeSet.of(5), new Role.Silent()),
            new EventStep.Submit(NodeSet.of(3), List.of("face"), NodeSet.of(2), 0),
            new EventStep.Submit(NodeSet.of(1), "true", 0),
            new Step.Run(50));
    new Simulator(setting(new Gossiper()), tracer).run(split);
    assertThat(deliveries())
        .containsExactly(
            "face>2@50",
            "face>4.2@50",
            "true>2@50",
            "true>3.1@50",
            "true>3.2@50",
            "true>4.1@50",
            "true>4.2@50");
    assertThat(split.topology().unl(new Actor(NodeId.of(4), 1))).isEqualTo(NodeSet.of(1, 3));
  }

  @Test
  void aTampererChangesOrWithholdsEachCopy() {
    Topology topology =
        Scenario.of(
                new SceneStep.Nodes(ALL),
                new SceneStep.Byzantine(NodeSet.of(1), new Role.Unreliable()))
            .topology();
    Simulation simulation =
        new Simulation(topology, new Links(), setting(new Gossiper()), tracer, false);
    simulation.submit(ONE, "t", NodeSet.EMPTY, 0);
    simulation.tamper(
        ONE,
        (time, to, message, own) ->
            to.value() == 2 ? null : new Message.Submit(Tx.of("x", own.hasher())));
    simulation.runUntil(50);
    assertThat(deliveries()).containsExactly("x>3@50");
    assertThatThrownBy(() -> simulation.tamper(NodeId.of(2), (time, to, message, own) -> null))
        .hasMessage("node 2 is not Byzantine");
  }

  @Test
  void aNodeThatThrowsFreezesTimeOrFloodsIsAtFault() {
    assertThatThrownBy(
            () ->
                run(
                    event -> {
                      throw new IllegalStateException("oops");
                    },
                    new Step.Run(1)))
        .isInstanceOf(NodeFault.class)
        .hasMessageContainingAll("node 1 threw", "oops", "its start");
    assertThatThrownBy(() -> run(always(new Effect.StartTimer(0)), new Step.Run(1)))
        .isInstanceOf(NodeFault.class)
        .hasMessageContaining("timer of 0 ms");
    Effect echo = new Effect.Broadcast(new Message.LedgerRequest(Hash.ZERO, 0));
    assertThatThrownBy(() -> run(always(echo), new Step.Run(10_000)))
        .isInstanceOf(NodeFault.class)
        .hasMessageContaining("flood");
  }

  private static Node always(Effect effect) {
    return event -> new Transition(always(effect), List.of(effect));
  }
}
