package org.ripplespec.simulator.internal.check;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.ripplespec.api.Hash;
import org.ripplespec.api.Ledger;
import org.ripplespec.simulator.internal.Describe;
import org.ripplespec.simulator.internal.run.Contents;
import org.ripplespec.simulator.internal.run.LedgerAt;
import org.ripplespec.simulator.internal.run.RunRecord;
import org.ripplespec.support.internal.Times;

/** Looks for two correct nodes that fully validated ledgers on different branches. */
final class Forks {
  private final RunRecord run;
  private final Contents contents;

  /** For each ledger, the first two nodes to validate it: enough to find a pair of two nodes. */
  private final Map<Hash, List<LedgerAt>> validators = new LinkedHashMap<>();

  private boolean ancestryUnknown;

  Forks(RunRecord run) {
    this.run = run;
    this.contents = run.contents();
    run.correct().stream()
        .flatMap(node -> run.validated(node).stream())
        .sorted(Comparator.comparingLong(LedgerAt::time))
        .forEachOrdered(this::note);
  }

  private void note(LedgerAt validated) {
    List<LedgerAt> first =
        validators.computeIfAbsent(validated.ledger().id(), unused -> new ArrayList<>());
    if (first.isEmpty() || (first.size() == 1 && !first.get(0).node().equals(validated.node()))) {
      first.add(validated);
    }
  }

  Verdict judge() {
    List<List<LedgerAt>> inTime = List.copyOf(validators.values());
    if (!isOneChain(inTime)) {
      for (int later = 1; later < inTime.size(); later++) {
        Verdict fork = forkWithEarlier(inTime.get(later), inTime.subList(0, later));
        if (fork != null) {
          return fork;
        }
      }
    }
    if (ancestryUnknown) {
      return Verdict.undecided(
          "a fully validated ledger has an ancestor that no message showed", run.until());
    }
    return Verdict.holds(
        validators.isEmpty()
            ? "no correct node has fully validated a ledger"
            : "no two correct nodes fully validated ledgers on different branches",
        run.until());
  }

  /** The usual case, settled in one pass. */
  private boolean isOneChain(List<List<LedgerAt>> all) {
    Optional<Ledger> top =
        all.stream().map(first -> first.get(0).ledger()).max(Comparator.comparing(Ledger::seq));
    Set<Hash> chain = top.map(this::ancestry).orElse(Set.of());
    return chain.containsAll(validators.keySet());
  }

  private @Nullable Verdict forkWithEarlier(List<LedgerAt> later, List<List<LedgerAt>> earlier) {
    Ledger ledger = later.get(0).ledger();
    Set<Hash> ancestry = ancestry(ledger);
    for (List<LedgerAt> other : earlier) {
      Ledger rival = other.get(0).ledger();
      if (!ancestry.contains(rival.id()) && conflict(ledger, rival)) {
        for (LedgerAt a : other) {
          for (LedgerAt b : later) {
            if (!a.node().equals(b.node())) {
              String explanation = tell(a) + ", and " + tell(b);
              return Verdict.violated(
                  explanation, Math.max(a.time(), b.time()), a.node(), b.node());
            }
          }
        }
      }
    }
    return null;
  }

  private boolean conflict(Ledger one, Ledger other) {
    Set<Hash> ofOne = ancestry(one);
    Set<Hash> ofOther = ancestry(other);
    if (ofOne.contains(other.id()) || ofOther.contains(one.id())) {
      return false;
    }
    // They are apart if their lines meet lower down, or else if both reach one sequence number.
    boolean apart =
        !Collections.disjoint(ofOne, ofOther)
            || (one.seq() - ofOne.size() < other.seq() && other.seq() - ofOther.size() < one.seq());
    ancestryUnknown |= !apart;
    return apart;
  }

  /** The IDs of the ledger and its ancestors, as far as they are known. */
  private Set<Hash> ancestry(Ledger ledger) {
    Set<Hash> ids = new HashSet<>(Set.of(ledger.id()));
    Ledger at = ledger;
    while (at != null && !at.parentId().equals(Hash.ZERO) && ids.add(at.parentId())) {
      at = contents.find(at.parentId());
    }
    return ids;
  }

  private static String tell(LedgerAt validated) {
    return "node %s fully validated %s at %s"
        .formatted(
            validated.node(), Describe.ledger(validated.ledger()), Times.format(validated.time()));
  }
}
