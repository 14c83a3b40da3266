package org.ripplespec.steps.internal;

import io.cucumber.core.gherkin.Pickle;
import io.cucumber.tagexpressions.Expression;
import io.cucumber.tagexpressions.TagExpressionException;
import io.cucumber.tagexpressions.TagExpressionParser;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collection;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.Stream;
import org.ripplespec.api.Profile;
import org.ripplespec.steps.internal.spelling.Hints;
import org.ripplespec.support.internal.InputException;
import org.ripplespec.support.internal.Text;

/**
 * Any word is a tag to Gherkin, so a mistyped one changes in silence what runs and what counts.
 * This tells such a slip from a tag of the user's own.
 */
final class Tags {
  static final List<String> LEVELS = List.of("@required", "@exact");

  private static final List<String> PROFILES =
      Arrays.stream(Profile.values()).map(profile -> "@" + profile).toList();
  private static final List<String> DECIDING =
      Stream.concat(PROFILES.stream(), LEVELS.stream()).toList();
  private static final List<String> OTHERS =
      List.of("@attack", "@control", "@signatures", "@first-ledgers", "@long");

  /** Near a profile or a level, but as likely to be meant: a word, or another release. */
  private static final String PLAUSIBLE =
      "@(ripple[rs]?|papers|pager|payer|[ct]aper|requires|enact|exalt|rippled-(?!3\\.?0?$|3\\.0\\.0$)\\d.*)";

  private static final int MAX_EXPRESSION = 2_000;

  private Tags() {}

  static boolean runsUnder(Pickle scenario, Profile profile) {
    List<String> tags = scenario.getTags();
    return tags.contains("@" + profile) || PROFILES.stream().noneMatch(tags::contains);
  }

  /** Refuses a mistyped profile or level, and returns a warning for each tag that may be one. */
  static List<String> check(FeatureFile file) {
    List<String> warnings = new ArrayList<>();
    for (String tag : tagsOf(file.scenarios())) {
      Optional<String> meant = DECIDING.contains(tag) ? Optional.empty() : deciding(tag);
      if (meant.isPresent()) {
        String doubt = Text.printable(tag) + " is no profile or level";
        if (!tag.toLowerCase(Locale.ROOT).matches(PLAUSIBLE)) {
          String help =
              ": write " + meant.get() + ", or give a tag of your own a name less like it";
          throw InputException.at(file.path(), lineOf(tag, file), doubt + help);
        }
        warnings.add(
            "%s:%s: warning: %s, and is read as a tag of your own; the nearest is %s"
                .formatted(file.path(), lineOf(tag, file), doubt, meant.get()));
      }
    }
    return warnings;
  }

  private static Optional<String> deciding(String tag) {
    if (tag.matches("(?i)@rippled?[-_.v]*\\d([-_.,]\\d|0|\\.x)*\\W?")) {
      return Optional.of(
          "@" + (digits(tag).startsWith("1") ? Profile.RIPPLED : Profile.RIPPLED_3_0));
    }
    return nearest(tag, DECIDING).or(() -> nearest(tag.replaceFirst("3$", "3.0"), DECIDING));
  }

  private static int lineOf(String tag, FeatureFile file) {
    List<String> lines = file.feature().getSource().lines().map(String::strip).toList();
    for (int i = 0; i < lines.size(); i++) {
      if (lines.get(i).startsWith("@")
          && List.of(lines.get(i).split("\\s*(?=@)|\\s+")).contains(tag)) {
        return i + 1;
      }
    }
    return file.feature().getLocation().getLine();
  }

  static Expression parse(String tags) {
    if (tags.length() > MAX_EXPRESSION) {
      throw new InputException("--tags: the limit is " + Text.count(MAX_EXPRESSION, "character"));
    }
    try {
      return TagExpressionParser.parse(tags);
    } catch (TagExpressionException e) {
      throw new InputException("--tags: " + e.getMessage());
    }
  }

  /**
   * Refuses a tag in the expression that no scenario has, if it asks for scenarios or is near a tag
   * that exists. One that only leaves out, as in "not @wip", gets a warning.
   */
  static List<String> check(String tags, List<Pickle> scenarios) {
    Expression expression = parse(tags);
    Set<String> known = tagsOf(scenarios);
    known.addAll(DECIDING);
    known.addAll(OTHERS);
    List<String> warnings = new ArrayList<>();
    for (String word : new TreeSet<>(List.of(tags.split("(?<!\\\\)[\\s()]+")))) {
      String tag = word.replaceAll("\\\\(.)", "$1");
      if (known.contains(tag) || tag.matches("|and|or|not")) {
        continue;
      }
      String unknown = "no scenario has the tag " + Text.quote(tag);
      Optional<String> meant = nearest(tag, known);
      if (meant.isPresent() || scenarios.stream().anyMatch(one -> admits(expression, one, tag))) {
        throw new InputException(
            "--tags: "
                + unknown
                + meant.map(near -> "; the nearest is " + Text.printable(near)).orElse(""));
      }
      warnings.add("--tags: warning: " + unknown);
    }
    return warnings;
  }

  /** Whether the tag would get the scenario selected. */
  private static boolean admits(Expression expression, Pickle scenario, String tag) {
    List<String> tags = scenario.getTags();
    return !expression.evaluate(tags)
        && expression.evaluate(Stream.concat(tags.stream(), Stream.of(tag)).toList());
  }

  private static Set<String> tagsOf(List<Pickle> scenarios) {
    Set<String> tags = new TreeSet<>();
    scenarios.forEach(scenario -> tags.addAll(scenario.getTags()));
    return tags;
  }

  /** The same but for case and punctuation, or else for one letter. Another number is no slip. */
  private static Optional<String> nearest(String tag, Collection<String> known) {
    String typed = bare(tag);
    return known.stream()
        .filter(one -> bare(one).equals(typed))
        .findFirst()
        .or(
            () ->
                known.stream()
                    .filter(one -> bare(one).length() > 3 && Hints.isSlip(typed, bare(one)))
                    .filter(one -> digits(one).equals(digits(tag)))
                    .findFirst());
  }

  private static String bare(String tag) {
    return tag.toLowerCase(Locale.ROOT).replaceAll("[^\\p{L}\\d]", "");
  }

  private static String digits(String tag) {
    return tag.replaceAll("\\D", "");
  }
}
