package org.ripplespec.explore.internal.plan;

import org.ripplespec.api.NodeSet;

/**
 * One step of a plan. All moves have one shape, so that varying and shrinking need know little of
 * their actions. A part that the action does not use is empty or 0.
 *
 * @param who the nodes that act, or the senders
 * @param whom the receivers, the first audience, or the other side
 */
public record Move(Action action, NodeSet who, NodeSet whom, long start, long end) {
  public Move {
    whom = action.hasWhom() ? whom : NodeSet.EMPTY;
    start = action.hasStart() ? start : 0;
    end = action.hasEnd() ? end : 0;
  }

  public Move with(Action other) {
    return new Move(other, who, whom, start, end);
  }

  public Move withNodes(NodeSet otherWho, NodeSet otherWhom) {
    return new Move(action, otherWho, otherWhom, start, end);
  }

  public Move withTimes(long otherStart, long otherEnd) {
    return new Move(action, who, whom, otherStart, otherEnd);
  }

  /** The last instant that it names. */
  public long lastInstant() {
    return action.lastsTheWholeRun() ? 0 : Math.max(start, end);
  }
}
