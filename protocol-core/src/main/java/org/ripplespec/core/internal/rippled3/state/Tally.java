package org.ripplespec.core.internal.rippled3.state;

import org.immutables.value.Value;
import org.ripplespec.api.Message;
import org.ripplespec.api.NodeId;
import org.ripplespec.api.NodeMap;
import org.ripplespec.api.NodeSet;

/** The validations of one ledger ID. Of each, only what a rule asks is kept. */
@Value.Immutable
public interface Tally extends WithTally {
  /** That of the first validation. */
  long number();

  /** Those whose validation is full, and has that number. */
  NodeSet agreeing();

  /** The numbers in the other full validations. */
  NodeMap<Long> differing();

  long usedAt();

  static Tally empty(long number, long now) {
    return ImmutableTally.of(number, NodeSet.EMPTY, NodeMap.empty(), now);
  }

  /** In place of any other validation by that signer. */
  default Tally plus(Message.Validate validation) {
    NodeId signer = validation.node();
    Tally others = withAgreeing(agreeing().minus(signer)).withDiffering(differing().minus(signer));
    if (validation.partial()) {
      return others;
    }
    return validation.seq() == number()
        ? others.withAgreeing(agreeing().plus(signer))
        : others.withDiffering(differing().plus(signer, validation.seq())); // E24
  }

  default NodeSet signedInFull(long claimed) {
    return claimed == number()
        ? agreeing()
        : NodeSet.of(differing().retaining(other -> other == claimed).keys()); // E26
  }

  default NodeSet signedInFull() {
    return agreeing().union(NodeSet.of(differing().keys())); // E26
  }
}
