package org.ripplespec.report.internal.run;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.ripplespec.api.ClosedLedger;
import org.ripplespec.api.Effect;
import org.ripplespec.api.Event;
import org.ripplespec.api.Hash;
import org.ripplespec.api.Ledger;
import org.ripplespec.api.Message;
import org.ripplespec.api.NodeSet;
import org.ripplespec.api.Proposal;
import org.ripplespec.api.TxSet;
import org.ripplespec.api.Validation;
import org.ripplespec.report.internal.run.Action.Kind;
import org.ripplespec.report.internal.run.Action.Stand;
import org.ripplespec.report.internal.run.Happening.Arrival;
import org.ripplespec.simulator.internal.Actor;
import org.ripplespec.simulator.internal.Describe;
import org.ripplespec.simulator.internal.Observer;
import org.ripplespec.simulator.internal.Packet;
import org.ripplespec.simulator.internal.Topology;
import org.ripplespec.simulator.internal.Trace;
import org.ripplespec.simulator.internal.run.Contents;

/**
 * Turns the trace of any profile into happenings. It passes over idle heartbeats, status reports,
 * and what a node has no reason to heed.
 */
final class TraceReader {
  private static final int MAX_NOTE = 40;
  private static final Set<Kind> FETCHING = Set.of(Kind.FETCH, Kind.FETCHED, Kind.FETCH_FAILED);

  /** What the reader must remember of a node. */
  private static final class NodeMemory {
    NodeSet unl;
    NodeSet self = NodeSet.EMPTY;
    boolean booted;
    boolean down;
    final Map<Hash, Action> fetching = new HashMap<>();

    NodeMemory(NodeSet unl) {
      this.unl = unl;
    }
  }

  private final Topology topology;
  private final Contents contents;
  private final Map<Actor, NodeMemory> nodes = new HashMap<>();

  /** All receivers of a broadcast share one message. */
  private final IdentityHashMap<Message, Action> sendings = new IdentityHashMap<>();

  private TraceReader(Topology topology, Contents contents) {
    this.topology = topology;
    this.contents = contents;
  }

  static List<Happening> read(Trace trace, Topology topology, Contents contents) {
    TraceReader reader = new TraceReader(topology, contents);
    List<Happening> happenings = new ArrayList<>();
    for (Trace.Entry entry : trace.entries()) {
      Happening happening = reader.read(entry);
      if (happening.arrival() != null || !happening.actions().isEmpty()) {
        happenings.add(happening);
      }
    }
    return happenings;
  }

  private Happening read(Trace.Entry entry) {
    if (entry instanceof Trace.Handled handled) {
      NodeMemory node = memoryOf(handled.actor());
      List<Action> actions = actionsIn(handled, node);
      return new Happening(
          entry.time(), handled.actor(), arrival(node, handled.packet(), null), actions, node.unl);
    }
    if (entry instanceof Trace.Dropped dropped) {
      NodeMemory node = memoryOf(dropped.to());
      Packet packet = node.down ? null : dropped.packet();
      return new Happening(
          entry.time(), dropped.to(), arrival(node, packet, dropped.why()), List.of(), node.unl);
    }
    Actor actor = ((Trace.Crashed) entry).actor();
    NodeMemory node = memoryOf(actor);
    node.down = true;
    node.fetching.clear();
    return new Happening(entry.time(), actor, null, List.of(Action.of(Kind.CRASH, "")), node.unl);
  }

  private NodeMemory memoryOf(Actor actor) {
    return nodes.computeIfAbsent(actor, unused -> new NodeMemory(topology.unl(actor)));
  }

  private @Nullable Arrival arrival(
      NodeMemory to, @Nullable Packet packet, Observer.@Nullable Drop missed) {
    Action sent = packet == null ? null : sending(packet.message());
    if (packet == null
        || sent == null
        || (sent.needsTrust() && !to.unl.contains(packet.from().node()))) {
      return null;
    }
    return new Arrival(packet, sent, missed);
  }

  private List<Action> actionsIn(Trace.Handled handled, NodeMemory node) {
    Action cause = of(handled.event(), handled.actor(), node);
    if (cause == null && handled.effects().isEmpty()) {
      return List.of();
    }
    List<Action> actions = new ArrayList<>();
    Stream.ofNullable(cause).forEach(actions::add);
    for (Effect effect : handled.effects()) {
      Stream.ofNullable(of(effect, node)).forEach(actions::add);
    }
    // What a Byzantine node fetches binds nobody.
    boolean byzantine = topology.role(handled.actor().node()) != null;
    actions.removeIf(action -> byzantine && FETCHING.contains(action.kind()));
    return actions.stream().filter(action -> !isImplied(action, actions)).toList();
  }

  /** Whether another action of the same event already says as much. */
  private static boolean isImplied(Action action, List<Action> all) {
    return all.stream()
        .anyMatch(
            other ->
                switch (other.kind()) {
                  case SUBMIT -> action.kind() == Kind.RELAY;
                  case START, RESTART -> action.kind() == Kind.CHANGE_MODE;
                  case SIGN, SIGN_PARTIAL ->
                      action.kind() == Kind.BUILD
                          && Objects.equals(action.ledger(), other.ledger());
                  default -> false;
                });
  }

