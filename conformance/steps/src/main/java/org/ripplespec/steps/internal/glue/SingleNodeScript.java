package org.ripplespec.steps.internal.glue;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.ripplespec.api.ClosedLedger;
import org.ripplespec.api.Effect;
import org.ripplespec.api.Event;
import org.ripplespec.api.Hash;
import org.ripplespec.api.Ledger;
import org.ripplespec.api.Message;
import org.ripplespec.api.NodeConfig;
import org.ripplespec.api.Tx;
import org.ripplespec.api.TxSet;
import org.ripplespec.api.Validation;
import org.ripplespec.api.internal.Trait;
import org.ripplespec.api.internal.Traits;
import org.ripplespec.simulator.internal.Lineage;
import org.ripplespec.simulator.internal.scenario.Scenario;
import org.ripplespec.simulator.internal.scenario.Step;
import org.ripplespec.support.internal.Text;
import org.ripplespec.support.internal.Times;

/** Writes any events of one node, and its answer to the last, in the single-node steps. */
public final class SingleNodeScript {
  private static final Set<Event.Type> NAMING_THEIR_INSTANT =
      Set.of(Event.Type.START, Event.Type.BOOT, Event.Type.TIMEOUT, Event.Type.ALARM);

  private final NodeConfig node;
  private final Lineage lineage;
  private final LedgerTable table;
  private final Wording wording;

  /** Those that the events and effects carry. */
  private final Map<Hash, Ledger> intact = new HashMap<>();

  private SingleNodeScript(NodeConfig node, Lineage lineage) {
    this.node = node;
    this.lineage = lineage;
    this.table =
        new LedgerTable(
            node.hasher(),
            Traits.of(node.profile()).has(Trait.NAMES_BY_ID) ? lineage::find : intact::get);
    this.wording = new Wording(table::name, table::name, SingleNodeScript::txns, lineage);
    note(node.hasher().genesis());
  }

  /**
   * The caller adds the profile's tag.
   *
   * @param node its verifier tells which signatures the scenario must make genuine
   * @param events a start, then events in the order of time, none from the node itself
   * @param expected all the effects of the last event
   * @param lineage under rippled-3.0, knows every set and ledger that these name
   */
  public static Scenario write(
      NodeConfig node, List<Event> events, List<Effect> expected, Lineage lineage) {
    SingleNodeScript script = new SingleNodeScript(node, lineage);
    events.forEach(script::noteLedgers);
    expected.forEach(script::noteLedgers);
    List<String> boot = events.get(0) instanceof Event.Boot first ? script.boot(first) : List.of();
    List<String> actions = script.actions(events);
    List<String> checks = script.checks(expected);
    List<Step> steps = new ArrayList<>(verbatim(Step.Keyword.GIVEN, script.scene()));
    steps.addAll(script.table.steps());
    steps.addAll(verbatim(Step.Keyword.GIVEN, boot));
    steps.addAll(verbatim(Step.Keyword.WHEN, actions));
    steps.addAll(verbatim(Step.Keyword.THEN, checks));
    return new Scenario(steps);
  }

  private static List<Step> verbatim(Step.Keyword keyword, List<String> texts) {
    return texts.stream().<Step>map(text -> new Step.Verbatim(keyword, text, List.of())).toList();
  }

  private List<String> scene() {
    List<String> steps = new ArrayList<>();
    steps.add("node " + node.self() + " is under test and trusts " + node.unl());
    if (node.seed() != 0) {
      steps.add("the seed is " + node.seed());
    }
    node.mechanismsOff().stream()
        .sorted()
        .forEach(name -> steps.add("the mechanism " + Text.quote(name) + " is turned off"));
    return steps;
  }

  private List<String> boot(Event.Boot boot) {
    ClosedLedger first = last(boot.ledgers());
    List<String> steps = new ArrayList<>();
    if (first.seq() > 0) {
      steps.add("the node starts on ledger " + table.name(first));
    }
    if (!boot.inSync()) {
      steps.add("the node starts out of sync");
    }
    if (!boot.validator()) {
      steps.add("the node is not a validator");
    }
    if (boot.buildTime() > 0) {
      steps.add("the node takes " + Times.format(boot.buildTime()) + " to build a ledger");
    }
    if (boot.jump() != 0) {
      steps.add(
          "the node starts with its clock "
              + Times.format(Math.abs(boot.jump()))
              + (boot.jump() > 0 ? " ahead" : " behind"));
    }
    steps.add("nothing is fetched unless a step says so");
    return steps;
  }

