package org.ripplespec.steps.internal.glue;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.ripplespec.api.Event;
import org.ripplespec.api.Profile;
import org.ripplespec.core.Reference;
import org.ripplespec.crypto.internal.Scheme;
import org.ripplespec.simulator.internal.Setting;
import org.ripplespec.simulator.internal.Trace;
import org.ripplespec.steps.internal.FeatureFile;
import org.ripplespec.steps.internal.FeatureReader;
import org.ripplespec.steps.internal.RunOptions;
import org.ripplespec.steps.internal.ScenarioResult;
import org.ripplespec.steps.internal.ScenarioResult.Status;
import org.ripplespec.steps.internal.ScenarioRunner;

/** Five nodes that sign ledger n at 7 s + n × 3 s. Steps are parted by semicolons. */
class OperationStepsTest {
  @ParameterizedTest
  @ValueSource(
      strings = {
        "node 5 restarts at 1 s",
        "node 5 is down from 1 s to 2 s",
        "node 5 trusts 1-4 from 1 s",
        "node 5 is not a validator",
        "node 5 takes 1 s to build a ledger",
        "the clock of node 5 jumps 1 s ahead at 1 s",
        "the clock of node 5 jumps 1 s back at 1 s",
        "nobody is on the negative UNL"
      })
  void olderProfilesRefuseWithTheReason(String step) {
    for (Profile profile : List.of(Profile.PAPER, Profile.RIPPLED)) {
      ScenarioResult result = run(profile, step);
      assertThat(result.status()).isEqualTo(Status.INVALID);
      assertThat(result.message()).contains("the " + profile + " profile has no", "@rippled-3.0");
    }
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          node 9 restarts at 1 s                                            | node 9 does not exist
          node 5 trusts 1-9 from 1 s                                        | 6-9 do not exist
          node 5 is down from 2 s to 1 s                                    | time runs backwards
          the network runs until 5 s; node 5 restarts at 5 s                | time runs backwards
          the network runs until 5 s; node 5 trusts 1-4 from 4 s            | time runs backwards
          the network runs until 5 s; messages are relayed                  | sets the scene
          the network runs until 5 s; node 5 is not a validator             | sets the scene
          nodes 1-5 are not validators                                      | no node is left
          messages take between 2 s and 1 s                                 | between 1 s and 2 s
          proposals from 1 to 9 take between 1 s and 2 s                    | node 9 does not exist
          node 1 is down from 0 s to 1 s; the network runs until 5 s        | cannot submit
          """)
  void nonsenseIsRefused(String steps, String cause) {
    ScenarioResult result = run(Profile.RIPPLED_3_0, steps);
    assertThat(result.status()).isEqualTo(Status.INVALID);
    assertThat(result.message()).contains(cause);
  }

  @Test
  void aNodeStartsAgainOnItsLastFinalLedgerWithTheClockOfTheDay() {
    List<Event.Boot> boots =
        eventsOfFive(
            Event.Boot.class,
            """
            node 5 is down from 13020 ms to 20 s; node 5 takes 10 ms to build a ledger;
            the clock of node 5 jumps 3 s ahead at 5 s; the clock of node 5 jumps 1 s back at 15 s""");
    assertThat(boots).hasSize(2);
    assertThat(boots.get(0).inSync()).isTrue();
    Event.Boot second = boots.get(1);
    assertThat(second.ledgers()).map(ledger -> ledger.seq()).containsExactly(0L, 1L);
    assertThat(second).isEqualTo(new Event.Boot(20_000, second.ledgers(), true, false, 10, 2_000));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          node 5 restarts at 12 s                                            | [0, 12000]
          node 5 is down from 2 s to 9 s; node 5 is down from 5 s to 12 s    | [0, 12000]
          nodes 4-5 restart at 5 s; node 5 is down from 2 s to 9 s           | [0, 9000]
          node 5 is down from 2 s to 9 s; node 5 crashes at 5 s              | [0]
          node 5 starts at 10 s; nodes 4-5 restart at 5 s                    | [10000]
          """)
  void aNodeRunsOnlyWhenNoStepStopsIt(String steps, String starts) {
    assertThat(eventsOfFive(Event.Boot.class, steps).stream().map(Event::now).toList())
        .hasToString(starts);
  }

  @Test
  void aNodeThatIsDownHandlesNothingAndLosesItsTimers() {
    List<Event> events =
        eventsOfFive(
            Event.class,
            "node 5 takes 9 s to build a ledger; node 5 is down from 11 s to 15500 ms");
    assertThat(events).noneMatch(event -> 11_000 <= event.now() && event.now() < 15_500);
    assertThat(events).noneMatch(event -> event instanceof Event.Alarm && event.now() == 19_000);
    assertThat(events)
        .filteredOn(event -> event instanceof Event.Timeout && event.now() > 11_000)
        .first()
        .isEqualTo(new Event.Timeout(16_500));
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        // A list that came while the node was down still counts: two of two are its quorum.
        "nodes 1-3 crash at 12 s; node 5 is down from 12 s to 14 s; nodes 4-5 trust 4-5 from 13 s;"
            + "node 5 submits \"b\" at 15 s; the network runs until 90 s;"
            + "nodes 4-5 have executed \"a\", \"b\" in this order",
        "node 5 trusts 4-5 from 9 s; node 5 trusts 3-5 from 2 s; the network runs until 1 s;"
            + "the UNLs of nodes 1 and 5 overlap by 100%; the network runs until 8500 ms;"
            + "node 5 sees \"a\" in 3 of 3 trusted proposals; the network runs until 9 s;"
            + "the UNLs of nodes 1 and 5 overlap by 40%"
      })
  void nodesAndChecksFollowAChangeOfList(String steps) {
    ScenarioResult result = run(Profile.RIPPLED_3_0, steps);
    assertThat(result.status()).as(result.message()).isEqualTo(Status.PASSED);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          the network runs until 5 s; nobody is on the negative UNL  | no correct node has fully
          the network runs until 11 s; node 5 is on the negative UNL | ledger 1 lists nobody
          """)
  void aCheckOfTheNegativeUnlCanFail(String steps, String cause) {
    ScenarioResult result = run(Profile.RIPPLED_3_0, steps);
    assertThat(result.status()).isEqualTo(Status.FAILED);
    assertThat(result.message()).contains(cause);
  }

  private static <E extends Event> List<E> eventsOfFive(Class<E> type, String steps) {
    ScenarioResult result = run(Profile.RIPPLED_3_0, steps + "; the network runs until 25 s");
    assertThat(result.failed()).as(result.message()).isFalse();
    return result.record().orElseThrow().trace().entries().stream()
        .filter(Trace.Handled.class::isInstance)
        .map(Trace.Handled.class::cast)
        .filter(handled -> handled.actor().node().value() == 5)
        .map(Trace.Handled::event)
        .filter(type::isInstance)
        .map(type::cast)
        .toList();
  }

  private static ScenarioResult run(Profile profile, String steps) {
    String text =
        "Feature: f\nScenario: s\nGiven nodes 1-5\nAnd node 1 submits \"a\" at 0 s\nAnd "
            + steps.replaceAll(";\\s*", "\nAnd ");
    FeatureFile feature = FeatureReader.parse("operation.feature", text);
    Setting setting = Setting.of(new Reference(), profile, Scheme.IDEAL);
    return new ScenarioRunner(new RunOptions(setting, false, true))
        .run(feature, feature.scenarios().get(0));
  }
}
