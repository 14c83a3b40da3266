package org.ripplespec.support.internal;

import java.math.BigDecimal;
import java.util.Map;
import java.util.regex.MatchResult;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Times as steps and flags spell them: a number and ms, s, min or h. */
public final class Times {
  /** The longest time, in milliseconds: one week. */
  public static final long MAX = 168 * 3_600_000L;

  private static final Pattern TIME = Pattern.compile("(-?\\d+(?:\\.\\d+)?) ?(ms|s|min|h)");
  private static final Map<String, Long> UNITS =
      Map.of("ms", 1L, "s", 1_000L, "min", 60_000L, "h", 3_600_000L);
  private static final int MAX_LENGTH = 60;

  private static final Pattern AS_TYPED =
      Pattern.compile(
          "(?<![\\w'.])(\\d++(?:\\.\\d++)?)\\h*+(?:(ms(?:ecs?)?|milli(?:s|seconds?))"
              + "|(s|secs?|seconds?)|(mins?|minutes?)|(h|hrs?|hours?))(?![\\w'])",
          Pattern.CASE_INSENSITIVE);

  private Times() {}

  /** Spells each time in the text, such as "3 seconds" or "5S", with a space and a short unit. */
  public static String respell(String text) {
    return AS_TYPED.matcher(text).replaceAll(time -> "$1 " + unit(time));
  }

  private static String unit(MatchResult time) {
    if (time.group(2) != null) {
      return "ms";
    }
    return time.group(3) != null ? "s" : time.group(4) != null ? "min" : "h";
  }

  /** The time in whole milliseconds, from 0 to {@link #MAX}. */
  public static long parse(String text) {
    String shown = Text.shorten(text.strip(), MAX_LENGTH);
    Matcher time = TIME.matcher(respell(shown));
    if (!time.matches()) {
      throw new InputException(
          Text.quote(shown) + " is not a time: write a number and ms, s, min or h, such as 1.5 s");
    }
    BigDecimal millis =
        new BigDecimal(time.group(1))
            .multiply(BigDecimal.valueOf(UNITS.getOrDefault(time.group(2), 1L)));
    if (millis.signum() < 0) {
      throw new InputException("a time cannot be negative: " + shown);
    }
    if (millis.compareTo(BigDecimal.valueOf(MAX)) > 0) {
      throw new InputException(shown + " is past the limit of " + format(MAX));
    }
    if (millis.stripTrailingZeros().scale() > 0) {
      throw new InputException(shown + " is not a whole number of milliseconds");
    }
    return millis.longValueExact();
  }

  /** Whole hours, else whole seconds, else milliseconds. */
  public static String format(long millis) {
    if (millis != 0 && millis % 3_600_000 == 0) {
      return millis / 3_600_000 + " h";
    }
    return millis % 1_000 == 0 ? millis / 1_000 + " s" : millis + " ms";
  }

  /** Rounded down, also below zero. */
  public static long wholeSeconds(long millis) {
    return millis - Math.floorMod(millis, 1_000);
  }

  /** Refuses a span that ends before it starts. */
  public static void requireInOrder(long start, long end) {
    if (end < start) {
      throw new InputException("time runs backwards from " + format(start) + " to " + format(end));
    }
  }
}
