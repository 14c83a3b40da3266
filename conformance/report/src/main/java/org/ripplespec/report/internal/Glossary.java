package org.ripplespec.report.internal;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.ripplespec.api.internal.Trait;
import org.ripplespec.api.internal.Traits;
import org.ripplespec.support.internal.Pages;

/** The terms of one profile, and links to them from the features' prose. */
final class Glossary {
  static final String PAGE = "glossary.html";

  record Section(String heading, List<Term> terms) {}

  /** The {@code spelling} is a regular expression, or "-" for a word too common to link. */
  record Term(String name, String spelling, String definition) {
    public String anchor() {
      return Names.slug(name, "term");
    }
  }

  private final List<Section> sections = new ArrayList<>();
  private final List<Term> linked;

  /** Group i + 1 is the i-th linked term. What is set as code matches as a whole, in no group. */
  private final Pattern mentions;

  Glossary(Traits traits) {
    String text = Pages.resource("org/ripplespec/report/glossary.txt");
    for (String part : Arrays.stream(text.split("(?m)^== ")).skip(1).toList()) {
      List<String> lines = part.strip().lines().toList();
      List<Term> terms =
          lines.stream()
              .skip(1)
              .map(line -> line.split(" \\| ", 4))
              .filter(cells -> has(traits, cells[1]))
              .map(cells -> new Term(cells[0], cells[2], cells[3]))
              .toList();
      if (!terms.isEmpty()) {
        sections.add(new Section(lines.get(0), terms));
      }
    }
    linked = alphabetical().stream().filter(term -> !term.spelling.equals("-")).toList();
    String any =
        linked.stream().map(term -> "(" + term.spelling + ")").collect(Collectors.joining("|"));
    mentions =
        Pattern.compile(
            "<code>.*?</code>|(?<![\\w@/-])(?:" + any + ")(?![\\w/-])", Pattern.CASE_INSENSITIVE);
  }

  private static boolean has(Traits traits, String who) {
    return switch (who) {
      case "all" -> true;
      case "dated" -> traits.dated();
      default -> traits.has(Trait.valueOf(who));
    };
  }

  public List<Section> sections() {
    return sections;
  }

  public List<Term> alphabetical() {
    return sections.stream()
        .flatMap(section -> section.terms.stream())
        .sorted(
            Comparator.comparing(
                term -> term.name.replaceFirst("^The ", ""), String.CASE_INSENSITIVE_ORDER))
        .toList();
  }

  /** Links each term of escaped text that is not yet among those {@code explained}, and adds it. */
  String link(String html, String root, Set<Term> explained) {
    return mentions
        .matcher(html)
        .replaceAll(
            match -> {
              for (int i = 0; i < linked.size(); i++) {
                if (match.group(i + 1) != null && explained.add(linked.get(i))) {
                  return Matcher.quoteReplacement(opening(linked.get(i), root)) + "$0</a>";
                }
              }
              return "$0";
            });
  }

  private static String opening(Term term, String root) {
    return "<a class=\"term\" href=\"%s%s#%s\" title=\"%s\">"
        .formatted(root, PAGE, term.anchor(), Pages.escape(term.definition));
  }
}
