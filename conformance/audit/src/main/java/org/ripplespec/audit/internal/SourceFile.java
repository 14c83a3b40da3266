package org.ripplespec.audit.internal;

import java.util.List;
import java.util.regex.Pattern;

/** A Java file, under its path in the repository. */
record SourceFile(String path, List<String> lines) {
  private static final String JAVA_ROOT = "/src/main/java/";
  private static final String CORE = "org.ripplespec.core.internal.";
  private static final Pattern RULE = Pattern.compile("// [ES]\\d");

  String name() {
    return path.substring(path.lastIndexOf('/') + 1);
  }

  /** The qualified name of its top-level type. */
  String type() {
    int start = path.indexOf(JAVA_ROOT) + JAVA_ROOT.length();
    return path.substring(start, path.length() - ".java".length()).replace('/', '.');
  }

  boolean isInPaperPackage() {
    return type().startsWith(CORE + "paper.");
  }

  /** Whether it is part of the node that the numbered rules specify, or carries one of them. */
  boolean followsRules() {
    return type().startsWith(CORE + "rippled3.") || lines.stream().anyMatch(RULE.asPredicate());
  }

  /** Whether it holds that node's variables, whose accessors need no marker. */
  boolean holdsState() {
    return type().startsWith(CORE + "rippled3.state.");
  }

  String at(int line) {
    return name() + ":" + line;
  }
}
