package org.ripplespec.simulator.internal.check;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.EnumSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.ripplespec.api.Hash;
import org.ripplespec.api.Hasher;
import org.ripplespec.api.Ledger;
import org.ripplespec.api.NodeId;
import org.ripplespec.api.NodeMap;
import org.ripplespec.api.NodeSet;
import org.ripplespec.api.Profile;
import org.ripplespec.api.Proposal;
import org.ripplespec.api.Tx;
import org.ripplespec.api.TxSet;
import org.ripplespec.crypto.internal.Scheme;
import org.ripplespec.crypto.internal.Sha512Half;
import org.ripplespec.simulator.internal.Lineage;
import org.ripplespec.simulator.internal.Topology;
import org.ripplespec.simulator.internal.Trace;
import org.ripplespec.simulator.internal.check.Verdict.Status;
import org.ripplespec.simulator.internal.run.Contents;
import org.ripplespec.simulator.internal.run.LedgerAt;
import org.ripplespec.simulator.internal.run.Outcomes;
import org.ripplespec.simulator.internal.run.RunRecord;
import org.ripplespec.simulator.internal.run.TxAt;
import org.ripplespec.simulator.internal.scenario.SceneStep;

/**
 * Each checker on written-out records, as a cluster of real servers would give them. Nodes 1 to 3
 * are correct, and node 4 is not.
 */
class JudgeTest {
  private static final Hasher HASHER = Sha512Half.INSTANCE;
  private static final Ledger A = child(HASHER.genesis(), "a");
  private static final Ledger B = child(HASHER.genesis(), "b");
  private static final Ledger AC = child(A, "c");
  private static final Ledger ACD = child(AC, "d");

  private final List<TxAt> submissions = new ArrayList<>();
  private final Map<Tx, Long> lies = new HashMap<>();
  private final Map<Hash, Ledger> shown =
      new HashMap<>(Map.of(HASHER.genesis().id(), HASHER.genesis()));
  private final Set<Outcomes.Gap> gaps = EnumSet.noneOf(Outcomes.Gap.class);
  private NodeMap<List<TxAt>> executed = NodeMap.empty();
  private NodeMap<List<LedgerAt>> validated = NodeMap.empty();

  private static Tx tx(String text) {
    return Tx.of(text, HASHER);
  }

  private static Ledger child(Ledger parent, String tx) {
    return HASHER.child(parent, TxSet.of(tx(tx)));
  }

  private void submit(int node, long time, String tx) {
    submissions.add(new TxAt(time, NodeId.of(node), tx(tx)));
  }

  private void execute(int node, long time, String... txs) {
    for (String tx : txs) {
      executed = appended(executed, node, new TxAt(time, NodeId.of(node), tx(tx)));
    }
  }

  private void validate(int node, Ledger ledger) {
    validated = appended(validated, node, new LedgerAt(1, NodeId.of(node), ledger));
    shown.put(ledger.id(), ledger);
  }

  private static <V> NodeMap<List<V>> appended(NodeMap<List<V>> lists, int node, V value) {
    List<V> list =
        new ArrayList<>(Objects.requireNonNullElse(lists.get(NodeId.of(node)), List.of()));
    list.add(value);
    return lists.plus(NodeId.of(node), list);
  }

  private RunRecord at(long now) {
    return new RunRecord(
        new RunRecord.Header(Profile.PAPER, Set.of(), Scheme.IDEAL, 0),
        Topology.NONE.plus(new SceneStep.Nodes(NodeSet.range(1, 4))),
        NodeSet.of(4),
        now,
        new Outcomes(submissions, lies, executed, validated, gaps),
        new Contents.Known(shown, Map.of()),
        Optional.empty(),
        Trace.NONE,
        RunRecord.Work.NONE);
  }

  /** With IDs that are no hashes of ours. */
  private static Ledger foreign(long seq, char id, char parent) {
    return Ledger.of(
        Hash.fromHex(("" + id).repeat(64)),
        seq,
        Hash.fromHex(("" + parent).repeat(64)),
        TxSet.EMPTY);
  }

  private Status status(Guarantee guarantee) {
    return Judge.of(at(1_000_000), guarantee).status();
  }

  @Test
  void validityIsUndecidedUntilItsDeadlineAndThenViolated() {
    submit(1, 1_000, "a");
    execute(2, 2_000, "a");
    assertThat(Judge.of(at(60_999), Guarantee.VALIDITY).status()).isEqualTo(Status.UNDECIDED);
    assertThat(Judge.of(at(60_999), Guarantee.VALIDITY).explanation()).contains("until 61 s");
    assertThat(Judge.of(at(61_000), Guarantee.VALIDITY).status()).isEqualTo(Status.VIOLATED);
  }

  @Test
  void validityHoldsAtTheDeadlineAndNotAMillisecondLater() {
    submit(1, 0, "a");
    submit(4, 0, "owed to nobody");
    execute(1, 60_000, "a");
    assertThat(status(Guarantee.VALIDITY)).isEqualTo(Status.HOLDS);
    assertThat(Judge.of(at(70_000), Guarantee.VALIDITY, 59_999).isViolated()).isTrue();
  }

  @Test
  void aViolationStandsThoughAnotherObligationIsOpen() {
    submit(1, 0, "a");
    submit(1, 59_000, "b");
    assertThat(Judge.of(at(60_000), Guarantee.VALIDITY).isViolated()).isTrue();
  }

