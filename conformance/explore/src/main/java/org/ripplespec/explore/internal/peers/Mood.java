package org.ripplespec.explore.internal.peers;

import java.util.List;
import org.ripplespec.api.NodeSet;
import org.ripplespec.explore.internal.vary.Dice;

/**
 * How the peers of a rippled-3.0 node behave for a stretch of heartbeats. Each trouble is drawn by
 * itself, so a stretch has one or a few, and lasts long enough for the slow rules to answer them.
 *
 * @param percentWithheld of the node's requests, those that are answered late or fail
 * @param percentMischief of the messages, those that no correct node would send
 * @param percentBusy of the heartbeats, those with a new transaction
 */
record Mood(
    Proposing proposing,
    Signing signing,
    int percentWithheld,
    int percentMischief,
    int percentBusy) {
  /** How dissenters choose their positions. */
  enum Dissent {
    /** Each transaction has supporters of its own, so that every share of votes comes up. */
    VOTES,
    /** All hold one other set. */
    CAMP,
    /** Each adds a transaction that no other has, which stalls the round. */
    LONERS,
    /** They differ only on the close time. */
    TIME
  }

  /**
   * @param eager whether they propose before the node has closed
   * @param percentWavering the chance, at each heartbeat, that dissenters change their minds
   * @param repeatAfter how long a peer leaves its position unrepeated
   */
  record Proposing(
      NodeSet who,
      boolean eager,
      NodeSet dissenters,
      Dissent dissent,
      int percentWavering,
      long repeatAfter) {}

  /**
   * @param hasty whether they sign the node's next ledger before it has built that
   * @param absent they miss {@code percentMissed} of the ledgers
   * @param laggards they sign the ledger that is {@code lag} below the node's
   * @param rivals they build a branch that leaves the node's {@code depth} ledgers down
   * @param reporting they send their status, whether or not they sign
   */
  record Signing(
      NodeSet who,
      boolean hasty,
      NodeSet partial,
      NodeSet absent,
      int percentMissed,
      NodeSet laggards,
      int lag,
      NodeSet rivals,
      int depth,
      int percentGrowing,
      NodeSet reporting) {}

  private static final List<Integer> RATES = List.of(0, 10, 40, 100);

  /** Each trouble comes with about that chance, in percent. */
  static Mood any(Dice dice, NodeSet peers, int trouble) {
    Proposing proposing =
        new Proposing(
            mostly(dice, trouble, peers),
            dice.percent(40),
            dice.percent(trouble * 3 / 2) ? many(dice, peers) : NodeSet.EMPTY,
            dice.oneOf(List.of(Dissent.values())),
            dice.oneOf(List.of(0, 0, 10, 40)),
            dice.oneOf(List.of(1_000L, 12_000L, 12_000L, 19_000L, 60_000L)));
    Signing signing =
        new Signing(
            mostly(dice, trouble, peers),
            dice.percent(trouble / 2),
            dice.perhapsSome(trouble / 2, peers),
            dice.perhapsSome(trouble / 2, peers),
            dice.oneOf(RATES),
            dice.perhapsSome(trouble, peers),
            1 + dice.below(6),
            dice.percent(trouble) ? many(dice, peers) : NodeSet.EMPTY,
            dice.oneOf(List.of(0, 0, 1, 1, 2, 3, 8)),
            dice.oneOf(List.of(5, 30, 30, 80)),
            dice.perhapsSome(40, peers));
    return new Mood(
        proposing,
        signing,
        dice.percent(trouble * 3 / 2) ? dice.oneOf(List.of(20, 60, 100)) : 0,
        dice.percent(trouble) ? dice.oneOf(List.of(3, 10, 40)) : 0,
        dice.oneOf(List.of(0, 10, 30, 60)));
  }

  /** Quick rounds in which some miss their signatures, near the scores that votes turn on. */
  static Mood steady(Dice dice, NodeSet peers) {
    NodeSet none = NodeSet.EMPTY;
    NodeSet absent = dice.some(peers, dice.percent(70) ? 1 : 2);
    int missed = dice.oneOf(List.of(0, 20, 50, 50, 100, 100));
    return new Mood(
        new Proposing(dice.some(peers, 2), true, none, Dissent.VOTES, 0, 12_000),
        new Signing(peers, false, none, absent, missed, none, 0, none, 0, 0, none),
        0,
        0,
        1);
  }

  private static NodeSet mostly(Dice dice, int trouble, NodeSet peers) {
    return dice.percent(trouble) ? peers.minus(many(dice, peers)) : peers;
  }

  private static NodeSet many(Dice dice, NodeSet peers) {
    return dice.percent(35) ? peers : dice.some(peers);
  }
}
