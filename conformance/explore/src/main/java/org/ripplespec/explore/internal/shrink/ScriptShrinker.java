package org.ripplespec.explore.internal.shrink;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.LongUnaryOperator;
import java.util.function.Predicate;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;
import org.ripplespec.api.Event;
import org.ripplespec.api.Message;
import org.ripplespec.api.NodeConfig;
import org.ripplespec.api.NodeSet;
import org.ripplespec.api.Proposal;
import org.ripplespec.api.Tx;
import org.ripplespec.api.internal.Trait;
import org.ripplespec.api.internal.Traits;
import org.ripplespec.explore.internal.trial.Script;
import org.ripplespec.explore.internal.trial.Violation;
import org.ripplespec.simulator.internal.Describe;
import org.ripplespec.simulator.internal.MessageKind;

/** Shrinks one node's events for as long as they bring out a difference from the reference. */
public final class ScriptShrinker {
  private static final int MAX_RUNS = 20_000;

  /** A rippled-3.0 script may span hundreds of rounds, so its events are counted too. */
  private static final int MAX_EVENTS = 1_000_000;

  private final Function<Script, Optional<Violation>> compare;
  private Violation best;
  private int runs;
  private long eventsReplayed;

  public ScriptShrinker(Violation found, Function<Script, Optional<Violation>> compare) {
    this.best = found;
    this.compare = compare;
  }

  public Violation violation() {
    return best;
  }

  private Script script() {
    return best.script().orElseThrow();
  }

  /** If a comparison throws, the progress made is kept. */
  public void shrink() {
    Script before;
    do {
      before = script();
      if (boots()) {
        plainerBoots().forEach(this::bootWith);
        dropKinds();
      }
      dropEvents();
      Chunks.of(script().node().unl()).forEach(this::dropPeers);
      transactions().forEach(tx -> changeProposals(p -> p.withTxns(p.txns().minus(tx))));
      changeProposals(proposal -> proposal.withSeq(0));
      instants().forEach(this::joinTheInstantBefore);
      List.of(1_000L, 100L, 10L).forEach(this::roundTimes);
    } while (!script().isLike(before));
  }

  private boolean boots() {
    return Traits.of(script().node().profile()).has(Trait.BOOTS);
  }

  private static List<UnaryOperator<Event.Boot>> plainerBoots() {
    return List.of(
        b ->
            new Event.Boot(
                b.now(),
                b.ledgers().subList(0, 1),
                b.validator(),
                b.inSync(),
                b.buildTime(),
                b.jump()),
        b -> new Event.Boot(b.now(), b.ledgers(), true, b.inSync(), b.buildTime(), b.jump()),
        b -> new Event.Boot(b.now(), b.ledgers(), b.validator(), true, b.buildTime(), b.jump()),
        b -> new Event.Boot(b.now(), b.ledgers(), b.validator(), b.inSync(), 0, b.jump()),
        b -> new Event.Boot(b.now(), b.ledgers(), b.validator(), b.inSync(), b.buildTime(), 0));
  }

  private void bootWith(UnaryOperator<Event.Boot> change) {
    List<Event> events = new ArrayList<>(script().events());
    events.set(0, change.apply((Event.Boot) events.get(0)));
    attempt(script().node(), events);
  }

  /** All messages of one kind at once, which spares many runs of a long script. */
  private void dropKinds() {
    for (MessageKind kind : MessageKind.values()) {
      attempt(script().node(), without(got -> MessageKind.of(got.message()) == kind));
    }
  }

  private List<Event> without(Predicate<Event.Delivery> unwanted) {
    return script().events().stream()
        .filter(event -> !(event instanceof Event.Delivery got && unwanted.test(got)))
        .toList();
  }

  /** Long stretches first, from the end, and never the start. */
  private void dropEvents() {
    for (int size = script().events().size() / 2; size > 0; size /= 2) {
      for (int end = script().events().size() - 1; end > 1; end -= size) {
        List<Event> rest = new ArrayList<>(script().events());
        if (end < rest.size()) {
          rest.subList(Math.max(1, end - size), end).clear();
          attempt(script().node(), rest);
        }
      }
    }
  }

