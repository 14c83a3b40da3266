package org.ripplespec.audit.internal;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** A profile's page of the docs, cut into chapters and numbered rules. */
record Rulebook(String path, List<Chapter> chapters, List<Rule> rules) {
  /** A section of the page. Its {@code text} is the Markdown before its first rule. */
  record Chapter(String title, String text, List<Rule> rules) {}

  /** What the rules must account for: all of the paper but its types and variables. */
  static final List<Outline.Part> REPLACED_PARTS = Outline.PARTS.subList(2, Outline.PARTS.size());

  static final List<Outline.Line> REPLACED =
      REPLACED_PARTS.stream().flatMap(part -> part.lines().stream()).toList();

  private static final Pattern HEADING = Pattern.compile("### ([ES]\\d+)\\. +(.+)");
  private static final Pattern OPENING =
      Pattern.compile("rippled: (.+)\\. Paper: (none|L[-L\\d, ]+)\\.(?:\n\nLines: .+(?:\n.+)*)?");
  private static final Pattern LINK =
      Pattern.compile("\\[([^]]+)]\\((https://[^)]+/blob/[0-9a-f]{40}/[^)]+#L\\d+-L\\d+)\\)");

  static Rulebook parse(String path, String markdown) {
    List<String> lines = markdown.lines().map(String::stripTrailing).toList();
    List<Chapter> chapters = new ArrayList<>();
    for (int at = next(lines, 0, false); at < lines.size(); ) {
      int end = next(lines, at + 1, false);
      int first = next(lines, at + 1, true);
      List<Rule> rules = new ArrayList<>();
      for (int rule = first; rule < end; rule = next(lines, rule + 1, true)) {
        rules.add(rule(lines, rule, next(lines, rule + 1, true)));
      }
      chapters.add(new Chapter(lines.get(at).substring(3), text(lines, at + 1, first), rules));
      at = end;
    }
    return new Rulebook(
        path, chapters, chapters.stream().flatMap(chapter -> chapter.rules.stream()).toList());
  }

  /** The index of the next heading of a chapter, or of a rule too; else the end. */
  private static int next(List<String> lines, int from, boolean orRule) {
    int at = from;
    while (at < lines.size()
        && !lines.get(at).startsWith("## ")
        && !(orRule && HEADING.matcher(lines.get(at)).matches())) {
      at++;
    }
    return at;
  }

  private static Rule rule(List<String> lines, int from, int to) {
    String[] heading = lines.get(from).substring("### ".length()).split("\\. +", 2);
    String body = text(lines, from + 1, to);
    Matcher opening = OPENING.matcher(body);
    Optional<Marker> replaced = Optional.empty();
    if (opening.lookingAt()) {
      replaced =
          opening.group(2).equals("none")
              ? Optional.of(Marker.NONE)
              : Marker.parse(opening.group(2));
    }
    if (replaced.isEmpty()) {
      return new Rule(heading[0], heading[1], from + 1, "", List.of(), List.of(), body);
    }
    List<Rule.Link> links =
        LINK.matcher(opening.group())
            .results()
            .map(link -> new Rule.Link(link.group(1), link.group(2)))
            .toList();
    String text = trimmed(body.substring(opening.end()));
    return new Rule(
        heading[0], heading[1], from + 1, opening.group(1), links, replaced.get().lines(), text);
  }

  private static String text(List<String> lines, int from, int to) {
    return trimmed(String.join("\n", lines.subList(from, to)));
  }

  /** Keeps the indentation of a formula that comes first. */
  private static String trimmed(String text) {
    return text.replaceFirst("^\n+", "").stripTrailing();
  }

  Optional<Rule> rule(String name) {
    return rules.stream().filter(rule -> rule.name().equals(name)).findFirst();
  }

  List<Rule> replacing(int line) {
    return rules.stream().filter(rule -> rule.replaces().contains(line)).toList();
  }

  /** Such as "E1 to E31 and S1 to S22". */
  String extent() {
    long engine = rules.stream().filter(Rule::isEngine).count();
    return "E1 to E" + engine + " and S1 to S" + (rules.size() - engine);
  }
}
