package org.ripplespec.steps.internal.difference;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.ripplespec.api.Event;
import org.ripplespec.api.Message;
import org.ripplespec.simulator.internal.forms.EventForms;
import org.ripplespec.simulator.internal.forms.MessageForms;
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
          "(scenario|difference|after|feature|reason|then) ?: ?(.*)",
          Pattern.CASE_INSENSITIVE | Pattern.DOTALL);
  private static final Pattern KIND =
      Pattern.compile("[\\w().-]+ (?:differs|is missing|is extra|is out of order)(?: on \\w+)?");
  private static final List<String> EVENTS =
      Stream.concat(
              Stream.of(Event.Type.values())
                  .filter(type -> type != Event.Type.DELIVERY)
                  .map(EventForms::name),
              Stream.of(Message.Type.values()).map(MessageForms::name))
          .toList();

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
      String path = "/" + result.feature().path().replace('\\', '/');
      return !scenario.isEmpty()
          && scenario.equals(tidy(result.scenario().getName()))
          && (feature.isEmpty() || path.endsWith("/" + feature));
    }

    boolean covers(Difference difference) {
      return kind.equals(difference.kind()) || kind.equals(difference.what());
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
      String line = tidy(typed);
      number++;
      if (line.isEmpty()) {
        file.lastField = "";
      } else if (headed && !line.startsWith("#")) {
        file.take(line, number);
      } else if (!line.startsWith("#")) {
        file.requireHeader(line.toLowerCase(Locale.ROOT), number);
        headed = true;
      }
    }
    if (!headed) {
      file.requireHeader("", 1);
    }
    file.endEntry();
    return List.copyOf(file.entries);
  }

  private static String tidy(String line) {
    return line.replaceAll("\\h+", " ").strip();
  }

  private void requireHeader(String line, int number) {
    if (line.matches(HEADER + "\\d+") && !line.equals(HEADER + 1)) {
      throw InputException.at(name, number, "this version needs a later release of ripple-spec");
    }
    if (!line.equals(HEADER + 1)) {
      throw InputException.at(name, number, "the file must begin with: " + HEADER + 1);
    }
  }

  private void take(String line, int number) {
    Matcher field = FIELD.matcher(line);
    if (!field.matches()) {
      // A line that opens with a word and a colon is a misspelt field, not more of the reason.
      if (!lastField.equals("reason") || line.matches("\\w+:.*")) {
        throw InputException.at(
            name, number, "expected scenario:, difference:, after:, feature:, reason: or then:");
      }
      fields.merge("reason", line, (before, more) -> (before + " " + more).strip());
      return;
    }
    String key = field.group(1).toLowerCase(Locale.ROOT);
    if (key.equals("scenario") || key.equals("difference") || key.equals("after")) {
      endEntry();
      start = number;
    } else if (fields.isEmpty()) {
      throw InputException.at(
          name, number, "an entry begins with scenario:, difference: or after:");
    }
    check(key, field.group(2), number);
    fields.put(key, field.group(2));
    lastField = key;
  }

  private void check(String key, String value, int number) {
    String cause = "";
    if (fields.containsKey(key)) {
      cause = "the entry has " + key + ": twice";
    } else if (value.isEmpty() && !key.equals("reason")) {
      cause = key + ": is empty";
    } else if (key.equals("difference") && !KIND.matcher(value).matches()) {
      cause =
          "copy the difference as a failure prints it, such as: proposal.time differs on timeout";
    } else if (key.equals("after") && !EVENTS.contains(value)) {
      cause = "after: takes one of " + String.join(", ", EVENTS);
    } else if (key.equals("then")
        && !(value.equalsIgnoreCase(STOP) && fields.containsKey("difference"))) {
      cause = "only a difference takes then:, and only as then: " + STOP;
    } else if (key.equals("feature") && !fields.containsKey("scenario")) {
      cause = "only a scenario takes feature:";
    }
    if (!cause.isEmpty()) {
      throw InputException.at(name, number, cause);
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
            field("feature").replace('\\', '/').replaceFirst("^\\.?/", ""),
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
