package org.ripplespec.simulator.internal.run;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.ripplespec.api.NodeMap;
import org.ripplespec.api.Tx;

/**
 * What went into a network, and what each node made final.
 *
 * @param sentByByzantine when a Byzantine node first sent each transaction, which nobody need have
 *     submitted
 * @param gaps what may have happened unseen; the simulator sees everything
 */
public record Outcomes(
    List<TxAt> submissions,
    Map<Tx, Long> sentByByzantine,
    NodeMap<List<TxAt>> executed,
    NodeMap<List<LedgerAt>> validated,
    Set<Gap> gaps) {
  static final Outcomes NONE =
      new Outcomes(List.of(), Map.of(), NodeMap.empty(), NodeMap.empty(), Set.of());

  /** A kind of fact of which a record may lack some. */
  public enum Gap {
    SUBMISSIONS,
    EXECUTIONS,
    PROPOSALS
  }

  /** When each transaction was first submitted, or first sent by a Byzantine node. */
  public Map<Tx, Long> origins() {
    Map<Tx, Long> origins = new HashMap<>(sentByByzantine);
    submissions.forEach(submission -> origins.merge(submission.tx(), submission.time(), Math::min));
    return origins;
  }
}
