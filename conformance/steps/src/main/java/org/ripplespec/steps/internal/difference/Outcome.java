package org.ripplespec.steps.internal.difference;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.ripplespec.api.NodeId;
import org.ripplespec.simulator.internal.check.Guarantee;
import org.ripplespec.simulator.internal.check.Judge;
import org.ripplespec.simulator.internal.check.Verdict;
import org.ripplespec.simulator.internal.run.RunRecord;

/**
 * What a network came to, whether or not its scenario asked.
 *
 * @param breaches the safety properties that it violated, each with how
 * @param lapses those of validity and agreement that it violated
 * @param finalLedgers how many its correct nodes fully validated, added up over the nodes
 * @param executions the same for the transactions that they executed
 */
public record Outcome(
    Map<String, String> breaches, List<Guarantee> lapses, long finalLedgers, long executions) {
  public static Outcome of(RunRecord run) {
    Map<String, String> breaches = new LinkedHashMap<>();
    note(breaches, "a fork", Judge.noFork(run));
    note(breaches, "a violation of integrity", Judge.of(run, Guarantee.INTEGRITY));
    note(breaches, "a violation of total order", Judge.of(run, Guarantee.TOTAL_ORDER));
    List<Guarantee> lapses =
        Stream.of(Guarantee.VALIDITY, Guarantee.AGREEMENT)
            .filter(promise -> Judge.of(run, promise).isViolated())
            .toList();
    long finalLedgers = 0;
    long executions = 0;
    for (NodeId node : run.correct()) {
      finalLedgers += run.validated(node).size();
      executions += run.executed(node).size();
    }
    return new Outcome(breaches, lapses, finalLedgers, executions);
  }

  private static void note(Map<String, String> breaches, String name, Verdict verdict) {
    if (verdict.isViolated()) {
      breaches.put(name, verdict.explanation());
    }
  }

  /** The first breach that the other run does not have too. */
  Optional<String> breachBeyond(Outcome other) {
    return breaches.entrySet().stream()
        .filter(breach -> !other.breaches.containsKey(breach.getKey()))
        .map(breach -> breach.getKey() + ": " + breach.getValue())
        .findFirst();
  }

  /** Whether it left a transaction behind that the other run did not, or got under half as far. */
  boolean stallsBeside(Outcome other) {
    return !other.lapses.containsAll(lapses)
        || 2 * finalLedgers < other.finalLedgers
        || 2 * executions < other.executions;
  }
}
