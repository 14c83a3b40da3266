package org.ripplespec.steps.internal.glue;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import net.jqwik.api.Arbitraries;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.Combinators;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.Provide;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.ripplespec.api.Implementation;
import org.ripplespec.api.Profile;
import org.ripplespec.api.Signature;
import org.ripplespec.core.Reference;
import org.ripplespec.steps.internal.FeatureFile;
import org.ripplespec.steps.internal.FeatureReader;
import org.ripplespec.steps.internal.RunOptions;
import org.ripplespec.steps.internal.ScenarioResult;
import org.ripplespec.steps.internal.ScenarioResult.Status;
import org.ripplespec.steps.internal.ScenarioRunner;
import org.ripplespec.support.internal.InputException;

class SingleNodeStepsTest {
  private static final ScenarioRunner PAPER = runner(new Reference(), Profile.PAPER);
  private static final String SCENE =
      """
      Given node 1 is under test and trusts 1-5
      And the ledgers:
        | ledger | parent  | transactions |
        | A      | genesis | "a"          |
        | A2     | A       | nothing      |
      """;

  static ScenarioRunner runner(Implementation subject, Profile profile) {
    return new ScenarioRunner(RunOptions.of(subject, profile));
  }

  static ScenarioResult run(ScenarioRunner runner, String steps) {
    FeatureFile file = FeatureReader.parse("f", "Feature: f\nScenario: s\n" + steps);
    return runner.run(file, file.scenarios().get(0));
  }

  private static void assertEnds(ScenarioResult result, Status status, String message) {
    assertThat(result.message()).contains(message);
    assertThat(result.status()).isEqualTo(status);
    assertThat(result.stoppedAt()).isEqualTo(result.scenario().getSteps().size() - 1);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '#',
      textBlock =
          """
          broadcasts a proposal of "b"                          # a proposal of "a" on genesis
          broadcasts a proposal of "a" on A                     # on genesis
          broadcasts a proposal of "a", number 1                # number 0
          broadcasts a proposal of "a", dated 7 s               # dated 8 s
          broadcasts a proposal of "a" at 9 s                   # at 8 s
          broadcasts a proposal of "a", in the name of node 2   # a proposal of "a"
          broadcasts a bow-out of "a"                           # a proposal of "a"
          broadcasts a validation of A2                         # a validation of A at 9 s
          broadcasts a partial validation of A                  # a validation of A at 9 s
          broadcasts a validation of A, dated 9 s               # a validation of A at 9 s
          broadcasts a validation of A, signed by node 2        # a validation of A at 9 s
          broadcasts the submission of "a"                      # sends no submission
          sends node 2 a validation of A                        # broadcasts a validation of A
          sends no proposal                                     # broadcasts a proposal
          sends no other messages                               # broadcasts a proposal
          fully validates A                                     # fully validates nothing
          executes "a"                                          # executes nothing
          starts a timer of 2 s                                 # starts a timer of 1 s
          does nothing                                          # starts a timer of 1 s
          does nothing else                                     # starts a timer of 1 s
          """)
  void aWrongCheckFailsAndSaysWhatHappened(String check, String happened) {
    String steps = "When a client submits \"a\"\nAnd the node runs until 9 s\nThen the node ";
    ScenarioResult result = run(PAPER, SCENE + steps + check);
    assertEnds(result, Status.FAILED, "expected: the node " + check.split(" ")[0]);
    assertThat(result.message().split("happened: ")[1]).contains(happened);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '#',
      textBlock =
          """
          node 2 is under test and trusts 2                         # already has a node under test
          the node starts at 6 s                                    # already started
          the seed is 1                                             # sets the scene
          the node runs until 4 s                                   # time runs backwards
          the next heartbeat comes at -1 s                          # time runs backwards
          the clock moves to 169 h with no heartbeat                # past the limit
          the node runs until 6 rounds                              # is not a time
          nodes 1-2 send a proposal of "a"                          # cannot be a sender
          node 2 sends a proposal of a                              # is not a message
          node 2 sends a proposal of "a" on Z                       # no ledger "Z"
          node 2 sends a proposal of "a", number -1                 # not a sequence number
          node 2 sends a proposal of "a", number 1, number 2        # twice
          node 2 sends a proposal of "a", dated soon                # is not a time
          node 2 sends a proposal of "a", signed by node 3          # outside the rippled-3.0 profile
          node 2 sends a proposal of "a", in the name of node 0     # no node 0
          node 2 sends the submission of "a", "b"                   # takes no details
          node 2 sends a validation of A, undated, dated 1 s        # rule each other out
          node 2 sends a validation of A, with the signature "abc"  # is not a signature
          node 2 sends an answer with A, Z                          # no ledger "Z"
          node 2 sends an answer with genesis back to A             # A is not an ancestor of genesis
          the node broadcasts a validation of Z                     # no ledger "Z"
          the node fully validates Z                                # no ledger "Z"
          """)
  void aBadStepIsRefusedWithItsCause(String step, String cause) {
    String steps = SCENE + "When the node runs until 5 s\nAnd " + step;
    assertEnds(run(PAPER, steps), Status.INVALID, cause);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '#',
      textBlock =
          """
          ledger | parent                           # B | A                 # the columns are
          ledger | parent | transactions | between  # B | A | nothing | -1  # from 0 to 10000
          ledger | parent | transactions | between  # B | A | nothing | 10001 # from 0 to 10000
          ledger | parent | transactions | hash     # B | A | nothing | A   # the columns are
          ledger | parent | transactions | parent   # B | A | nothing | A   # the columns are
          ledger | parent | transactions            # genesis | A | nothing # cannot name a ledger
          ledger | parent | transactions            # A | A | nothing       # already a ledger A
          ledger | parent | transactions            # B | B | nothing       # no ledger "B"
          ledger | parent | transactions            # B | A | a             # not a set of transactions
          ledger | parent | transactions            # B | A |               # not a set of transactions
          ledger | parent | transactions | number   # B | A | nothing | 1.5 # not a sequence number
          """)
  void aBadTableIsRefusedWithItsCause(String headings, String row, String cause) {
    String table = "And the ledgers:\n| " + headings + " |\n| " + row + " |";
    assertEnds(run(PAPER, SCENE + table), Status.INVALID, cause);
  }

