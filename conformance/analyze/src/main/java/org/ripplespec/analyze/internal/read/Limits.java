package org.ripplespec.analyze.internal.read;

import java.util.Locale;

/** Bounds on input, all far above real use. docs/analyze.md states them. */
final class Limits {
  static final int FILES = 250;
  static final int FILE_MEBIBYTES = 4;
  static final int NESTING = 32;
  static final int VALIDATORS = 1_000;
  static final int NAME_LENGTH = 128;

  /** Lower than for other formats, as its parser is slow. */
  static final int YAML_CHARACTERS = 300_000;

  /** Bounds on all files together, which bound the time of a whole call. */
  enum Total {
    TEXT(32_000_000, "characters"),
    LINES(1_000_000, "lines, apart from comments"),
    YAML(3_000_000, "characters of YAML"),
    KEYS(10_000, "keys"),
    MANIFESTS(2_000, "different manifests");

    private final int limit;
    private final String unit;

    Total(int limit, String unit) {
      this.limit = limit;
      this.unit = unit;
    }

    int limit() {
      return limit;
    }

    String describe() {
      return String.format(Locale.ROOT, "%,d %s", limit, unit);
    }
  }

  private Limits() {}
}
