package org.ripplespec.steps.internal.difference;

import java.util.List;
import java.util.regex.Pattern;

/**
 * How likely a difference is to have failed a scenario, the likeliest first. A node that takes one
 * decision differently goes on to differ in much else, so among equals the earliest is to blame.
 */
enum Suspicion {
  /** The node broke a rule of the kit in that very answer, or gave none. */
  FATAL,
  /** It proposed, built, signed or finalised differently, or the failed check is about this. */
  DECISIVE,
  /** No heartbeat came, or no round ended. */
  DRIVING_TIMER,
  /** The date on a message of the kind that the failed check is about. */
  CHECKED_DATE,
  /** What it fetches, offers and passes on. */
  SUPPLY,
  /** Other dates, the heartbeat's pace, and statuses. */
  SLIGHT,
  /** A timer for housekeeping, such as the sweep. */
  REMOTE;

  private static final Pattern DATE =
      Pattern.compile("(propos|validat).*\\.(time|signedAt) differs");
  private static final Pattern DECISION =
      Pattern.compile("propos|validat|announceLedger|fullyValidated|execute");

  /** The differences that begin so, and the words that a failed check has for their effect. */
  private record Row(String start, String words, Suspicion otherwise) {}

  private static final List<Row> LESSER =
      List.of(
          new Row("startTimer is", "starts (a|no) timer", DRIVING_TIMER),
          new Row("startTimer", "starts a timer", SLIGHT),
          new Row("setTimer(build)", "timer \"build\"", DRIVING_TIMER),
          new Row("setTimer", "timer \"(?!build\")", REMOTE),
          new Row("acquire", "asks for", SUPPLY),
          new Row("ledgerRe", "request|answer", SUPPLY),
          new Row("announceSet", "announces the set", SUPPLY),
          new Row("submit", "submission", SUPPLY),
          new Row("status", "status", SLIGHT));

  /** The message is that of the failed check. */
  static Suspicion of(Difference difference, String message) {
    String what = difference.what();
    if (what.equals(WrongIds.WHAT) || what.equals(Difference.NO_ANSWER)) {
      return FATAL;
    }
    if (DATE.matcher(what).matches()) {
      boolean checked = message.contains(what.startsWith("propos") ? "proposal" : "validation");
      return checked ? CHECKED_DATE : SLIGHT;
    }
    if (DECISION.matcher(what).lookingAt()) {
      return DECISIVE;
    }
    return LESSER.stream()
        .filter(row -> what.startsWith(row.start))
        .map(row -> Pattern.compile(row.words).matcher(message).find() ? DECISIVE : row.otherwise)
        .findFirst()
        .orElse(REMOTE);
  }
}
