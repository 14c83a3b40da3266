package org.ripplespec.report.internal.run;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.Function;
import java.util.stream.Collectors;
import org.ripplespec.api.Ledger;
import org.ripplespec.api.NodeSet;
import org.ripplespec.api.Tx;
import org.ripplespec.report.internal.run.Action.Kind;
import org.ripplespec.report.internal.run.Happening.Arrival;
import org.ripplespec.report.internal.run.Viewpoint.Backing;
import org.ripplespec.simulator.internal.Describe;
import org.ripplespec.simulator.internal.MessageKind;
import org.ripplespec.simulator.internal.Observer;
import org.ripplespec.support.internal.Text;

/** Tells a moment in sentences. Nodes of which the same is true share one. */
record Narrator(LedgerTree ledgers, NodeSet everyone) {
  private static final int MAX_TALLIES = 3;

  /** By the text of a node's note. */
  private static final Map<String, String> MODES =
      Map.of(
          "proposing", "went back to proposing",
          "observing", "began to observe",
          "wrong ledger", "turned out to be on the wrong ledger",
          "switched", "switched to the preferred ledger");

  private static final Map<String, String> ENDINGS =
      Map.of(
          Action.CONSENSUS,
          "reached consensus",
          "stalled",
          "ended a round whose voting had stalled",
          "moved on",
          "ended a round from which the others had moved on",
          "expired",
          "ended a round that had expired");

  /** The viewpoints must have followed the run to the end of the moment. */
  List<String> tell(Moment moment, List<Viewpoint> views) {
    Map<String, List<Lane>> told = new LinkedHashMap<>();
    List<Lane> starting = new ArrayList<>();

    for (Viewpoint view : views) {
      List<Action> actions = new ArrayList<>(moment.actions(view.lane));
      if (actions.removeIf(action -> action.kind() == Kind.START)) {
        starting.add(view.lane);
      }
      List<Arrival> own = view.lane.isByzantine() ? List.of() : moment.arrivals(view.lane);
      if (view.lane.isByzantine()) {
        // What it hears and concludes binds nobody; only what it sends does.
        actions.removeIf(action -> action.kind() == Kind.VALIDATE);
        actions.removeIf(action -> action.kind() == Kind.EXECUTE);
      }
      List<String> clauses = heard(own, actions, view);
      actions.forEach(action -> clauses.add(did(action, view)));
      clauses.addAll(missed(own));
      if (!clauses.isEmpty()) {
        told.computeIfAbsent(join(clauses), unused -> new ArrayList<>()).add(view.lane);
      }
    }
    List<String> sentences = new ArrayList<>();
    if (!starting.isEmpty()) {
      sentences.add(Words.capital(nodes(starting)) + " started.");
    }
    told.forEach((what, lanes) -> sentences.add(Words.capital(who(lanes)) + " " + what + "."));
    return sentences.isEmpty() ? List.of("Only Byzantine nodes heard anything.") : sentences;
  }

  /** Who did something that is not yet among the {@code told}, to which it is added. */
  static List<String> firsts(Moment moment, Set<String> told) {
    Map<String, NodeSet> doers = new LinkedHashMap<>();
    for (Moment.Item item : moment.items()) {
      item.what().actions().stream()
          .filter(Action::isLandmark)
          .map(Narrator::headline)
          .filter(deed -> !deed.isEmpty() && !told.contains(deed))
          .forEach(deed -> doers.merge(deed, item.lane().nodes(), NodeSet::union));
    }
    told.addAll(doers.keySet());
    Map<NodeSet, List<String>> deeds = new LinkedHashMap<>();
    doers.forEach((deed, nodes) -> deeds.computeIfAbsent(nodes, no -> new ArrayList<>()).add(deed));
    return deeds.entrySet().stream()
        .map(
            each ->
                Words.capital(Describe.nodes(each.getKey())) + " " + join(each.getValue()) + ".")
        .toList();
  }

  /** Names no ledger and no set, so that it is the same each time that it happens. */
  private static String headline(Action action) {
    return switch (action.kind()) {
      case BUILD, SIGN, SIGN_PARTIAL -> "built a ledger (" + action.detail() + ")";
      case FETCH -> "began to fetch " + sort(action);
      case FETCH_FAILED -> "failed to fetch " + sort(action);
      case CHANGE_MODE -> mode(action);
      case END_ROUND -> ending(action);
      case RESTART -> "restarted";
      case CRASH -> "crashed";
      case BOW_OUT -> "bowed out of a round";
      case NEW_UNL -> "got a new UNL";
      case CLOCK_JUMP -> "saw the clock jump";
      default -> "";
    };
  }

