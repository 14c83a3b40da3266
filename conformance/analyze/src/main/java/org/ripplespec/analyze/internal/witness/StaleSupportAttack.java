package org.ripplespec.analyze.internal.witness;

import static org.ripplespec.simulator.internal.scenario.Messages.PROPOSALS;
import static org.ripplespec.simulator.internal.scenario.Messages.SUBMISSIONS;
import static org.ripplespec.simulator.internal.scenario.Messages.VALIDATIONS;

import java.util.ArrayList;
import java.util.List;
import org.ripplespec.analyze.internal.margin.Overlap;
import org.ripplespec.analyze.internal.margin.StaleSupport;
import org.ripplespec.api.NodeSet;
import org.ripplespec.api.Profile;
import org.ripplespec.simulator.internal.Role;
import org.ripplespec.simulator.internal.scenario.Change;
import org.ripplespec.simulator.internal.scenario.EventStep;
import org.ripplespec.simulator.internal.scenario.Messages;
import org.ripplespec.simulator.internal.scenario.Scenario;
import org.ripplespec.simulator.internal.scenario.Step;
import org.ripplespec.simulator.internal.scenario.Words;

/**
 * The attack by stale support, as features/attacks tells it. All proposals are lost, so each node
 * builds alone, and lists of every size sign at the same times.
 *
 * @param network with the victim's list as A
 * @param returning sign ledger 2 on the victim's branch, 3 on the rival, and then come back
 * @param staying start like those, and do not come back
 * @param lured sign ledger 2 on the rival, 3 to 5 on the victim's branch, and then fall for the old
 *     validations
 * @param steady correct, and never on the rival
 * @param rival correct, and never on the victim's branch
 */
