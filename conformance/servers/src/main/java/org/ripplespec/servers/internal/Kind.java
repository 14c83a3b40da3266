package org.ripplespec.servers.internal;

import java.io.File;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.Collection;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.ripplespec.support.internal.InputException;
import org.ripplespec.support.internal.Text;
import org.ripplespec.support.internal.TextFiles;

/**
 * How to configure and start one kind of server. docs/servers.md specifies its file.
 *
 * @param says how the line begins in which such a server tells its version
 * @param restart the arguments for a server that has run in its folder before
 */
record Kind(
    String name,
    long memoryMb,
    List<String> askVersion,
    List<String> says,
    List<Template> start,
    List<Template> restart,
    Map<String, Template> files,
    Patience patience) {
  private static final List<String> BUNDLED = List.of("rippled", "go-xrpl");

  /**
   * In milliseconds.
   *
   * @param answer how long a running server may take over an answer
   * @param establish how long it may take to start, and a network to be established
   * @param lag how late the kit may be before a run is undecided
   */
  record Patience(long answer, long establish, long lag) {
    static final Patience USUAL = new Patience(30_000, 300_000, 1_000);

    Patience most(Patience other) {
      return new Patience(
          Math.max(answer, other.answer),
          Math.max(establish, other.establish),
          Math.max(lag, other.lag));
    }
  }

  /** A bundled kind, or else the one in that file. */
  static Kind named(String nameOrFile) {
    String name = usualName(nameOrFile);
    if (BUNDLED.contains(name)) {
      try (InputStream in = Kind.class.getResourceAsStream(name + ".toml")) {
        return KindReader.read(name, new String(in.readAllBytes(), StandardCharsets.UTF_8));
      } catch (IOException e) {
        throw new UncheckedIOException(e);
      }
    }
    if (!name.endsWith(".toml") && !new File(name).exists()) {
      throw new InputException(
          "--server: there is no kind %s; give %s, or a .toml file that describes yours"
              .formatted(Text.quote(name), String.join(", ", BUNDLED)));
    }
    return KindReader.read(name, TextFiles.read(Path.of(name), 1));
  }

  static String usualName(String name) {
    return name.equals("xrpld") ? "rippled" : name;
  }

  boolean uses(String tag) {
    return Stream.of(start, restart, files.values())
        .flatMap(Collection::stream)
        .anyMatch(template -> template.text().contains(tag));
  }
}
