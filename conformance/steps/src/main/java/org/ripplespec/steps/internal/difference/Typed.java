package org.ripplespec.steps.internal.difference;

import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.apache.commons.text.similarity.LevenshteinDistance;
import org.ripplespec.api.Effect;
import org.ripplespec.api.Event;
import org.ripplespec.api.Message;
import org.ripplespec.simulator.internal.forms.EffectForms;
import org.ripplespec.simulator.internal.forms.EventForms;
import org.ripplespec.simulator.internal.forms.MessageForms;
import org.ripplespec.support.internal.InputException;
import org.ripplespec.support.internal.Text;

/** The values of an accept file as people type them, or paste them from a failure. */
final class Typed {
  private static final String QUOTES = "[\"'`‘’“”„«»]";
  private static final int MAX_SLIPS = 3;

  private static final List<String> MESSAGES =
      Stream.of(Message.Type.values()).map(MessageForms::name).toList();
  private static final List<String> EVENTS =
      Stream.concat(
              Stream.of(Event.Type.values())
                  .filter(type -> type != Event.Type.DELIVERY)
                  .map(EventForms::name),
              MESSAGES.stream())
          .toList();

  /** A message stands for its sending, and notes are never compared. */
  private static final List<String> EFFECTS =
      Stream.concat(
              MESSAGES.stream(),
              Stream.of(Effect.Type.values())
                  .map(EffectForms::name)
                  .filter(name -> !name.matches("broadcast|send|note")))
          .toList();

  /**
   * What follows a colon or stands in brackets is the detail or the place that a failure prints.
   */
  private static final Pattern KIND =
      Pattern.compile(
          "(?is)(\\w++)(?: (?=\\())?([\\w().-]*+) (differs|is missing|is extra|is out of order)"
              + "(?: on (\\w++))?(?: ?[:(].*|[.,;])?");

  private static final Pattern ADDRESS =
      Pattern.compile("(?is)(.*) \\((.{1,4096}?\\.feature):\\d+\\)");
  private static final Pattern PASTED_SCENARIO = Pattern.compile("(?:x|such as|and) (.*)");
  private static final Pattern PASTED_KIND =
      Pattern.compile("(?i)(?:cause|fix first|[\\d,]++ scenarios?): (.*)");

  private Typed() {}

  static String tidy(String line) {
    return line.replaceAll("\\p{Cf}", "").replaceAll("\\h+", " ").strip();
  }

  /** Without quotes, and without a comment at its end. */
  static String plain(String value) {
    return tidy(value.replaceFirst("(?s) #.*", "").replaceAll(QUOTES, ""));
  }

  /** In lower case and without punctuation. */
  static String words(String value) {
    return value.toLowerCase(Locale.ROOT).replaceAll("[^\\p{L}\\d]+", " ").strip();
  }

  /** The field and the value that a line of verify's output stands for. */
  static Optional<Map.Entry<String, String>> pasted(String line) {
    Matcher kind = PASTED_KIND.matcher(line);
    if (kind.matches()) {
      return Optional.of(Map.entry("difference", kind.group(1)));
    }
    return pathAfter(line).isEmpty() ? Optional.empty() : Optional.of(Map.entry("scenario", line));
  }

  /** The kind of difference, as a failure prints it. */
  static String kind(String value) {
    String bare = value.replaceFirst("(?i)^((first|later|other) )?difference ?: ?", "");
    Matcher kind = KIND.matcher(plain(pasted(bare).map(Map.Entry::getValue).orElse(bare)));
    if (!kind.matches()) {
      throw new InputException(
          "copy the difference as a failure prints it, such as: proposal.time differs on timeout");
    }
    String event = kind.group(4);
    return oneOf(EFFECTS, kind.group(1), "a difference begins with")
        + kind.group(2)
        + " "
        + kind.group(3).toLowerCase(Locale.ROOT)
        + (event == null ? "" : " on " + oneOf(EVENTS, event, "\"on\" takes"));
  }

  static String event(String value) {
    return oneOf(EVENTS, words(plain(value)).replaceFirst("^on ", ""), "after: takes");
  }

  private static String oneOf(List<String> names, String typed, String rule) {
    return names.stream()
        .filter(typed.replace(" ", "")::equalsIgnoreCase)
        .findFirst()
        .orElseThrow(
            () ->
                new InputException(
                    "%s one of %s; not %s"
                        .formatted(
                            rule, String.join(", ", names), Text.quote(Text.shorten(typed, 60)))));
  }

  private static String unquoted(String value) {
    return value.replaceFirst("^" + QUOTES + "(.*)" + QUOTES + "$", "$1");
  }

  static String path(String value) {
    return unquoted(value.replaceFirst("(?s) #.*", ""))
        .replaceFirst(":\\d+$", "")
        .replace('\\', '/')
        .replaceFirst("^\\.?/", "");
  }

  /** The file in a pasted "name (file:line)", or nothing. The line may have moved since. */
  static String pathAfter(String scenario) {
    Matcher address = ADDRESS.matcher(scenario);
    return address.matches() ? path(address.group(2)) : "";
  }

  static boolean namesScenario(String typed, String name) {
    return readings(typed).anyMatch(folded(name)::equals);
  }

  static boolean isNear(String typed, String name) {
    LevenshteinDistance distance = new LevenshteinDistance(MAX_SLIPS);
    return readings(typed).anyMatch(reading -> distance.apply(reading, folded(name)) >= 0);
  }

  private static Stream<String> readings(String typed) {
    Matcher address = ADDRESS.matcher(typed);
    if (!address.matches()) {
      return Stream.of(typed, typed.replaceFirst("(?s) #.*", ""))
          .flatMap(one -> Stream.of(one, unquoted(one)))
          .map(Typed::folded);
    }
    Matcher marked = PASTED_SCENARIO.matcher(address.group(1));
    return Stream.of(typed, address.group(1), marked.replaceFirst("$1")).map(Typed::folded);
  }

  static String folded(String name) {
    return tidy(name.replaceAll(QUOTES, "'")).replaceFirst("\\.$", "").toLowerCase(Locale.ROOT);
  }
}
