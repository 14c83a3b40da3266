package org.ripplespec.steps.internal.glue;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalLong;
import java.util.Random;
import java.util.Set;
import java.util.stream.Stream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import org.junit.jupiter.api.Test;
import org.ripplespec.api.ClosedLedger;
import org.ripplespec.api.Effect;
import org.ripplespec.api.Endorsement;
import org.ripplespec.api.Event;
import org.ripplespec.api.Hash;
import org.ripplespec.api.Hasher;
import org.ripplespec.api.Implementation;
import org.ripplespec.api.Ledger;
import org.ripplespec.api.Message;
import org.ripplespec.api.Node;
import org.ripplespec.api.NodeConfig;
import org.ripplespec.api.NodeId;
import org.ripplespec.api.NodeSet;
import org.ripplespec.api.Profile;
import org.ripplespec.api.Proposal;
import org.ripplespec.api.Signature;
import org.ripplespec.api.Signer;
import org.ripplespec.api.Transition;
import org.ripplespec.api.Tx;
import org.ripplespec.api.TxSet;
import org.ripplespec.api.Validation;
import org.ripplespec.core.Reference;
import org.ripplespec.core.internal.rippled3.Building;
import org.ripplespec.core.internal.rippled3.CloseTimes;
import org.ripplespec.simulator.internal.Configs;
import org.ripplespec.simulator.internal.Lineage;
import org.ripplespec.simulator.internal.Setting;
import org.ripplespec.steps.internal.RunOptions;
import org.ripplespec.steps.internal.ScenarioResult;
import org.ripplespec.steps.internal.ScenarioResult.Status;
import org.ripplespec.steps.internal.ScenarioRunner;

class SingleNodeScriptTest {
  private static final List<String> TEXTS =
      List.of("a", "", "x at 1 s", "\", on A", "|\\|\\n\n", "<b>  é", "\u202e#", "\\");
  private static final NodeSet UNL = NodeSet.range(1, 3);

  private static final Map<Profile, Puppet> PUPPETS =
      Map.of(
          Profile.PAPER, new Puppet(Profile.PAPER), Profile.RIPPLED, new Puppet(Profile.RIPPLED));

  @Property(seed = "1", tries = 60)
  void aScenarioReplaysExactlyTheEventsAndDemandsExactlyTheEffects(
      @ForAll boolean dated, @ForAll long seed, @ForAll @IntRange(max = 12) int length) {
    Profile profile = dated ? Profile.RIPPLED : Profile.PAPER;
    Dice dice = new Dice(profile, seed);
    List<Event> events = dice.events(length);
    List<Effect> effects = dice.effects();
    Lineage lineage = new Lineage(dice.config.hasher());
    String steps =
        String.join("\n", SingleNodeScript.write(dice.config, events, effects, lineage).gherkin());
    Puppet puppet = PUPPETS.get(profile);

    ScenarioResult same = puppet.run(steps, events.size(), effects);
    assertThat(same.status()).as("%s\n%s", steps, same.message()).isEqualTo(Status.PASSED);
    assertThat(puppet.heard).as(steps).isEqualTo(events);

    List<Effect> more = Stream.concat(effects.stream(), Stream.of(dice.effect())).toList();
    assertThat(puppet.run(steps, events.size(), more).status()).as(steps).isEqualTo(Status.FAILED);
    if (!effects.isEmpty()) {
      List<Effect> fewer = effects.subList(1, effects.size());
      assertThat(puppet.run(steps, events.size(), fewer).status()).isEqualTo(Status.FAILED);
    }
  }

  @Test
  void theEventsOfRippled3AreReplayedToo() {
    Configs configs = new Configs(RunOptions.of(new Reference(), Profile.RIPPLED_3_0).setting());
    Hasher hasher = configs.hasher();
    Lineage lineage = new Lineage(hasher);
    TxSet txns = TxSet.of(Tx.of("a|b", hasher));
    List<ClosedLedger> branch = new ArrayList<>(List.of(ClosedLedger.genesis(hasher)));
    for (int i = 0; i < 300; i++) {
      branch.add(Building.child(branch.get(i), TxSet.EMPTY, 0, hasher));
    }
    ClosedLedger rival = Building.child(branch.get(99), txns, CloseTimes.NONE, hasher);
    branch.forEach(lineage::learn);
    lineage.learn(rival);
    Hash setId = lineage.learn(txns);
    List<Event> events =
        List.of(
            new Event.Boot(5, branch, false, false, 700, -3_000),
            new Event.Trust(6, NodeSet.of(2, 7)),
            new Event.ClockJump(6, -1_500),
            new Event.AcquireFailed(7, setId),
            new Event.AcquireFailed(7, rival.id()),
            new Event.SetAcquired(8, setId, txns),
            new Event.LedgerAcquired(8, List.of(rival)),
            new Event.Delivery(
                8,
                NodeId.of(2),
                new Message.Status(
                    Optional.of(rival.id()),
                    Optional.of(new Message.Status.Place(rival.seq(), rival.parentId())))),
            new Event.Alarm(9, "sweep"));
    List<Effect> effects =
        List.of(new Effect.SetTimer("sweep", 60_000), new Effect.AcquireSet(setId));
    List<String> lines =
        SingleNodeScript.write(configs.of(NodeId.of(1), UNL), events, effects, lineage).gherkin();
    String steps = String.join("\n", lines);
    Puppet puppet = new Puppet(Profile.RIPPLED_3_0);

    assertThat(puppet.run(steps, events.size(), effects).message()).as(steps).isEmpty();
    assertThat(puppet.heard).isEqualTo(events);
    assertThat(lines).filteredOn(line -> line.startsWith("  |")).hasSize(3);
    assertThat(puppet.run(steps, events.size(), effects.subList(0, 1)).status())
        .isEqualTo(Status.FAILED);
  }

