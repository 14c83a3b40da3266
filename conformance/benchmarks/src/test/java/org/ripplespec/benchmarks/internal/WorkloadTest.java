package org.ripplespec.benchmarks.internal;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.ripplespec.api.NodeId;
import org.ripplespec.api.Profile;
import org.ripplespec.crypto.internal.Scheme;
import org.ripplespec.simulator.internal.check.Guarantee;
import org.ripplespec.simulator.internal.check.Judge;
import org.ripplespec.simulator.internal.run.RunRecord;

class WorkloadTest {
  @ParameterizedTest
  @EnumSource(Profile.class)
  void everyLedgerOfAHealthyRunHoldsItsTransactions(Profile profile) {
    RunRecord run = new Workload(profile, Scheme.IDEAL, 7).ledgers(5, 10);
    assertThat(run.validated(NodeId.of(7)))
        .map(validated -> validated.ledger().txns().size())
        .containsExactly(10, 10, 10, 10, 10);
  }

  @ParameterizedTest
  @EnumSource(Profile.class)
  void anHourOfStallViolatesValidityAndNeedsNoDeepStack(Profile profile) {
    RunRecord run = new Workload(profile, Scheme.IDEAL, 7).stalledFor(3_600_000);
    assertThat(Judge.of(run, Guarantee.VALIDITY).isViolated()).isTrue();
  }
}
