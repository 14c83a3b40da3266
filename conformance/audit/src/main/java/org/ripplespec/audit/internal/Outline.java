package org.ripplespec.audit.internal;

import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import org.ripplespec.support.internal.Pages;

/** The paper's numbered lines, and the parts that they fall into. */
final class Outline {
  enum Kind {
    CODE,
    HEADING,
    COMMENT
  }

  /** One numbered line. It {@code cites} places in rippled 1.4.0, or is empty there. */
  record Line(int number, Kind kind, int depth, String description, String cites) {
    String name() {
      return "L" + number;
    }

    boolean isCode() {
      return kind == Kind.CODE;
    }
  }

  /** A function, a handler, the types or the state. */
  record Part(String name, String title, List<Line> lines) {
    List<Integer> numbers() {
      return lines.stream().map(Line::number).toList();
    }
  }

  static final List<Part> PARTS = parts(Pages.resource("org/ripplespec/audit/outline.txt"));
  static final List<Line> LINES = PARTS.stream().flatMap(part -> part.lines().stream()).toList();

  private Outline() {}

  static boolean has(int number) {
    return number >= 1 && number <= LINES.size();
  }

  static Line line(int number) {
    return LINES.get(number - 1);
  }

  private static List<Part> parts(String text) {
    return Arrays.stream(text.split("(?m)^== ")).skip(1).map(Outline::part).toList();
  }

  private static Part part(String text) {
    List<String[]> rows = text.strip().lines().map(row -> row.split(" *\\| *", -1)).toList();
    return new Part(
        rows.get(0)[0], rows.get(0)[1], rows.stream().skip(1).map(Outline::row).toList());
  }

  private static Line row(String[] cells) {
    Kind kind = Kind.valueOf(cells[1].toUpperCase(Locale.ROOT));
    return new Line(
        Integer.parseInt(cells[0]), kind, Integer.parseInt(cells[2]), cells[3], cells[4]);
  }
}
