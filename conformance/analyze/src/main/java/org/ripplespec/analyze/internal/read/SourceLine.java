package org.ripplespec.analyze.internal.read;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.regex.Pattern;
import org.ripplespec.support.internal.InputException;

/**
 * A line that is neither blank nor a comment, without the space around it.
 *
 * @param hadOddSpaces whether it held spaces that rippled does not take for such
 */
record SourceLine(String file, int number, String text, boolean hadOddSpaces) {
  private static final char[] ODD_SPACES = {0xA0, 0x2007, 0x200B, 0x202F, 0xFEFF};
  private static final Pattern COMMENT = Pattern.compile("(?<!\\\\)#");

  static List<SourceLine> split(String file, String text) {
    List<SourceLine> lines = new ArrayList<>();
    int number = 0;
    for (String raw : text.replace('\t', ' ').split("\n")) {
      number++;
      String plain = withPlainSpaces(raw);
      String content = plain.strip();
      if (!content.isEmpty() && !content.startsWith("#")) {
        int end = raw.indexOf('#') < 0 ? raw.length() : raw.indexOf('#');
        lines.add(new SourceLine(file, number, content, !raw.regionMatches(0, plain, 0, end)));
      }
    }
    return lines;
  }

  /** Text copied from web pages brings no-break and zero-width spaces. */
  private static String withPlainSpaces(String text) {
    String plain = text;
    for (char space : ODD_SPACES) {
      plain = plain.replace(space, ' ');
    }
    return plain;
  }

  String place() {
    return file + ":" + number;
  }

  InputException refuse(String cause) {
    return InputException.at(file, number, cause);
  }

  /** The text before any trailing comment. */
  String value() {
    return text.contains("#") ? COMMENT.split(text, 2)[0].strip().replace("\\#", "#") : text;
  }

  /** The name, if the line is {@code [name]}. */
  Optional<String> section() {
    String value = text.startsWith("[") ? value() : "";
    return value.startsWith("[") && value.endsWith("]")
        ? Optional.of(value.substring(1, value.length() - 1))
        : Optional.empty();
  }
}
