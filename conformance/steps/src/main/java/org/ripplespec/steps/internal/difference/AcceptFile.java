package org.ripplespec.steps.internal.difference;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.ripplespec.steps.internal.ScenarioResult;
import org.ripplespec.support.internal.InputException;
import org.ripplespec.support.internal.Text;
import org.ripplespec.support.internal.TextFiles;

/** Reads a list of accepted differences, in the format that docs/implementers.md specifies. */
public final class AcceptFile {
  private static final String HEADER = "ripple-spec accepted differences, version ";
  private static final String STOP = "stop comparing";
  private static final int MAX_MEBIBYTES = 1;
  private static final Pattern FIELD =
      Pattern.compile(
          "(?is)(scenario|(?:(?:first|later|other) )?difference|after|feature|reason|then) ?: ?(.*)");

  /**
   * A scenario, perhaps with its feature; or a kind of difference; or an event after which any
   * difference is accepted. The others are empty.
   *
   * @param place its file and line
   * @param stops whether the node may differ in any way from then on
   */
  public record Entry(
      String place,
      String scenario,
      String feature,
      String kind,
      String after,
      boolean stops,
      String reason) {
    boolean names(ScenarioResult result) {
      String path = "/" + result.feature().path().replace('\\', '/').toLowerCase(Locale.ROOT);
      return !scenario.isEmpty()
          && Typed.namesScenario(scenario, result.scenario().getName())
          && (feature.isEmpty() || path.endsWith("/" + feature.toLowerCase(Locale.ROOT)));
    }

    boolean covers(Difference difference) {
      return kind.equalsIgnoreCase(difference.kind()) || kind.equalsIgnoreCase(difference.what());
    }

    String subject() {
      return after.isEmpty() ? Text.shorten(scenario + kind, 200) : "a difference after " + after;
    }
  }

  private final String name;
  private final List<Entry> entries = new ArrayList<>();
  private final Map<String, String> fields = new HashMap<>();
  private String lastField = "";
  private int start;

  private AcceptFile(String name) {
    this.name = name;
  }

  public static List<Entry> read(Path file) {
    return parse(file.toString(), TextFiles.read(file, MAX_MEBIBYTES));
  }

  static List<Entry> parse(String name, String text) {
    AcceptFile file = new AcceptFile(name);
    boolean headed = false;
    int number = 0;
    for (String typed : text.split("\n")) {
      String line = Typed.tidy(typed);
      number++;
      if (line.isEmpty()) {
        file.lastField = "";
      } else if (headed && !line.startsWith("#")) {
        file.take(line, number);
      } else if (!line.startsWith("#")) {
        file.requireHeader(line, number);
        headed = true;
      }
    }
    if (!headed) {
      file.requireHeader("", 1);
    }
    file.endEntry();
    return List.copyOf(file.entries);
  }

  private void requireHeader(String line, int number) {
    String version =
        Typed.words(line).replaceFirst("^ripple spec accepted differences version ", "#");
    if (!version.equals("#1")) {
      throw InputException.at(
          name,
          number,
          version.matches("#\\d+")
              ? "this version needs a later release of ripple-spec"
              : "the file must begin with: " + HEADER + 1);
    }
  }

  private void take(String line, int number) {
    Matcher field = FIELD.matcher(line);
    // A line that opens with a word and a colon is a misspelt field, not more of the reason.
    boolean opensField = line.matches("\\w+:.*");
    if (lastField.equals("reason")
        && !opensField
        && !(field.matches() && !field.group(1).contains(" "))) {
      fields.merge("reason", line, (before, more) -> (before + " " + more).strip());
    } else if (field.matches()) {
      put(field.group(1).toLowerCase(Locale.ROOT).replaceFirst(".* ", ""), field.group(2), number);
    } else {
      Map.Entry<String, String> pasted =
          Typed.pasted(line)
              .orElseThrow(
                  () ->
                      InputException.at(
                          name,
                          number,
                          "expected scenario:, difference:, after:, feature:, reason: or then:"));
      put(pasted.getKey(), pasted.getValue(), number);
    }
  }

  private void put(String key, String value, int number) {
    if (key.equals("scenario") || key.equals("difference") || key.equals("after")) {
      endEntry();
      start = number;
    }
    try {
      fields.put(key, understood(key, value));
    } catch (InputException e) {
      throw InputException.at(name, number, String.valueOf(e.getMessage()));
    }
    lastField = key;
  }

  private String understood(String key, String value) {
    require(!fields.containsKey(key), "the entry has " + key + ": twice");
    require(!value.isEmpty() || key.equals("reason"), key + ": is empty");
    return switch (key) {
      case "scenario" -> value;
      case "difference" -> Typed.kind(value);
      case "after" -> Typed.event(value);
      default -> detail(key, value);
    };
  }

  private String detail(String key, String value) {
    require(!fields.isEmpty(), "an entry begins with scenario:, difference: or after:");
    require(
        !key.equals("then")
            || (Typed.words(Typed.plain(value)).equals(STOP) && fields.containsKey("difference")),
        "only a difference takes then:, and only as then: " + STOP);
    require(
        !key.equals("feature") || fields.containsKey("scenario"), "only a scenario takes feature:");
    return key.equals("feature") ? Typed.path(value) : value;
  }

  private static void require(boolean holds, String otherwise) {
    if (!holds) {
      throw new InputException(otherwise);
    }
  }

  private void endEntry() {
    if (fields.isEmpty()) {
      return;
    }
    if (field("reason").isEmpty()) {
      throw InputException.at(name, start, "the entry needs a reason:");
    }
    entries.add(
        new Entry(
            name + ":" + start,
            field("scenario"),
            fields.getOrDefault("feature", Typed.pathAfter(field("scenario"))),
            field("difference"),
            field("after"),
            fields.containsKey("then") || fields.containsKey("after"),
            field("reason")));
    fields.clear();
  }

  private String field(String key) {
    return fields.getOrDefault(key, "");
  }
}