  private @Nullable Action of(Event event, Actor actor, NodeMemory node) {
    return switch (event.type()) {
      case START -> Action.of(Kind.START, "");
      case BOOT -> boot((Event.Boot) event, actor, node);
      case SUBMISSION -> Action.of(Kind.SUBMIT, ((Event.Submission) event).tx());
      case SET_ACQUIRED -> end(Kind.FETCHED, ((Event.SetAcquired) event).id(), node);
      case LEDGER_ACQUIRED ->
          end(Kind.FETCHED, last(((Event.LedgerAcquired) event).ledgers()).id(), node);
      case ACQUIRE_FAILED -> end(Kind.FETCH_FAILED, ((Event.AcquireFailed) event).id(), node);
      case TRUST -> {
        node.unl = ((Event.Trust) event).unl().union(node.self);
        yield Action.of(Kind.NEW_UNL, Describe.nodes(((Event.Trust) event).unl()));
      }
      case CLOCK_JUMP -> {
        long by = ((Event.ClockJump) event).by();
        yield Action.of(Kind.CLOCK_JUMP, Words.time(Math.abs(by)) + (by < 0 ? " back" : " ahead"));
      }
      case DELIVERY, TIMEOUT, ALARM -> null;
    };
  }

  /** The detail is the mode in which it begins, unless that is proposing. */
  private static Action boot(Event.Boot boot, Actor actor, NodeMemory node) {
    Kind kind = node.booted ? Kind.RESTART : Kind.START;
    node.booted = true;
    node.down = false;
    node.self = boot.validator() ? NodeSet.of(actor.node().value()) : NodeSet.EMPTY;
    node.unl = node.unl.union(node.self);
    return Action.of(
        kind, last(boot.ledgers()), boot.validator() && boot.inSync() ? "" : "observing");
  }

  private static Ledger last(List<ClosedLedger> branch) {
    return branch.get(branch.size() - 1);
  }

  private @Nullable Action of(Effect effect, NodeMemory node) {
    return switch (effect.type()) {
      case BROADCAST -> sending(((Effect.Broadcast) effect).message());
      case SEND -> sending(((Effect.Send) effect).message());
      case FULLY_VALIDATED ->
          Action.of(Kind.VALIDATE, ((Effect.FullyValidated) effect).ledger(), "");
      case EXECUTE -> Action.of(Kind.EXECUTE, ((Effect.Execute) effect).tx());
      case ANNOUNCE_LEDGER -> made(Kind.BUILD, ((Effect.AnnounceLedger) effect).ledger());
      case ACQUIRE_SET -> fetch(((Effect.AcquireSet) effect).id(), node);
      case ACQUIRE_LEDGER -> fetch(((Effect.AcquireLedger) effect).id(), node);
      case NOTE -> note((Effect.Note) effect);
      case START_TIMER, SET_TIMER, ANNOUNCE_SET -> null;
    };
  }

  private static @Nullable Action note(Effect.Note note) {
    String text = Words.fit(note.text(), MAX_NOTE);
    return switch (note.about()) {
      case "mode" -> Action.of(Kind.CHANGE_MODE, text);
      case "round" -> Action.of(Kind.END_ROUND, text);
      default -> null;
    };
  }

  /** To ask again while a request is open only prolongs it. */
  private @Nullable Action fetch(Hash id, NodeMemory node) {
    Ledger ledger = contents.find(id);
    TxSet set = contents.findSet(id);
    Action request = Action.of(Kind.FETCH, "something that no node holds");
    if (ledger != null) {
      request = Action.of(Kind.FETCH, ledger, "");
    } else if (set != null) {
      request = Action.of(Kind.FETCH, "").withTxs(Action.byText(set));
    }
    return node.fetching.putIfAbsent(id, request) == null ? request : null;
  }

  private static @Nullable Action end(Kind how, Hash id, NodeMemory node) {
    Action request = node.fetching.remove(id);
    return request == null
        ? null
        : new Action(how, request.txs(), request.ledger(), request.detail(), null);
  }

  private @Nullable Action sending(Message message) {
    return sendings.computeIfAbsent(message, this::meaningOf);
  }

  private @Nullable Action meaningOf(Message sent) {
    Message message = contents.spelledOut(sent);
    return switch (message.type()) {
      case SUBMIT -> Action.of(Kind.RELAY, ((Message.Submit) message).tx());
      case PROPOSAL -> proposal((Proposal) message, sent);
      case VALIDATION ->
          made(
              ((Validation) message).partial() ? Kind.SIGN_PARTIAL : Kind.SIGN,
              ((Validation) message).ledger());
      case LEDGER_REQUEST -> Action.of(Kind.ASK, "");
      case LEDGER_REPLY -> Action.of(Kind.ANSWER, "");
      case PROPOSE -> Action.of(Kind.SEND_UNKNOWN, "a proposal of a set");
      case VALIDATE -> Action.of(Kind.SEND_UNKNOWN, "a validation of a ledger");
      case STATUS -> null;
    };
  }

  private static Action proposal(Proposal proposal, Message sent) {
    if (proposal.seq() == Proposal.BOW_OUT) {
      return new Action(Kind.BOW_OUT, List.of(), null, "", new Stand(proposal.prevLedgerId(), ""));
    }
    String closeTime = "";
    if (sent instanceof Message.Propose dated) {
      closeTime =
          dated.closeTime().isPresent() ? Words.time(dated.closeTime().getAsLong()) : Words.NO_TIME;
    }
    return new Action(
        Kind.PROPOSE,
        Action.byText(proposal.txns()),
        null,
        "",
        new Stand(proposal.prevLedgerId(), closeTime));
  }

  private Action made(Kind kind, Ledger ledger) {
    return Action.of(kind, ledger, Headers.news(ledger, contents.find(ledger.parentId())));
  }
}
