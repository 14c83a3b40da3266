package org.ripplespec.steps.internal.glue;

import java.util.List;
import java.util.OptionalLong;
import java.util.function.Function;
import java.util.stream.Collectors;
import org.ripplespec.api.NodeId;
import org.ripplespec.api.NodeSet;
import org.ripplespec.simulator.internal.Describe;
import org.ripplespec.simulator.internal.run.LedgerAt;
import org.ripplespec.steps.internal.Mismatch;
import org.ripplespec.support.internal.Times;

/** A step's claim that nodes signed, or fully validated, a certain ledger. */
record LedgerClaim(String verb, int seq, Values.Txs txs, OptionalLong time) {
  void check(NodeSet who, Function<NodeId, List<LedgerAt>> ledgersOf) {
    for (NodeId node : who) {
      List<LedgerAt> found =
          ledgersOf.apply(node).stream().filter(at -> at.ledger().seq() == seq).toList();
      if (found.stream().noneMatch(this::matches)) {
        String when = time.isPresent() ? " at " + Times.format(time.getAsLong()) : "";
        String actual =
            found.stream()
                .limit(3)
                .map(at -> Describe.ledger(at.ledger()) + " at " + Times.format(at.time()))
                .collect(Collectors.joining(", and "));
        throw new Mismatch(
            "node " + node + " has " + verb + " ledger " + seq + " with " + txs + when,
            "it " + verb + " " + (found.isEmpty() ? "no ledger " + seq : actual),
            NodeSet.of(node.value()),
            found.isEmpty() ? time.orElse(Long.MAX_VALUE) : found.get(0).time());
      }
    }
  }

  private boolean matches(LedgerAt at) {
    return txs.are(at.ledger().txns()) && time.orElse(at.time()) == at.time();
  }
}
