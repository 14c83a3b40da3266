package org.ripplespec.support.internal;

import java.util.HexFormat;
import java.util.Locale;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;

/** Keeps users' text mere text in the terminal and in Gherkin. */
public final class Text {
  /** A regular expression for what {@link #quote} writes. */
  public static final String QUOTED = "\"[^\"\\\\]*+(?:\\\\.[^\"\\\\]*+)*+\"";

  private static final Pattern INVISIBLE =
      Pattern.compile("[\\p{Cc}\\p{Cf}\\p{Zl}\\p{Zp}&&[\\x00-\\x{ffff}]]");
  private static final Pattern ESCAPE = Pattern.compile("\\\\([\\\\\"n]|u\\p{XDigit}{4})");

  private Text() {}

  /** One line, with control and direction characters spelled as escapes. */
  public static String printable(String text) {
    return INVISIBLE
        .matcher(text.replace("\n", "\\n"))
        .replaceAll(found -> "\\\\u" + HexFormat.of().toHexDigits(found.group().charAt(0)));
  }

  /** The same for each line of a text. */
  public static String printableLines(String text) {
    return text.lines().map(Text::printable).collect(Collectors.joining("\n"));
  }

  /** A string as a step spells it: in double quotes, with backslash escapes. */
  public static String quote(String text) {
    return '"' + printable(text.replace("\\", "\\\\").replace("\"", "\\\"")) + '"';
  }

  /** The inverse of {@link #quote}. A backslash that starts no escape stands for itself. */
  public static String unquote(String quoted) {
    return ESCAPE
        .matcher(quoted.substring(1, quoted.length() - 1))
        .replaceAll(escape -> Matcher.quoteReplacement(meaning(escape.group(1))));
  }

  private static String meaning(String escape) {
    if (escape.startsWith("u")) {
      return Character.toString(HexFormat.fromHexDigits(escape.substring(1)));
    }
    return escape.equals("n") ? "\n" : escape;
  }

  /** At most {@code max} characters of the text, with "..." where it was cut. */
  public static String shorten(String text, int max) {
    return text.codePointCount(0, text.length()) <= max
        ? text
        : text.substring(0, text.offsetByCodePoints(0, max)) + "...";
  }

  /** Such as "1 ledger" or "2,000 ledgers". */
  public static String count(long count, String noun) {
    return String.format(Locale.ROOT, "%,d %s%s", count, noun, count == 1 ? "" : "s");
  }
}
