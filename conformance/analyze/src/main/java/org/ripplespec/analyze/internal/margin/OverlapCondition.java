package org.ripplespec.analyze.internal.margin;

import org.ripplespec.analyze.internal.lists.Quorum;

/** The published conditions on overlap that section 2 of the paper reviews. */
public enum OverlapCondition {
  WHITE_PAPER("whitePaper", "20% (white paper, 2014)"),
  ARMKNECHT("armknecht", "40% (Armknecht et al., 2015)"),
  CHASE_MACBROUGH("chaseMacBrough", "about 90% (Chase and MacBrough, 2018)");

  private final String id;
  private final String description;

  OverlapCondition(String id, String description) {
    this.id = id;
    this.description = description;
  }

  public String id() {
    return id;
  }

  public String description() {
    return description;
  }

  public boolean isMetBy(Overlap overlap) {
    return overlap.shared() >= neededOverlap(overlap);
  }

  /** The fewest shared validators that meet the condition, for lists of these sizes. */
  public int neededOverlap(Overlap overlap) {
    return switch (this) {
      case WHITE_PAPER -> (overlap.larger() + 4) / 5;
      case ARMKNECHT -> 2 * overlap.larger() / 5 + 1;
      case CHASE_MACBROUGH -> Math.max(theorem8(overlap), theorem8(overlap.reversed()));
    };
  }

  /**
   * The least O with O > nj/2 + ni - qi + min(ti, tj, O), where each list tolerates t = 20% faults.
   * Any such O exceeds ti, so O drops out of the minimum.
   */
  private static int theorem8(Overlap overlap) {
    Quorum i = overlap.a();
    return overlap.b().listed() / 2 + i.listed() - i.signatures() + overlap.tolerated() + 1;
  }
}
