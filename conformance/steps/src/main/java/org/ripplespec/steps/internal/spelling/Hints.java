package org.ripplespec.steps.internal.spelling;

import java.util.Arrays;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.apache.commons.text.similarity.LevenshteinDistance;
import org.ripplespec.support.internal.Text;

/**
 * Says what to do about an unknown step. A step is suggested only if it has every word that carries
 * meaning in the typed one, since steps that look alike often mean the opposite.
 */
public final class Hints {
  private static final int MAX_COMPARED = 300;
  private static final Pattern ENDING = Pattern.compile("(?<=...)(?:ing|ed|es|e|(?<!s)s)$");

  private static final Set<String> FILLERS =
      stems(
          "a an the is are be been was were has have had do does get gets go goes become becomes"
              + " should must will there of in on to from at for with by and between into all every"
              + " each its their node nodes network n time instant tx txs transaction");
  private static final Set<String> KINDS =
      stems("messages submissions proposals validations requests answers");
  private static final Set<String> PROPERTIES = stems("validity agreement integrity total");

  /** The steps' words, each with others that people use for it. */
  private static final Map<String, String> SYNONYMS =
      Map.ofEntries(
          Map.entry("lost", "drop dropped lose discarded blocked"),
          Map.entry("crash", "die dies killed"),
          Map.entry("offline", "disconnected isolated unreachable"),
          Map.entry("partitioned", "split divided"),
          Map.entry("take", "delay delayed latency"),
          Map.entry("byzantine", "malicious dishonest"),
          Map.entry("executed", "applied committed"),
          Map.entry("fully validated", "finalized finalised"),
          Map.entry("no ledger fully validated", "halt halted stall stalled stuck"),
          Map.entry("same ledger", "agree agreed converge"),
          Map.entry("holds", "satisfied"),
          Map.entry("violated", "broken"),
          Map.entry("runs", "wait pass elapse"),
          Map.entry("most", "maximum"),
          Map.entry("least", "minimum"));

  private static final Set<String> KNOWN =
      Definition.ALL.stream()
          .flatMap(step -> stems(step.wording()).stream())
          .collect(Collectors.toSet());

  private Hints() {}

  /** The cause of the refusal, and on a second line what may help. */
  public static String unknown(String step) {
    String shown = Text.shorten(step, MAX_COMPARED);
    List<String> readings = NodeLists.readings(shown);
    if (readings.size() > 1) {
      return "the step has two readings: %s\n  write either: %s\n            or: %s"
          .formatted(
              Text.printable(shown),
              Text.printable(readings.get(0)),
              Text.printable(readings.get(1)));
    }
    String help =
        nearest(shown)
            .map(near -> "the nearest is: " + near.wording())
            .orElse("./ripple-spec steps [WORD] lists the steps, with an example of each");
    return "unknown step: " + Text.printable(shown) + "\n  " + help;
  }

  static Optional<Definition> nearest(String step) {
    String shape =
        Quotes.words(step)
            .replaceAll("\0(?:, \0)*+", "TXS")
            .replaceAll("[\\d.]+ (?:ms|s|min|h)\\b", "TIME")
            .replaceAll("\\d(?:[\\d, -]*\\d)?", "NODES");
    Set<String> typed = meaning(shape);
    LevenshteinDistance distance = LevenshteinDistance.getDefaultInstance();
    return Definition.ALL.stream()
        .filter(candidate -> isClose(typed, shape, candidate))
        .min(
            Comparator.comparing((Definition candidate) -> lacking(typed, candidate))
                .thenComparing(candidate -> distance.apply(shape, candidate.wording())));
  }

  private static boolean isClose(Set<String> typed, String shape, Definition candidate) {
    Set<String> offered = offered(candidate);
    boolean valuesFit = !shape.contains("TXS") || candidate.wording().matches(".*(TX|MESSAGE).*");
    return valuesFit
        && offered.containsAll(typed)
        && isNegative(offered) == isNegative(typed)
        && lacking(typed, candidate) <= typed.size()
        && (!typed.isEmpty() || !shape.contains("TIME"));
  }

  private static boolean isNegative(Set<String> words) {
    return words.contains("no") || words.contains(stem("nothing"));
  }

  private static long lacking(Set<String> typed, Definition candidate) {
    return meaning(candidate.wording()).stream().filter(word -> !typed.contains(word)).count();
  }

  /** With the words that its placeholders stand for. */
  private static Set<String> offered(Definition candidate) {
    Set<String> words = meaning(candidate.wording());
    if (candidate.wording().contains("MESSAGE")) {
      words.addAll(KINDS);
    }
    if (candidate.wording().contains("PROPERTY")) {
      words.addAll(PROPERTIES);
      words.add("order");
    }
    return words;
  }

  /** Whether the step or its example has each of the words, or what the steps call it. */
  static boolean isAbout(Definition step, String example, String words) {
    // "Validated" has the stem of "validations", but is not about every step that takes MESSAGES.
    Set<String> offered = words.matches("(?i).*(?:ed|te)") ? new HashSet<>() : offered(step);
    offered.addAll(stems(step.wording() + " " + example));
    return stems(words).stream()
        .allMatch(
            word ->
                offered.containsAll(usual(word))
                    || offered.stream().anyMatch(one -> one.startsWith(word)));
  }

  private static Set<String> meaning(String text) {
    Set<String> words = new HashSet<>();
    stems(text).forEach(word -> words.addAll(usual(word)));
    words.removeAll(FILLERS);
    return words;
  }

  private static Set<String> usual(String word) {
    if (KNOWN.contains(word) || FILLERS.contains(word)) {
      return Set.of(word);
    }
    for (Map.Entry<String, String> synonyms : SYNONYMS.entrySet()) {
      if (stems(synonyms.getValue()).contains(word)) {
        return stems(synonyms.getKey());
      }
    }
    return Set.of(
        KNOWN.stream()
            // Short words that differ in a letter are other words.
            .filter(known -> known.length() > 4 ? isSlip(word, known) : swaps(word, known))
            .min(Comparator.naturalOrder())
            .orElse(word));
  }

  /** One letter more, less or other, or two that changed places. */
  public static boolean isSlip(String typed, String word) {
    return new LevenshteinDistance(1).apply(typed, word) >= 0 || swaps(typed, word);
  }

  private static boolean swaps(String typed, String word) {
    int at = Arrays.mismatch(typed.toCharArray(), word.toCharArray());
    return at >= 0
        && at + 1 < word.length()
        && typed.equals(
            word.substring(0, at) + word.charAt(at + 1) + word.charAt(at) + word.substring(at + 2));
  }

  private static Set<String> stems(String text) {
    return Arrays.stream(text.toLowerCase(Locale.ROOT).split("\\P{L}+"))
        .filter(word -> !word.isEmpty())
        .map(Hints::stem)
        .collect(Collectors.toSet());
  }

  private static String stem(String word) {
    return word.equals("not") || word.equals("never")
        ? "no"
        : ENDING.matcher(word).replaceFirst("");
  }
}
