package org.ripplespec.cli.internal;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.condition.EnabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.ripplespec.api.Profile;
import org.ripplespec.steps.internal.Suite;

class ExecOptionTest {
  @TempDir Path folder;

  private static int bundled(Profile profile, String tags) {
    return Suite.bundled().select(profile, tags).stream()
        .mapToInt(feature -> feature.scenarios().size())
        .sum();
  }

  /**
   * Of the large rippled-3.0 suite, those about signatures, fetching and trust. Vectors do the
   * rest.
   */
  @ParameterizedTest
  @EnumSource
  void theServedReferencePassesTheSuite(Profile profile) {
    String tags =
        profile == Profile.RIPPLED_3_0 ? "not @long and (@signatures or @S16 or @S17 or @E31)" : "";
    Call call =
        Call.of(
            "verify",
            "--profile",
            profile.toString(),
            "--tags",
            tags,
            "--exec",
            Call.shell(Call.ownJvm("serve")));
    assertThat(call.passed()).isEqualTo(bundled(profile, tags));
    assertThat(call.out())
        .startsWith("Verifying the reference over the wire")
        .doesNotContain("untested");
  }

  @Test
  void theJavaScriptNodePassesEveryScenario() {
    Call call = Call.of("verify", "--exec", Call.shell(Call.javaScriptNode()));
    assertThat(call.passed()).isEqualTo(bundled(Profile.PAPER, ""));
    assertThat(call.out()).doesNotContain("untested");
  }

  @Test
  void withoutSignaturesTheResultSaysSo() {
    String command = Call.shell(Call.javaScriptNode()) + " --no-signatures";
    Call call = Call.of("verify", "--exec", command, "--tags", "@signatures or @section-4.1");
    assertThat(call.passed()).isEqualTo(bundled(Profile.PAPER, "@section-4.1 and not @signatures"));
    assertThat(call.out()).contains("Signatures went untested", "skipped: it tests signatures");
  }

  @Test
  @DisabledOnOs(OS.WINDOWS)
  void aMixedNetworkAgreesAndTheProgramHostsOnlyItsOddNodes() throws IOException {
    Path feature =
        Files.writeString(
            folder.resolve("mixed.feature"),
            """
            Feature: Mixed
              Scenario: Neither side has a quorum alone
                Given nodes 1-5
                When node 1 submits "a" at 0 s
                And node 2 submits "b" at 0 s
                And the network runs until 10 s
                Then nodes 1-5 have fully validated ledger 1 with "a", "b"
            """);
    Path log = folder.resolve("in.jsonl");
    String command = "tee \"" + log + "\" | " + Call.shell(Call.javaScriptNode());
    assertThat(Call.of("verify", feature.toString(), "--mixed", "--exec", command).passed())
        .isOne();
    assertThat(Files.readAllLines(log))
        .filteredOn(line -> line.contains("\"start\""))
        .map(line -> line.replaceFirst(".*\"node\":(\\d+).*", "$1"))
        .containsExactly("1", "3", "5");
  }

  @Test
  void theAttacksWorkOnAMixedNetwork() {
    String tags = "@section-4.1 or @gap";
    Call call =
        Call.of("verify", "--mixed", "--tags", tags, "--exec", Call.shell(Call.javaScriptNode()));
    assertThat(call.passed()).isEqualTo(bundled(Profile.PAPER, tags));
    assertThat(call.out()).startsWith("Verifying the JavaScript node beside the reference");
  }

  @Test
  @DisabledOnOs(OS.WINDOWS)
  void aBadProgramStopsTheWholeRunAtOnce() {
    String command =
        "read l; echo '{\"type\":\"ready\",\"version\":1}'; echo out of luck >&2; exit 7";
    Call call = Call.of("verify", "--exec", command);
    call.wasRefused("exited with status 7");
    assertThat(call.err()).contains("    out of luck");
    assertThat(call.out()).contains("Stopped early", "0 passed, 1 failed");
  }

  @Test
  void aProgramThatRelaysEveryMessageStopsTheWholeRunAtItsFirstFlood() throws IOException {
    Path program =
        Files.writeString(
            folder.resolve("relay.mjs"),
            """
            import { createInterface } from "node:readline";
            for await (const line of createInterface({ input: process.stdin })) {
              const { type, instance, tx, message = tx && { type: "submit", tx } } = JSON.parse(line);
              const effects = message ? [{ type: "broadcast", message }] : [];
              const fixed = { hello: { type: "ready", version: 1 }, reset: { type: "done" } };
              console.log(JSON.stringify(fixed[type] ?? { type: "effects", instance, effects }));
            }
            """);
    String node = Call.javaScriptNode().get(0);
    Call call = Call.of("verify", "--exec", Call.shell(List.of(node, program.toString())));
    call.wasRefused("do they relay what they receive?");
    assertThat(call.out()).contains("Stopped early", "0 passed, 1 failed");
  }

  @Test
  void refusesAProfileThatTheProgramLacks() {
    Call.of("verify", "--profile", "rippled", "--exec", Call.shell(Call.javaScriptNode()))
        .wasRefused(
            "the JavaScript node does not declare the rippled profile; if it implements it, list");
  }

  @ParameterizedTest
  @CsvSource({
    "--exec=x --jar=y, 'give --exec or --jar, not both'",
    "--exec=, the command is empty",
    "--exec-timeout=1s, --exec-timeout needs --exec",
    "--exec=x --exec-timeout=soon, --exec-timeout: \"soon\" is not a time",
    "--exec=x --exec-timeout=0s, must be more than 0"
  })
  void refusesWrongFlags(String flags, String cause) {
    Call.of(("verify " + flags).split(" ")).wasRefused(cause);
  }

  @ParameterizedTest
  @ValueSource(strings = {"INT", "TERM"})
  @EnabledOnOs(OS.LINUX)
  @Timeout(120)
  void aSignalToTheKitEndsTheProgramAndItsOrphans(String signal) throws Exception {
    // A shell's background jobs inherit a deafness to Ctrl-C.
    assumeTrue(new ProcessBuilder("sh", "-c", "kill -s " + signal + " $$").start().waitFor() != 0);
    Path pids = folder.resolve("pids");
    String command =
        "trap '' INT TERM; cd '%s'; (sleep 200 & echo $! >p); echo $$ >>p; mv p pids; sleep 200"
            .formatted(folder);
    Path feature =
        Files.writeString(
            folder.resolve("x.feature"), "Feature: f\nScenario: s\nGiven nodes 1-5\n");
    Process kit =
        new ProcessBuilder(Call.ownJvm("verify", feature.toString(), "--exec", command)).start();
    while (!Files.exists(pids)) {
      Thread.sleep(20);
    }
    new ProcessBuilder("sh", "-c", "kill -s " + signal + " " + kit.pid()).start();
    assertThat(kit.waitFor()).isNotZero();
    assertThat(kit.getErrorStream()).asString(UTF_8).doesNotContain("exited", "hangs");
    for (String pid : Files.readAllLines(pids)) {
      while (ProcessHandle.of(Long.parseLong(pid))
          .map(ProcessHandle::info)
          .flatMap(ProcessHandle.Info::command)
          .isPresent()) {
        Thread.sleep(20);
      }
    }
  }
}
