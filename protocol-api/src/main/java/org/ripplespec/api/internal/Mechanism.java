package org.ripplespec.api.internal;

import java.util.Collections;
import java.util.LinkedHashSet;
import java.util.Locale;
import java.util.Set;
import org.ripplespec.api.Profile;

/** What rippled 1.4.0 adds to the paper. With all of them off, a node is the paper's. */
public enum Mechanism {
  LIVE_DISPUTES("Consensus.h", "updateDisputes"),
  SHARE_DISPUTES("Consensus.h", "createDisputes"),
  WHOLE_PERCENTAGES("DisputedTx.h", "updateVote"),
  CLOSE_RULES("Consensus.cpp", "shouldCloseLedger"),
  MINIMUM_CONSENSUS_TIME("Consensus.h", "phaseEstablish"),
  WAIT_FOR_PROPOSERS("Consensus.cpp", "checkConsensus"),
  MOVE_ON("Consensus.cpp", "checkConsensus"),
  PAUSE_FOR_LAGGARDS("Consensus.h", "shouldPause"),
  ORDERED_PROPOSALS("Consensus.h", "peerProposalInternal"),
  REPEAT_PROPOSALS("Consensus.h", "updateOurPositions"),
  PLAYBACK("Consensus.h", "playbackProposals"),
  BOW_OUT("Consensus.h", "leaveConsensus"),
  ANY_SEQUENCE("LedgerMaster.cpp", "checkAccept"),
  ORDERED_VALIDATIONS("Validations.h", "add"),
  VALIDATION_EXPIRY("Validations.h", "isCurrent"),
  SIGN_ONCE("Validations.h", "canValidateSeq"),
  SIGN_COMPATIBLE("LedgerMaster.cpp", "isCompatible"),
  PARTIAL_VALIDATIONS("RCLConsensus.cpp", "validate"),
  WRONG_LEDGER_MODES("Consensus.h", "handleWrongLedger"),
  PREFERRED_LEDGER("LedgerTrie.h", "getPreferred"),
  STAY_ON_PARENT("Validations.h", "getPreferred"),
  STAY_AHEAD("Validations.h", "getPreferred"),
  FETCH_LEDGERS("InboundLedgers.cpp", "acquire"),
  EXECUTE_ANCESTORS("LedgerMaster.cpp", "findNewLedgersToPublish"),
  PROPOSE_ONCE("OpenLedger.cpp", "accept"),
  EXECUTE_ONCE("Transactor.cpp", "checkSeq");

  private final String file;
  private final String function;

  Mechanism(String file, String function) {
    this.file = file;
    this.function = function;
  }

  /** The file of rippled 1.4.0 that has it. */
  public String file() {
    return file;
  }

  public String function() {
    return function;
  }

  /** The names of all mechanisms, in the order above. */
  public static Set<String> names() {
    return Collections.unmodifiableSet(
        new LinkedHashSet<>(Traits.of(Profile.RIPPLED).mechanisms()));
  }

  /** The name in scenarios, such as {@code sign-once}. */
  @Override
  public String toString() {
    return name().toLowerCase(Locale.ROOT).replace('_', '-');
  }
}
