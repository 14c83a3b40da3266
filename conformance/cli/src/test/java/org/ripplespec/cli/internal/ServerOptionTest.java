package org.ripplespec.cli.internal;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.assumeFalse;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.Callable;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** What --server does before a network runs, and after a sudden end. Its module tests the rest. */
class ServerOptionTest {
  private static final String FEATURE =
      """
      Feature: Two servers
        Scenario: A payment
          Given nodes 1-2
          When node 1 submits "a" at 0 s
          And the network runs until 20 s
          Then nodes 1-2 have executed "a" in any order
      """;

  @TempDir Path folder;
  private Path feature;
  private Path program;

  /** It tells its version as rippled does, and then never listens. */
  @BeforeEach
  void write() throws IOException {
    feature = Files.writeString(folder.resolve("a.feature"), FEATURE);
    program =
        Files.writeString(
            folder.resolve("mute"),
            """
            #!/bin/sh
            case $1 in
              --version) echo rippled version 0.0.1 ;;
              --conf) echo $$ >> '%s'; exec sleep 600 ;;
              *) echo no such flag ;;
            esac
            """
                .formatted(folder.resolve("pids")));
    assertThat(program.toFile().setExecutable(true)).isTrue();
  }

  @Test
  void goXrplIsNotTakenForRippledThoughBothCallThemselvesXrpld() throws IOException {
    Files.writeString(
        program,
        """
        #!/bin/sh
        [ "$*" = --version ] && exec echo xrpld version 3.3.0
        echo "Error: unknown flag: $2"
        """);
    Call.of("verify", "--server", "rippled=" + program, feature.toString())
        .wasRefused("is not of the kind rippled");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          --server rippled                   | takes KIND=PROGRAM
          --server ripple=MUTE               | there is no kind "ripple"; give rippled, go-xrpl, or
          --server none.toml=MUTE            | none.toml: cannot read: no such file
          --server rippled=MUTE.exe          | mute.exe: no such program
          --server rippled=/                 | is not a program that you may run
          --server go-xrpl=MUTE              | is not of the kind go-xrpl: to "version" it should answer "go-xrpl version ...", but it said "no such flag"
          --server rippled=MUTE --jobs 0     | --jobs: must be 1 or more
          --server rippled=MUTE --mixed      | --server goes with none of
          --server rippled=MUTE --exec true  | --server goes with none of
          --jobs 2                           | --jobs needs --server
          --keep                             | --keep needs --server
          """)
  void aWrongCallIsRefused(String flags, String cause) {
    Stream<String> words =
        Stream.of(flags.split(" ")).map(word -> word.replace("MUTE", program.toString()));
    Call.of(Stream.concat(Stream.of("verify", feature.toString()), words).toArray(String[]::new))
        .wasRefused(cause);
  }

  @Test
  void aRunThatSkipsEverythingStartsNoServerAndHasNoVerdict() throws IOException {
    Files.writeString(feature, FEATURE.replace("in any order", "at 3 s"));
    Call call = Call.of("verify", "--server", "xrpld=" + program, feature.toString());
    call.wasRefused("every selected scenario was skipped");
    assertThat(call.out())
        .startsWith("Verifying rippled 0.0.1, rippled-3.0 profile")
        .contains("about whole servers of rippled 0.0.1", "have executed \"a\" at 3 s");
    assertThat(folder.resolve("pids")).doesNotExist();
  }

  @ParameterizedTest
  @ValueSource(booleans = {false, true})
  void noServerOutlivesTheKit(boolean killed) throws Exception {
    Path scratch = Files.createDirectory(folder.resolve("tmp"));
    Path kind = folder.resolve("small.toml");
    Path bundled =
        Call.ROOT.resolve(
            "conformance/servers/src/main/resources/org/ripplespec/servers/internal/rippled.toml");
    Files.writeString(
        kind, Files.readString(bundled).replaceFirst("memory_mb = \\d+", "memory_mb = 1"));
    List<String> words =
        new ArrayList<>(
            Call.ownJvm("verify", "--server", kind + "=" + program, feature.toString()));
    words.add(1, "-Djava.io.tmpdir=" + scratch);
    Path output = folder.resolve("output");
    Process kit =
        new ProcessBuilder(words).redirectErrorStream(true).redirectOutput(output.toFile()).start();
    try {
      await(() -> !kit.isAlive() || running() == 2);
      assertThat(running()).as(Files.readString(output)).isEqualTo(2);
      assertThat(killed ? kit.toHandle().destroyForcibly() : kit.toHandle().destroy()).isTrue();
      await(() -> !kit.isAlive() && running() == 0);
      assertThat(running()).isZero();
      assertThat(kit.exitValue()).isNotZero();
      assertThat(scratch.toFile().list()).hasSize(killed ? 1 : 0);
    } finally {
      kit.destroyForcibly();
    }
  }

  /** An orphan that has ended may stay a zombie, which has no command. */
  private long running() throws IOException {
    Path pids = folder.resolve("pids");
    return (Files.exists(pids) ? Files.readAllLines(pids) : List.<String>of())
        .stream()
            .flatMap(pid -> ProcessHandle.of(Long.parseLong(pid)).stream())
            .filter(process -> process.info().command().isPresent())
            .count();
  }

  private static void await(Callable<Boolean> condition) throws Exception {
    for (int i = 0; i < 2_400 && !condition.call(); i++) {
      Thread.sleep(50);
    }
  }

  /** With -Dservers=rippled=PROGRAM, or several with commas between them for a mix. */
  @Test
  void realServersPassTheScenariosOfTheFourProperties() {
    String servers = System.getProperty("servers", "");
    assumeFalse(servers.isEmpty(), "the property \"servers\" names no programs");
    Stream<String> flags = Stream.of(servers.split(",")).map(server -> "--server=" + server);
    Stream<String> call = Stream.of("verify", "--tags", "@servers and @section-3.1");
    assertThat(Call.of(Stream.concat(call, flags).toArray(String[]::new)).passed()).isPositive();
  }
}