  /** Notes its events, and answers the last as it is told to. */
  private static final class Puppet implements Implementation, Node {
    private final List<Event> heard = new ArrayList<>();
    private final ScenarioRunner runner;
    private int last;
    private List<Effect> answer;

    Puppet(Profile profile) {
      runner = SingleNodeStepsTest.runner(this, profile);
    }

    ScenarioResult run(String steps, int events, List<Effect> effects) {
      heard.clear();
      last = events;
      answer = effects;
      return SingleNodeStepsTest.run(runner, steps);
    }

    @Override
    public Node create(NodeConfig config) {
      return this;
    }

    @Override
    public Set<Profile> profiles() {
      return Set.of(Profile.values());
    }

    @Override
    public Transition on(Event event) {
      heard.add(event);
      return new Transition(this, heard.size() == last ? answer : List.of());
    }
  }

  /** Events and effects of every kind, sound or not. */
  private static final class Dice {
    private final Random random;
    private final Configs configs;
    private final NodeConfig config;
    private final List<Ledger> ledgers = new ArrayList<>();

    Dice(Profile profile, long seed) {
      random = new Random(seed);
      Setting setting = RunOptions.of(new Reference(), profile).setting();
      configs = new Configs(setting.withSeed(random.nextInt(2)));
      config = configs.of(NodeId.of(1), UNL);
      Hasher hasher = configs.hasher();
      ledgers.add(hasher.genesis());
      for (int i = 0; i < 5; i++) {
        Hash parent = ledger().id();
        long seq = random.nextInt(4);
        TxSet txns = txns();
        Hash id = random.nextInt(4) == 0 ? ledger().id() : hasher.ledgerId(seq, parent, txns);
        ledgers.add(Ledger.of(id, seq, parent, txns));
      }
    }

    List<Event> events(int length) {
      long now = time();
      List<Event> events = new ArrayList<>(List.of(new Event.Start(now)));
      for (int i = 0; i < length; i++) {
        now += random.nextBoolean() ? 0 : random.nextInt(3_000);
        events.add(
            switch (random.nextInt(6)) {
              case 0 -> new Event.Timeout(now);
              case 1 -> new Event.Submission(now, tx());
              default -> new Event.Delivery(now, NodeId.of(random.nextInt(2, 5)), message());
            });
      }
      return events;
    }

    List<Effect> effects() {
      return Stream.generate(this::effect).limit(random.nextInt(5)).toList();
    }

    Effect effect() {
      return switch (random.nextInt(5)) {
        case 0 -> new Effect.Broadcast(message());
        case 1 -> new Effect.Send(node(), message());
        case 2 -> new Effect.StartTimer(random.nextInt(1, 2_000));
        case 3 -> new Effect.FullyValidated(ledger());
        default -> new Effect.Execute(tx());
      };
    }

    private Message message() {
      long number = random.nextInt(4) == 0 ? Proposal.BOW_OUT : random.nextInt(3);
      return switch (random.nextInt(6)) {
        case 0 -> new Message.Submit(tx());
        case 1 -> Proposal.of(ledger().id(), number, txns(), node(), time());
        case 2 -> new Message.LedgerRequest(ledger().id(), number);
        case 3 -> new Message.LedgerReply(Stream.generate(this::ledger).limit(number % 4).toList());
        default -> validation();
      };
    }

    private Validation validation() {
      NodeId name = node();
      Ledger ledger = ledger();
      OptionalLong date = random.nextBoolean() ? OptionalLong.of(time()) : OptionalLong.empty();
      boolean partial = random.nextBoolean();
      Signer signer = configs.of(random.nextInt(3) == 0 ? node() : name, UNL).signer();
      Signature signature = signer.sign(new Endorsement(ledger.id(), date, partial));
      return Validation.of(name, signature, ledger, date, partial);
    }

    private long time() {
      return random.nextInt(-5_000, 5_000);
    }

    private NodeId node() {
      return NodeId.of(random.nextInt(1, 5));
    }

    private Ledger ledger() {
      return ledgers.get(random.nextInt(ledgers.size()));
    }

    private Tx tx() {
      return Tx.of(TEXTS.get(random.nextInt(TEXTS.size())), configs.hasher());
    }

    private TxSet txns() {
      return TxSet.of(Stream.generate(this::tx).limit(random.nextInt(3)).toList());
    }
  }
}
