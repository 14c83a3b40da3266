package org.ripplespec.report.internal.run;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;
import org.ripplespec.api.Tx;

/** An instant at which nodes act, or a stretch between two in which messages only arrive. */
record Moment(List<Moment.Item> items) {
  /** A happening, and the lane that shows it. */
  record Item(Lane lane, Happening what) {}

  /** An action, without its times and its ledger. */
  private record Shape(int lane, Action.Kind kind, List<Tx> txs, String how) {}

  private static final Set<Action.Kind> ONE_FOR_EACH_TX =
      Set.of(Action.Kind.SUBMIT, Action.Kind.RELAY, Action.Kind.EXECUTE);

  long from() {
    return items.get(0).what.time();
  }

  long to() {
    return items.get(items.size() - 1).what.time();
  }

  String when() {
    return from() == to()
        ? Words.time(from())
        : Words.time(from()).replace(" s", "-") + Words.time(to());
  }

  /** What the lane did, with its submissions, its gossip and its executions each as one action. */
  List<Action> actions(Lane lane) {
    Map<Action, List<Tx>> merged = new LinkedHashMap<>();
    for (Action action : of(lane).flatMap(what -> what.actions().stream()).toList()) {
      boolean single = ONE_FOR_EACH_TX.contains(action.kind());
      merged
          .computeIfAbsent(
              single ? action.withTxs(List.of()) : action, key -> new ArrayList<>(key.txs()))
          .addAll(single ? action.txs() : List.of());
    }
    List<Action> actions = new ArrayList<>();
    merged.forEach((action, txs) -> actions.add(action.withTxs(txs)));
    return actions;
  }

  List<Happening.Arrival> arrivals(Lane lane) {
    return of(lane).flatMap(what -> Stream.ofNullable(what.arrival())).toList();
  }

  private Stream<Happening> of(Lane lane) {
    return items.stream().filter(item -> item.lane.index() == lane.index()).map(Item::what);
  }

  private Stream<Action> actions() {
    return items.stream().flatMap(item -> item.what.actions().stream());
  }

  /** What happens in a word or two, for the head of a column. */
  String verbs() {
    List<String> verbs =
        actions()
            .filter(action -> !action.goesWithoutSaying())
            .map(Action::verb)
            .distinct()
            .toList();
    if (verbs.isEmpty()) {
      boolean allMissed =
          items.stream()
              .map(item -> item.what.arrival())
              .allMatch(arrival -> arrival != null && arrival.missed() != null);
      return allMissed ? "miss" : "receive";
    }
    return String.join(", ", verbs);
  }

  /** The kinds of landmark among its actions, whoever did them. */
  List<?> landmarks() {
    return actions()
        .filter(Action::isLandmark)
        .map(action -> List.of(action.kind(), action.ledger() == null, action.detail()))
        .toList();
  }

  /** Equal for moments that differ only in their times and in the ledgers' numbers. */
  Set<?> pattern() {
    Set<Shape> shapes = new HashSet<>();
    for (Item item : items) {
      for (Action action : item.what.actions()) {
        shapes.add(
            new Shape(item.lane.index(), action.kind(), action.txs(), "did " + action.detail()));
      }
      Happening.Arrival arrival = item.what.arrival();
      if (arrival != null) {
        String how = arrival.missed() == null ? "got" : "missed";
        shapes.add(new Shape(item.lane.index(), arrival.sent().kind(), arrival.sent().txs(), how));
      }
    }
    return shapes;
  }
}
