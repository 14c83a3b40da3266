package org.ripplespec.steps.internal;

import static java.util.stream.Collectors.joining;

import io.cucumber.core.gherkin.Pickle;
import io.cucumber.tagexpressions.Expression;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.ripplespec.api.Profile;
import org.ripplespec.support.internal.InputException;
import org.ripplespec.support.internal.Text;

/**
 * What a run was asked for, and how that falls short of the whole suite.
 *
 * @param whole whether it is the profile's whole bundled suite
 * @param named the scenarios of each file, folder or line that the user named
 * @param levels each level that the scenarios have, with what keeps them from deciding it, if any
 * @param remarks what was left out or is in doubt, a sentence each
 */
public record Selection(
    List<FeatureFile> features,
    boolean whole,
    Map<String, List<Pickle>> named,
    Map<String, String> levels,
    List<String> remarks) {

  /** Just those, with no claim to a level. */
  public static Selection of(List<FeatureFile> features) {
    return new Selection(features, false, Map.of(), Map.of(), List.of());
  }

  /**
   * Refuses a choice in which anything that was named, or the whole, would run nothing.
   *
   * @param proviso what follows the advice to try another profile
   */
  public static Selection of(Suite suite, Profile profile, String tags, String proviso) {
    List<String> remarks = new ArrayList<>();
    suite.features().forEach(file -> remarks.addAll(Tags.check(file)));
    List<Pickle> all = scenarios(suite.features()).toList();
    remarks.addAll(Tags.check(tags, all));
    Expression expression = Tags.parse(tags);
    Predicate<Pickle> wanted = scenario -> expression.evaluate(scenario.getTags());
    Predicate<Pickle> runs = wanted.and(scenario -> Tags.runsUnder(scenario, profile));

    String nothing = "no scenario for the " + profile + " profile";
    String cause = nothing + (tags.isBlank() ? "" : " matches the tags " + Text.quote(tags));
    List<String> errors = new ArrayList<>();
    suite
        .named()
        .forEach(
            (name, scenarios) -> {
              if (scenarios.stream().noneMatch(runs)) {
                errors.add(
                    Text.printable(name)
                        + ": "
                        + cause
                        + otherProfiles(scenarios, wanted, proviso));
              }
            });
    Suite.refuse(errors);
    if (all.stream().noneMatch(runs)) {
      throw new InputException(cause + otherProfiles(all, wanted, proviso));
    }

    List<Pickle> elsewhere = all.stream().filter(wanted.and(runs.negate())).toList();
    if (!suite.named().isEmpty() && !elsewhere.isEmpty()) {
      remarks.add(
          "Left out, as not for the %s profile: %s%s"
              .formatted(
                  profile,
                  Text.count(elsewhere.size(), "scenario"),
                  otherProfiles(elsewhere, wanted, proviso)));
    }
    List<FeatureFile> features = matching(suite, runs);
    boolean whole = suite.named().isEmpty() && tags.isBlank();
    return new Selection(
        features, whole, suite.named(), levels(features, suite, profile, whole), remarks);
  }

  private static String otherProfiles(
      List<Pickle> scenarios, Predicate<Pickle> wanted, String proviso) {
    return Arrays.stream(Profile.values())
        .filter(other -> scenarios.stream().anyMatch(wanted.and(one -> Tags.runsUnder(one, other))))
        .map(other -> "; try --profile " + other + proviso)
        .collect(joining());
  }

  private static List<FeatureFile> matching(Suite suite, Predicate<Pickle> test) {
    return suite.features().stream()
        .map(file -> file.with(file.scenarios().stream().filter(test).toList()))
        .filter(file -> !file.scenarios().isEmpty())
        .toList();
  }

  /**
   * A level is all the bundled scenarios that have its tag. No other scenario stands in for one.
   */
  private static Map<String, String> levels(
      List<FeatureFile> chosen, Suite from, Profile profile, boolean whole) {
    List<String> tags = Tags.LEVELS.stream().filter(tag -> !having(tag, chosen).isEmpty()).toList();
    if (tags.isEmpty()) {
      return Map.of();
    }
    List<FeatureFile> bundled =
        matching(
            from.named().isEmpty() ? from : Suite.bundled(), one -> Tags.runsUnder(one, profile));
    // The older profiles' suites have no levels, though a few scenarios that all share are tagged.
    if (scenarios(bundled).anyMatch(one -> Collections.disjoint(one.getTags(), Tags.LEVELS))) {
      String none = "and the " + profile + " profile has no levels";
      return whole ? Map.of() : tags.stream().collect(Collectors.toMap(tag -> tag, tag -> none));
    }
    Map<String, String> levels = new HashMap<>();
    for (String tag : tags) {
      Set<Identity> level = having(tag, bundled);
      long missing = level.size() - having(tag, chosen).stream().filter(level::contains).count();
      levels.put(
          tag, missing == 0 ? "" : missing + " of the level's " + level.size() + " not selected");
    }
    return levels;
  }

  /** The same for a bundled scenario and an unchanged copy of it on disk. */
  private record Identity(String source, int line) {}

  private static Set<Identity> having(String tag, List<FeatureFile> features) {
    return features.stream()
        .flatMap(
            file ->
                file.scenarios().stream()
                    .filter(scenario -> scenario.getTags().contains(tag))
                    .map(
                        one ->
                            new Identity(file.feature().getSource(), one.getLocation().getLine())))
        .collect(Collectors.toSet());
  }

  private static Stream<Pickle> scenarios(List<FeatureFile> features) {
    return features.stream().flatMap(feature -> feature.scenarios().stream());
  }

  /** For servers, which can play too few scenarios to reach a level. */
  public Selection withoutLevels() {
    return new Selection(features, whole, named, Map.of(), remarks);
  }

  public Stream<Pickle> scenarios() {
    return scenarios(features);
  }
}
