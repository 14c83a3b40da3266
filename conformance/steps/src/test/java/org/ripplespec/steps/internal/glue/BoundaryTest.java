package org.ripplespec.steps.internal.glue;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.params.provider.Arguments.arguments;
import static org.ripplespec.steps.internal.glue.SingleNodeStepsTest.run;
import static org.ripplespec.steps.internal.glue.SingleNodeStepsTest.runner;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.OptionalLong;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;
import org.ripplespec.api.ClosedLedger;
import org.ripplespec.api.Effect;
import org.ripplespec.api.Event;
import org.ripplespec.api.Hash;
import org.ripplespec.api.Implementation;
import org.ripplespec.api.Message;
import org.ripplespec.api.Node;
import org.ripplespec.api.NodeConfig;
import org.ripplespec.api.NodeId;
import org.ripplespec.api.Profile;
import org.ripplespec.api.Proposal;
import org.ripplespec.api.Signature;
import org.ripplespec.api.Transition;
import org.ripplespec.api.TxSet;
import org.ripplespec.core.Reference;
import org.ripplespec.core.internal.rippled3.Building;
import org.ripplespec.crypto.internal.Sha512Half;
import org.ripplespec.steps.internal.ScenarioResult;
import org.ripplespec.steps.internal.ScenarioResult.Status;
import org.ripplespec.steps.internal.ScenarioRunner;

/** What the kit says to a scenario or a node that breaks the boundary of rippled-3.0. */
class BoundaryTest {
  private static final ScenarioRunner TODAY = runner(new Reference(), Profile.RIPPLED_3_0);
  private static final ScenarioRunner OLDER = runner(new Reference(), Profile.RIPPLED);
  private static final ClosedLedger GENESIS = ClosedLedger.genesis(Sha512Half.INSTANCE);
  private static final ClosedLedger FIRST =
      Building.child(GENESIS, TxSet.EMPTY, 10_000, Sha512Half.INSTANCE);
  private static final String SCENE = "Given node 1 is under test and trusts 1-5\n";

  private static void assertEnds(ScenarioResult result, Status status, String message) {
    assertThat(result.message()).contains(message);
    assertThat(result.status()).isEqualTo(status);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '#',
      textBlock =
          """
          the set of "a" is withheld                    # the rippled profile has no fetching by ID
          the node starts out of sync                   # the rippled profile has no operating modes
          the clock of the node jumps 5 s ahead         # the rippled profile has no jumps of the clock
          node 2 sends a status of genesis              # the rippled profile has no status reports
          node 2 sends a proposal of "a", no close time # outside the rippled-3.0 profile
          the mechanism "wait-alone" is turned off      # there is no mechanism "wait-alone"
          """)
  void anOlderProfileRefusesTheNewSteps(String step, String cause) {
    assertEnds(run(OLDER, SCENE + "And " + step), Status.INVALID, cause);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '#',
      textBlock =
          """
          node 2 sends a request for genesis                     # the kit does the fetching
          node 2 sends a proposal of "a", dated 8 s              # under the rippled-3.0 profile
          node 2 sends a proposal of "a", close time 8500 ms     # network time is in whole seconds
          node 2 sends a proposal of "a", number 4294967296      # past the highest number
          node 2 sends a validation of genesis, undated          # under the rippled-3.0 profile
          the mechanism "sign-once" is turned off                # there is no mechanism "sign-once"
          """)
  void theNewProfileRefusesWhatItLacks(String step, String cause) {
    assertEnds(run(TODAY, SCENE + "And " + step), Status.INVALID, cause);
  }

  @ParameterizedTest
  @CsvSource({
    "close time,0 s,closes after its parent",
    "number,0,must be from 1",
    "number,20000,must be from 1 to 10001",
    "ID,genesis,the columns are"
  })
  void aLedgerThatCannotExistIsRefused(String column, String cell, String cause) {
    String table =
        "And the ledgers:\n| ledger | parent | transactions | %s |\n| A | genesis | nothing | %s |"
            .formatted(column, cell);
    assertEnds(run(TODAY, SCENE + table), Status.INVALID, cause);
  }

  private static List<Message.Status> statusesHeardIn(String steps) {
    List<Message.Status> heard = new ArrayList<>();
    Implementation listening = making(config -> overhearing(new Reference().create(config), heard));
    assertEnds(run(runner(listening, Profile.RIPPLED_3_0), steps), Status.PASSED, "");
    return heard;
  }

  private static Node overhearing(Node node, List<Message.Status> heard) {
    return event -> {
      if (event instanceof Event.Delivery got && got.message() instanceof Message.Status status) {
        heard.add(status);
      }
      Transition made = node.on(event);
      return new Transition(overhearing(made.next(), heard), made.effects());
    };
  }

  private static Message.Status placed(ClosedLedger ledger) {
    return new Message.Status(
        Optional.of(ledger.id()),
        Optional.of(new Message.Status.Place(ledger.seq(), ledger.parentId())));
  }

