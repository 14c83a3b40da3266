package org.ripplespec.explore.internal.plan;

import org.ripplespec.simulator.internal.scenario.Change;
import org.ripplespec.simulator.internal.scenario.Messages;

/** What a move does, apart from its nodes and times. {@link Plan#scenario} makes a step of each. */
public sealed interface Action {
  /** Makes nodes Byzantine. The second face is for all who do not see the first. */
  enum Byzantine implements Action {
    SILENT,
    UNRELIABLE,
    TWO_FACED
  }

  /** Those that need no more than the move says. */
  enum Simple implements Action {
    START,
    CRASH,
    /** Between the move's {@code who} and {@code whom}. */
    PARTITION,
    RESTART,
    DOWN,
    /** The new list is the move's {@code whom}. */
    NEW_LIST,
    NOT_A_VALIDATOR,
    /** Building takes as long as the move's end says. */
    SLOW_BUILD
  }

  /** For the whole run, the messages take as long as the move's end says; if random, at most. */
  record Delay(Messages messages, boolean random) implements Action {
    /** The shortest of random delays. */
    static final long LEAST = 10;
  }

  /** Messages are lost or held: those of one ledger's round, or if that is 0, those of a period. */
  record Outage(Messages messages, long ledger, boolean held) implements Action {}

  /** Byzantine nodes alter what they send. */
  record Tamper(Messages messages, Change change) implements Action {}

  /** Nodes submit a transaction: through face 1 or 2 of a two-faced node, or else face 0. */
  record Submit(String tx, int face) implements Action {}

  /** Wall clocks jump, back if the amount is negative. */
  record ClockJump(long by) implements Action {}

  /** If so, the move's end is how long something takes, and no instant. */
  default boolean lastsTheWholeRun() {
    return this instanceof Delay || this == Simple.SLOW_BUILD;
  }

  default boolean hasWhom() {
    return isOnLinks() || this == Byzantine.TWO_FACED || this == Simple.NEW_LIST;
  }

  default boolean hasStart() {
    return this instanceof Outage outage
        ? outage.ledger == 0
        : !(lastsTheWholeRun() || this instanceof Byzantine || this == Simple.NOT_A_VALIDATOR);
  }

  default boolean hasEnd() {
    return isOnLinks() || this == Simple.DOWN || this == Simple.SLOW_BUILD;
  }

  private boolean isOnLinks() {
    return this instanceof Delay
        || this instanceof Outage
        || this instanceof Tamper
        || this == Simple.PARTITION;
  }
}
