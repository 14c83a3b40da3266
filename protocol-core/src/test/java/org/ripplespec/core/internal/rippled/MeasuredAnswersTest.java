package org.ripplespec.core.internal.rippled;

import static java.lang.Integer.parseInt;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.EnumSet;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.ripplespec.api.internal.Mechanism;
import org.ripplespec.core.internal.common.Parameters;
import org.ripplespec.core.internal.rippled.round.CloseRule;
import org.ripplespec.core.internal.rippled.round.ConsensusRule;
import org.ripplespec.core.internal.rippled.round.VoteRule;

/** Holds the rules to the outputs of rippled 1.4.0's own functions. */
class MeasuredAnswersTest {
  private static final Parameters P = Parameters.RIPPLED_1_4;

  @Test
  void updateVote() throws IOException {
    for (String[] row : rows("update-vote.csv", 2618)) {
      boolean vote =
          new VoteRule(parseInt(row[3]), true, true, P)
              .newVote(row[2].equals("1"), parseInt(row[0]), parseInt(row[1]));
      assertThat(vote).as(String.join(",", row)).isEqualTo(row[4].equals("1"));
    }
  }

  @Test
  void checkConsensus() throws IOException {
    for (String[] row : rows("check-consensus.csv", 1500)) {
      int[] n = numbers(row);
      ConsensusRule.Verdict verdict =
          new ConsensusRule(n[0], n[1], n[2], n[3], n[4], n[5], true)
              .check(EnumSet.allOf(Mechanism.class), P);
      assertThat(verdict.name().replace('_', '-'))
          .as(String.join(",", row))
          .isEqualToIgnoringCase(row[6]);
    }
  }

  @Test
  void shouldCloseLedger() throws IOException {
    for (String[] row : rows("should-close.csv", 1000)) {
      int[] n = numbers(row);
      assertThat((long) n[7]).isEqualTo(P.idleInterval());
      boolean close = new CloseRule(n[0] == 1, n[1], n[2], n[3], n[4], n[5], n[6]).shouldClose(P);
      assertThat(close).as(String.join(",", row)).isEqualTo(row[8].equals("1"));
    }
  }

  @Test
  void getPreferred() throws IOException {
    for (String[] row : rows("preferred-ledger.csv", 1000)) {
      List<String> tips = Stream.of(row[0].split(" ")).map(tip -> tip.replace("-", "")).toList();
      assertThat(Paths.walk(tips, parseInt(row[1])).ledger().id())
          .as(String.join(",", row))
          .isEqualTo(Paths.id(row[2].replace("-", "")));
    }
  }

  /** Every column but the last, which is the answer. */
  private static int[] numbers(String[] row) {
    return Stream.of(row).limit(row.length - 1).mapToInt(Integer::parseInt).toArray();
  }

  private static List<String[]> rows(String file, int expected) throws IOException {
    Path folder =
        Path.of(
            System.getProperty("project.root"), "protocol-core/src/test/resources/rippled-1.4.0");
    List<String> lines = Files.readAllLines(folder.resolve(file));
    assertThat(lines).hasSize(expected + 1);
    return lines.stream().skip(1).map(line -> line.split(",")).toList();
  }
}
