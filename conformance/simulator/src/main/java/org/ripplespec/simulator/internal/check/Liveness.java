package org.ripplespec.simulator.internal.check;

import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;
import org.ripplespec.api.NodeId;
import org.ripplespec.api.NodeSet;
import org.ripplespec.api.Tx;
import org.ripplespec.simulator.internal.Describe;
import org.ripplespec.simulator.internal.run.RunRecord;
import org.ripplespec.simulator.internal.run.TxAt;
import org.ripplespec.support.internal.Times;

/** Validity and agreement: each obliges a node to execute a transaction by a deadline. */
final class Liveness {
  private final RunRecord run;
  private final long within;
  private final Map<NodeId, Map<Tx, TxAt>> executions = new TreeMap<>();
  private @Nullable Verdict earliestViolation;
  private @Nullable Verdict latestOpen;

  Liveness(RunRecord run, long within) {
    this.run = run;
    this.within = within;
    run.correct().forEach(node -> executions.put(node, Judge.firstExecutions(run, node)));
  }

  Verdict validity() {
    for (TxAt submission : run.outcomes().submissions()) {
      if (executions.containsKey(submission.node())) {
        oblige(submission.node(), submission, "submitted");
      }
    }
    return verdict("every correct node executed what it submitted");
  }

  Verdict agreement() {
    Map<Tx, TxAt> earliest = new TreeMap<>();
    for (Map<Tx, TxAt> ofNode : executions.values()) {
      ofNode.forEach((tx, at) -> earliest.merge(tx, at, (a, b) -> b.time() < a.time() ? b : a));
    }
    for (TxAt execution : earliest.values()) {
      executions.keySet().forEach(node -> oblige(node, execution, "executed"));
    }
    return verdict("every correct node executed the same transactions");
  }

  private void oblige(NodeId debtor, TxAt cause, String verb) {
    long deadline = cause.time() + within;
    TxAt done = executions.getOrDefault(debtor, Map.of()).get(cause.tx());
    if (done != null && done.time() <= deadline) {
      return;
    }
    if (deadline <= run.until()) {
      if (earliestViolation == null || deadline < earliestViolation.time()) {
        String outcome =
            done == null
                ? "had not executed it by " + Times.format(deadline)
                : "executed it only at " + Times.format(done.time());
        String explanation = story(cause, verb, debtor, outcome);
        earliestViolation = Verdict.violated(explanation, deadline, cause.node(), debtor);
      }
    } else if (latestOpen == null || deadline > latestOpen.time()) {
      String outcome =
          "may still execute it; let the network run until "
              + Times.format(deadline)
              + " to decide";
      NodeSet witnesses = NodeSet.of(List.of(cause.node(), debtor));
      String explanation = story(cause, verb, debtor, outcome);
      latestOpen = new Verdict(Verdict.Status.UNDECIDED, explanation, witnesses, deadline);
    }
  }

  private static String story(TxAt cause, String verb, NodeId debtor, String outcome) {
    String subject = debtor.equals(cause.node()) ? " and " : ", and node " + debtor + " ";
    return "node %s %s %s at %s%s%s"
        .formatted(
            cause.node(),
            verb,
            Describe.tx(cause.tx()),
            Times.format(cause.time()),
            subject,
            outcome);
  }

  private Verdict verdict(String ifItHolds) {
    if (earliestViolation != null) {
      return earliestViolation;
    }
    return latestOpen != null ? latestOpen : Verdict.holds(ifItHolds, run.until());
  }
}
