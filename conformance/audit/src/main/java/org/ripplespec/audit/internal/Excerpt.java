package org.ripplespec.audit.internal;

import com.github.javaparser.ast.Node;
import com.github.javaparser.ast.body.BodyDeclaration;
import com.github.javaparser.ast.body.FieldDeclaration;
import com.github.javaparser.ast.expr.NameExpr;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** What one file has of a rule: each method with its marker, and the constants that those use. */
record Excerpt(SourceFile file, List<Line> lines) {
  /** A line of the file. It is {@code marked} if it is part of a statement with the marker. */
  record Line(int number, String text, boolean marked, boolean afterGap) {}

  /** Beginning with the file that has the most of the rule. */
  static List<Excerpt> of(Rule rule, Specification specification) {
    List<Site> all = specification.sitesOf(rule);
    List<Excerpt> excerpts = new ArrayList<>();
    for (MarkedFile file : specification.files()) {
      List<Site> sites = all.stream().filter(site -> site.file().equals(file.file())).toList();
      if (!sites.isEmpty()) {
        excerpts.add(of(file, sites.stream().map(site -> memberAt(file, site)).toList(), sites));
      }
    }
    excerpts.sort((one, other) -> Long.compare(other.marked(), one.marked()));
    return excerpts;
  }

  private long marked() {
    return lines.stream().filter(Line::marked).count();
  }

  private static boolean covers(List<Site> sites, int line) {
    return sites.stream().anyMatch(site -> site.first() <= line && line <= site.last());
  }

  /** The innermost method, field or type around the site. */
  private static Node memberAt(MarkedFile file, Site site) {
    return file.unit().findAll(Node.class, BodyDeclaration.class::isInstance).stream()
        .filter(node -> Pieces.first(node) <= site.first() && site.first() <= Pieces.last(node))
        .reduce((outer, inner) -> inner)
        .orElseThrow();
  }

  private static Excerpt of(MarkedFile file, List<Node> members, List<Site> sites) {
    Set<String> named =
        members.stream()
            .flatMap(member -> member.findAll(NameExpr.class).stream())
            .map(NameExpr::getNameAsString)
            .collect(Collectors.toSet());
    Stream<FieldDeclaration> constants =
        file.unit().findAll(FieldDeclaration.class, FieldDeclaration::isStatic).stream()
            .filter(field -> named.contains(field.getVariable(0).getNameAsString()));
    List<String> source = file.file().lines();
    SortedMap<Integer, String> texts = new TreeMap<>();
    for (Node member : Stream.concat(constants, members.stream()).toList()) {
      int first = Pieces.first(member);
      while (first > 1 && source.get(first - 2).matches("\\s*(/\\*)?\\*.*")) {
        first--;
      }
      String text = String.join("\n", source.subList(first - 1, Pieces.last(member)));
      for (String line : text.stripIndent().lines().toList()) {
        texts.put(first++, line);
      }
    }
    List<Line> lines = new ArrayList<>();
    texts.forEach(
        (number, text) -> {
          boolean afterGap = !lines.isEmpty() && !texts.containsKey(number - 1);
          lines.add(new Line(number, text, covers(sites, number), afterGap));
        });
    return new Excerpt(file.file(), lines);
  }
}
