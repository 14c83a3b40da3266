package org.ripplespec.core.internal.rippled3.state;

import java.util.Objects;
import org.ripplespec.api.Message;
import org.ripplespec.api.NodeId;
import org.ripplespec.api.NodeMap;

/**
 * Every signer that a node has heard from.
 *
 * @param changes how often a signer has been filed
 * @param waiting how many of them are waiting
 * @param servedAt the revision of the node's ledgers when the waiting were last served
 * @param earliest no latest validation was signed before this network time
 * @param latest none was signed or seen after this one. The two spare most searches for old ones.
 */
public record Voters(
    NodeMap<Voter> byNode, long changes, int waiting, long servedAt, long earliest, long latest) {
  static final Voters NONE = new Voters(NodeMap.empty(), 0, 0, 0, Long.MAX_VALUE, Long.MIN_VALUE);

  public Voter get(NodeId signer) {
    return Objects.requireNonNullElse(byNode.get(signer), Voter.UNHEARD);
  }

  public NodeMap<Voter> all() {
    return byNode;
  }

  public Voters with(NodeId signer, Voter voter) {
    int count =
        waiting + (voter.waiting() ? 1 : 0) - (waiting > 0 && get(signer).waiting() ? 1 : 0);
    Message.Validate validation = voter.latest();
    return validation == null
        ? new Voters(byNode.plus(signer, voter), changes + 1, count, servedAt, earliest, latest)
        : new Voters(
            byNode.plus(signer, voter),
            changes + 1,
            count,
            servedAt,
            Math.min(earliest, validation.signedAt()),
            Math.max(latest, Math.max(validation.signedAt(), voter.seenAt())));
  }

  /** The same signers, to be filed again so that the bounds on their times are tight. */
  public Voters unbounded() {
    return new Voters(byNode, changes, waiting, servedAt, NONE.earliest, NONE.latest);
  }

  public Voters served(long revision) {
    return new Voters(byNode, changes, waiting, revision, earliest, latest);
  }
}
