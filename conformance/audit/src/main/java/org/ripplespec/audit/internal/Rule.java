package org.ripplespec.audit.internal;

import java.util.List;
import java.util.regex.Pattern;

/**
 * A numbered rule of a profile's page. Its texts are Markdown.
 *
 * @param name such as E12 for an engine rule, or S4 for a server rule
 * @param line where its heading stands on the page
 * @param place its files and functions in rippled; empty if the page does not give them
 * @param links to its lines there, at a fixed commit
 * @param replaces the paper's lines whose work it does
 */
record Rule(
    String name,
    String title,
    int line,
    String place,
    List<Link> links,
    List<Integer> replaces,
    String text) {
  record Link(String label, String url) {}

  private static final Pattern FUNCTION = Pattern.compile("`(\\w+)`");

  /** Whether it lies in code of rippled that can be run without a server. */
  boolean isEngine() {
    return name.startsWith("E");
  }

  Marker marker() {
    return Marker.ofRules(List.of(name));
  }

  /** The functions and classes of rippled that its place names. */
  List<String> functions() {
    return FUNCTION.matcher(place).results().map(match -> match.group(1)).toList();
  }
}