  private static String sort(Action request) {
    if (request.ledger() != null) {
      return "a ledger";
    }
    return request.detail().isEmpty() ? "a set" : request.detail();
  }

  private static String mode(Action note) {
    return MODES.getOrDefault(note.detail(), "changed to the mode " + Text.quote(note.detail()));
  }

  private static String ending(Action note) {
    return ENDINGS.getOrDefault(note.detail(), "ended the round as " + Text.quote(note.detail()));
  }

  private List<String> heard(List<Arrival> arrivals, List<Action> actions, Viewpoint view) {
    List<Action> sent =
        arrivals.stream().filter(arrival -> arrival.missed() == null).map(Arrival::sent).toList();
    List<String> clauses = new ArrayList<>();
    List<Tx> gossip =
        only(sent, Kind.RELAY).stream().flatMap(one -> one.txs().stream()).distinct().toList();
    if (!gossip.isEmpty()) {
      clauses.add("heard of " + Words.txs(gossip));
    }
    List<Action> proposals = only(sent, Kind.PROPOSE);
    if (proposals.stream().anyMatch(view.round()::containsValue)) {
      clauses.add(votes(view) + closeTimes(view));
    } else if (!proposals.isEmpty()) {
      clauses.add("received " + Text.count(proposals.size(), "proposal") + " for another round");
    }
    int leavers = only(sent, Kind.BOW_OUT).size();
    if (leavers > 0) {
      clauses.add("heard " + Text.count(leavers, "peer") + " leave a round");
    }
    List<Action> validations = only(sent, Kind.SIGN, Kind.SIGN_PARTIAL);
    if (!validations.isEmpty() && only(actions, Kind.VALIDATE).isEmpty()) {
      Ledger last = Objects.requireNonNull(validations.get(validations.size() - 1).ledger());
      clauses.add(validations(view, last.seq()));
    }
    if (!only(sent, Kind.ANSWER).isEmpty()) {
      clauses.add("received ledgers from a peer");
    }
    only(sent, Kind.SEND_UNKNOWN).stream()
        .distinct()
        .forEach(one -> clauses.add("received " + one.detail() + " that no node holds"));
    return clauses;
  }

  private static List<Action> only(List<Action> actions, Kind... kinds) {
    return actions.stream().filter(action -> List.of(kinds).contains(action.kind())).toList();
  }

  private static String closeTimes(Viewpoint view) {
    List<Backing<String>> times = view.closeTimes();
    return times.isEmpty()
        ? ""
        : " (close times before rounding: "
            + tallies(times, time -> time.nodes().size() + " for " + time.what())
            + ")";
  }

  private static String votes(Viewpoint view) {
    String held = "had " + Text.count(view.round().size(), "trusted proposal");
    List<Backing<Tx>> votes = view.votes();
    return votes.isEmpty()
        ? held + ", with no transactions"
        : held
            + ": "
            + tallies(votes, vote -> Describe.tx(vote.what()) + " was in " + vote.nodes().size());
  }

  private String validations(Viewpoint view, long seq) {
    List<Backing<Ledger>> held = view.validations(seq);
    String of = " of " + view.unl.size() + " for ledger ";
    return held.isEmpty()
        ? "received validations that do not count"
        : "had trusted validations: "
            + tallies(held, one -> one.nodes().size() + of + ledgers.name(one.what()));
  }

  private static <T> String tallies(List<T> all, Function<T, String> toWords) {
    String some = all.stream().limit(MAX_TALLIES).map(toWords).collect(Collectors.joining(", "));
    return all.size() > MAX_TALLIES ? some + ", and so on" : some;
  }

  private static List<String> missed(List<Arrival> arrivals) {
    Map<String, Integer> counts = new TreeMap<>();
    for (Arrival arrival : arrivals) {
      if (arrival.missed() != null) {
        String how = arrival.missed() == Observer.Drop.WITHHELD ? "withheld " : "";
        counts.merge(how + MessageKind.of(arrival.packet().message()).noun(), 1, Integer::sum);
      }
    }
    return counts.entrySet().stream()
        .map(entry -> "missed " + Text.count(entry.getValue(), entry.getKey()))
        .toList();
  }

