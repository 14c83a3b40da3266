package org.ripplespec.steps.internal.glue;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.stream.Stream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.ripplespec.api.Event;
import org.ripplespec.api.Message;
import org.ripplespec.api.NodeId;
import org.ripplespec.api.Profile;
import org.ripplespec.core.Reference;
import org.ripplespec.simulator.internal.Trace;
import org.ripplespec.simulator.internal.forms.MessageForms;
import org.ripplespec.simulator.internal.run.RunRecord;
import org.ripplespec.simulator.internal.scenario.Change;
import org.ripplespec.steps.internal.FeatureFile;
import org.ripplespec.steps.internal.FeatureReader;
import org.ripplespec.steps.internal.RunOptions;
import org.ripplespec.steps.internal.ScenarioResult;
import org.ripplespec.steps.internal.ScenarioRunner;

class FaultStepsTest {
  /** Node 5 sends its first proposal at 8 s and its first validation at 9 s. */
  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          proposals   | adding "x"                       | 8050  | proposal 0 of "a", "x" on
          proposals   | removing "a"                     | 8050  | proposal 0 of nothing on
          proposals   | raising the sequence number by 2 | 8050  | proposal 2 of "a" on
          proposals   | bowing out                       | 8050  | a bow-out on
          proposals   | repeating the one before         | 10050 | proposal 0 of "a" on
          messages    | adding "x"                       | 9050  | with "a", "x"
          validations | raising the sequence number by 2 | 9050  | a validation of ledger 3
          validations | lowering the sequence number by 5| 11050 | a validation of ledger 1
          """)
  void tamperingChangesWhatItsVictimsGet(String kind, String change, long time, String got) {
    ScenarioResult result = tampered(Profile.PAPER, kind, change);
    assertThat(MessageForms.words(fromFive(result, 1, time))).contains(got);
    assertThat(MessageForms.words(fromFive(result, 2, time))).doesNotContain(got);
  }

  /** With node 4 down, node 1 needs the validation of node 5 for its quorum. */
  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          marking them full                | true
          dating them 1 s later            | true
          dating them 10 min later         | false
          dating them 10 min earlier       | false
          marking them partial             | false
          naming node 4 as the author      | false
          signing something else           | false
          slipping in "x" under the old ID | false
          """)
  void aTamperedValidationBearsOnlyItsSendersSignature(String change, boolean counts) {
    RunRecord run = tampered(Profile.RIPPLED, "validations", change).record().orElseThrow();
    assertThat(run.validated(NodeId.of(2))).isNotEmpty();
    assertThat(run.validated(NodeId.of(1)).isEmpty()).isEqualTo(!counts);
  }

  @ParameterizedTest
  @CsvSource({"validations, lost, 1", "validations, held, 1", "proposals, lost, 0"})
  void anAimedFaultHitsOneRound(String kind, String fate, int validations) {
    ScenarioResult result =
        run(Profile.PAPER, kind + " for ledger 2 from 5 to 1 are " + fate + " until 12 s");
    Trace trace = result.record().orElseThrow().trace();
    List<Long> hit =
        trace.entries().stream()
            .flatMap(
                entry ->
                    entry instanceof Trace.Dropped dropped
                        ? Stream.of(dropped.packet().sentAt())
                        : entry instanceof Trace.Handled got
                                && got.packet() != null
                                && got.time() > got.packet().sentAt() + 50
                            ? Stream.of(got.packet().sentAt())
                            : Stream.empty())
            .toList();
    assertThat(hit).containsExactly(10_000L + 1_000L * validations);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          node 1 tampers with proposals to 2 from 0 s to 1 s, bowing out   | node 1 is not Byzantine
          node 1 tampers with proposals to 2 from 0 s to 1 s, lying        | "lying" is not a change
          node 1 tampers with proposals to 9 from 0 s to 1 s, bowing out   | node 9 does not exist
          node 1 tampers with proposals to 2 from 2 s to 1 s, bowing out   | time runs backwards
          node 1 tampers with submissions to 2 from 0 s to 1 s, bowing out | only proposals and
          requests for ledger 1 from 1 to 2 are lost until 1 s             | only proposals and
          proposals for ledger 0 from 1 to 2 are lost until 1 s            | genesis
          """)
  void nonsenseIsRefused(String step, String cause) {
    ScenarioResult result = run(Profile.PAPER, step);
    assertThat(result.status()).isEqualTo(ScenarioResult.Status.INVALID);
    assertThat(result.message()).contains(cause);
  }

  @Property(seed = "6")
  void aChangeReadsBackFromItsWording(@ForAll Change.Kind kind, @ForAll String tx, @ForAll byte n) {
    long amount = kind.namesTime() || kind.namesNumber() ? 1 + Math.abs(n) : 0;
    Change change = new Change(kind, kind.namesTx() ? "N TIME" + tx : "", amount);
    assertThat(new Values().change(change.toString())).isEqualTo(change);
  }

  private static ScenarioResult tampered(Profile profile, String kind, String change) {
    return run(
        profile,
        "node 5 is Byzantine",
        "node 4 crashes at 0 s",
        "node 5 tampers with " + kind + " to 1 from 0 s to 1 min, " + change);
  }

  private static Message fromFive(ScenarioResult result, int to, long time) {
    for (Trace.Entry entry : result.record().orElseThrow().trace().entries()) {
      if (entry instanceof Trace.Handled got
          && got.time() == time
          && got.actor().node().value() == to
          && got.event() instanceof Event.Delivery delivery
          && delivery.from().value() == 5) {
        return delivery.message();
      }
    }
    throw new AssertionError("node 5 sent nothing: " + result.message());
  }

  private static ScenarioResult run(Profile profile, String... givens) {
    String text =
        """
        Feature: Faults
          Scenario: Faults
            Given nodes 1-5
            And %s
            When node 1 submits "a" at 0 s
            And the network runs until 13 s
        """
            .formatted(String.join("\nAnd ", givens));
    FeatureFile feature = FeatureReader.parse("faults.feature", text);
    return new ScenarioRunner(RunOptions.of(new Reference(), profile).withTracing())
        .run(feature, feature.scenarios().get(0));
  }
}
