package org.ripplespec.steps.internal;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.BiConsumer;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.ripplespec.api.Effect;
import org.ripplespec.api.Event;
import org.ripplespec.api.NodeId;
import org.ripplespec.api.NodeSet;
import org.ripplespec.simulator.internal.Actor;
import org.ripplespec.simulator.internal.Describe;
import org.ripplespec.simulator.internal.Trace;
import org.ripplespec.simulator.internal.forms.EffectForms;
import org.ripplespec.simulator.internal.forms.MessageForms;
import org.ripplespec.support.internal.Times;

/** Picks from a trace the few events that explain a failure. */
final class Story {
  private static final int HEAD = 6;
  private static final int TAIL = 4;

  /** How many of the last faults, and of the last transactions, are told wherever they lie. */
  private static final int LATE = 3;

  private enum Sort {
    CRASH,
    LOSS,
    TRANSACTION,
    FINAL_LEDGER,
    ROUTINE
  }

  /** Nodes that did the same at the same time share a line. */
  private record Beat(long time, String what, Sort sort) {}

  private Story() {}

  /** What those nodes, or all if none are named, did and suffered up to that time. */
  static List<String> tell(Trace trace, NodeSet about, long until) {
    Map<Beat, Set<NodeId>> beats = new LinkedHashMap<>();
    BiConsumer<Beat, Actor> note =
        (beat, actor) -> beats.computeIfAbsent(beat, unused -> new HashSet<>()).add(actor.node());
    Predicate<Actor> matters = actor -> about.isEmpty() || about.contains(actor.node());
    for (Trace.Entry entry :
        Stream.concat(trace.entries().stream(), trace.ending().stream()).toList()) {
      if (entry.time() > until) {
        break;
      }
      if (entry instanceof Trace.Crashed crashed) {
        note.accept(new Beat(entry.time(), "crashes", Sort.CRASH), crashed.actor());
      } else if (entry instanceof Trace.Dropped dropped && matters.test(dropped.to())) {
        String what = "misses " + MessageForms.words(dropped.packet().message());
        note.accept(new Beat(entry.time(), what, Sort.LOSS), dropped.to());
      } else if (entry instanceof Trace.Handled handled
          && !Trace.isQuiet(handled.effects())
          && (matters.test(handled.actor()) || handled.event() instanceof Event.Submission)) {
        note.accept(beat(handled), handled.actor());
      }
    }
    return lines(beats, trace.leftOut() > trace.ending().size());
  }

  private static Beat beat(Trace.Handled handled) {
    List<Effect> actions =
        handled.effects().stream().filter(e -> !(e instanceof Effect.StartTimer)).toList();
    Sort sort = Sort.ROUTINE;
    if (actions.stream().anyMatch(Story::movesTransactions)) {
      sort = Sort.TRANSACTION;
    } else if (actions.stream().anyMatch(Effect.FullyValidated.class::isInstance)) {
      sort = Sort.FINAL_LEDGER;
    }
    return new Beat(handled.time(), EffectForms.words(actions), sort);
  }

  private static boolean movesTransactions(Effect effect) {
    return effect instanceof Effect.Execute
        || (effect instanceof Effect.Broadcast broadcast
            && Describe.transactionsIn(broadcast.message()).findAny().isPresent());
  }

  /** How it began and ended, and between those the last faults, transactions and final ledger. */
  private static Set<Beat> chosen(List<Beat> all) {
    Set<Beat> chosen = new HashSet<>(last(all, TAIL));
    all.stream()
        .filter(beat -> beat.sort != Sort.ROUTINE && beat.sort != Sort.FINAL_LEDGER)
        .limit(HEAD)
        .forEach(chosen::add);
    chosen.addAll(last(only(Sort.CRASH, all), LATE));
    chosen.addAll(last(onsets(only(Sort.LOSS, all)), LATE));
    chosen.addAll(last(onsets(only(Sort.TRANSACTION, all)), LATE));
    chosen.addAll(last(only(Sort.FINAL_LEDGER, all), 1));
    return chosen;
  }

  private static List<Beat> only(Sort sort, List<Beat> all) {
    return all.stream().filter(beat -> beat.sort == sort).toList();
  }

  /** Each that comes after a pause, such as the first loss of an outage. */
  private static List<Beat> onsets(List<Beat> beats) {
    return IntStream.range(0, beats.size())
        .filter(i -> i == 0 || beats.get(i).time - beats.get(i - 1).time >= Trace.PAUSE)
        .mapToObj(beats::get)
        .toList();
  }

  private static List<Beat> last(List<Beat> beats, int count) {
    return beats.subList(Math.max(0, beats.size() - count), beats.size());
  }

  private static List<String> lines(Map<Beat, Set<NodeId>> beats, boolean cut) {
    if (beats.isEmpty()) {
      return List.of();
    }
    List<String> lines = new ArrayList<>(List.of("what led there:"));
    Set<Beat> chosen = chosen(List.copyOf(beats.keySet()));
    boolean skipping = false;
    for (Map.Entry<Beat, Set<NodeId>> entry : beats.entrySet()) {
      Beat beat = entry.getKey();
      boolean shown = chosen.contains(beat);
      if (shown) {
        NodeSet nodes = NodeSet.of(entry.getValue());
        String who = (nodes.size() > 1 ? "each of " : "") + Describe.nodes(nodes);
        lines.add("  %9s  %s %s".formatted(Times.format(beat.time), who, beat.what));
      } else if (!skipping) {
        lines.add("  %9s".formatted("..."));
      }
      skipping = !shown;
    }
    if (cut) {
      lines.add("  (from the middle of this long run, only faults and transactions were kept)");
    }
    return lines;
  }
}
