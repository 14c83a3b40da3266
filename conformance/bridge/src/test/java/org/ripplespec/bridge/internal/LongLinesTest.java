package org.ripplespec.bridge.internal;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.ripplespec.api.ClosedLedger;
import org.ripplespec.api.Effect;
import org.ripplespec.api.Event;
import org.ripplespec.api.Hash;
import org.ripplespec.api.NodeConfig;
import org.ripplespec.api.NodeId;
import org.ripplespec.api.NodeSet;
import org.ripplespec.api.Profile;
import org.ripplespec.api.Transition;
import org.ripplespec.api.Tx;
import org.ripplespec.api.TxSet;
import org.ripplespec.core.Reference;
import org.ripplespec.crypto.internal.Scheme;
import org.ripplespec.crypto.internal.Sha512Half;
import org.ripplespec.simulator.internal.Configs;
import org.ripplespec.simulator.internal.Setting;

/** A few large ledgers stand for the many small ones of a run that lasts for days. */
class LongLinesTest {
  /** Notes the numbers of the ledgers that it gets, and holds the kit to the limit on a line. */
  private static final String PROGRAM =
      """
      import { createInterface } from "node:readline";
      for await (const line of createInterface({ input: process.stdin })) {
        const { type, instance, ledgers = [] } = JSON.parse(line);
        if (line.length >= Number(process.argv[2])) process.exit(1);
        const effects = ledgers.map(({ seq }) => ({ type: "note", about: type, text: `${seq}` }));
        const ready = { type: "ready", version: 1 };
        console.log(JSON.stringify(type === "hello" ? ready : { type: "effects", instance, effects }));
      }
      """;

  private static final NodeConfig CONFIG =
      new Configs(Setting.of(new Reference(), Profile.RIPPLED_3_0, Scheme.IDEAL))
          .of(NodeId.of(1), NodeSet.of(1));

  @TempDir Path folder;

  private Program reading(int bytes) throws Exception {
    Fixtures.needNode();
    Path script = Files.writeString(folder.resolve("p.mjs"), PROGRAM);
    return new Program("node \"" + script + "\" " + bytes, Scheme.IDEAL, Duration.ofMinutes(1));
  }

  /** Ledger 0, and that many after it. */
  private static List<ClosedLedger> branch(int ledgers, int bytesEach) {
    TxSet txns = TxSet.of(List.of(Tx.of("x".repeat(bytesEach), Sha512Half.INSTANCE)));
    List<ClosedLedger> branch = new ArrayList<>(List.of(ClosedLedger.genesis(Sha512Half.INSTANCE)));
    for (int seq = 1; seq <= ledgers; seq++) {
      ClosedLedger last = branch.get(seq - 1);
      branch.add(
          new ClosedLedger(Hash.ZERO, seq, last.id(), txns, 0, true, 10_000, last.negativeUnl())
              .hashed(Sha512Half.INSTANCE));
    }
    return branch;
  }

  @Test
  void aLongBranchArrivesInOrderOnLinesWithinTheLimit() throws Exception {
    try (Program program = reading(16 << 20)) {
      Transition answer =
          program.create(CONFIG).on(new Event.LedgerAcquired(0, branch(5, 4 << 20)));

      assertThat(answer.effects())
          .map(note -> ((Effect.Note) note).text())
          .containsExactly("0", "1", "2", "3", "4", "5");
    }
  }

  @Test
  void aBootMayBeLongerAndServeReadsIt() throws Exception {
    Event boot = new Event.Boot(0, branch(5, 4 << 20), true, false, 0, 0);

    try (Program program = reading(256 << 20)) {
      assertThat(program.create(CONFIG).on(boot).effects()).hasSize(6);
    }
    assertThat(Fixtures.serve(Hello.request(false) + "\n" + Wire.request(1, CONFIG, boot)).get(1))
        .contains("startTimer");
  }

  @Test
  void whatCannotBeSplitIsNotSentAndIsNoFaultOfTheProgram() throws Exception {
    try (Program program = reading(16 << 20)) {
      Event huge = new Event.LedgerAcquired(0, branch(1, 16 << 20));

      assertThatThrownBy(() -> program.create(CONFIG).on(huge))
          .hasMessageContainingAll("the kit cannot send", "16 MiB", "no fault of the program");
    }
  }

  @Test
  void aProgramThatDiesOnALongLineIsToldItsLength() throws Exception {
    try (Program program = reading(1 << 16)) {
      Event arrival = new Event.LedgerAcquired(0, branch(1, 1 << 16));

      assertThatThrownBy(() -> program.create(CONFIG).on(arrival))
          .hasMessageContainingAll("that line has 66,", "#long-lines");
    }
  }
}
