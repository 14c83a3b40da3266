package org.ripplespec.servers.internal;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import java.util.regex.MatchResult;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.ripplespec.support.internal.Text;

/** Text with tags, such as {{ws_port}}, and sections, such as {{#unl}}{{key}}{{/unl}}. */
record Template(String text) {
  private static final Set<String> VALUES = Set.of("peer_port", "ws_port", "rpc_port", "folder");
  private static final Map<String, Set<String>> SECTIONS =
      Map.of(
          "peers", Set.of("port"),
          "unl", Set.of("key", "key_hex"),
          "validator", Set.of("seed", "secret_hex", "key", "key_hex"));
  private static final Pattern TAG = Pattern.compile("\\{\\{([^{}\n]*)}}");
  private static final Pattern ALONE = Pattern.compile("(?m)^\\h*(\\{\\{[#/]\\w+}})\\h*\n");
  private static final Pattern SECTION = Pattern.compile("(?s)\\{\\{#(\\w+)}}(.*?)\\{\\{/\\1}}");

  /** A tag that cannot stand where it does. */
  record Mistake(int offset, String cause) {}

  /** What the tags stand for. A section is written once for each of its rows. */
  record Values(Map<String, String> plain, Map<String, List<Map<String, String>>> sections) {}

  Optional<Mistake> mistake() {
    MatchResult open = null;
    for (MatchResult tag : TAG.matcher(text).results().toList()) {
      String name = tag.group(1);
      String section = open == null ? "" : open.group(1).substring(1);
      Set<String> known = new TreeSet<>(VALUES);
      known.addAll(SECTIONS.getOrDefault(section, Set.of()));
      if (open == null) {
        SECTIONS.keySet().forEach(one -> known.add("#" + one));
      } else {
        known.add("/" + section);
      }
      if (!known.contains(name)) {
        String cause = "%s is not a tag here; these are: %s";
        return Optional.of(
            new Mistake(
                tag.start(),
                cause.formatted(Text.shorten(tag.group(), 40), String.join(", ", known))));
      }
      open = name.startsWith("#") ? tag : name.startsWith("/") ? null : open;
    }
    return Optional.ofNullable(open)
        .map(tag -> new Mistake(tag.start(), tag.group() + " is never closed"));
  }

  String fill(Values values) {
    String spelledOut =
        SECTION
            .matcher(ALONE.matcher(text).replaceAll("$1"))
            .replaceAll(
                section ->
                    values.sections.getOrDefault(section.group(1), List.of()).stream()
                        .map(row -> Matcher.quoteReplacement(fill(section.group(2), row)))
                        .collect(Collectors.joining()));
    return fill(spelledOut, values.plain);
  }

  private static String fill(String text, Map<String, String> values) {
    return TAG.matcher(text)
        .replaceAll(
            tag -> Matcher.quoteReplacement(values.getOrDefault(tag.group(1), tag.group())));
  }
}
