package org.ripplespec.simulator.internal;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.LongSummaryStatistics;
import java.util.Optional;
import java.util.PriorityQueue;
import java.util.Random;
import java.util.Set;
import java.util.function.Function;
import net.jqwik.api.Example;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.ripplespec.api.Effect;
import org.ripplespec.api.Event;
import org.ripplespec.api.Message;
import org.ripplespec.api.Node;
import org.ripplespec.api.NodeId;
import org.ripplespec.api.NodeSet;
import org.ripplespec.api.Profile;
import org.ripplespec.api.Transition;
import org.ripplespec.api.Tx;
import org.ripplespec.crypto.internal.Scheme;
import org.ripplespec.crypto.internal.Sha512Half;
import org.ripplespec.simulator.internal.scenario.EventStep;
import org.ripplespec.simulator.internal.scenario.Messages;
import org.ripplespec.simulator.internal.scenario.SceneStep;

/** Relaying and random delays, seen by nodes that broadcast what they are handed. */
class RelayTest {
  private static final NodeSet ALL = NodeSet.range(1, 6);
  private static final NodeId ONE = NodeId.of(1);
  private static final long END = 5_000;

  private static final Topology DIRECT = Topology.NONE.plus(new SceneStep.Nodes(ALL));
  private static final Topology RELAYED = DIRECT.plus(new SceneStep.Relayed());

  private record Speaker(Function<Tx, Effect> speech) implements Node {
    @Override
    public Transition on(Event event) {
      return new Transition(
          this, event instanceof Event.Submission s ? List.of(speech.apply(s.tx())) : List.of());
    }
  }

  /** A node got a message. */
  private record Copy(long time, int from, int to, int face, Message message) {
    @Override
    public String toString() {
      return from + ">" + to + (face == 0 ? "" : "." + face) + "@" + time;
    }
  }

  private static final class Run {
    final Tracer tracer = Tracer.ofEverything(100_000);
    final Simulation simulation;

    Run(Topology nodes, Links links, Profile profile, long seed, Function<Tx, Effect> speech) {
      Setting setting = Setting.of(config -> new Speaker(speech), profile, Scheme.IDEAL);
      simulation = new Simulation(nodes, links, setting.withSeed(seed), tracer, false);
    }

    Run(Topology nodes, Links links, Profile profile, long seed) {
      this(nodes, links, profile, seed, tx -> new Effect.Broadcast(new Message.Submit(tx)));
    }

    Run submit(String tx) {
      simulation.submit(ONE, tx, NodeSet.EMPTY, 0);
      return this;
    }

    List<Copy> copies() {
      simulation.runUntil(END);
      List<Copy> copies = new ArrayList<>();
      for (Trace.Entry entry : tracer.trace().entries()) {
        if (entry instanceof Trace.Handled got && got.event() instanceof Event.Delivery copy) {
          Actor to = got.actor();
          copies.add(
              new Copy(
                  got.time(), copy.from().value(), to.node().value(), to.face(), copy.message()));
        }
      }
      return copies;
    }
  }

  private static Links cut(int... unreachable) {
    Links links = new Links();
    links.cut(NodeSet.of(1), NodeSet.of(unreachable), 0, END);
    return links;
  }

  @Example
  void aCopyGoesRoundALostLinkAndComesFromTheRelayer() {
    assertThat(new Run(RELAYED, cut(3, 4, 5, 6), Profile.RIPPLED_3_0, 0).submit("a").copies())
        .hasToString("[1>2@50, 2>3@100, 2>4@100, 2>5@100, 2>6@100]");
  }

  @Example
  void whereProposalsAreUnsignedACopyComesFromItsFirstSender() {
    assertThat(new Run(RELAYED, cut(3, 4, 5, 6), Profile.PAPER, 0).submit("a").copies())
        .hasToString("[1>2@50, 1>3@100, 1>4@100, 1>5@100, 1>6@100]");
  }

  @Example
  void statusReportsAndAddressedMessagesGoNoFurther() {
    Effect status = new Effect.Broadcast(new Message.Status(Optional.empty()));
    Run report = new Run(RELAYED, cut(3, 4, 5, 6), Profile.RIPPLED_3_0, 0, tx -> status);
    assertThat(report.submit("a").copies()).hasToString("[1>2@50]");
    Function<Tx, Effect> whisper = tx -> new Effect.Send(NodeId.of(2), new Message.Submit(tx));
    assertThat(new Run(RELAYED, cut(3), Profile.PAPER, 0, whisper).submit("a").copies())
        .hasToString("[1>2@50]");
  }

  @Example
  void whatOneFaceSaysReachesEveryCorrectNodeAndNoFaceOfTheOtherSide() {
    Role faces = new Role.TwoFaced(NodeSet.of(3, 4), NodeSet.of(5, 6));
    Topology topology = RELAYED.plus(new SceneStep.Byzantine(NodeSet.of(1, 2), faces));
    Run run = new Run(topology, new Links(), Profile.RIPPLED_3_0, 0);
    run.simulation.submit(ONE, "a", NodeSet.of(3), 0);
    assertThat(run.copies()).hasToString("[1>2.1@50, 1>3@50, 1>4@50, 3>5@100, 3>6@100]");
  }