  private List<String> actions(List<Event> events) {
    List<String> steps = new ArrayList<>();
    long now = 0;
    for (Event event : events) {
      if (event.now() != now && !NAMING_THEIR_INSTANT.contains(event.type())) {
        steps.add("the clock moves to " + Times.format(event.now()) + " with no heartbeat");
      }
      steps.add(action(event));
      now = event.now();
    }
    return steps;
  }

  private String action(Event event) {
    String instant = Times.format(event.now());
    return switch (event.type()) {
      case START, BOOT -> "the node starts at " + instant;
      case TIMEOUT -> "the next heartbeat comes at " + instant;
      case ALARM ->
          "the timer " + Text.quote(((Event.Alarm) event).timer()) + " expires at " + instant;
      case SUBMISSION -> "a client submits " + Text.quote(((Event.Submission) event).tx().text());
      case DELIVERY -> {
        Event.Delivery got = (Event.Delivery) event;
        yield "node " + got.from() + " sends " + wording.message(got.message(), got.from(), node);
      }
      case SET_ACQUIRED -> "the set of " + txns(((Event.SetAcquired) event).txns()) + " arrives";
      case LEDGER_ACQUIRED ->
          "ledger " + table.name(last(((Event.LedgerAcquired) event).ledgers())) + " arrives";
      case ACQUIRE_FAILED -> {
        Hash id = ((Event.AcquireFailed) event).id();
        TxSet set = lineage.findSet(id);
        yield "the request for "
            + (set == null ? "ledger " + table.name(id) : "the set of " + txns(set))
            + " fails";
      }
      case TRUST -> "the node is given the list " + ((Event.Trust) event).unl();
      case CLOCK_JUMP -> {
        long by = ((Event.ClockJump) event).by();
        yield "the clock of the node jumps "
            + Times.format(Math.abs(by))
            + (by < 0 ? " back" : " ahead");
      }
    };
  }

  private static ClosedLedger last(List<ClosedLedger> branch) {
    return branch.get(branch.size() - 1);
  }

  private List<String> checks(List<Effect> expected) {
    List<String> steps = new ArrayList<>();
    List<Ledger> validated = new ArrayList<>();
    List<Tx> executed = new ArrayList<>();
    for (Effect effect : expected) {
      if (effect instanceof Effect.FullyValidated full) {
        validated.add(full.ledger());
      } else if (effect instanceof Effect.Execute execute) {
        executed.add(execute.tx());
      } else if (!(effect instanceof Effect.Note)) {
        steps.add("the node " + wording.effect(effect, node));
      }
    }
    if (!validated.isEmpty()) {
      steps.add("the node fully validates " + wording.ledgers(validated));
    }
    if (!executed.isEmpty()) {
      steps.add("the node executes " + quoted(executed.stream().map(Tx::text)));
    }
    steps.add(steps.isEmpty() ? "the node does nothing" : "the node does nothing else");
    return steps;
  }

  private void noteLedgers(Event event) {
    if (event instanceof Event.Delivery delivery) {
      noteLedgers(delivery.message());
    }
  }

  private void noteLedgers(Effect effect) {
    if (effect instanceof Effect.Broadcast broadcast) {
      noteLedgers(broadcast.message());
    } else if (effect instanceof Effect.FullyValidated full) {
      note(full.ledger());
    }
  }

  private void noteLedgers(Message message) {
    if (message instanceof Validation validation) {
      note(validation.ledger());
    } else if (message instanceof Message.LedgerReply reply) {
      reply.ledgers().forEach(this::note);
    }
  }

  private void note(Ledger ledger) {
    if (node.hasher().isIntact(ledger)) {
      intact.put(ledger.id(), ledger);
    }
  }

  static String txns(TxSet txns) {
    return txns.isEmpty() ? "nothing" : quoted(txns.stream().map(Tx::text).sorted());
  }

  private static String quoted(Stream<String> texts) {
    return texts.map(Text::quote).collect(Collectors.joining(", "));
  }
}
