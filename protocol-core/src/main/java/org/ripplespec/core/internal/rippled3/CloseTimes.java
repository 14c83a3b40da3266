package org.ripplespec.core.internal.rippled3;

import java.util.Collections;
import java.util.List;
import org.ripplespec.api.ClosedLedger;
import org.ripplespec.core.internal.common.Level;
import org.ripplespec.core.internal.common.Parameters;
import org.ripplespec.core.internal.rippled3.state.NodeState;
import org.ripplespec.core.internal.rippled3.state.Round;
import org.ripplespec.core.internal.tree.Bag;

/** How nodes with different clocks come to one close time. */
public final class CloseTimes {
  /** The close time "none", which is earlier than any time. */
  public static final long NONE = Long.MIN_VALUE;

  /** The outcome of a vote. The winner may be {@link #NONE}. */
  record Vote(long winner, boolean agreed, Level level) {}

  private CloseTimes() {}

  /** That of the parent's child. */
  public static long resolution(ClosedLedger parent, Parameters p) {
    long resolution = parent.resolution();
    List<Long> all = p.resolutions();
    if (!parent.closeAgreed()) { // E1
      return all.stream().filter(step -> step > resolution).min(Long::compare).orElse(resolution);
    }
    if ((parent.seq() + 1) % p.finerEvery() == 0) { // E1
      return all.stream().filter(step -> step < resolution).max(Long::compare).orElse(resolution);
    }
    return resolution; // E1
  }

  static long rounded(long time, long resolution) {
    return time == NONE
        ? NONE
        : Math.floorDiv(time + resolution / 2, resolution) * resolution; // E2
  }

  /** A ledger closes after its parent, whatever was agreed. */
  static long ofLedger(long time, long resolution, ClosedLedger parent) {
    return Math.max(rounded(time, resolution), parent.closeTime() + Clocks.SECOND); // E2
  }

  static Vote vote(NodeState s, long progress, Parameters p) {
    Round round = s.round();
    long ours = rounded(s.position().closeTime(), round.resolution());
    if (round.peers().isEmpty()) { // E16
      return new Vote(ours, true, round.timeLevel());
    }
    Level level = round.timeLevel().raised(progress, p); // E16
    Bag<Long> theirs =
        Bag.of(
            round.peers(),
            seen -> rounded(seen.message().closeTime().orElse(NONE), round.resolution())); // E16
    Bag<Long> votes = round.isProposing() ? theirs.plus(ours) : theirs; // E16
    long winner = Collections.max(votes.distinct(), votes.byCountThen(Long::compare)); // E16
    if (votes.countOf(winner) < needed(votes.size(), level.threshold(p))) { // E16
      return new Vote(NONE, false, level);
    }
    boolean agreed = votes.countOf(winner) >= needed(votes.size(), p.timeAgreedPercent()); // E16
    return new Vote(winner, agreed, level);
  }

  private static long needed(int voters, long percent) {
    return Math.max(1, (voters * percent + percent / 2) / 100); // E16
  }
}
