package org.ripplespec.audit.internal;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.apache.commons.lang3.StringUtils;
import org.ripplespec.support.internal.InputException;
import org.ripplespec.support.internal.Text;
import org.ripplespec.support.internal.TextFiles;

/** Algorithms 1-4, from the user's copy of the paper's LaTeX source. */
public final class Pseudocode {
  /** A numbered line: its statement, and the remark at its right margin, which may be empty. */
  record Line(int depth, List<Span> statement, List<Span> remark) {
    String plain() {
      return (Span.plain(statement) + "  " + Span.plain(remark)).strip();
    }
  }

  private record Row(int offset, String source) {}

  private static final int MAX_MEBIBYTES = 2;
  private static final String TITLE = "Security Analysis of Ripple Consensus";
  private static final String WANTED = "the LaTeX source of \"" + TITLE + "\" (arXiv:2011.14816)";
  private static final Pattern TITLE_WORDS = Pattern.compile(TITLE.replace(" ", "[\\h\\s]++"));
  private static final Pattern PACKED = Pattern.compile("(?i).*\\.(pdf|gz|tgz|tar|zip)");
  private static final Pattern CITATION = Pattern.compile("\\b\\w++\\.(?:h|cpp)\\b(?::\\d+)?");
  private static final String BEGIN = "\\begin{numbertabbing}";
  private static final String END = "\\end{numbertabbing}";

  private final List<Line> lines;

  private Pseudocode(List<Line> lines) {
    this.lines = lines;
  }

  /** Refuses a file that is not that paper. */
  public static Pseudocode read(Path file) {
    if (PACKED.matcher(file.toString()).matches()) {
      throw InputException.in(
          file, "expected " + WANTED + "; unpack arXiv's TeX source and give its .tex file");
    }
    return parse(file, TextFiles.read(file, MAX_MEBIBYTES));
  }

  static Pseudocode parse(Object file, String source) {
    String text = Tex.withoutComments(source);
    if (!TITLE_WORDS.matcher(text).find()) {
      throw InputException.at(file, 1, "this is not " + WANTED + ": it lacks that title");
    }
    List<Row> rows = numberedRows(text);
    if (rows.size() != Outline.LINES.size()) {
      throw InputException.at(
          file,
          rows.isEmpty() ? 1 : TextFiles.lineAt(text, rows.get(rows.size() - 1).offset()),
          "this is not %s: it has %s of pseudocode, not %s"
              .formatted(WANTED, Text.count(rows.size(), "numbered line"), Outline.LINES.size()));
    }
    Map<String, Macro> macros = Macro.definedIn(text, file);
    List<Line> lines = new ArrayList<>();
    for (Row row : rows) {
      Outline.Line expected = Outline.line(lines.size() + 1);
      try {
        Line line = typeset(row.source(), macros);
        requireSame(line, expected);
        lines.add(line);
      } catch (Tex.Malformed e) {
        throw InputException.at(
            file, TextFiles.lineAt(text, row.offset()), expected.name() + ": " + e.getMessage());
      }
    }
    return new Pseudocode(lines);
  }

  Line line(int number) {
    return lines.get(number - 1);
  }

  /** In the paper's environment a row ends at two backslashes, and a label gives it a number. */
  private static List<Row> numberedRows(String text) {
    List<Row> rows = new ArrayList<>();
    int begin = text.indexOf(BEGIN);
    while (begin >= 0 && text.indexOf(END, begin) >= 0) {
      int end = text.indexOf(END, begin);
      int offset = begin + BEGIN.length();
      for (String row : text.substring(offset, end).split("\\\\\\\\|(?<=\\\\kill)", -1)) {
        offset = text.indexOf(row, offset);
        if (row.contains("\\label")) {
          rows.add(new Row(offset + row.length() - row.stripLeading().length(), row));
        }
        offset += row.length();
      }
      begin = text.indexOf(BEGIN, end);
    }
    return rows;
  }

  private static Line typeset(String row, Map<String, Macro> macros) {
    String[] halves = row.split("\\\\`", 2);
    return new Line(
        StringUtils.countMatches(halves[0], "\\>"),
        Typesetter.set(halves[0], macros),
        Typesetter.set(halves.length == 2 ? halves[1] : "", macros));
  }

  /** We ship none of the paper's text, so a line is known by its shape and by what it cites. */
  private static void requireSame(Line line, Outline.Line expected) {
    String cites =
        CITATION
            .matcher(line.plain())
            .results()
            .map(MatchResult::group)
            .collect(Collectors.joining(", "));
    boolean comment = Span.plain(line.statement()).startsWith("//");
    String difference = "";
    if (line.statement().isEmpty() || comment != (expected.kind() == Outline.Kind.COMMENT)) {
      difference =
          "should be a "
              + (expected.isCode() ? "statement" : expected.kind().name().toLowerCase(Locale.ROOT));
    } else if (line.depth() != expected.depth()) {
      difference = "should be indented by " + Text.count(expected.depth(), "tab");
    } else if (!cites.equals(expected.cites())) {
      difference = "should cite " + (expected.cites().isEmpty() ? "nothing" : expected.cites());
    }
    if (!difference.isEmpty()) {
      throw new Tex.Malformed("the line " + difference + ", so this is not " + WANTED);
    }
  }
}