  @Example
  void everyNodeGetsEachVersionOfATamperedMessageOnce() {
    Topology topology = RELAYED.plus(new SceneStep.Byzantine(NodeSet.of(1), new Role.Unreliable()));
    Run run = new Run(topology, new Links(), Profile.PAPER, 0).submit("a");
    run.simulation.tamper(
        ONE,
        (time, to, message, own) ->
            to.value() == 6
                ? null
                : to.value() < 4 ? message : new Message.Submit(Tx.of("b", own.hasher())));
    assertThat(run.copies())
        .map(copy -> ((Message.Submit) copy.message).tx().text() + copy.to)
        .containsExactly("a2", "a3", "b4", "b5", "a4", "a5", "a6", "b2", "b3", "b6");
  }

  private List<Copy> jittered(long seed) {
    Links links = new Links();
    links.add(new EventStep.Delay(Messages.MESSAGES, NodeSet.EMPTY, NodeSet.EMPTY, 10, 19), ALL);
    Run run = new Run(DIRECT, links, Profile.PAPER, seed);
    for (int i = 0; i < 400; i++) {
      run.submit("t" + i);
    }
    return run.copies();
  }

  @Example
  void delaysFillTheirRangeAndFollowTheSeed() {
    List<Copy> copies = jittered(1);
    LongSummaryStatistics times = copies.stream().mapToLong(Copy::time).summaryStatistics();
    assertThat(times.getMin()).isEqualTo(10);
    assertThat(times.getMax()).isEqualTo(19);
    assertThat(times.getAverage()).isBetween(14.3, 14.7);
    assertThat(copies).isEqualTo(jittered(1)).isNotEqualTo(jittered(2));
  }

  private record Away(NodeSet who, long from, long to) {}

  @Property(seed = "15", tries = 1_000)
  void theOutcomeIsThatOfPlainFlooding(@ForAll Random random) {
    Links links = randomLinks(random);
    NodeSet byzantine = NodeSet.of(2 + random.nextInt(10)).intersection(ALL);
    Away late = new Away(NodeSet.of(2 + random.nextInt(5)), 0, time(random));
    Topology nodes =
        RELAYED
            .plus(new SceneStep.Byzantine(byzantine, new Role.Unreliable()))
            .plus(new SceneStep.Start(late.who, late.to));
    Run run = new Run(nodes, links, Profile.RIPPLED_3_0, random.nextInt());
    run.submit("a");
    List<Away> absences = new ArrayList<>(List.of(late));
    long now = 0;
    for (int i = random.nextInt(4); i > 0; i--) {
      // A step between two runs stops nodes to which copies are already on their way.
      now += 10L * random.nextInt(4);
      run.simulation.runUntil(now);
      long from = now + 10 + time(random) / 2;
      Away away = new Away(some(random), from, random.nextInt(4) == 0 ? END : from + time(random));
      absences.add(away);
      if (away.to == END) {
        run.simulation.crash(away.who, from);
      } else {
        run.simulation.down(away.who, from, away.to);
      }
    }
    List<Copy> copies = run.copies();
    Tx tx = Tx.of("a", Sha512Half.INSTANCE);
    assertThat(copies).isEqualTo(flood(new Message.Submit(tx), links, byzantine, absences));
  }

  /** Every node sends every other a copy, and all but the first to be received are ignored. */
  private static List<Copy> flood(Message message, Links links, NodeSet mute, List<Away> absences) {
    record Sent(long order, Copy copy) {}
    Packet packet = new Packet(Actor.of(ONE), 0, message);
    PriorityQueue<Sent> flying =
        new PriorityQueue<>(
            Comparator.<Sent>comparingLong(sent -> sent.copy.time).thenComparingLong(Sent::order));
    flying.add(new Sent(0, new Copy(0, 1, 1, 0, message)));
    Set<NodeId> served = new HashSet<>();
    List<Copy> received = new ArrayList<>();
    long order = 0;
    while (!flying.isEmpty()) {
      Copy copy = flying.remove().copy;
      NodeId node = NodeId.of(copy.to);
      boolean away =
          absences.stream()
              .anyMatch(a -> a.who.contains(node) && a.from <= copy.time && copy.time < a.to);
      if (!away && served.add(node)) {
        received.add(copy);
        for (NodeId next : mute.contains(node) ? NodeSet.EMPTY : ALL) {
          long arrival = links.route(copy.time, node, packet).arrival(next);
          if (arrival != Links.LOST) {
            flying.add(new Sent(++order, new Copy(arrival, copy.to, next.value(), 0, message)));
          }
        }
      }
    }
    return received.subList(1, received.size());
  }

  private static Links randomLinks(Random random) {
    Links links = new Links();
    for (int i = random.nextInt(7); i > 0; i--) {
      long least = time(random);
      long most = least + (random.nextBoolean() ? 0 : time(random));
      int kind = random.nextInt(5);
      NodeSet from = kind == 0 ? NodeSet.EMPTY : some(random);
      NodeSet to = kind == 0 ? NodeSet.EMPTY : some(random);
      if (kind < 3) {
        links.add(new EventStep.Delay(Messages.MESSAGES, from, to, least, most), ALL);
      } else {
        links.add(
            new EventStep.Outage(Messages.MESSAGES, from, to, kind == 4, least / 4, most),
            any -> true);
      }
    }
    return links;
  }

  /** Few values, so that events often share an instant. */
  private static long time(Random random) {
    return 10L * random.nextInt(13);
  }

  private static NodeSet some(Random random) {
    return NodeSet.of(ALL.stream().filter(node -> random.nextBoolean()).toList());
  }
}
