package org.ripplespec.servers.internal;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.stream.Stream;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.api.parallel.Execution;
import org.junit.jupiter.api.parallel.ExecutionMode;
import org.ripplespec.api.NodeId;
import org.ripplespec.simulator.internal.Trace;
import org.ripplespec.simulator.internal.run.RunRecord;
import org.ripplespec.steps.internal.FeatureFile;
import org.ripplespec.steps.internal.RunOptions;
import org.ripplespec.steps.internal.ScenarioResult;
import org.ripplespec.steps.internal.ScenarioResult.Status;
import org.ripplespec.steps.internal.ScenarioRunner;
import org.ripplespec.support.internal.InputException;

/**
 * Plays all scenarios side by side, once. A check that a loaded machine could fail waits for
 * nothing but a few messages, and has seconds for them.
 */
@Execution(ExecutionMode.CONCURRENT)
class ServersTest {
  private static final String FEATURE =
      """
      Feature: Stand-ins
        Background:
          Given messages are relayed

        Scenario: healing
          Given nodes 1-3
          And nodes 1-2 run "honest"
          And node 3 runs "busy"
          And node 3 is not a validator
          And node 3 is offline from 0 s to 3 s
          When node 1 submits "a\\n{{key}} $(b)", "" at 0 s
          And node 3 submits "c" at 0 s
          And the network runs until 2 s
          Then node 3 has executed nothing
          When the network runs until 9 s
          Then nodes 1-3 have executed "a\\n{{key}} $(b)", "", "c" in this order
          And nodes 1-2 have sent at least 2 validations
          And all four properties hold
          And the ledger has not forked

        Scenario: restart
          Given nodes 1-2
          And nodes 1-2 run "honest"
          And node 2 is down from 0 s to 2 s
          When node 1 submits "a" at 1 s
          And the network runs until 2 s
          Then node 1 has executed nothing
          When the network runs until 9 s
          Then nodes 1-2 have executed "a" in any order

        Scenario: twins
          Given nodes 1-3
          And nodes 1-3 run "honest"
          And node 1 is Byzantine, showing one face to 2 and another to 3
          And node 2 trusts 1-2
          And node 3 trusts 1, 3
          And messages from 2-3 to 2-3 are held from 0 s to 20 s
          When node 1 submits "left" to 2 at 0 s
          And node 1 submits "right" to 3 at 0 s
          And the network runs until 6 s
          Then node 2 has executed "left" in any order
          And node 3 has executed "right" in any order
          And the ledger has forked

        Scenario: hasty
          Given nodes 1-2
          And node 1 runs "hasty"
          And node 2 runs "honest"
          And node 2 is Byzantine and silent
          When node 1 submits "a" at 1 s
          And the network runs until 6 s
          Then node 1 has executed nothing

        Scenario: forgetful
          Given nodes 1-2
          And node 1 runs "forgetful"
          And node 2 runs "honest"
          And nodes 1-2 trust 1
          And node 2 is offline from 0 s to 20 s
          And node 1 restarts at 0 s
          When the network runs until 8 s
          Then node 1 has fully validated at least 1 ledger

        Scenario Outline: <fault>
          Given nodes 1
          And node 1 runs "<fault>"
          When the network runs until 1 s
          And node 1 submits "a" at 2 s
          And the network runs until 6 s
          Then integrity holds

          Examples:
            | fault    |
            | dying    |
            | hanging  |
            | bluffing |
            | forging  |
            | straying |

        Scenario: skipped
          Given nodes 1-3
          When the network runs until 1 h
          Then node 1 has proposed "a" at 1 s
      """;

  @TempDir static Path folder;
  private static final Map<String, ScenarioResult> RESULTS = new LinkedHashMap<>();
  private static final List<String> PROGRESS = new CopyOnWriteArrayList<>();
  private static Path root;
  private static String name;

  @BeforeAll
  static void play() {
    List<String> options = new ArrayList<>();
    for (String fault : "honest busy hasty forgetful dying forging".split(" ")) {
      options.add(Fixtures.option(folder, fault, "1 min"));
    }
    for (String fault : "hanging bluffing straying".split(" ")) {
      options.add(Fixtures.option(folder, fault, "3 s"));
    }
    List<FeatureFile> features = Fixtures.features(folder, FEATURE);
    try (Servers servers = new Servers(options, false, PROGRESS::add)) {
      name = servers.name();
      servers.start(features, Fixtures.SETTING, new Room(100_000, 100, 100));
      new ScenarioRunner(new RunOptions(Fixtures.SETTING.withSubject(servers), false, true))
          .runAll(features, unused -> {})
          .forEach(result -> RESULTS.put(result.scenario().getName(), result));
    }
    root = keptFor("dying").getParent();
  }

  @AfterAll
  static void tidy() {
    Folders.delete(root);
  }

  private static Path keptFor(String scenario) {
    return Path.of(RESULTS.get(scenario).message().replaceFirst("(?s).*logs and record: ", ""));
  }

