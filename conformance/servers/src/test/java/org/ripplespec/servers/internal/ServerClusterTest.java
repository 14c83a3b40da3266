package org.ripplespec.servers.internal;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.io.IOException;
import java.net.ServerSocket;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.function.BooleanSupplier;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.api.parallel.Execution;
import org.junit.jupiter.api.parallel.ExecutionMode;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.ripplespec.api.Hash;
import org.ripplespec.api.NodeId;
import org.ripplespec.simulator.internal.Actor;
import org.ripplespec.simulator.internal.NodeFault;
import org.ripplespec.simulator.internal.scenario.Scenario;
import org.ripplespec.support.internal.AbortException;
import org.ripplespec.support.internal.InputException;

@Execution(ExecutionMode.CONCURRENT)
class ServerClusterTest {
  @TempDir Path folder;

  private Cast cast(Binary binary) {
    Scenario scenario = Fixtures.scenario(folder, "node 1; the network runs until 0 s");
    return Cast.of(scenario, Fixtures.SETTING, List.of(binary));
  }

  @Test
  void aRunInWhichTheKitWasHeldUpIsUndecided() {
    Path program = Binary.of(Fixtures.option(folder, "honest", "1 min"), folder).program();
    Kind strict =
        KindReader.read(
            "k", Fixtures.kind("honest", "1 min").replace("lag = \"1 min", "lag = \"200 ms"));
    Cast cast = cast(new Binary(strict, program, ""));
    AtomicBoolean stall = new AtomicBoolean();
    BooleanSupplier stalling =
        () -> {
          Clock.pause(stall.getAndSet(false) ? 400 : 0);
          return false;
        };
    try (ServerCluster cluster = new ServerCluster(cast, folder.resolve("run"), stalling)) {
      assertThat(cluster.run(cast.scenario()).hasNetwork()).isTrue();
      stall.set(true);
      cluster.runUntil(cluster.now() + 600);
      assertThatThrownBy(cluster::requirePunctual)
          .isInstanceOf(InputException.class)
          .hasMessageStartingWith("undecided: the machine was too slow");
    }
  }

  @Test
  void serversThatPartBeforeTimeZeroBeginAgain() throws IOException {
    Binary honest = Binary.of(Fixtures.option(folder, "honest", "1 min"), folder);
    // Only in the first start does node 2 trust itself alone, and make a chain of its own.
    Path program =
        Fixtures.script(
            folder.resolve("once"),
            """
            case $PWD in */node-2) mkdir ../../tried && echo apart=yes >> stand-in.cfg ;; esac
            exec ../../the*program "$@"
            """);
    String steps = "nodes 1-2; node 1 trusts 1; the network runs until 0 s";
    List<Binary> binaries = List.of(new Binary(honest.kind(), program, ""));
    Cast cast = Cast.of(Fixtures.scenario(folder, steps), Fixtures.SETTING, binaries);
    try (ServerCluster cluster = new ServerCluster(cast, folder.resolve("run"), () -> false)) {
      assertThat(cluster.run(cast.scenario()).hasNetwork()).isTrue();
    }
    assertThat(folder.resolve("run/events.txt")).content().containsOnlyOnce("# began again");
  }

  @Test
  void aTakenPortEndsTheRun() throws IOException {
    Cast cast = cast(Fixtures.binary("honest", "1"));
    Network network = new Network(cast, folder, () -> false);
    int port = network.servers.get(0).peerPort;
    try (ServerSocket other = new ServerSocket()) {
      other.bind(Ports.address(port));
      assertThatThrownBy(() -> network.establish(cast.scenario().topology(), false))
          .isInstanceOf(AbortException.class)
          .hasMessageStartingWith("another program has taken port " + port);
    } finally {
      network.close();
    }
  }

  @Test
  void aServerThatNeverListensFailsAndIsEndedWithWhatItBegan() throws IOException {
    Kind kind = KindReader.read("k", Fixtures.kind("mute", "1 s").replace("2 min", "1 s"));
    Path program = Fixtures.script(folder.resolve("mute"), "sleep 600 & echo $! > pid; wait");
    Cast cast = cast(new Binary(kind, program, "1"));
    try (ServerCluster cluster = new ServerCluster(cast, folder, () -> false)) {
      assertThatThrownBy(() -> cluster.run(cast.scenario()))
          .isInstanceOf(NodeFault.class)
          .hasMessageContaining("node 1 (mute 1) did not answer");
    }
    long grandchild = Long.parseLong(Files.readString(folder.resolve("node-1/pid")).strip());
    assumeTrue(Files.exists(Path.of("/usr/bin/setsid")), "only a process group finds it");
    // An orphan may stay a zombie, which has no command.
    for (int i = 0; i < 600 && isRunning(grandchild); i++) {
      Clock.pause(50);
    }
    assertThat(isRunning(grandchild)).isFalse();
  }

  private static boolean isRunning(long pid) {
    return ProcessHandle.of(pid).flatMap(process -> process.info().command()).isPresent();
  }

  @ParameterizedTest
  @CsvSource({"900, 0", "1000, 1300", "1400, 1300", "4100, 4000", "7100, 7000", "7200, 7200"})
  void aCheckSeesALedgerSpreadButNoServerCatchUp(long time, long lastSeen) {
    List<Sighting> sightings =
        List.of(
            seen(0, 1, 0),
            seen(0, 2, 0),
            seen(0, 3, 0),
            seen(1_000, 1, 1),
            seen(1_300, 2, 1),
            seen(4_000, 1, 2),
            seen(6_050, 2, 2),
            seen(7_000, 1, 3),
            seen(7_200, 3, 3));
    assertThat(Recorder.seenBy(sightings, millis -> millis, time))
        .last()
        .extracting(Sighting::millis)
        .isEqualTo(lastSeen);
  }

  private static Sighting seen(long time, int node, int ledger) {
    Hash id = Hash.fromHex(Integer.toString(ledger).repeat(64));
    return new Sighting(time, Actor.of(NodeId.of(node)), new Sighting.Validated(id, ledger));
  }
}
