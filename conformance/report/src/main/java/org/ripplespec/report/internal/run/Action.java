package org.ripplespec.report.internal.run;

import java.util.Comparator;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.ripplespec.api.Hash;
import org.ripplespec.api.Ledger;
import org.ripplespec.api.Tx;
import org.ripplespec.api.TxSet;

/**
 * Something that a node was seen to do, or that was done to it.
 *
 * @param txs those of a proposal, a set or a ledger, by their text
 * @param ledger the ledger that it is about, if it is about one
 * @param detail what sets it apart from others of its kind, in words; often empty
 * @param stand for a proposal, what it says beside its transactions
 */
record Action(
    Kind kind, List<Tx> txs, @Nullable Ledger ledger, String detail, @Nullable Stand stand) {
  /** The text of the note with which a round ends as it should. */
  static final String CONSENSUS = "consensus";

  enum Kind {
    START("start"),
    RESTART("restart"),
    CRASH("crash"),
    NEW_UNL("new UNL"),
    CLOCK_JUMP("clock jump"),
    SUBMIT("submit"),
    RELAY("pass on"),
    PROPOSE("propose"),
    BOW_OUT("bow out"),
    CHANGE_MODE("mode"),
    END_ROUND("end"),
    BUILD("build"),
    SIGN("sign"),
    SIGN_PARTIAL("sign"),
    VALIDATE("validate"),
    EXECUTE("execute"),
    ASK("ask"),
    ANSWER("answer"),
    FETCH("fetch"),
    FETCHED("get"),
    FETCH_FAILED("give up"),
    SEND_UNKNOWN("send");

    final String verb;

    Kind(String verb) {
      this.verb = verb;
    }
  }

  /** The {@code closeTime} is in words, and empty under a profile that has none. */
  record Stand(Hash parentId, String closeTime) {}

  static Action of(Kind kind, String detail) {
    return new Action(kind, List.of(), null, detail, null);
  }

  static Action of(Kind kind, Tx tx) {
    return new Action(kind, List.of(tx), null, "", null);
  }

  static Action of(Kind kind, Ledger ledger, String detail) {
    return new Action(kind, byText(ledger.txns()), ledger, detail, null);
  }

  /** That of a proposal, in words. Empty for anything else. */
  String closeTime() {
    return stand == null ? "" : stand.closeTime;
  }

  Action withTxs(List<Tx> others) {
    return new Action(kind, others, ledger, detail, stand);
  }

  /** Whether it is a proposal or a validation, which count only from a node that is trusted. */
  boolean needsTrust() {
    return stand != null
        || kind == Kind.SIGN
        || kind == Kind.SIGN_PARTIAL
        || kind == Kind.SEND_UNKNOWN;
  }

  /** Whether pictures leave it out, since it follows from what they do show. */
  boolean goesWithoutSaying() {
    return kind == Kind.EXECUTE || (kind == Kind.END_ROUND && detail.equals(CONSENSUS));
  }

  /** Whether even a long story should show the first of its kind. */
  boolean isLandmark() {
    return switch (kind) {
      case CRASH, RESTART, FETCH, FETCHED, FETCH_FAILED, BOW_OUT -> true;
      default -> !detail.isEmpty() && !goesWithoutSaying();
    };
  }

  /** A word or two, for the head of a column. */
  String verb() {
    return kind == Kind.CHANGE_MODE || kind == Kind.END_ROUND ? detail : kind.verb;
  }

  static List<Tx> byText(TxSet txns) {
    return txns.size() < 2
        ? txns.asList()
        : txns.stream().sorted(Comparator.comparing(Tx::text)).toList();
  }
}
