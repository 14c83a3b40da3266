package org.ripplespec.steps.internal.difference;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.util.Arrays;
import java.util.List;
import java.util.Set;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.ripplespec.api.Effect;
import org.ripplespec.api.Hash;
import org.ripplespec.api.Implementation;
import org.ripplespec.api.Ledger;
import org.ripplespec.api.Message;
import org.ripplespec.api.Node;
import org.ripplespec.api.NodeConfig;
import org.ripplespec.api.Profile;
import org.ripplespec.api.Proposal;
import org.ripplespec.api.Transition;
import org.ripplespec.api.Validation;
import org.ripplespec.core.Reference;
import org.ripplespec.crypto.internal.Encoding;
import org.ripplespec.crypto.internal.Sha512Half;
import org.ripplespec.steps.internal.FeatureFile;
import org.ripplespec.steps.internal.FeatureReader;
import org.ripplespec.steps.internal.RunOptions;
import org.ripplespec.steps.internal.ScenarioResult;
import org.ripplespec.steps.internal.ScenarioRunner;

class ExplanationsTest {
  private static final String NETWORK =
      """
      Feature: f
        @E8 @L62
        Scenario: s
          Given nodes 1-3
          When node 1 submits "a" at 0 s
          And the network runs until 20 s
          Then nodes 1-3 have executed "a"
      """;

  /** The reference, with each effect changed, or left out where the change gives none. */
  private record Changed(UnaryOperator<Stream<Effect>> change) implements Implementation {
    @Override
    public Node create(NodeConfig config) {
      return around(new Reference().create(config));
    }

    private Node around(Node node) {
      return event -> {
        Transition made = node.on(event);
        return new Transition(around(made.next()), change.apply(made.effects().stream()).toList());
      };
    }

    @Override
    public Set<Profile> profiles() {
      return new Reference().profiles();
    }
  }

  private static List<ScenarioResult> run(
      String feature, Profile profile, UnaryOperator<Stream<Effect>> change) {
    FeatureFile file = FeatureReader.parse("f", feature);
    return new ScenarioRunner(RunOptions.of(new Changed(change), profile))
        .runAll(List.of(file), unused -> {});
  }

  private static String failure(Profile profile, UnaryOperator<Stream<Effect>> change) {
    ScenarioResult result = run(NETWORK, profile, change).get(0);
    assertThat(result.status()).isEqualTo(ScenarioResult.Status.FAILED);
    return String.join("\n", result.explain());
  }

  private static UnaryOperator<Stream<Effect>> sending(UnaryOperator<Message> change) {
    return effects ->
        effects.map(
            effect ->
                effect instanceof Effect.Broadcast sent
                    ? new Effect.Broadcast(change.apply(sent.message()))
                    : effect);
  }

  private static Stream<Effect> unsigned(Stream<Effect> effects) {
    return effects.filter(
        effect ->
            !(effect instanceof Effect.Broadcast sent
                && (sent.message() instanceof Validation
                    || sent.message() instanceof Message.Validate)));
  }

  private static Message later(Message message) {
    return message instanceof Proposal p
        ? Proposal.of(p.prevLedgerId(), p.seq(), p.txns(), p.node(), p.time() + 1)
        : message;
  }

  @Test
  void aHarmlessFirstDifferenceHidesNoOther() {
    assertThat(failure(Profile.PAPER, all -> unsigned(sending(ExplanationsTest::later).apply(all))))
        .containsSubsequence(
            "first difference that matters: node 1 at 9 s",
            "difference: validation is missing on timeout",
            "other difference: proposal(first).time differs on timeout: the reference has 8000, and this node 8001");
  }

