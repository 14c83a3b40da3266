package org.ripplespec.analyze.internal.witness;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import org.ripplespec.analyze.internal.keys.Key;
import org.ripplespec.analyze.internal.margin.Analysis;
import org.ripplespec.analyze.internal.margin.ListPair;
import org.ripplespec.analyze.internal.margin.Overlap;
import org.ripplespec.analyze.internal.margin.StaleSupport;
import org.ripplespec.analyze.internal.margin.Theorem;
import org.ripplespec.api.NodeSet;
import org.ripplespec.api.Profile;
import org.ripplespec.simulator.internal.Limits;
import org.ripplespec.simulator.internal.scenario.Scenario;
import org.ripplespec.simulator.internal.scenario.Step;
import org.ripplespec.simulator.internal.scenario.Words;
import org.ripplespec.support.internal.InputException;
import org.ripplespec.support.internal.StepsVersion;
import org.ripplespec.support.internal.Text;

/** Writes attacks as a feature. Users' text goes only into comments, each kept to one line. */
public final class Witness {
  /** How long the brief attacks run. */
  static final long MINUTE = 60_000;

  private static final Step FORKED = Step.check("the ledger has forked");
  private static final Step NOT_FORKED = Step.check("the ledger has not forked");

  private static final String OF_THEOREM =
      """
      Feature: A fork between two validator lists (section 4.2)
        The correct nodes form two sides, and each side follows one list. Each learns of
        another transaction, and finds a quorum of its list for the ledger that holds it.

        # The attack of section 4.2.
      """;
  private static final String OF_LISTS =
      """
      Feature: Ways to fork a pair of validator lists
        In each, two groups of correct validators learn of different transactions and sign different
        ledgers. In one ledger (section 4.2): liars sign both, and each list has its quorum at once.
        Across ledgers: liars complete one node's quorum for the first ledger, and show all others the
        second. Half of the other list is then behind the second, and its followers build on that.
        By stale support: the groups change places, and old validations later lead them off a final ledger.
        An attack shows that at most so many liars are needed, and not that fewer cannot do it.
        Each attack is tagged with the profiles in which it forks: try verify --profile rippled-3.0.

      """;
  private static final String ONE_LEDGER = "each list reaches its quorum for a different ledger";
  private static final String NOTHING_LOST =
      "With no message lost, both lists sign the same ledgers";
  private static final String ACROSS = "one node has a quorum for a ledger that the others leave";

  private final StringBuilder feature = new StringBuilder(StepsVersion.LINE + "\n");

  private Witness(String heading) {
    feature.append(heading);
  }

  public static String of(Analysis analysis) {
    ListPair pair = analysis.weakest();
    Witness witness = new Witness(OF_LISTS);
    witness.note("List A: " + pair.a().file());
    witness.note("List B: " + pair.b().file());
    witness.note("");
    witness.note("Any of the shared validators could be the Byzantine ones: none is accused.");
    int node = 0;
    for (Key key : Network.keys(pair)) {
      witness.note("node " + ++node + ": " + analysis.describe(key));
    }
    witness.oneLedger(pair.overlap());
    witness.acrossLedgers(pair.overlap());
    StaleSupport.on(pair.overlap()).ifPresent(sizes -> witness.staleSupport(pair.overlap(), sizes));
    return witness.feature.toString();
  }

  public static String of(Theorem theorem) {
    if (2L * theorem.n() + theorem.f() > Limits.MAX_NODES) {
      throw new InputException(
          "--witness: a scenario holds at most " + Text.count(Limits.MAX_NODES, "node"));
    }
    int cross = (int) theorem.cross().numerator();
    int size = theorem.n() + cross + theorem.f();
    OneLedgerAttack attack =
        OneLedgerAttack.on(new Overlap(size, size, 2 * cross + theorem.f()), theorem.f(), cross);
    Witness witness = new Witness(OF_THEOREM);
    witness.scenario(
        "@attack",
        with(theorem.f()) + ONE_LEDGER,
        attack.scenario(Profile.PAPER, true).plus(FORKED));
    return witness.feature.toString();
  }