public record StaleSupportAttack(
    Network network,
    NodeSet returning,
    NodeSet staying,
    NodeSet lured,
    NodeSet steady,
    NodeSet rival,
    NodeSet liars)
    implements Attack {
  private static final long SECOND = 1_000;

  /** When ledgers 1 to 5 are signed. */
  private static final long COMMON = 15_000;

  private static final long SPLIT = 32_000;
  private static final long SWAP = 49_000;
  private static final long RETURN = 66_000;
  private static final long QUORUM = 83_000;

  /** When the lured sign ledger 9. The others sign theirs 2 s later, and all hear them together. */
  private static final long HEALED = 151_000;

  private static final long END = 180_000;
  private static final Change TO_RIVAL = new Change(Change.Kind.REMOVE, "tx", 0);

  /** Makes a validation of ledger 3 name the rival's ledger 2, which is where E25 then puts it. */
  private static final List<Change> OLD_RIVAL =
      List.of(
          new Change(Change.Kind.REPEAT, "", 0),
          TO_RIVAL,
          new Change(Change.Kind.RAISE, "", 1),
          new Change(Change.Kind.POSTDATE, "", SWAP - SPLIT));

  public static StaleSupportAttack on(Overlap overlap, StaleSupport sizes) {
    Network network = sizes.isReversed() ? Network.of(overlap).reversed() : Network.of(overlap);
    NodeSet listB = network.b().members();
    NodeSet shared = network.a().members().intersection(listB);
    NodeSet onlyA = network.a().members().minus(listB);
    NodeSet halves = sizes.liars() == 0 ? shared : listB;
    NodeSet counted = halves.intersection(network.a().counted());
    NodeSet staying = Network.take(sizes.staying(), halves.minus(counted), counted);
    NodeSet liars =
        Network.take(sizes.liars(), shared.minus(staying), halves.minus(shared).minus(staying));
    NodeSet rest = halves.minus(staying).minus(liars);
    NodeSet returning = Network.take(sizes.crossing() - sizes.staying(), rest);
    NodeSet steady = sizes.liars() == 0 ? Network.take(sizes.steady(), onlyA) : onlyA;
    NodeSet lured = rest.minus(returning).union(onlyA.minus(steady));
    return new StaleSupportAttack(
        network, returning, staying, lured, steady, listB.minus(halves), liars);
  }

  @Override
  public NodeSet first() {
    return returning.union(lured).union(steady);
  }

  @Override
  public NodeSet second() {
    return staying.union(rival);
  }

  /** All steps but the verdict. The control loses the old validations. */
  Scenario scenario(boolean deliversOld) {
    Scene scene = new Scene(this);
    NodeSet victim = scene.addFollower();
    NodeSet all = network.all();
    NodeSet followA = liars.isEmpty() ? lured.union(steady) : steady;
    scene.trustWithQuorumOf(victim, network.a(), first());
    scene.trust(followA, network.a().members());
    scene.trust(all.minus(followA), network.b().members());
    List<Step> events = new ArrayList<>(splitSwapAndReturn(victim));
    events.addAll(lure(deliversOld));
    events.add(
        new EventStep.Outage(
            VALIDATIONS, lured, all.minus(lured), true, HEALED, HEALED + 2 * SECOND));
    // The ledger 2 without "tx" has the higher ID, so the rival wins every tie.
    events.add(new EventStep.Submit(victim, "first", COMMON - 2_500));
    events.add(new EventStep.Submit(victim, "tx", COMMON + 500));
    events.add(new Step.Run(END));
    events.add(Step.check(Words.nodes(victim) + " has executed \"tx\" by 84 s"));
    return scene.play(Profile.RIPPLED_3_0, new Role.Unreliable(), events);
  }

  private List<Step> splitSwapAndReturn(NodeSet victim) {
    NodeSet all = network.all();
    List<Step> events = new ArrayList<>();
    events.add(lost(PROPOSALS, all, all.union(victim), COMMON, QUORUM + SECOND));
    events.add(lost(PROPOSALS, all, all.minus(lured), QUORUM + SECOND, HEALED));
    events.add(lost(SUBMISSIONS, victim, lured.union(rival), COMMON, COMMON + SECOND));
    events.add(lost(SUBMISSIONS, victim, all, COMMON + SECOND, HEALED));
    if (!liars.isEmpty()) {
      events.add(lie(returning.union(staying), SPLIT, TO_RIVAL));
    }
    events.add(lost(VALIDATIONS, all, victim, COMMON + SECOND, RETURN));
    events.add(lost(VALIDATIONS, all, steady.union(rival).union(liars), COMMON + SECOND, HEALED));
    events.add(lost(VALIDATIONS, all, staying, SPLIT + SECOND, HEALED));
    if (returning.size() > 1) {
      events.add(lost(VALIDATIONS, returning, returning, SPLIT + SECOND, HEALED));
    }
    events.add(lost(VALIDATIONS, all.minus(returning), returning, RETURN + SECOND, HEALED));
    return events;
  }

  /**
   * The lured hear ledger 2 from all. Then, at once, old support for the rival and a little new.
   */
  private List<Step> lure(boolean deliversOld) {
    List<Step> events = new ArrayList<>();
    NodeSet old = returning;
    if (staying.size() == liars.size()) {
      // Too few stay to outweigh the liar too, so it also poses as old support.
      old = old.union(liars);
      OLD_RIVAL.forEach(change -> events.add(lie(lured, SWAP, change)));
    }
    if (deliversOld) {
      events.add(new EventStep.RoundOutage(VALIDATIONS, 3, old, lured, true, QUORUM));
    }
    events.add(lost(VALIDATIONS, old, lured, (deliversOld ? SWAP : SPLIT) + SECOND, HEALED));
    NodeSet fresh = network.all().minus(old).minus(lured);
    events.add(lost(VALIDATIONS, fresh, lured, SPLIT + SECOND, QUORUM));
    events.add(lost(VALIDATIONS, fresh, lured, QUORUM + SECOND, HEALED));
    events.add(lost(VALIDATIONS, lured, lured, SPLIT + SECOND, QUORUM + SECOND));
    return events;
  }

  private Step lie(NodeSet to, long time, Change change) {
    return new EventStep.Tamper(liars, VALIDATIONS, to, time, time + SECOND, change);
  }

  private static Step lost(Messages which, NodeSet from, NodeSet to, long start, long end) {
    return new EventStep.Outage(which, from, to, false, start, end);
  }
}