  private static ScenarioResult ended(String scenario, Status status) {
    ScenarioResult result = RESULTS.get(scenario);
    assertThat(result.status()).as(String.join("\n", result.explain())).isEqualTo(status);
    return result;
  }

  @Test
  void aServerCatchesUpAndItsClientTriesAgain() {
    RunRecord run = ended("healing", Status.PASSED).record().orElseThrow();
    assertThat(run.executed(NodeId.of(3))).allMatch(execution -> execution.time() >= 3_000);
    assertThat(run.trace().entries().toString()).contains("away with noCurrent");
    assertThat(run.traffic().orElseThrow().of(NodeId.of(3)).signed()).isEmpty();
    assertThat(run.validated(NodeId.of(1))).allMatch(at -> at.ledger().seq() >= 1);
  }

  @Test
  void aQuorumGoesAndComesWithAServer() {
    RunRecord run = ended("restart", Status.PASSED).record().orElseThrow();
    assertThat(run.trace().entries()).anyMatch(Trace.Crashed.class::isInstance);
  }

  @Test
  void twinsForkTheirAudiences() {
    ended("twins", Status.PASSED);
  }

  @Test
  void aServerWithTooLowAQuorumIsCaught() {
    assertThat(ended("hasty", Status.FAILED).message()).contains("it executed \"a\"");
  }

  @Test
  void aNewChainAfterARestartBeginsWithAnotherLedgerZero() {
    RunRecord run = ended("forgetful", Status.PASSED).record().orElseThrow();
    assertThat(run.contents().ledgers().values().stream().filter(one -> one.seq() == 0))
        .hasSizeGreaterThan(1);
  }

  @Test
  void aServerThatExitsFailsWithTheEndOfItsLog() {
    ScenarioResult result = ended("dying", Status.FAILED);
    assertThat(result.message())
        .contains("node 1 (dying 7.1) exited with status 3", "its log:\n  out of luck");
    assertThat(result.stoppingStep().orElseThrow().getText()).endsWith("until 6 s");
  }

  @Test
  void aServerThatHangsFails() {
    assertThat(ended("hanging", Status.FAILED).message()).contains("stopped answering");
  }

  @Test
  void serversThatLieFail() {
    assertThat(ended("bluffing", Status.FAILED).message())
        .contains("reported ledger [bbbbbb] as validated, but no server shows it");
    assertThat(ended("forging", Status.FAILED).message()).contains("nobody had submitted it");
  }

  @Test
  void aPeerBeyondTheLinksLeavesNoVerdict() {
    assertThat(ended("straying", Status.INVALID).message())
        .contains("undecided", "reports 1 peer but has 0 links");
  }

  @Test
  void aSkipNamesItsStep() {
    assertThat(ended("skipped", Status.SKIPPED).message()).endsWith("proposed \"a\" at 1 s");
  }

  @Test
  void resultsComeInOrderAndNameTheServers() {
    assertThat(RESULTS.keySet()).startsWith("healing", "restart", "twins").endsWith("skipped");
    assertThat(name).startsWith("honest 7.1 and busy 7.1");
    assertThat(PROGRESS.get(0)).matches("0 of 10 scenarios played, 1 running, about \\d+ min left");
  }

  @Test
  void onlyFailuresKeepTheirFolders() throws IOException {
    assertThat(root.toFile().list()).hasSize(6).noneMatch(kept -> kept.contains("twins"));
    Path node = keptFor("hasty").resolve("node-1");
    assertThat(node.toFile().list()).contains("stand-in.cfg", "server.log", "unl.txt");
    assertThat(node.resolve("validations.jsonl"))
        .content()
        .contains(Files.readAllLines(node.resolve("unl.txt")));
    assertThat(keptFor("hasty").resolve("events.txt")).content().contains("node 1  Submitted");
  }

  @Test
  void evenALoneServerHasAFixedPeer() {
    assertThat(keptFor("dying").resolve("node-1/stand-in.cfg"))
        .content()
        .containsPattern("peers=\\d");
  }

  @Test
  void noServerIsLeft() throws IOException {
    try (Stream<Path> files = Files.walk(root)) {
      List<Path> pids = files.filter(file -> file.endsWith("pid")).toList();
      assertThat(pids).hasSize(7);
      for (Path pid : pids) {
        assertThat(ProcessHandle.of(Long.parseLong(Files.readString(pid)))).isEmpty();
      }
    }
  }

  @Test
  void tooLittleMemoryIsRefusedBeforeAnythingStarts(@TempDir Path own) {
    try (Servers servers =
        new Servers(List.of(Fixtures.option(own, "honest", "1 min")), false, line -> {})) {
      List<FeatureFile> features =
          Fixtures.features(
              own, "Feature: F\nScenario: S\n* nodes 1-4\n* the network runs for 1 s");
      assertThatThrownBy(() -> servers.start(features, Fixtures.SETTING, new Room(700, 1, 1)))
          .isInstanceOf(InputException.class)
          .hasMessageEndingWith(
              "test.feature:2: too little memory: its 4 servers and the kit need 712 MB, and 700 MB are free");
    }
  }
}
