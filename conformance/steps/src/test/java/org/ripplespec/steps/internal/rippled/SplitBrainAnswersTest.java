package org.ripplespec.steps.internal.rippled;

import static java.lang.Integer.parseInt;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Collectors;
import org.junit.jupiter.api.Test;
import org.ripplespec.api.Ledger;
import org.ripplespec.api.NodeSet;
import org.ripplespec.api.Profile;
import org.ripplespec.api.Tx;
import org.ripplespec.core.Reference;
import org.ripplespec.crypto.internal.Scheme;
import org.ripplespec.simulator.internal.Setting;
import org.ripplespec.simulator.internal.Simulator;
import org.ripplespec.simulator.internal.SplitBrain;
import org.ripplespec.simulator.internal.check.Judge;
import org.ripplespec.simulator.internal.run.RunRecord;

/** Holds the profile to section 4.2 as it went in rippled 1.4.0's own simulation framework. */
class SplitBrainAnswersTest {
  @Test
  void everyRowMatches() throws IOException {
    Path root = Path.of(System.getProperty("project.root"));
    List<String> rows =
        Files.readAllLines(
            root.resolve("conformance/steps/src/test/resources/rippled-1.4.0/split-brain.csv"));
    List<String> measured = rows.subList(1, rows.size());
    assertThat(measured).hasSize(180);
    assertThat(measured.stream().map(SplitBrainAnswersTest::rerun))
        .containsExactlyElementsOf(measured);
  }

  private static String rerun(String row) {
    String[] cells = row.split(",", -1);
    SplitBrain attack = new SplitBrain(parseInt(cells[0]), parseInt(cells[1]), parseInt(cells[2]));
    Setting setting = Setting.of(new Reference(), Profile.RIPPLED, Scheme.IDEAL);
    RunRecord run = new Simulator(setting).run(attack.until(120_000));
    boolean bothIncluded = run.correct().stream().allMatch(node -> run.executed(node).size() == 2);
    return String.join(
        ",",
        cells[0],
        cells[1],
        cells[2],
        Judge.noFork(run).isViolated() ? "yes" : "no",
        firstLedger(run, attack.white()),
        firstLedger(run, attack.black()),
        bothIncluded ? "yes" : "no");
  }

  /** The contents of the first valid ledger. If the side's nodes differ, all their answers. */
  private static String firstLedger(RunRecord run, NodeSet side) {
    return side.stream()
        .map(node -> run.validated(node).stream().findFirst())
        .map(first -> first.map(at -> spelled(at.ledger())).orElse("none"))
        .distinct()
        .collect(Collectors.joining("/"));
  }

  private static String spelled(Ledger ledger) {
    String txns = ledger.txns().stream().map(Tx::text).collect(Collectors.joining("+"));
    return txns.isEmpty() ? "-" : txns.replace(SplitBrain.BLACK_TX, "tx2");
  }
}
