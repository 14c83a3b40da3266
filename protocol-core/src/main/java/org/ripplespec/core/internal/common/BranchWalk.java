package org.ripplespec.core.internal.common;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.ripplespec.api.Hash;
import org.ripplespec.core.internal.tree.Place;

/**
 * Follows the best-supported child for as long as its lead exceeds the number of validators that
 * are uncommitted at its height. Both LedgerTrie.h's getPreferred and the paper's do this; they
 * differ in where they start, whom they count as uncommitted, and how they treat a tie.
 */
public final class BranchWalk {
  private record Branch(Hash id, List<Tip> tips) {
    int support() {
      return Tip.support(tips);
    }

    /** The better first. */
    int compareTo(Branch other) {
      int bySupport = Integer.compare(other.support(), support());
      return bySupport == 0 ? other.id.compareTo(id) : bySupport;
    }
  }

  /** Ascending, one for each validator: it is uncommitted at every greater height. */
  private final long[] heights;

  /** Validators below this height are uncommitted at every height. */
  private final long largestIssued;

  /** Whether the higher ID adds one to a child's lead. */
  private final boolean idBreaksTies;

  private BranchWalk(long[] heights, long largestIssued, boolean idBreaksTies) {
    this.heights = heights;
    this.largestIssued = largestIssued;
    this.idBreaksTies = idBreaksTies;
  }

  /** LedgerTrie.h, getPreferred. There must be a tip. */
  public static Place rippled(List<Tip> tips, long largestIssued) {
    Place shared = commonAncestor(tips);
    if (tips.size() == 1 && shared.depth() >= largestIssued) {
      return shared;
    }
    long[] heights = new long[Tip.support(tips)];
    int filled = 0;
    for (Tip tip : tips) {
      Arrays.fill(heights, filled, filled + tip.support(), tip.place().ledger().seq());
      filled += tip.support();
    }
    Arrays.sort(heights);
    // Up to the ledger that all tips share, only having nobody committed can stop the walk.
    return heights[heights.length - 1] < largestIssued
        ? shared.atDepth(0)
        : new BranchWalk(heights, largestIssued, true).from(shared, tips);
  }

  /** L151-L161. There is a height for each validator, whether or not it supports a tip. */
  public static Place paper(Place valid, List<Tip> tips, List<Long> heights) {
    return new BranchWalk(heights.stream().mapToLong(Long::longValue).sorted().toArray(), 0, false)
        .from(valid, tips);
  }

  private Place from(Place start, List<Tip> tips) {
    Place at = start;
    for (List<Tip> ahead = Tip.after(at, tips); !ahead.isEmpty(); ) {
      List<Branch> branches = branches(ahead, at.depth() + 1);
      if (Math.max(at.depth() + 1, largestIssued) > reach(lead(branches))) {
        break;
      }
      // Until the branch divides or one of its tips ends, its whole support is its lead.
      Branch best = branches.get(0);
      Place end = commonAncestor(best.tips());
      at = end.atDepth((int) Math.min(reach(best.support()), end.depth()));
      ahead = Tip.after(at, best.tips());
    }
    return at;
  }

  private static Place commonAncestor(List<Tip> tips) {
    Place shared = tips.get(0).place();
    for (int i = 1; i < tips.size(); i++) {
      shared = shared.commonAncestor(tips.get(i).place());
    }
    return shared;
  }

  /** The greatest height at which fewer than {@code lead} validators are uncommitted. */
  private long reach(int lead) {
    return lead == 0 ? Long.MIN_VALUE : heights[lead - 1];
  }

  private int lead(List<Branch> branches) {
    Branch best = branches.get(0);
    if (branches.size() == 1) {
      return best.support();
    }
    Branch second = branches.get(1);
    boolean winsTies = idBreaksTies && best.id().compareTo(second.id()) > 0;
    return best.support() - second.support() + (winsTies ? 1 : 0);
  }

  /** The tips by their ancestor at a height, the best branch first. */
  private static List<Branch> branches(List<Tip> tips, int seq) {
    List<Branch> branches = new ArrayList<>(tips.size());
    for (Tip tip : tips) {
      branchOf(tip.place().atDepth(seq).ledger().id(), branches).tips().add(tip);
    }
    branches.sort(Branch::compareTo);
    return branches;
  }

  private static Branch branchOf(Hash id, List<Branch> branches) {
    for (Branch branch : branches) {
      if (branch.id().equals(id)) {
        return branch;
      }
    }
    Branch fresh = new Branch(id, new ArrayList<>());
    branches.add(fresh);
    return fresh;
  }
}