  private void oneLedger(Overlap overlap) {
    int liars = overlap.oneLedger();
    OneLedgerAttack attack = OneLedgerAttack.on(overlap, liars);
    OneLedgerAttack weaker = OneLedgerAttack.on(overlap, Math.max(0, liars - 1));
    List<Profile> all = List.of(Profile.PAPER, Profile.RIPPLED, Profile.RIPPLED_3_0);
    scenarios(
        "@attack @one-ledger",
        with(liars) + ONE_LEDGER,
        all,
        profile -> attack.scenario(profile, true).plus(FORKED));
    scenarios(
        "@control @one-ledger",
        liars == 0 ? NOTHING_LOST : with(liars - 1) + "only one list reaches its quorum",
        withControl(all, overlap, liars),
        profile -> weaker.scenario(profile, liars > 0).plus(NOT_FORKED));
  }

  /** Not under paper, whose nodes fully validate no ledger after one that missed its quorum. */
  private void acrossLedgers(Overlap overlap) {
    int liars = overlap.acrossLedgers();
    AcrossLedgersAttack attack = AcrossLedgersAttack.on(overlap, liars);
    AcrossLedgersAttack weaker = AcrossLedgersAttack.on(overlap, Math.max(0, liars - 1));
    List<Profile> rippled = List.of(Profile.RIPPLED, Profile.RIPPLED_3_0);
    scenarios(
        "@attack @across-ledgers",
        with(liars) + ACROSS,
        rippled,
        profile -> attack.scenario(profile, true).plus(FORKED));
    scenarios(
        "@control @across-ledgers",
        liars == 0 ? NOTHING_LOST : with(liars - 1) + "that ledger has most of the other list too",
        withControl(rippled, overlap, liars),
        profile -> weaker.scenario(profile, liars > 0).plus(NOT_FORKED));
  }

  /** Lists that fork across ledgers with no liar have no control: they need no old validations. */
  private void staleSupport(Overlap overlap, StaleSupport sizes) {
    StaleSupportAttack attack = StaleSupportAttack.on(overlap, sizes);
    scenario(
        "@attack @stale-support @rippled-3.0",
        with(sizes.liars()) + "old validations lead the others off a ledger that is final",
        attack.scenario(true).plus(FORKED));
    if (overlap.acrossLedgers() > 0) {
      scenario(
          "@control @stale-support @rippled-3.0",
          "With the old validations lost, the others stay on that ledger",
          attack.scenario(false).plus(NOT_FORKED));
    }
  }

  /**
   * Under rippled-3.0 a list of one validator waits for proposers, falls out of step with any other
   * list, and so forks from it even if no message is lost.
   */
  private static List<Profile> withControl(List<Profile> profiles, Overlap overlap, int liars) {
    boolean drifts = liars == 0 && Math.min(overlap.a().counted(), overlap.b().counted()) == 1;
    return profiles.stream().filter(each -> !drifts || each != Profile.RIPPLED_3_0).toList();
  }

  /** One scenario for all the profiles that take the same steps. */
  private void scenarios(
      String tags, String title, List<Profile> profiles, Function<Profile, Scenario> scenario) {
    Map<Scenario, String> profileTags = new LinkedHashMap<>();
    for (Profile profile : profiles) {
      profileTags.merge(scenario.apply(profile), " @" + profile, String::concat);
    }
    profileTags.forEach((steps, more) -> scenario(tags + more, title, steps));
  }

  private void scenario(String tags, String title, Scenario scenario) {
    feature.append("\n  " + tags + "\n  Scenario: " + title + "\n");
    scenario.gherkin().forEach(line -> feature.append("    " + line + "\n"));
  }

  private void note(String note) {
    feature.append(("  # " + Text.printable(note)).stripTrailing() + "\n");
  }

  /** A sign of life, without which idle nodes would pass a control. */
  static Step hasFinalLedger(NodeSet node) {
    return Step.check(Words.nodes(node) + " has fully validated at least 1 ledger");
  }

  private static String with(int liars) {
    return "With " + Text.count(liars, "Byzantine validator") + ", ";
  }
}
