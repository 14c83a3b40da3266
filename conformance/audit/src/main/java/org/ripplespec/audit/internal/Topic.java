package org.ripplespec.audit.internal;

import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.ToIntFunction;
import java.util.stream.Collectors;
import org.apache.commons.text.WordUtils;
import org.apache.commons.text.similarity.LevenshteinDistance;
import org.ripplespec.api.Profile;
import org.ripplespec.support.internal.InputException;
import org.ripplespec.support.internal.Text;

/** What a user asked about: some lines, a reading or a rule. */
public final class Topic {
  private static final int MAX_LENGTH = 60;

  private final Marker marker;

  /** To ask about a line is also to ask about the rules that replace it. */
  private Topic(Marker asked, Specification specification) {
    List<String> rules =
        specification.rulebook().rules().stream()
            .filter(
                rule ->
                    asked.rules().contains(rule.name())
                        || !Collections.disjoint(rule.replaces(), asked.lines()))
            .map(Rule::name)
            .toList();
    this.marker = new Marker(asked.lines(), asked.readings(), rules);
  }

  /** All that the questions ask about, each thing once. */
  public static Topic find(List<String> questions, Specification specification) {
    Marker all =
        questions.stream()
            .map(one -> find(one, specification).marker)
            .reduce(Marker.NONE, Marker::plus);
    List<Integer> lines = all.lines().stream().distinct().toList();
    return new Topic(
        new Marker(lines, all.readings().stream().distinct().toList(), all.rules()), specification);
  }

  /** Finds a line, a range, a reading, a rule, or a function or type by any of its names. */
  static Topic find(String question, Specification specification) {
    String asked =
        Text.shorten(question.strip(), MAX_LENGTH)
            .replaceFirst("^@", "")
            .replaceFirst("\\(\\)$", "");
    String upper = asked.toUpperCase(Locale.ROOT);
    Rulebook rulebook = specification.rulebook();
    if (upper.matches("[ES]\\d+")) {
      Rule rule = rulebook.rule(upper).orElseThrow(() -> noSuchRule(upper, specification));
      return new Topic(rule.marker(), specification);
    }
    if (upper.matches("R\\d+")) {
      if (specification.hasRules()) {
        throw new InputException(upper + " would be a reading of the paper; leave out --profile");
      }
      List<Note> readings = specification.readings();
      if (specification.reading(upper).isEmpty()) {
        throw new InputException(
            "there is no reading " + upper + "; the readings are R1 to R" + readings.size());
      }
      return new Topic(Marker.ofReading(upper), specification);
    }
    if (upper.matches("L?\\d+(-L?\\d+)?")) {
      return new Topic(Marker.parse(upper).orElseThrow(() -> noSuchLine(asked)), specification);
    }
    Map<String, Marker> names = new TreeMap<>();
    specification.files().forEach(file -> names.putAll(file.declarations()));
    Outline.PARTS.forEach(part -> names.put(part.name(), Marker.ofLines(part.numbers())));
    for (Rule rule : rulebook.rules()) {
      rule.functions().forEach(name -> names.merge(name, rule.marker(), Marker::plus));
    }
    // Case matters only where it tells two apart: Proposal is the type, PROPOSAL the handler.
    return Optional.ofNullable(names.get(asked))
        .or(
            () ->
                names.keySet().stream().filter(asked::equalsIgnoreCase).findFirst().map(names::get))
        .map(marker -> new Topic(marker, specification))
        .orElseThrow(() -> unknown(asked, names.keySet(), specification.hasRules()));
  }

  Marker marker() {
    return marker;
  }

  private static InputException noSuchRule(String asked, Specification specification) {
    return new InputException(
        specification.hasRules()
            ? "there is no rule " + asked + "; the rules are " + specification.rulebook().extent()
            : "the paper has no rule " + asked + "; try --profile " + Profile.RIPPLED_3_0);
  }

  private static InputException noSuchLine(String asked) {
    return new InputException(
        Text.quote(asked)
            + " names no line; the paper's lines run from L1 to L"
            + Outline.LINES.size());
  }

  private static InputException unknown(String asked, Set<String> names, boolean ruled) {
    ToIntFunction<String> distance =
        name ->
            LevenshteinDistance.getDefaultInstance()
                .apply(name.toLowerCase(Locale.ROOT), asked.toLowerCase(Locale.ROOT));
    String guess =
        names.stream()
            .min(Comparator.comparingInt(distance))
            .filter(name -> distance.applyAsInt(name) <= name.length() / 3)
            .map(name -> "; did you mean " + name + "?")
            .orElse("");
    String parts = Outline.PARTS.stream().map(Outline.Part::name).collect(Collectors.joining(", "));
    return new InputException(
        Text.quote(asked)
            + (ruled
                ? " is no rule, line or function"
                : " is no line, reading or function of the paper")
            + guess
            + "\nAsk for a line (L126), a range (L118-125), "
            + (ruled ? "a rule (E12), a function of rippled (shouldPause)" : "a reading (R3)")
            + ", or one of:\n"
            + WordUtils.wrap(parts, 90, "\n", false).indent(2));
  }
}
