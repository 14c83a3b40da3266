package org.ripplespec.servers.internal;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.opentest4j.TestAbortedException;
import org.ripplespec.api.NodeId;
import org.ripplespec.api.NodeSet;

class CastTest {
  private static final List<Binary> BINARIES =
      List.of(
          Fixtures.binary("rippled", "1"),
          Fixtures.binary("other", "2"),
          Fixtures.binary("rippled", "3"));

  @TempDir Path folder;

  private Cast cast(String steps) {
    return Cast.of(Fixtures.scenario(folder, steps), Fixtures.SETTING, BINARIES);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          proposals take 1 s                                          | encrypt
          validations from 1 to 2 are held from 1 s to 2 s            | encrypt
          messages from 1 to 2 are lost from 1 s to 2 s               | both ways
          messages from 1 to 2 are held from 1 s to 2 s               | servers relay
          the network is partitioned into 1 and 2 from 1 s to 2 s     | servers relay
          node 2 starts at 1 s                                        | cannot do
          the clock of node 2 is 1 s ahead                            | cannot do
          node 2 trusts 1-2 from 1 s                                  | cannot do
          node 2 runs the reference                                   | cannot do
          every mechanism is turned off                               | cannot do
          node 2 runs "unknown"                                       | no --server gives
          node 1 has executed "a" at 3 s                              | too inexact
          node 1 has fully validated 2 ledgers                        | too inexact
          node 1 has fully validated ledger 1 with "a" at 3 s         | too inexact
          node 1 has sent at least 1 proposal                         | cannot do or see
          node 1 sees "a" in 1 of 3 trusted validations               | cannot do or see
          nobody is on the negative UNL                               | cannot do or see
          """)
  void whatServersCannotDoIsSkippedByName(String step, String why) {
    assertThatThrownBy(() -> cast("nodes 1-3; " + step + "; the network runs until 5 s"))
        .isInstanceOf(TestAbortedException.class)
        .hasMessageContaining(why)
        .hasMessageEndingWith(": " + step);
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "messages from 1 to 2 are lost from 1 s to 3 s; messages from 2 to 1 are lost from 1 s to 2 s",
        "node 1 is offline from 1 s to 2 s; node 1 has sent at most 1 validation"
      })
  void aPassMustNotRestOnWhatCannotBeDoneOrSeen(String steps) {
    assertThatThrownBy(
            () ->
                cast("nodes 1-3; messages are relayed; " + steps + "; the network runs until 5 s"))
        .isInstanceOf(TestAbortedException.class);
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "messages from 1-2 to 1-2 are lost from 1 s to 2 s",
        "messages from 1 to 2 take between 1 s and 2 s",
        "node 1 has executed \"b at 3 s\" by 3 s",
        "node 1 has fully validated 0 ledgers",
        "nodes 1, 3 have fully validated the same ledger",
        "node 1 has sent at most 1 validation",
        "agreement is violated within 1 s"
      })
  void theRestIsPlayed(String step) {
    assertThat(
            cast("nodes 1-3; messages are relayed; " + step + "; the network runs until 5 s")
                .duration())
        .isEqualTo(5_000);
  }

  @Test
  void theAttackNeedsItsSidesApart() {
    String attack =
        "messages are relayed; the attack of section 4.2 with n = 2, f = 1 and cross = 1; ";
    String run = "the network runs until 5 s";
    assertThatThrownBy(() -> cast(attack + run)).hasMessageContaining("held or cut from 0 s");
    Cast cast =
        cast(attack + "the network is partitioned into 1-2 and 4-5 from 0 s to 1 s; " + run);
    assertThat(cast.servers()).hasSize(6);
    assertThat(cast.transactions()).containsExactly("tx", "tx'");
  }

  @Test
  void aScenarioThatNeedsNoServerOrTooManyIsSkipped() {
    assertThatThrownBy(() -> cast("nodes 1-2; the UNLs of nodes 1 and 2 overlap by 100%"))
        .hasMessageContaining("no network run");
    assertThatThrownBy(() -> cast("nodes 1-51; the network runs for 1 s"))
        .hasMessageContaining("50 servers");
  }

  @Test
  void nodesAreDealtInTurnUnlessPlaced() {
    Cast cast = cast("nodes 1-7; nodes 2-4 run \"xrpld\"; the network runs for 1 s");
    assertThat(cast.servers().values().stream().map(Binary::version))
        .containsExactly("1", "1", "3", "1", "2", "3", "1");
  }

  @Test
  void roomIsBoundedByMemoryJobsAndServersButHoldsAnyOneScenario() {
    Cast four = cast("nodes 1-4; the network runs for 1 s");
    List<Cast> two = List.of(four, four);
    assertThat(new Room(600, 2, 8).holds(two)).isTrue();
    assertThat(List.of(new Room(599, 2, 8), new Room(600, 1, 8), new Room(600, 2, 7)))
        .noneMatch(room -> room.holds(two));
    assertThat(new Room(0, 1, 1).holds(List.of(four))).isTrue();
  }

  @Test
  void linksFollowTheStepsFromTimeZero() {
    NodeId one = NodeId.of(1);
    NodeId two = NodeId.of(2);
    LinkRules rules = new LinkRules(NodeSet.of(1, 2), 0);
    String steps =
        "messages take 1 s; messages from 1 to 2 take 300 ms; messages from 1 to 2 are held from 2 s to 5 s; node 2 is offline from 6 s to 7 s";
    Fixtures.scenario(folder, steps).steps().forEach(rules::add);
    assertThat(Stream.of(-1L, 0L, 2_000L, 4_000L, 5_000L).map(now -> rules.transit(one, two, now)))
        .containsExactly(50L, 300L, 3_300L, 1_300L, 300L);
    assertThat(rules.transit(two, one, 3_000)).isEqualTo(1_000);
    assertThat(Stream.of(3_000L, 6_000L, 7_000L).map(now -> rules.loses(two, one, now)))
        .containsExactly(false, true, false);
  }
}