  private String did(Action action, Viewpoint view) {
    String txs = Words.txs(action.txs());
    return switch (action.kind()) {
      case START -> "started";
      case RESTART -> "restarted on ledger " + name(action) + ", with all else forgotten";
      case CRASH -> "crashed";
      case NEW_UNL -> "got a new UNL, " + action.detail();
      case CLOCK_JUMP -> "saw the clock jump " + action.detail();
      case SUBMIT -> "submitted " + txs;
      case RELAY -> "passed on " + txs;
      case PROPOSE ->
          "proposed " + (action.txs().isEmpty() ? "an empty ledger" : txs) + closeTime(action);
      case BOW_OUT -> "left the round";
      case CHANGE_MODE -> mode(action);
      case END_ROUND -> ending(action);
      case BUILD -> "built, without signing it, " + newLedger(action);
      case SIGN -> "signed " + newLedger(action);
      case SIGN_PARTIAL -> "sent a partial validation of " + newLedger(action);
      case VALIDATE -> "fully validated " + ledger(action) + backing(action, view);
      case EXECUTE -> "executed " + txs;
      case ASK -> "asked for a missing ledger";
      case ANSWER -> "answered a request for a ledger";
      case FETCH -> "began to fetch " + wanted(action, ledgers);
      case FETCHED -> "fetched " + wanted(action, ledgers);
      case FETCH_FAILED -> "failed to fetch " + wanted(action, ledgers);
      case SEND_UNKNOWN -> "sent " + action.detail() + " that no node holds";
    };
  }

  private static String closeTime(Action proposal) {
    return switch (proposal.closeTime()) {
      case "" -> "";
      case Words.NO_TIME -> " with no close time";
      default -> " with close time " + proposal.closeTime();
    };
  }

  /** What a request is for. */
  static String wanted(Action request, LedgerTree ledgers) {
    Ledger ledger = request.ledger();
    if (ledger != null) {
      return "ledger " + ledgers.name(ledger);
    }
    return request.detail().isEmpty()
        ? "the set with " + Words.txs(request.txs())
        : request.detail();
  }

  private String name(Action action) {
    return ledgers.name(Objects.requireNonNull(action.ledger()));
  }

  private String ledger(Action action) {
    return action.txs().isEmpty()
        ? "the empty ledger " + name(action)
        : "ledger " + name(action) + " with " + Words.txs(action.txs());
  }

  private String newLedger(Action action) {
    String closing = Headers.closing(Objects.requireNonNull(action.ledger()));
    String news = action.detail().isEmpty() ? "" : "; " + action.detail();
    return ledger(action) + (closing.isEmpty() ? "" : " (" + closing + news + ")");
  }

  private static String backing(Action action, Viewpoint view) {
    Ledger ledger = Objects.requireNonNull(action.ledger());
    int signers =
        view.validations(ledger.seq()).stream()
            .filter(one -> one.what().equals(ledger))
            .mapToInt(one -> one.nodes().size())
            .sum();
    int listed = Headers.negativeUnl(ledger).intersection(view.unl).size();
    return " (signed by %s of %s trusted nodes%s)"
        .formatted(
            signers,
            view.unl.size(),
            listed == 0 ? "" : ", with " + listed + " on the negative UNL");
  }

  private String who(List<Lane> lanes) {
    List<Lane> whole = lanes.stream().filter(lane -> lane.toward().isEmpty()).toList();
    String faces =
        lanes.stream()
            .filter(lane -> !lane.toward().isEmpty())
            .collect(Collectors.groupingBy(Lane::toward, TreeMap::new, Collectors.toList()))
            .entrySet()
            .stream()
            .map(side -> nodes(side.getValue()) + " " + side.getKey())
            .collect(Collectors.joining(" and "));
    if (whole.isEmpty()) {
      return "Byzantine " + faces;
    }
    return faces.isEmpty() ? nodes(whole) : nodes(whole) + ", and " + faces + ",";
  }

  private String nodes(List<Lane> lanes) {
    NodeSet nodes = lanes.stream().map(Lane::nodes).reduce(NodeSet.EMPTY, NodeSet::union);
    return nodes.size() > 1 && nodes.equals(everyone) ? "all nodes" : Describe.nodes(nodes);
  }

  private static String join(List<String> clauses) {
    int last = clauses.size() - 1;
    return last == 0
        ? clauses.get(0)
        : String.join("; ", clauses.subList(0, last)) + ", and " + clauses.get(last);
  }
}