  @Test
  void stepsOutOfOrderSayWhatIsMissing() {
    assertEnds(run(PAPER, "When the node runs until 1 s"), Status.INVALID, "no node is under test");
    assertEnds(
        run(PAPER, SCENE + "Then the node does nothing"), Status.INVALID, "nothing has happened");
  }

  @Test
  void oneEffectSatisfiesOnlyOneCheck() {
    String check = "Then the node broadcasts the submission of \"a\"\n";
    String steps = SCENE + "When a client submits \"a\"\n" + check + check;
    assertEnds(run(PAPER, steps), Status.FAILED, "it sends no submission");
  }

  @Test
  void aValidationWithABadSignatureSatisfiesNoCheck() {
    Implementation forger =
        config -> new Reference().create(config.withSigner(unused -> Signature.fromHex("00")));
    String steps =
        """
        When a client submits "a"
        And the node runs until 9 s
        Then the node broadcasts a validation of A
        """;
    ScenarioResult result = run(runner(forger, Profile.PAPER), SCENE + steps);
    assertEnds(result, Status.FAILED, "with the signature \"00\"");
    assertThat(result.explain()).anyMatch(line -> line.contains("governed by L136-137"));
  }

  @Test
  void anOverdueHeartbeatComesAtOnce() {
    String steps =
        """
        When the clock moves to 7700 ms with no heartbeat
        And the node runs until 7700 ms
        Then the node broadcasts a proposal of nothing at 7700 ms
        """;
    assertThat(run(PAPER, SCENE + steps).status()).isEqualTo(Status.PASSED);
  }

  @Test
  void theRippledProfileDatesValidationsAndFetchesLedgers() {
    String steps =
        """
        When node 2 sends a validation of A2
        Then the node sends node 2 a request for A
        When node 2 sends an answer with A
        And node 3 sends a request for A2, above number 0
        Then the node sends node 3 an answer with A2, A
        And the node does nothing else
        """;
    ScenarioResult result = run(runner(new Reference(), Profile.RIPPLED), SCENE + steps);
    assertThat(result.status()).as(result.message()).isEqualTo(Status.PASSED);
  }

  @Property(seed = "1")
  void anyWordsAreAMessageOrRefused(@ForAll("words") String text) {
    try {
      assertThat(Phrase.parse(text, false).subject()).isSubstringOf(text).isNotEmpty();
    } catch (InputException e) {
      assertThat(e).hasMessageMatching(".*(not a message|cannot follow|twice|each other out).*");
    }
  }

  @Provide
  Arbitrary<String> words() {
    Arbitrary<String> opening =
        Arbitraries.of("a proposal of \"a\"", "a validation of A", "an answer with A", "a ");
    Arbitrary<List<String>> rest =
        Arbitraries.of(",", " ", "\"", "\\", " on A", ", number 1", ", dated 1 s", ", undated", "B")
            .list()
            .ofMaxSize(4);
    return Combinators.combine(opening, rest).as((head, tail) -> head + String.join("", tail));
  }
}
