package org.ripplespec.judge.internal;

import java.util.ArrayList;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;

/** What became of the lines that were read. */
final class Intake {
  private static final int MAX_NAMED = 5;

  /** Each line has one of these. */
  enum Fate {
    CHECKED("checked", "with a signature that was checked"),
    ON_TRUST("onTrust", "taken on trust, with no signature to check"),
    REJECTED("rejected", "rejected"),
    REPEAT("repeats", "repeated"),
    UNLISTED("unlisted", "by validators on no list"),
    OTHER("otherMessages", "of other messages");

    final String field;
    final String words;

    Fate(String field, String words) {
      this.field = field;
      this.words = words;
    }
  }

  final Map<Fate, Long> lines = new EnumMap<>(Fate.class);
  final List<String> warnings = new ArrayList<>();

  /** Whether some line's word was taken for whose signing key it had. */
  boolean trustedAMasterKey;

  void count(Fate fate) {
    lines.merge(fate, 1L, Long::sum);
  }

  void reject(String place, String why) {
    count(Fate.REJECTED);
    if (lines.getOrDefault(Fate.REJECTED, 0L) <= MAX_NAMED) {
      warnings.add(place + ": " + why + ", so it does not count");
    }
  }
}