  @Test
  void aStatusComesWithTheNumberAndParentOfAKnownLedger() {
    Hash unknown = Hash.fromHex("1".repeat(64));
    String steps =
        """
        And the ledgers:
          | ledger | parent  | transactions |
          | A      | genesis | nothing      |
        When node 2 sends a status of A
        And node 2 sends a status of nothing
        And node 2 sends a status of %s
        Then the node does nothing
        """
            .formatted(unknown.hex());
    assertThat(statusesHeardIn(SCENE + steps))
        .containsExactly(
            placed(FIRST),
            new Message.Status(Optional.empty()),
            new Message.Status(Optional.of(unknown)));
  }

  @Test
  void soDoesOneInANetwork() {
    String steps =
        "Given nodes 1-2\nWhen the network runs until 23 s\nThen the ledger has not forked";
    ClosedLedger idle = Building.child(GENESIS, TxSet.EMPTY, 20_000, Sha512Half.INSTANCE);
    assertThat(statusesHeardIn(steps)).containsOnly(placed(GENESIS), placed(idle));
  }

  @Test
  void aRequestThatIsMadeTwiceIsSomethingElse() {
    Effect request = new Effect.AcquireLedger(GENESIS.id());
    String steps =
        SCENE
            + "When the node starts at 0 s\nThen the node asks for ledger genesis\nAnd the node asks for nothing else";
    assertEnds(run(runner(doing(request), Profile.RIPPLED_3_0), steps), Status.PASSED, "");
    assertEnds(
        run(runner(doing(request, request), Profile.RIPPLED_3_0), steps),
        Status.FAILED,
        "asks for nothing else");
  }

  static Stream<Arguments> breaches() {
    NodeId self = NodeId.of(1);
    return Stream.of(
        arguments(new Effect.AnnounceLedger(FIRST.withId(Hash.ZERO)), "whose ID is not its hash"),
        arguments(
            new Effect.AnnounceLedger(
                Building.child(FIRST, TxSet.EMPTY, 20_000, Sha512Half.INSTANCE)),
            "is no ledger 1 that it holds"),
        arguments(new Effect.FullyValidated(FIRST), "neither announced nor been given"),
        arguments(
            new Effect.Broadcast(
                new Message.Validate(self, FIRST.id(), 1, 0, false, Signature.NONE)),
            "neither announced nor been given"),
        arguments(
            new Effect.Broadcast(
                new Message.Propose(
                    self, GENESIS.id(), 0, Hash.ZERO, OptionalLong.empty(), Signature.NONE)),
            "not the hash of any set that it announced"),
        arguments(
            new Effect.Broadcast(Proposal.of(GENESIS.id(), 0, TxSet.EMPTY, self, 0)),
            "the message \"proposal\", which the rippled-3.0 profile does not have"),
        arguments(new Effect.Execute(Phrase.tx("a")), "the effect \"execute\""),
        arguments(new Effect.SetTimer("now", 0), "a timer of 0 ms"),
        arguments(new Effect.SetTimer("x".repeat(41), 1), "past the limit of 16 names"));
  }

  @ParameterizedTest
  @MethodSource("breaches")
  void aNodeThatBreaksTheBoundaryIsToldHow(Effect effect, String cause) {
    ScenarioRunner runner = runner(doing(effect), Profile.RIPPLED_3_0);
    assertEnds(run(runner, SCENE + "When the node starts at 0 s"), Status.FAILED, cause);
    assertEnds(run(runner, "Given nodes 1\nWhen the network runs until 1 s"), Status.FAILED, cause);
  }

  @Test
  void theKitExecutesRepeatsSoThatIntegrityCanFail() {
    TxSet txns = TxSet.of(Phrase.tx("a"));
    ClosedLedger once = Building.child(GENESIS, txns, 10_000, Sha512Half.INSTANCE);
    ClosedLedger twice = Building.child(once, txns, 20_000, Sha512Half.INSTANCE);
    Implementation repeater =
        doing(
            new Effect.AnnounceLedger(once),
            new Effect.AnnounceLedger(twice),
            new Effect.FullyValidated(twice));
    assertEnds(
        run(
            runner(repeater, Profile.RIPPLED_3_0),
            "Given nodes 1\nWhen node 1 submits \"a\" at 0 s\nAnd the network runs until 1 s\nThen integrity holds"),
        Status.FAILED,
        "as it already had");
  }

  @Test
  void aNodeThatMadeUpALedgerIsStillGivenItBeforeItsChild() {
    String steps =
        """
        Given nodes 1-4
        And nodes 2-4 are Byzantine
        And the clock of node 4 jumps 20 s ahead at 0 s
        And nodes 2-4 tamper with validations to 1-3 from 7 s to 8 s, adding "a"
        When the network runs until 25 s
        Then the ledger has not forked
        """;
    assertEnds(run(TODAY, steps), Status.PASSED, "");
  }

  /** Its nodes do that as they boot, and nothing after. */
  private static Implementation doing(Effect... effects) {
    return making(config -> boot -> new Transition(BoundaryTest::idle, List.of(effects)));
  }

  private static Implementation making(Function<NodeConfig, Node> nodes) {
    return new Implementation() {
      @Override
      public Node create(NodeConfig config) {
        return nodes.apply(config);
      }

      @Override
      public Set<Profile> profiles() {
        return Set.of(Profile.RIPPLED_3_0);
      }
    };
  }

  private static Transition idle(Event event) {
    return new Transition(BoundaryTest::idle, List.of());
  }
}
