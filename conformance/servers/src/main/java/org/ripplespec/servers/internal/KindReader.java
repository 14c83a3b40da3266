package org.ripplespec.servers.internal;

import com.fasterxml.jackson.core.JsonLocation;
import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.dataformat.toml.TomlMapper;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.ripplespec.support.internal.InputException;
import org.ripplespec.support.internal.Text;
import org.ripplespec.support.internal.TextFiles;
import org.ripplespec.support.internal.Times;

/** Reads the file of a kind, and refuses a wrong one by its line. */
final class KindReader {
  private static final int VERSION = 1;
  private static final int MAX_NAME = 80;
  private static final int MAX_ITEMS = 100;
  private static final int MAX_MEMORY_MB = 1 << 20;
  private static final List<String> KEYS =
      List.of(
          "version",
          "name",
          "memory_mb",
          "ask_version",
          "says",
          "start",
          "restart",
          "patience",
          "files");
  private static final Pattern FILE_NAME = Pattern.compile("\\w[\\w.-]{0,39}");

  private final String file;
  private final String text;

  private KindReader(String file, String text) {
    this.file = file;
    this.text = text;
  }

  static Kind read(String file, String text) {
    try {
      return new KindReader(file, text).kind(new TomlMapper().readTree(text));
    } catch (JsonProcessingException e) {
      JsonLocation at = e.getLocation();
      int line = at == null ? 1 : Math.max(1, at.getLineNr());
      String there = text.lines().skip(line - 1L).findFirst().orElse("");
      String cause = there.contains("\u00a0") ? "it has a no-break space" : e.getOriginalMessage();
      throw InputException.at(
          file,
          line,
          "this is not TOML: %s, in %s"
              .formatted(Text.shorten(cause, 100), Text.quote(Text.shorten(there, 60))));
    }
  }

  private Kind kind(JsonNode root) {
    if (number(root, "version") != VERSION) {
      throw wrong("version", "must be " + VERSION + "; a later one needs a newer ripple-spec");
    }
    requireOnly(root, KEYS);
    long memory = number(root, "memory_mb");
    if (memory < 1 || memory > MAX_MEMORY_MB) {
      throw wrong("memory_mb", "must be from 1 to " + MAX_MEMORY_MB);
    }
    String name = string(root, "name").strip();
    if (name.isBlank() || name.length() > MAX_NAME) {
      throw wrong("name", "must have 1 to " + MAX_NAME + " characters");
    }
    List<String> says = strings(root, "says");
    if (says.isEmpty() || says.stream().anyMatch(String::isBlank)) {
      throw wrong("says", "must give the words with which the server's version begins");
    }
    Kind kind =
        new Kind(
            name,
            memory,
            strings(root, "ask_version"),
            says,
            arguments(root, "start"),
            arguments(root, "restart"),
            files(table(root, "files")),
            patience(table(root, "patience")));
    requireUse(kind, "{{#peers}}", "a server with no fixed peers dials the public network");
    requireUse(kind, "{{peer_port}}", "its peers could not reach the server");
    requireUse(kind, "{{ws_port}}", "the kit could not reach the server");
    requireUse(kind, "{{#unl}}", "the server would not trust whom the scenario says");
    requireUse(kind, "{{#validator}}", "no server could be a validator");
    return kind;
  }

  private void requireUse(Kind kind, String tag, String otherwise) {
    if (!kind.uses(tag)) {
      throw InputException.at(file, lineOf("files"), "nothing uses " + tag + ": " + otherwise);
    }
  }

  private Map<String, Template> files(JsonNode table) {
    Map<String, Template> files = new LinkedHashMap<>();
    for (Map.Entry<String, JsonNode> entry : table.properties()) {
      String name = entry.getKey();
      if (!Stream.of(name.split("/", -1)).allMatch(FILE_NAME.asMatchPredicate())) {
        throw wrong(name, "must be a plain name within the server's folder");
      }
      if (Server.OWN_FILES.contains(name)) {
        throw wrong(name, "is a file that the kit writes");
      }
      if (entry.getValue().isObject()) {
        throw wrong(name, "must be text; put a file's name in quotes if it has a dot");
      }
      if (files.size() == MAX_ITEMS) {
        throw wrong(name, "is past the limit of " + MAX_ITEMS + " files");
      }
      files.put(name, template(name, string(table, name)));
    }
    return files;
  }

  private Kind.Patience patience(JsonNode table) {
    requireOnly(table, List.of("answer", "establish", "lag"));
    Kind.Patience usual = Kind.Patience.USUAL;
    return new Kind.Patience(
        time(table, "answer", usual.answer()),
        time(table, "establish", usual.establish()),
        time(table, "lag", usual.lag()));
  }

  private long time(JsonNode table, String key, long usual) {
    if (!table.has(key)) {
      return usual;
    }
    long time;
    try {
      time = Times.parse(table.path(key).asText());
    } catch (InputException e) {
      throw InputException.at(file, lineOf(key), String.valueOf(e.getMessage()));
    }
    if (time == 0) {
      throw wrong(key, "must be more than 0");
    }
    return time;
  }

  private List<Template> arguments(JsonNode root, String key) {
    return strings(root, key).stream().map(word -> template(key, word)).toList();
  }

  private Template template(String key, String content) {
    Template template = new Template(content);
    Optional<Template.Mistake> mistake = template.mistake();
    if (mistake.isPresent()) {
      // Text with escapes does not stand in the file as it is.
      int start = text.indexOf(content);
      long line = start < 0 ? lineOf(key) : TextFiles.lineAt(text, start + mistake.get().offset());
      throw InputException.at(file, line, mistake.get().cause());
    }
    return template;
  }

  private void requireOnly(JsonNode table, List<String> keys) {
    for (Map.Entry<String, JsonNode> entry : table.properties()) {
      if (!keys.contains(entry.getKey())) {
        throw wrong(entry.getKey(), "is not a key here; these are: " + String.join(", ", keys));
      }
    }
  }

  private JsonNode table(JsonNode root, String key) {
    return root.has(key) ? value(root, key, JsonNode::isObject, "a table") : root.path(key);
  }

  private long number(JsonNode table, String key) {
    return value(table, key, JsonNode::isInt, "a whole number").asLong();
  }

  private String string(JsonNode table, String key) {
    return value(table, key, JsonNode::isTextual, "text in quotes").asText();
  }

  private List<String> strings(JsonNode table, String key) {
    Predicate<JsonNode> texts =
        list ->
            list.isArray()
                && list.size() <= MAX_ITEMS
                && list.valueStream().allMatch(JsonNode::isTextual);
    return value(table, key, texts, "a list of up to " + MAX_ITEMS + " texts in quotes")
        .valueStream()
        .map(JsonNode::asText)
        .toList();
  }

  private JsonNode value(JsonNode table, String key, Predicate<JsonNode> fits, String what) {
    if (!table.has(key)) {
      throw InputException.at(file, 1, Text.quote(key) + " is missing");
    }
    if (!fits.test(table.path(key))) {
      throw wrong(key, "must be " + what);
    }
    return table.path(key);
  }

  private InputException wrong(String key, String cause) {
    return InputException.at(file, lineOf(key), Text.quote(Text.shorten(key, 40)) + " " + cause);
  }

  /** The library's tree has no lines, so this is the first line that looks as if it set the key. */
  private long lineOf(String key) {
    Matcher place =
        Pattern.compile("(?m)^\\h*\\[?\\h*[\"']?" + Pattern.quote(key) + "[\"']?\\h*[=.\\]]")
            .matcher(text);
    return place.find() ? TextFiles.lineAt(text, place.start()) : 1;
  }
}
