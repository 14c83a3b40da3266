package org.ripplespec.explore.internal;

import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.ripplespec.support.internal.InputException;
import org.ripplespec.support.internal.Text;

/** The seeds from {@code first} to {@code last}. Each is a search of its own. */
public record Seeds(long first, long last) {
  private static final Pattern RANGE =
      Pattern.compile("\\s*(\\d{1,18})(?:\\s*(?:-|\\.\\.)\\s*(\\d{1,18}))?\\s*");

  public static Seeds parse(String text) {
    Matcher range = RANGE.matcher(text);
    if (!range.matches()) {
      throw new InputException(
          "--seed: %s is neither a number of up to 18 digits nor a range such as 1-20"
              .formatted(Text.quote(Text.shorten(text, 40))));
    }
    long first = Long.parseLong(range.group(1));
    long last = range.group(2) == null ? first : Long.parseLong(range.group(2));
    if (last < first) {
      throw new InputException("--seed: the range " + text.strip() + " runs backwards");
    }
    return new Seeds(first, last);
  }

  @Override
  public String toString() {
    return first == last ? "seed " + first : "seeds " + first + "-" + last;
  }
}
