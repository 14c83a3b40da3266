package org.ripplespec.core.internal.rippled3;

import org.ripplespec.api.Hash;
import org.ripplespec.api.NodeSet;
import org.ripplespec.api.internal.Fix;
import org.ripplespec.core.internal.common.Parameters;
import org.ripplespec.core.internal.rippled3.state.NodeState;
import org.ripplespec.core.internal.rippled3.state.Signers;
import org.ripplespec.core.internal.rippled3.state.Tally;
import org.ripplespec.core.internal.rippled3.state.Turn;

/** Who has signed a ledger, for as long as the node remembers. */
final class Counting {
  private Counting() {}

  /** Whatever counts a ledger's signers looks at its tally first, which puts off its expiry. */
  static NodeState lookAt(NodeState s, Hash id, Turn turn) {
    Tally tally = s.signers().tallies().get(id);
    return tally == null
        ? s
        : s.withTallies(s.signers().tallies().plus(id, tally.withUsedAt(turn.now()))); // E26
  }

  static NodeSet signers(NodeState s, Hash id, long number, Turn turn) {
    if (!turn.has(Fix.COUNT_BY_NUMBER)) {
      return signersOfAnyNumber(s, id);
    }
    Tally tally = s.signers().tallies().get(id);
    return tally == null
        ? NodeSet.EMPTY
        : tally.signedInFull(number).intersection(s.trust().unl()); // E26
  }

  static NodeSet signersOfAnyNumber(NodeState s, Hash id) {
    Tally tally = s.signers().tallies().get(id);
    return tally == null
        ? NodeSet.EMPTY
        : tally.signedInFull().intersection(s.trust().unl()); // E26
  }

  static NodeState sweep(NodeState s, Turn turn) {
    Parameters p = turn.parameters();
    Signers.Range keep = s.signers().keep();
    if (keep != null && s.signers().refreshedAt() <= turn.now() - p.refreshInterval()) { // E30
      s = s.withSigners(s.signers().withRefreshedAt(turn.now()));
      for (Hash id :
          s.signers().tallies().retaining((id, tally) -> keep.contains(tally.number())).keys()) {
        s = lookAt(s, id, turn); // E30
      }
    }
    return s.withTallies(
        s.signers()
            .tallies()
            .retaining((id, tally) -> turn.now() - tally.usedAt() < p.validationMemory())); // E30
  }
}
