package org.ripplespec.audit.internal;

import java.util.Locale;

/**
 * A place where the paper, the rules, the code and the suite do not meet.
 *
 * @param about the lines that are not accounted for because of it, and the readings and rules
 */
record Hole(Kind kind, Marker about, String detail) {
  enum Kind {
    NO_CODE,
    MARKER_NAMES_NO_LINE,
    MARKER_NAMES_NO_RULE,
    OUT_OF_ORDER,
    UNMARKED_CODE,
    UNDOCUMENTED_READING,
    UNDOCUMENTED_RULE,
    NO_RULE,
    NO_SCENARIO,
    NOT_REACHED,
    FALSE_TAG,
    FAILED_SCENARIO
  }

  String sentence() {
    return kind.name().toLowerCase(Locale.ROOT).replace('_', ' ') + ": " + detail;
  }
}
