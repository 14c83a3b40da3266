package org.ripplespec.servers.internal;

import java.io.File;
import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.TimeUnit;
import java.util.stream.Stream;
import org.ripplespec.support.internal.AbortException;
import org.ripplespec.support.internal.Text;

/** A process that cannot outlive the kit, with its output in a log. */
final class Child {
  static final String LOG = "server.log";

  /**
   * Leaves a guard beside the program, which waits for the end of our pipe to it. That comes
   * however the JVM ends, and when the program does. Under setsid the guard also ends what the
   * program began.
   */
  private static final String GUARDED =
      """
      exec 3<&0 </dev/null
      (read -r _ <&3; kill -s KILL -- -$$ || kill -s KILL $$) >/dev/null 2>&1 &
      exec "$@" 3<&-
      """;

  private static final String SHELL = "/bin/sh";
  private static final int TAIL_BYTES = 16_384;
  private static final int MAX_LINE = 240;
  private static final long REAPING = 10_000;

  private final Process process;
  private final Path log;

  private Child(Process process, Path log) {
    this.process = process;
    this.log = log;
  }

  static Child start(Path program, List<String> arguments, Path folder) {
    if (!new File(SHELL).canExecute()) {
      throw new AbortException("--server needs " + SHELL + ", as on Linux or macOS");
    }
    List<String> words = new ArrayList<>();
    Stream.of("/usr/bin/setsid", "/bin/setsid")
        .filter(setsid -> new File(setsid).canExecute())
        .findFirst()
        .ifPresent(words::add);
    words.addAll(List.of(SHELL, "-c", GUARDED, "ripple-spec", program.toString()));
    words.addAll(arguments);
    Path log = folder.resolve(LOG);
    ProcessBuilder builder =
        new ProcessBuilder(words)
            .directory(folder.toFile())
            .redirectErrorStream(true)
            .redirectOutput(ProcessBuilder.Redirect.appendTo(log.toFile()));
    // So that it neither reads nor changes what the user's own server keeps.
    builder.environment().put("HOME", folder.toString());
    builder.environment().keySet().removeIf(name -> name.startsWith("XDG_"));
    try {
      return new Child(builder.start(), log);
    } catch (IOException e) {
      throw new AbortException(program + ": cannot start: " + e.getMessage());
    }
  }

  boolean isAlive() {
    return process.isAlive();
  }

  int status() {
    return process.exitValue();
  }

  /** Asks it to stop. Process.destroy would close the pipe too, and so have it killed. */
  void terminate() {
    process.toHandle().destroy();
  }

  void kill() {
    process.destroyForcibly();
  }

  /** Kills it, and waits until it has gone. */
  void end() {
    kill();
    awaitExit(REAPING);
  }

  /** Whether it exited within that time. */
  boolean awaitExit(long millis) {
    return process
        .onExit()
        .thenApply(unused -> true)
        .completeOnTimeout(false, millis, TimeUnit.MILLISECONDS)
        .join();
  }

  List<String> lastLines(int count) {
    try (InputStream in = Files.newInputStream(log)) {
      in.skipNBytes(Math.max(0, Files.size(log) - TAIL_BYTES));
      List<String> lines =
          new String(in.readNBytes(TAIL_BYTES), StandardCharsets.UTF_8)
              .lines()
              .filter(line -> !line.isBlank())
              .map(line -> Text.shorten(line.strip(), MAX_LINE))
              .toList();
      return lines.subList(Math.max(0, lines.size() - count), lines.size());
    } catch (IOException e) {
      return List.of();
    }
  }
}
