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
    whom = action.shape().hasWhom() ? whom : NodeSet.EMPTY;
    start = action.shape().hasStart() ? start : 0;
    end = action.shape().hasEnd() ? end : 0;
  }

  /** Which parts of a move an action uses. */
  public record Shape(boolean hasWhom, boolean hasStart, boolean hasEnd) {
    static final Shape PLAIN = new Shape(false, false, false);
    static final Shape AUDIENCE = new Shape(true, false, false);
    static final Shape INSTANT = new Shape(false, true, false);
    static final Shape AUDIENCE_FROM = new Shape(true, true, false);
    static final Shape LENGTH = new Shape(false, false, true);
    static final Shape SPAN = new Shape(false, true, true);
    static final Shape UNTIL = new Shape(true, false, true);
    static final Shape PERIOD = new Shape(true, true, true);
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
