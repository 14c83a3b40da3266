package org.ripplespec.core.internal.common;

import java.util.List;
import org.immutables.value.Value;

/**
 * The protocol's constants, with their names in rippled. Times are in milliseconds. A test varies
 * one with its {@code with} method.
 */
@Value.Immutable
@StateStyle
public interface Parameters extends WithParameters {
  Parameters RIPPLED_3_0 =
      ImmutableParameters.of(
          /* heartbeat= */ 1_000,
          /* idleInterval= */ 15_000,
          /* shortestOpen= */ 2_000,
          /* overdueAfter= */ 600_000,
          /* shortestEstablish= */ 1_950,
          /* longestWait= */ 15_000,
          /* shortestMeasure= */ 5_000,
          /* proposalStaleAfter= */ 20_000,
          /* proposalRepeatedAfter= */ 12_000,
          /* proposalsKept= */ 10,
          /* progress1= */ 50,
          /* progress2= */ 85,
          /* progress3= */ 200,
          /* threshold0= */ 50,
          /* threshold1= */ 65,
          /* threshold2= */ 70,
          /* threshold3= */ 95,
          /* consensusPercent= */ 80,
          /* awaitedPercent= */ 75,
          /* pauseSteps= */ 4,
          /* validationMaxAge= */ 180_000,
          /* validationMaxLead= */ 300_000,
          /* validationFreshFor= */ 20_000,
          /* validationMemory= */ 600_000,
          /* quorumPercent= */ 80,
          /* fetchTimeout= */ 2_500,
          /* longestReply= */ 256,
          /* resolutions= */ List.of(10_000L, 20_000L, 30_000L, 60_000L, 90_000L, 120_000L),
          /* finerEvery= */ 8,
          /* timeAgreedPercent= */ 75,
          /* beatsPerLevel= */ 2,
          /* stalledBeats= */ 4,
          /* lopsidedPercent= */ 80,
          /* expiryFactor= */ 10,
          /* longestRound= */ 120_000,
          /* validationMaxSeenLead= */ 180_000,
          /* sweepInterval= */ 60_000,
          /* refreshInterval= */ 580_000,
          /* localKeptFor= */ 6,
          /* passOnPause= */ 30_000,
          /* setsKeptFor= */ 3,
          /* plausibleCloseGap= */ 300_000,
          /* plausibleLead= */ 10,
          /* shortestLedger= */ 2_000,
          /* quorumFloorPercent= */ 60,
          /* flagInterval= */ 256,
          /* disableBelow= */ 128,
          /* reEnableAbove= */ 204,
          /* voteAbove= */ 230,
          /* newcomerFor= */ 512,
          /* listedPercent= */ 25);

  Parameters RIPPLED_1_4 = RIPPLED_3_0.withLongestWait(10_000);

  /** Between heartbeats (ledgerGRANULARITY). */
  long heartbeat();

  /** The open phase with no transactions, and the round before the first (ledgerIDLE_INTERVAL). */
  long idleInterval();

  /** The open phase with transactions (ledgerMIN_CLOSE). */
  long shortestOpen();

  /** A node closes at once after a round or a pause longer than this. */
  long overdueAfter();

  /** The establish phase (ledgerMIN_CONSENSUS). */
  long shortestEstablish();

  /** For laggards or proposers (ledgerMAX_CONSENSUS). */
  long longestWait();

  /** The shortest round against which progress is measured (avMIN_CONSENSUS_TIME). */
  long shortestMeasure();

  /** The age at which a peer's proposal is dropped (proposeFRESHNESS). */
  long proposalStaleAfter();

  /** The age at which a node proposes its position again (proposeINTERVAL). */
  long proposalRepeatedAfter();

  /** Of each peer, for playback. */
  long proposalsKept();

  /** The progress, in percent, at which a vote reaches level 1. */
  long progress1();

  long progress2();

  long progress3();

  /** The percentage that a vote needs at level 0. */
  long threshold0();

  long threshold1();

  long threshold2();

  long threshold3();

  /** Of the proposers, to agree or to have moved on (minCONSENSUS_PCT). */
  long consensusPercent();

  /** Of the last round's proposers, for which a node waits. */
  long awaitedPercent();

  /** From the quorum to everyone, in the number that a node waits to see abreast. */
  long pauseSteps();

  /** How long ago a current validation may be signed (validationCURRENT_EARLY). */
  long validationMaxAge();

  /** How far ahead it may be signed (validationCURRENT_WALL). */
  long validationMaxLead();

  /** How long its signer counts as online (validationFRESHNESS). */
  long validationFreshFor();

  /** How long tallies and signed numbers last (validationSET_EXPIRES). */
  long validationMemory();

  long quorumPercent();

  // Only 1.4.0 has the next two.

  /** Until a request for a ledger is repeated (ledgerAcquireTimeout). */
  long fetchTimeout();

  /** In ledgers. */
  long longestReply();

  // Only 3.0.0 has the rest.

  /** Of the close time, from fine to coarse (ledgerPossibleTimeResolutions). */
  List<Long> resolutions();

  /** In ledgers (increaseLedgerTimeResolutionEvery). */
  long finerEvery();

  /** Of the votes on the close time (avCT_CONSENSUS_PCT). */
  long timeAgreedPercent();

  /** The heartbeats that a dispute stays at a level (avMIN_ROUNDS). */
  long beatsPerLevel();

  /** The heartbeats with no change that stall a dispute (avSTALLED_ROUNDS). */
  long stalledBeats();

  /** Of the votes on a stalled dispute. */
  long lopsidedPercent();

  /** How many times the last round's length a round may take (ledgerABANDON_CONSENSUS_FACTOR). */
  long expiryFactor();

  /** The most that this comes to (ledgerABANDON_CONSENSUS). */
  long longestRound();

  /** How far ahead a current validation may have been seen (validationCURRENT_LOCAL). */
  long validationMaxSeenLead();

  long sweepInterval();

  /** Just under the memory, so that a tally that is kept never expires. */
  long refreshInterval();

  /** In ledgers after the closed one: the open one, and holdLedgers. */
  long localKeptFor();

  /** Before a transaction is passed on again (relayTime). */
  long passOnPause();

  /** In ledgers (setKeepRounds). */
  long setsKeptFor();

  /** Between network time and the close of a plausible ledger's parent. */
  long plausibleCloseGap();

  /** The ledgers that one may be ahead, however little time has passed. */
  long plausibleLead();

  /** The fastest that a network is believed to make ledgers. */
  long shortestLedger();

  /** Of the whole UNL, however long the negative UNL is. */
  long quorumFloorPercent();

  /** In ledgers. As many are scored. */
  long flagInterval();

  /** A score (negativeUNLLowWaterMark). */
  long disableBelow();

  /** A score (negativeUNLHighWaterMark). */
  long reEnableAbove();

  /** The node's own score (negativeUNLMinLocalValsToVote). */
  long voteAbove();

  /** In ledgers (newValidatorDisableSkip). */
  long newcomerFor();

  /** Of the UNL, at which no more are disabled (negativeUNLMaxListed). */
  long listedPercent();
}