  private void dropPeers(NodeSet peers) {
    NodeConfig node = script().node();
    NodeSet unl = node.unl().minus(peers);
    List<Event> rest =
        without(
            got ->
                peers.contains(
                    got.message() instanceof Message.Signed signed ? signed.node() : got.from()));
    if (unl.isEmpty() || !attempt(node.withUnl(unl), rest)) {
      attempt(node, rest);
    }
  }

  private List<Tx> transactions() {
    return script().events().stream()
        .flatMap(
            event ->
                event instanceof Event.Delivery got
                    ? Describe.transactionsIn(got.message())
                    : Stream.empty())
        .distinct()
        .toList();
  }

  private void changeProposals(UnaryOperator<Proposal> change) {
    List<Event> events = new ArrayList<>(script().events());
    events.replaceAll(event -> withProposal(event, change));
    attempt(script().node(), events);
  }

  /** All at once, and failing that, one instant at a time. */
  private void roundTimes(long unit) {
    LongUnaryOperator down = time -> Math.floorDiv(time, unit) * unit;
    if (retime(down) || retime(time -> Rounding.up(time, unit))) {
      return;
    }
    for (long instant : instants()) {
      retime(time -> time == instant ? down.applyAsLong(time) : time);
    }
  }

  private List<Long> instants() {
    return script().events().stream().map(Event::now).distinct().toList();
  }

  /** An instant with no heartbeat costs a step that only moves the clock. */
  private void joinTheInstantBefore(long instant) {
    boolean beats = script().events().contains(new Event.Timeout(instant));
    if (!beats) {
      long before = instants().stream().filter(time -> time < instant).reduce(instant, (a, b) -> b);
      retime(time -> time == instant ? before : time);
    }
  }

  private boolean retime(LongUnaryOperator change) {
    List<Event> events = new ArrayList<>();
    long latest = Long.MIN_VALUE;
    for (Event event : script().events()) {
      long now = change.applyAsLong(event.now());
      if (now < latest) {
        return false;
      }
      latest = now;
      events.add(at(now, withProposal(event, p -> p.withTime(change.applyAsLong(p.time())))));
    }
    return attempt(script().node(), events);
  }

  private static Event withProposal(Event event, UnaryOperator<Proposal> change) {
    return event instanceof Event.Delivery got && got.message() instanceof Proposal proposal
        ? new Event.Delivery(got.now(), got.from(), change.apply(proposal))
        : event;
  }

  private static Event at(long now, Event event) {
    return switch (event.type()) {
      case START -> new Event.Start(now);
      case TIMEOUT -> new Event.Timeout(now);
      case SUBMISSION -> new Event.Submission(now, ((Event.Submission) event).tx());
      case DELIVERY ->
          new Event.Delivery(
              now, ((Event.Delivery) event).from(), ((Event.Delivery) event).message());
      case BOOT -> {
        Event.Boot boot = (Event.Boot) event;
        yield new Event.Boot(
            now, boot.ledgers(), boot.validator(), boot.inSync(), boot.buildTime(), boot.jump());
      }
      case ALARM -> new Event.Alarm(now, ((Event.Alarm) event).timer());
      case SET_ACQUIRED ->
          new Event.SetAcquired(
              now, ((Event.SetAcquired) event).id(), ((Event.SetAcquired) event).txns());
      case LEDGER_ACQUIRED ->
          new Event.LedgerAcquired(now, ((Event.LedgerAcquired) event).ledgers());
      case ACQUIRE_FAILED -> new Event.AcquireFailed(now, ((Event.AcquireFailed) event).id());
      case TRUST -> new Event.Trust(now, ((Event.Trust) event).unl());
      case CLOCK_JUMP -> new Event.ClockJump(now, ((Event.ClockJump) event).by());
    };
  }

  private boolean attempt(NodeConfig node, List<Event> events) {
    Script other = new Script(node, events, script().lineage());
    if (other.isLike(script()) || runs >= MAX_RUNS || eventsReplayed >= MAX_EVENTS) {
      return false;
    }
    runs++;
    eventsReplayed += boots() ? events.size() : 0;
    Optional<Violation> still = compare.apply(other);
    still.ifPresent(violation -> best = violation);
    return still.isPresent();
  }
}
