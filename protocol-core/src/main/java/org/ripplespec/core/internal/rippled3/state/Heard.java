package org.ripplespec.core.internal.rippled3.state;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.ripplespec.api.Hash;
import org.ripplespec.api.Message;
import org.ripplespec.api.NodeId;
import org.ripplespec.core.internal.tree.Bloom;

/**
 * A peer's proposal, and the network time of its arrival.
 *
 * @param earlier that peer's proposal before it, as far as it is remembered
 * @param length how many proposals that makes
 * @param parents a Bloom filter of the ledgers that they build on
 */
public record Heard(
    Message.Propose proposal, long seenAt, @Nullable Heard earlier, int length, long parents) {
  private static final int KEPT = 10;

  /** The chain is cut back only now and then, so that most proposals cost one object. */
  public static Heard after(@Nullable Heard last, Message.Propose proposal, long seenAt) {
    long parent = Bloom.bits(proposal.prevLedgerId());
    Heard earlier = last != null && last.length == 2 * KEPT ? last.cutTo(KEPT - 1) : last;
    return earlier == null
        ? new Heard(proposal, seenAt, null, 1, parent)
        : new Heard(proposal, seenAt, earlier, earlier.length + 1, earlier.parents | parent);
  }

  private Heard cutTo(int newest) {
    return after(
        newest == 1 ? null : Objects.requireNonNull(earlier).cutTo(newest - 1), proposal, seenAt);
  }

  /** Those of the peer's last ten that build on the ledger, in the order of arrival. */
  public List<Heard> lastTenOn(Hash ledgerId) {
    List<Heard> found = new ArrayList<>(0);
    for (Heard at = this;
        at != null && length - at.length < KEPT && Bloom.mayHold(at.parents, ledgerId);
        at = at.earlier) {
      if (at.proposal.prevLedgerId().equals(ledgerId)) {
        found.add(0, at);
      }
    }
    return found;
  }

  public NodeId peer() {
    return proposal.node();
  }
}
