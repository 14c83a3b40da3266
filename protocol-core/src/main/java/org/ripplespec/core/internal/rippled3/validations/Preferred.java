package org.ripplespec.core.internal.rippled3.validations;

import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.ripplespec.api.Hash;
import org.ripplespec.api.Ledger;
import org.ripplespec.api.Message;
import org.ripplespec.core.internal.common.BranchWalk;
import org.ripplespec.core.internal.common.Tip;
import org.ripplespec.core.internal.rippled3.state.NodeState;
import org.ripplespec.core.internal.rippled3.state.Voter;
import org.ripplespec.core.internal.tree.Place;

/** The ledger that a node should build on. */
public final class Preferred {

  private record Signed(Hash id, long seq) {}

  private Preferred() {}

  /**
   * Its ID, or that of the current ledger if its number is below the valid one's. Empty if the
   * validations say nothing. Support must be up to date.
   */
  public static Optional<Hash> over(NodeState node, Place current) {
    if (allAreBehind(node, current)) {
      return Optional.of(current.ledger().id()); // E28
    }
    List<Tip> tips = Support.tips(node);
    Optional<Signed> preferred =
        tips.isEmpty() ? mostAwaited(node) : Optional.of(bestSupported(node, tips, current)); // E28
    return preferred.map(
        ledger -> ledger.seq < node.ledgers().valid().depth() ? current.ledger().id() : ledger.id);
  }

  /**
   * The walk ends on the branch of some tip, so it is needless while none leaves the node's own.
   */
  private static boolean allAreBehind(NodeState node, Place current) {
    boolean any = false;
    for (Voter voter : node.voters().all()) {
      Place support = voter.support();
      if (support != null && !support.leadsTo(current)) { // E28
        return false;
      }
      any |= support != null;
    }
    return any;
  }

  private static Signed bestSupported(NodeState node, List<Tip> tips, Place current) {
    Place best = BranchWalk.rippled(tips, node.signing().ownHighest().largest()); // E27
    // The node may be about to build that child itself.
    boolean stays =
        best.ledger().parentId().equals(current.ledger().id()) || best.leadsTo(current); // E28
    Ledger chosen = stays ? current.ledger() : best.ledger();
    return new Signed(chosen.id(), chosen.seq());
  }

  private static Optional<Signed> mostAwaited(NodeState node) {
    Map<Signed, Integer> counts = new HashMap<>();
    for (Voter voter : node.voters().all()) {
      Message.Validate latest = voter.latest();
      if (latest != null && voter.waiting()) {
        counts.merge(new Signed(latest.ledgerId(), latest.seq()), 1, Integer::sum);
      }
    }
    return counts.keySet().stream()
        .max(
            Comparator.<Signed>comparingInt(counts::get)
                .thenComparing(Signed::id)
                .thenComparingLong(signed -> -signed.seq)); // E28
  }
}
