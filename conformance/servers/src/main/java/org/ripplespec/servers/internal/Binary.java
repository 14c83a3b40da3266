package org.ripplespec.servers.internal;

import java.io.File;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.ripplespec.support.internal.InputException;
import org.ripplespec.support.internal.Text;
import org.ripplespec.support.internal.Times;

/** A server's program, which has shown itself to be of that kind. */
record Binary(Kind kind, Path program, String version) {
  private static final int MAX_VERSION = 80;

  /** From the value of --server: KIND=PROGRAM. It asks the program for its version. */
  static Binary of(String option, Path scratch) {
    String[] parts = option.split("=", 2);
    if (parts.length < 2 || parts[0].isBlank() || parts[1].isBlank()) {
      throw new InputException(
          "--server takes KIND=PROGRAM, such as rippled=/opt/ripple/bin/rippled, not "
              + Text.quote(option));
    }
    Kind kind = Kind.named(parts[0].strip());
    Path program = find(parts[1].strip());
    if (kind.uses("{{folder}}") && !scratch.toString().matches("[\\w/.+-]+")) {
      throw InputException.in(
          scratch,
          "a configuration could misread this path; choose a plainer one with JAVA_OPTS=-Djava.io.tmpdir=DIR");
    }
    return new Binary(kind, program, ask(kind, program, scratch));
  }

  /** As a shell would, which leaves a ~ after an equals sign alone. */
  private static Path find(String name) {
    Path program =
        Path.of(name.startsWith("~/") ? System.getProperty("user.home") + name.substring(1) : name);
    if (!name.contains("/") && !Files.exists(program)) {
      program =
          Stream.of(System.getenv().getOrDefault("PATH", "").split(File.pathSeparator))
              .map(folder -> Path.of(folder, name))
              .filter(Files::isRegularFile)
              .findFirst()
              .orElse(program);
    }
    if (!Files.exists(program)) {
      throw InputException.in(name, "no such program");
    }
    if (!Files.isRegularFile(program) || !Files.isExecutable(program)) {
      throw InputException.in(name, "is not a program that you may run");
    }
    return program.toAbsolutePath();
  }

  private static String ask(Kind kind, Path program, Path scratch) {
    Path folder = Folders.create(scratch.resolve("version"));
    Child child = Child.start(program, kind.askVersion(), folder);
    try {
      boolean ended = child.awaitExit(kind.patience().answer());
      List<String> answer = child.lastLines(Integer.MAX_VALUE);
      for (String line : ended ? answer : List.<String>of()) {
        for (String words : kind.says()) {
          if (line.startsWith(words)) {
            return Text.shorten(line.substring(words.length()).strip(), MAX_VERSION);
          }
        }
      }
      throw InputException.in(
          program,
          "is not of the kind %s: to %s it should answer %s, but it %s"
              .formatted(
                  kind.name(),
                  Text.quote(String.join(" ", kind.askVersion())),
                  Text.quote(kind.says().get(0) + " ..."),
                  ended ? said(answer) : "ran on for " + Times.format(kind.patience().answer())));
    } finally {
      child.end();
      Folders.delete(folder);
    }
  }

  private static String said(List<String> lines) {
    return lines.isEmpty()
        ? "said nothing"
        : "said " + Text.quote(Text.shorten(lines.get(0), MAX_VERSION));
  }

  @Override
  public String toString() {
    return (kind.name() + " " + version).strip();
  }
}
