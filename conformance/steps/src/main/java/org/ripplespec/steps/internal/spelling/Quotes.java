package org.ripplespec.steps.internal.spelling;

import java.util.function.UnaryOperator;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.ripplespec.support.internal.Text;

/** Tells a step's quoted texts, which stay as they are, from the words around them. */
final class Quotes {
  /** Stands for a quoted text among the words. No text file holds this character. */
  static final char MARK = 0;

  private static final String ENDS = "(?=[\\h,.]|$)";
  private static final Pattern ANY =
      Pattern.compile(
          Text.QUOTED
              + "|[“„«”]([^“”»]*+)[”“»]"
              + ("|[“„\"]([^\"“”]*+)[\"”]" + ENDS)
              + ("|(?<![^\\h,])[‘'](.{0,1000}?)[’']" + ENDS));
  private static final Pattern ESCAPE_OR_QUOTE = Pattern.compile("\\\\.|[\"\\\\]");

  private Quotes() {}

  /** Makes all quotation marks straight, and rewords the rest, in which each text is a MARK. */
  static String around(String step, UnaryOperator<String> rewording) {
    String words = rewording.apply(words(step));
    Matcher quoted = ANY.matcher(step);
    StringBuilder result = new StringBuilder();
    for (int i = 0; i < words.length(); i++) {
      if (words.charAt(i) == MARK && quoted.find()) {
        result.append(straight(quoted.group()));
      } else {
        result.append(words.charAt(i));
      }
    }
    return result.toString();
  }

  static String words(String step) {
    return ANY.matcher(step).replaceAll(String.valueOf(MARK));
  }

  private static String straight(String quoted) {
    String inner = quoted.substring(1, quoted.length() - 1);
    String escaped =
        ESCAPE_OR_QUOTE
            .matcher(inner)
            .replaceAll(found -> found.group().length() == 1 ? "\\\\$0" : "$0");
    return '"' + escaped + '"';
  }
}
