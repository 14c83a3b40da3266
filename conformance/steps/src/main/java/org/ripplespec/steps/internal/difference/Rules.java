package org.ripplespec.steps.internal.difference;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNull;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.ripplespec.api.Event;
import org.ripplespec.api.NodeConfig;
import org.ripplespec.api.internal.Mechanism;
import org.ripplespec.api.internal.Trait;
import org.ripplespec.api.internal.Traits;

/**
 * Finds the rules of a rippled profile behind a difference, and their places in rippled. It sees
 * only effects, so it names each rule that is likely to have caused the difference.
 */
public final class Rules {
  /**
   * The first row that fits the start of a difference's words holds. The second column has the
   * mechanisms of rippled, or the numbered rules of rippled-3.0, which has other messages.
   */
  static final String TABLE =
      """
      propos\\w+\\(bow-out\\)                  | bow-out wrong-ledger-modes preferred-ledger E7 E6 E22
      propos.*\\.prevLedgerId|.*\\.parentId    | preferred-ledger stay-on-parent stay-ahead S10 E28 E6
      propos\\w+\\(first\\) is                 | close-rules wrong-ledger-modes playback E8 E3 S11
      propos\\w+\\(first\\)\\.(txns|setId)     | propose-once share-disputes E9 S6 S4
      propos\\w+\\(first\\)                    | close-rules E9 S2
      propos\\w+\\.(txns|setId)                | whole-percentages live-disputes ordered-proposals E15 E12 E10
      propose\\.closeTime                      | E16 E2 E1
      propos\\w+ is                            | whole-percentages live-disputes repeat-proposals minimum-consensus-time E17 E15 E16 E14
      propos                                   | repeat-proposals E17
      announceLedger is                        | E20 E13 E18 E21 E22
      announceLedger.*\\.resolution            | E1
      announceLedger.*\\.close                 | E16 E2 S7
      announceLedger.*\\.(negativeUnl|to)      | S21 S22
      announceLedger                           | S7 E15
      validat\\w+ is                           | minimum-consensus-time wait-for-proposers move-on pause-for-laggards sign-once sign-compatible S8 E29 S14
      validat\\w+\\.partial                    | partial-validations wrong-ledger-modes S8 S11
      validation\\.ledger\\.(txns|seq)         | whole-percentages live-disputes preferred-ledger
      validat                                  | validation-expiry partial-validations S8 S2
      fullyValidated                           | any-sequence ordered-validations validation-expiry S13 S19 E26 E24
      execute                                  | execute-ancestors execute-once
      acquireSet                               | S16 E10
      acquireLedger|ledgerRe                   | fetch-ledgers S17 E6 E24
      submit                                   | share-disputes S4 S5 E12
      status                                   | S18
      announceSet                              | E9 E17
      setTimer\\(build                         | S9 E20
      setTimer                                 | E30
      startTimer                               | E5
      """;

  private static final Pattern RULE =
      Pattern.compile("(?m)^### ([ES]\\d+)\\. (.+)\\R+rippled: (.+?)\\.(?: Paper:.*)?$");

  /** Read from the page that specifies them, so that the two cannot part. */
  private static final Map<String, String> NUMBERED =
      RULE.matcher(page())
          .results()
          .collect(
              Collectors.toMap(
                  rule -> rule.group(1),
                  rule ->
                      "%s, %s (rippled 3.0.0: %s)"
                          .formatted(
                              rule.group(1), rule.group(2), rule.group(3).replace("`", ""))));

  private Rules() {}

  private static String page() {
    try (InputStream in = requireNonNull(Rules.class.getResourceAsStream("rippled-3.0.md"))) {
      return new String(in.readAllBytes(), UTF_8);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  /** The paper's lines stand in where the profile follows them unchanged. */
  public static List<String> behind(Difference difference, NodeConfig node, Event event) {
    Traits traits = Traits.of(node.profile());
    List<String> own = own(difference, node, traits);
    if (!own.isEmpty() || traits.has(Trait.NUMBERED_RULES)) {
      return own;
    }
    String whose = traits.mechanisms().isEmpty() ? "" : "the paper's own ";
    return PapersLines.behind(difference, node, event).stream().map(whose::concat).toList();
  }

  /** The other cells of the first row that fits. */
  static Stream<String> row(String table, Difference difference) {
    return table
        .lines()
        .map(row -> row.split(" +\\| "))
        .filter(row -> Pattern.compile(row[0]).matcher(difference.kind()).lookingAt())
        .limit(1)
        .flatMap(row -> Arrays.stream(row).skip(1));
  }

  private static List<String> own(Difference difference, NodeConfig node, Traits traits) {
    return row(TABLE, difference)
        .flatMap(names -> Arrays.stream(names.split(" ")))
        .filter(name -> !node.mechanismsOff().contains(name))
        .filter(
            name ->
                traits.has(Trait.NUMBERED_RULES)
                    ? NUMBERED.containsKey(name)
                    : traits.mechanisms().contains(name))
        .flatMap(name -> cite(name).stream())
        .toList();
  }

  /** What a scenario with these tags tests, a line for each rule. */
  public static List<String> testedBy(List<String> tags, Traits traits) {
    List<String> names = tags.stream().map(tag -> tag.substring(1)).distinct().toList();
    List<String> papers = names.stream().filter(name -> name.matches("[LR]\\d+")).toList();
    if (traits.mechanisms().isEmpty()) {
      return papers.isEmpty() ? List.of() : List.of(String.join(", ", papers));
    }
    return names.stream()
        .filter(name -> traits.has(Trait.NUMBERED_RULES) || traits.mechanisms().contains(name))
        .flatMap(name -> cite(name).stream())
        .toList();
  }

  /** A rule of rippled-3.0 such as E12, or a mechanism of rippled, with its place in the source. */
  public static Optional<String> cite(String name) {
    return Arrays.stream(Mechanism.values())
        .filter(mechanism -> mechanism.toString().equals(name))
        .map(one -> "%s (rippled 1.4.0: %s, %s)".formatted(one, one.file(), one.function()))
        .findFirst()
        .or(() -> Optional.ofNullable(NUMBERED.get(name)));
  }
}