  @Test
  void agreementNeedsEveryCorrectNodeAndCountsFromTheFirstExecution() {
    execute(4, 0, "by a faulty node");
    execute(2, 1_000, "a");
    execute(1, 50_000, "a");
    assertThat(Judge.of(at(60_000), Guarantee.AGREEMENT).status()).isEqualTo(Status.UNDECIDED);
    assertThat(Judge.of(at(61_000), Guarantee.AGREEMENT).witnesses()).isEqualTo(NodeSet.of(2, 3));
    assertThat(status(Guarantee.AGREEMENT)).isEqualTo(Status.VIOLATED);
    execute(3, 61_000, "a");
    assertThat(status(Guarantee.AGREEMENT)).isEqualTo(Status.HOLDS);
  }

  @Test
  void integrityForbidsARepeatAtACorrectNode() {
    submit(1, 0, "a");
    execute(1, 1, "a");
    execute(4, 1, "a", "a");
    assertThat(status(Guarantee.INTEGRITY)).isEqualTo(Status.HOLDS);
    execute(1, 2, "a");
    assertThat(status(Guarantee.INTEGRITY)).isEqualTo(Status.VIOLATED);
  }

  @Test
  void integrityNeedsAnEarlierSubmissionOrAByzantineSource() {
    execute(1, 5, "a");
    submit(2, 6, "a");
    assertThat(status(Guarantee.INTEGRITY)).isEqualTo(Status.VIOLATED);
    lies.put(tx("a"), 4L);
    assertThat(status(Guarantee.INTEGRITY)).isEqualTo(Status.HOLDS);
  }

  @Test
  void totalOrderComparesOnlyWhatTwoNodesShare() {
    execute(1, 1, "a", "b", "c");
    execute(2, 1, "a", "x", "c", "y");
    execute(4, 1, "c", "a");
    assertThat(status(Guarantee.TOTAL_ORDER)).isEqualTo(Status.HOLDS);
    execute(3, 1, "y", "x");
    assertThat(Judge.of(at(1), Guarantee.TOTAL_ORDER).witnesses()).isEqualTo(NodeSet.of(2, 3));
  }

  @Test
  void nodesAtDifferentHeightsOfOneChainHaveNotForked() {
    validate(1, A);
    validate(2, AC);
    validate(3, ACD);
    validate(4, B);
    assertThat(Judge.noFork(at(1)).holds()).isTrue();
  }

  @Test
  void branchesAreAForkAtAnyHeights() {
    shown.putAll(Map.of(AC.id(), AC, A.id(), A));
    validate(1, ACD);
    validate(2, B);
    assertThat(Judge.noFork(at(1)).isViolated()).isTrue();
  }

  @Test
  void aForkTakesTwoNodes() {
    validate(1, A);
    validate(1, B);
    assertThat(Judge.noFork(at(1)).holds()).isTrue();
    validate(2, B);
    assertThat(Judge.noFork(at(1)).isViolated()).isTrue();
  }

  @Test
  void anUnseenAncestorLeavesItUndecidedUntilAProposalShowsIt() {
    validate(1, A);
    validate(2, ACD);
    assertThat(Judge.noFork(at(1)).status()).isEqualTo(Status.UNDECIDED);
    Lineage lineage = new Lineage(HASHER);
    lineage.learn(A);
    lineage.learn(Proposal.of(A.id(), 0, AC.txns(), NodeId.of(2), 0));
    shown.put(AC.id(), lineage.find(AC.id()));
    assertThat(Judge.noFork(at(1)).holds()).isTrue();
  }

  @Test
  void aChainMayBeginAnywhereAndHaveIdsThatWeCannotRecompute() {
    validate(1, foreign(90_000, '2', '1'));
    validate(2, foreign(90_001, '3', '2'));
    assertThat(Judge.noFork(at(1)).holds()).isTrue();
    validate(3, foreign(90_001, '4', '9'));
    assertThat(Judge.noFork(at(1)).isViolated()).isTrue();
  }

  @Test
  void aGapInSuchAChainLeavesItUndecided() {
    validate(1, foreign(90_000, '2', '1'));
    validate(2, foreign(90_005, '7', '6'));
    assertThat(Judge.noFork(at(1)).status()).isEqualTo(Status.UNDECIDED);
  }

  @Test
  void whatNobodyWasSeenToSubmitIsNoBreachIfSubmissionsWentUnseen() {
    gaps.add(Outcomes.Gap.SUBMISSIONS);
    List.of(1, 2, 3).forEach(node -> execute(node, 5, "a"));
    assertThat(Stream.of(Guarantee.values()).map(this::status))
        .containsExactly(Status.UNDECIDED, Status.HOLDS, Status.UNDECIDED, Status.HOLDS);
    execute(3, 6, "a");
    assertThat(status(Guarantee.INTEGRITY)).isEqualTo(Status.VIOLATED);
  }

  @Test
  void withExecutionsUnseenOnlyABreachOfSafetyIsDecided() {
    gaps.add(Outcomes.Gap.EXECUTIONS);
    submit(1, 0, "a");
    execute(2, 5, "a");
    assertThat(Stream.of(Guarantee.values()).map(this::status)).containsOnly(Status.UNDECIDED);
    execute(2, 6, "a");
    assertThat(status(Guarantee.INTEGRITY)).isEqualTo(Status.VIOLATED);
  }
}