  @Test
  void failuresAreGroupedByTheDifferenceThatMattersLargestFirst() {
    String feature =
        """
        Feature: f
          Scenario Outline: <check> at <time>
            Given nodes 1-3
            When node 1 submits "<tx>" at 0 s
            And the network runs until <time>
            Then <check>
            Examples:
              | tx   | time | check                         |
              | lost | 8 s  | node 2 has proposed "lost" at 8 s |
              | a    | 10 s | node 1 has sent 1 validation  |
              | a    | 12 s | node 1 has sent 2 validations |
              | a    | 8 s  | node 1 has sent 1 proposal    |
              | b    | 8 s  | node 1 has sent 1 proposal    |
              | c    | 8 s  | node 1 has sent 1 proposal    |
              | d    | 8 s  | node 1 has sent 1 proposal    |
        """;
    UnaryOperator<Stream<Effect>> change =
        all ->
            unsigned(sending(ExplanationsTest::later).apply(all))
                .filter(
                    effect ->
                        !(effect instanceof Effect.Broadcast sent
                            && sent.message() instanceof Message.Submit submit
                            && submit.tx().text().equals("lost")));
    assertThat(new Causes(run(feature, Profile.PAPER, change)).lines())
        .filteredOn(line -> line.matches("  \\d.*"))
        .containsExactly(
            "  2 scenarios: validation is missing on timeout",
            "  1 scenario: submit is missing on submission");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          RIPPLED     | governed by sign-once (rippled 1.4.0: Validations.h, canValidateSeq)
          RIPPLED_3_0 | governed by S8, Signing (rippled 3.0.0: app/consensus/RCLConsensus.cpp
          RIPPLED_3_0 | this scenario tests E8, When to close (rippled 3.0.0: consensus/
          """)
  void aRippledProfileCitesItsOwnRules(Profile profile, String citation) {
    assertThat(failure(profile, ExplanationsTest::unsigned))
        .contains(citation)
        .doesNotContainPattern("\\bL\\d");
  }

  @Test
  void everyRuleThatCanBeCitedExists() {
    assertThat(Rules.TABLE.lines().flatMap(row -> Arrays.stream(row.split(" \\| ")[1].split(" "))))
        .isNotEmpty()
        .filteredOn(name -> Rules.cite(name).isEmpty())
        .isEmpty();
  }

  private static UnaryOperator<Stream<Effect>> hashing(UnaryOperator<byte[]> slip) {
    return sending(
        message -> {
          if (!(message instanceof Validation signed)) {
            return message;
          }
          Ledger right = signed.ledger();
          byte[] bytes =
              Encoding.ledger(
                  right.seq(), right.parentId(), Sha512Half.INSTANCE.setId(right.txns()));
          Ledger wrong =
              Ledger.of(
                  Sha512Half.of(slip.apply(bytes)), right.seq(), right.parentId(), right.txns());
          return Validation.of(signed.node(), signed.signature(), wrong, signed.signedAt(), false);
        });
  }

  private static byte[] littleEndian(byte[] encoding) {
    long seq = ByteBuffer.wrap(encoding).getLong(4);
    ByteBuffer.wrap(encoding).order(ByteOrder.LITTLE_ENDIAN).putLong(4, seq);
    return encoding;
  }

  @Test
  void aWrongHashComesFirstAndNamesItsEncoding() {
    assertThat(failure(Profile.PAPER, hashing(ExplanationsTest::littleEndian)))
        .containsSubsequence(
            "  difference: a ledger's ID is not its hash: node 1 gives ledger 1 with \"a\" the ID",
            "the ledger's encoding (LGR): the sequence number is little-endian",
            "other difference: ");
    assertThat(
            failure(Profile.RIPPLED, hashing(bytes -> Arrays.copyOfRange(bytes, 4, bytes.length))))
        .contains("(LGR): it lacks its prefix");
    assertThat(failure(Profile.PAPER, hashing(bytes -> new byte[1])))
        .contains(
            "(LGR) if empty ledgers are wrong too", "gives the bytes 4c4752000000000000000001");
  }

  @Test
  void soDoesAWrongIdForGenesis() {
    UnaryOperator<Message> change =
        message ->
            message instanceof Proposal p
                ? Proposal.of(Hash.ZERO, p.seq(), p.txns(), p.node(), p.time())
                : message;
    assertThat(failure(Profile.PAPER, all -> unsigned(sending(change).apply(all))))
        .contains("node 1 gives genesis the ID 0000");
  }
}
