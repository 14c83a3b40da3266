package org.ripplespec.steps.internal;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.ripplespec.api.Effect;
import org.ripplespec.api.Event;
import org.ripplespec.api.Profile;
import org.ripplespec.core.Reference;
import org.ripplespec.crypto.internal.Scheme;
import org.ripplespec.simulator.internal.Setting;
import org.ripplespec.simulator.internal.Trace;
import org.ripplespec.simulator.internal.run.RunRecord;
import org.ripplespec.steps.internal.ScenarioResult.Status;

/** Steps are parted by semicolons. Undisturbed, ledgers are final at 2050 ms, 5050 ms and so on. */
class EstablishedTest {
  private static final String RUN = "; the network runs until 10 s; ";

  @ParameterizedTest
  @ValueSource(
      strings = {
        "the seed is 1" + RUN + "nodes 1-5 have fully validated 3 ledgers",
        "the seed is 1" + RUN + "node 1 has fully validated ledger 1 with nothing at 2050 ms",
        "the seed is 1" + RUN + "node 1 has signed ledger 1 with nothing at 2 s",
        "the seed is 1" + RUN + "node 1 has sent 3 validations",
        "node 1 submits \"a\" at 2 s" + RUN + "node 2 has executed \"a\" at 5050 ms",
        "nodes 4-5 crash at 4 s" + RUN + "nodes 1-5 have fully validated 1 ledger",
        "nodes 4-5 are down from 4 s to 1 min" + RUN + "node 1 has fully validated 1 ledger",
        "node 5 is offline from 4 s to 1 min" + RUN + "node 5 has fully validated 1 ledger",
        "validations from 1-4 to 5 are held from 0 s to 5 s"
            + RUN
            + "node 5 has fully validated ledger 1 with nothing at 5050 ms",
        "validations for ledger 2 from 1-4 to 5 are held until 8 s"
            + RUN
            + "node 5 has fully validated ledger 2 with nothing at 8050 ms",
        "node 5 starts at 7 s"
            + RUN
            + "node 5 has fully validated at most 0 ledgers from 0 s to 7 s",
        "node 5 starts at 1 s" + RUN + "nodes 1-5 have fully validated the same ledger",
        "the network runs until 3 s; nodes 4-5 crash at 4 s"
            + RUN
            + "node 1 has fully validated 1 ledger"
      })
  void timesAndLedgersCountFromTheFirstFinalLedger(String steps) {
    ScenarioResult result = run(steps);
    assertThat(result.status()).as("%s", result.explain()).isEqualTo(Status.PASSED);
  }

  @ParameterizedTest
  @CsvSource({
    "at least 2 ledgers from 2050 ms to 5051 ms, PASSED, ''",
    "at least 2 ledgers from 2051 ms to 5051 ms, FAILED, it fully validated 1",
    "at least 2 ledgers from 2050 ms to 5050 ms, FAILED, it fully validated 1",
    "at most 1 ledger from 0 s to 7 s, FAILED, it fully validated 2",
    "at most 9 ledgers from 0 s to 11 s, FAILED, undecided",
    "at most 0 ledgers from 5 s to 5 s, INVALID, no time passes"
  })
  void aSpanHasItsFirstInstantAndNotItsLast(String claim, Status status, String message) {
    ScenarioResult result = run("the seed is 1" + RUN + "node 1 has fully validated " + claim);
    assertThat(result.message()).contains(message);
    assertThat(result.status()).isEqualTo(status);
  }

  @ParameterizedTest
  @CsvSource({
    "nodes 4-5 are Byzantine and silent, FAILED, node 1 has fully validated no ledger in 240 s",
    "nodes 1-5 start at 1 s, INVALID, no correct node runs before 0 s"
  })
  void aNetworkThatCannotBeEstablishedSaysSo(String step, Status status, String message) {
    ScenarioResult result = run(step + RUN + "the ledger has not forked");
    assertThat(result.message()).contains(message);
    assertThat(result.status()).isEqualTo(status);
  }

  @Test
  void theTraceCountsAsTheStepsDo() {
    RunRecord run =
        run("node 1 submits \"a\" at 0 s" + RUN + "validity holds").record().orElseThrow();
    var handled = run.trace().entries().stream().map(Trace.Handled.class::cast).toList();
    assertThat(handled.subList(0, 5)).allMatch(one -> one.event() instanceof Event.Boot);
    assertThat(handled).map(Trace.Handled::time).isSorted().startsWith(0L).endsWith(10_000L);
    assertThat(handled)
        .flatMap(Trace.Handled::effects)
        .filteredOn(Effect.FullyValidated.class::isInstance)
        .map(effect -> ((Effect.FullyValidated) effect).ledger())
        .allMatch(ledger -> ledger.equals(run.contents().find(ledger.id())))
        .anyMatch(ledger -> ledger.seq() == 1);
  }

  private static ScenarioResult run(String steps) {
    String all = "nodes 1-5; the network is established; " + steps;
    FeatureFile feature =
        FeatureReader.parse(
            "f.feature", "Feature: f\nScenario: s\nGiven " + all.replace("; ", "\nAnd "));
    Setting setting = Setting.of(new Reference(), Profile.RIPPLED_3_0, Scheme.IDEAL);
    return new ScenarioRunner(new RunOptions(setting, false, true))
        .run(feature, feature.scenarios().get(0));
  }
}
