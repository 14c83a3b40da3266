package org.ripplespec.simulator.internal.check;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.ripplespec.api.NodeId;
import org.ripplespec.api.Tx;
import org.ripplespec.simulator.internal.Describe;
import org.ripplespec.simulator.internal.run.Outcomes;
import org.ripplespec.simulator.internal.run.RunRecord;
import org.ripplespec.simulator.internal.run.TxAt;
import org.ripplespec.support.internal.Times;

/** Integrity and total order, which have no deadline. */
final class Safety {
  private Safety() {}

  static Verdict integrity(RunRecord run) {
    Map<Tx, Long> origins = run.outcomes().origins();
    boolean sawAll = !run.outcomes().gaps().contains(Outcomes.Gap.SUBMISSIONS);
    Verdict open = null;
    for (NodeId node : run.correct()) {
      Map<Tx, Long> seen = new HashMap<>();
      for (TxAt execution : run.executed(node)) {
        Long before = seen.put(execution.tx(), execution.time());
        if (before != null) {
          return breach(execution, "as it already had at " + Times.format(before));
        }
        if (origins.getOrDefault(execution.tx(), Long.MAX_VALUE) > execution.time()) {
          if (sawAll) {
            return breach(execution, "though nobody had submitted it");
          }
          String doubt = breach(execution, "and nobody was seen to submit it").explanation();
          open = open != null ? open : Verdict.undecided(doubt, run.until());
        }
      }
    }
    if (open != null) {
      return open;
    }
    return Verdict.holds(
        "no correct node executed a transaction twice, or one that was not submitted", run.until());
  }

  private static Verdict breach(TxAt execution, String why) {
    String explanation =
        "node %s executed %s at %s, %s"
            .formatted(
                execution.node(), Describe.tx(execution.tx()), Times.format(execution.time()), why);
    return Verdict.violated(explanation, execution.time(), execution.node());
  }

  /** Goes by first executions: a repeat is a matter for integrity. */
  static Verdict totalOrder(RunRecord run) {
    Set<List<Tx>> sequences = new HashSet<>();
    List<Map<Tx, TxAt>> distinct = new ArrayList<>();
    for (NodeId node : run.correct()) {
      Map<Tx, TxAt> ours = Judge.firstExecutions(run, node);
      if (sequences.add(List.copyOf(ours.keySet()))) {
        for (Map<Tx, TxAt> theirs : distinct) {
          Verdict clash = clash(shared(theirs, ours), shared(ours, theirs), run.until());
          if (clash != null) {
            return clash;
          }
        }
        distinct.add(ours);
      }
    }
    return Verdict.holds("correct nodes executed shared transactions in one order", run.until());
  }

  private static List<TxAt> shared(Map<Tx, TxAt> ours, Map<Tx, TxAt> theirs) {
    return ours.values().stream().filter(execution -> theirs.containsKey(execution.tx())).toList();
  }

  private static @Nullable Verdict clash(List<TxAt> one, List<TxAt> other, long now) {
    for (int i = 0; i < one.size(); i++) {
      TxAt a = one.get(i);
      TxAt b = other.get(i);
      if (!a.tx().equals(b.tx())) {
        String explanation =
            "node %s executed %s before %s, and node %s after it"
                .formatted(a.node(), Describe.tx(a.tx()), Describe.tx(b.tx()), b.node());
        return Verdict.violated(explanation, now, a.node(), b.node());
      }
    }
    return null;
  }
}
