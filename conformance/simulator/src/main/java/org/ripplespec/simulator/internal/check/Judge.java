package org.ripplespec.simulator.internal.check;

import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Set;
import org.ripplespec.api.NodeId;
import org.ripplespec.api.Tx;
import org.ripplespec.simulator.internal.run.Outcomes;
import org.ripplespec.simulator.internal.run.RunRecord;
import org.ripplespec.simulator.internal.run.TxAt;

/** Judges a record, over its correct nodes. What the record cannot show is undecided. */
public final class Judge {
  /** What "eventually" means unless a scenario says otherwise. */
  public static final long EVENTUALLY = 60_000;

  private Judge() {}

  public static Verdict of(RunRecord run, Guarantee guarantee) {
    return of(run, guarantee, EVENTUALLY);
  }

  public static Verdict of(RunRecord run, Guarantee guarantee, long within) {
    Verdict seen =
        switch (guarantee) {
          case VALIDITY -> new Liveness(run, within).validity();
          case AGREEMENT -> new Liveness(run, within).agreement();
          case INTEGRITY -> Safety.integrity(run);
          case TOTAL_ORDER -> Safety.totalOrder(run);
        };
    Set<Outcomes.Gap> gaps = run.outcomes().gaps();
    // An unseen execution may have met an obligation, but undoes no breach of safety.
    boolean live = guarantee == Guarantee.VALIDITY || guarantee == Guarantee.AGREEMENT;
    if (gaps.contains(Outcomes.Gap.EXECUTIONS) && (live || !seen.isViolated())) {
      return Verdict.undecided("the record may lack some of what nodes executed", run.until());
    }
    if (gaps.contains(Outcomes.Gap.SUBMISSIONS)
        && guarantee == Guarantee.VALIDITY
        && seen.holds()) {
      return Verdict.undecided("the record may lack some of what was submitted", run.until());
    }
    return seen;
  }

  /** Violated if the ledger has forked. */
  public static Verdict noFork(RunRecord run) {
    return new Forks(run).judge();
  }

  /** A node's first execution of each transaction, in order. */
  static Map<Tx, TxAt> firstExecutions(RunRecord run, NodeId node) {
    Map<Tx, TxAt> first = new LinkedHashMap<>();
    run.executed(node).forEach(execution -> first.putIfAbsent(execution.tx(), execution));
    return first;
  }
}
