package org.ripplespec.analyze.internal.read;

import com.fasterxml.jackson.databind.JsonNode;
import java.util.function.Consumer;
import java.util.regex.Pattern;
import org.ripplespec.analyze.internal.keys.Key;
import org.ripplespec.analyze.internal.keys.MalformedException;

/** Reads bare keys: one a line with an optional name, or a JSON array. */
final class PlainKeys {
  private static final Pattern SEPARATOR = Pattern.compile("[ ,;#]+");

  private PlainKeys() {}

  static void add(ListBuilder list, SourceLine line) {
    if (hasSecondKey(line)) {
      throw line.refuse("the line holds more than one key; give each its own line");
    }
    list.add(line.place(), firstKey(line), name(line));
  }

  /** What stands in the key's place, key or not. */
  static String firstWord(SourceLine line) {
    return SEPARATOR.split(line.text(), 2)[0];
  }

  static Key firstKey(SourceLine line) {
    try {
      return Key.parse(firstWord(line));
    } catch (MalformedException e) {
      throw line.refuse(e.reason());
    }
  }

  static boolean hasSecondKey(SourceLine line) {
    String[] words = SEPARATOR.split(line.value(), 3);
    return words.length > 1 && Key.resembles(words[1]);
  }

  static String name(SourceLine line) {
    String[] keyAndName = SEPARATOR.split(line.text(), 2);
    return keyAndName.length > 1 ? keyAndName[1] : "";
  }

  static void addAll(ListBuilder list, JsonNode array) {
    forEach(array, key -> list.add(list.file, key, ""));
  }

  static void forEach(JsonNode array, Consumer<Key> action) {
    int position = 0;
    for (JsonNode entry : array) {
      String part = "entry " + ++position;
      if (!entry.isTextual()) {
        throw new MalformedException(part + " is not a key in quotes");
      }
      action.accept(MalformedException.within(part, () -> Key.parse(entry.asText().strip())));
    }
  }
}
