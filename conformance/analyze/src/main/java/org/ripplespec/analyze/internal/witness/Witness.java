package org.ripplespec.analyze.internal.witness;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import org.ripplespec.analyze.internal.keys.Key;
import org.ripplespec.analyze.internal.margin.Analysis;
import org.ripplespec.analyze.internal.margin.ListPair;
import org.ripplespec.analyze.internal.margin.Overlap;
import org.ripplespec.analyze.internal.margin.Theorem;
import org.ripplespec.api.Profile;
import org.ripplespec.support.internal.InputException;
import org.ripplespec.support.internal.StepsVersion;
import org.ripplespec.support.internal.Text;

/** Writes attacks as a feature. Users' text goes only into comments, each kept to one line. */
public final class Witness {
  /** As many as a scenario may have. */
  private static final int MAX_NODES = 3_000;

  private static final int SECONDS = 60;

  private static final String OF_THEOREM =
      """
      Feature: A fork between two validator lists (section 4.2)
        The correct nodes form two sides, and each side follows one list. Each learns of
        another transaction, and finds a quorum of its list for the ledger that holds it.

        # The attack of section 4.2.
      """;
  private static final String OF_LISTS =
      """
      Feature: Two ways to fork a pair of validator lists
        In both, two groups of correct validators learn of different transactions and sign different
        ledgers. In one ledger (section 4.2): liars sign both, and each list has its quorum at once.
        Across ledgers: liars complete one node's quorum for the first ledger, and show all others the
        second. Half of the other list is then behind the second, and its followers build on that.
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
    return witness.feature.toString();
  }

  public static String of(Theorem theorem) {
    if (2L * theorem.n() + theorem.f() > MAX_NODES) {
      throw new InputException(
          "--witness: a scenario holds at most " + Text.count(MAX_NODES, "node"));
    }
    int cross = (int) theorem.cross().numerator();
    int size = theorem.n() + cross + theorem.f();
    OneLedgerAttack attack =
        OneLedgerAttack.on(new Overlap(size, size, 2 * cross + theorem.f()), theorem.f(), cross);
    Witness witness = new Witness(OF_THEOREM);
    witness.scenario(
        "@attack",
        with(theorem.f()) + ONE_LEDGER,
        attack.script(Profile.PAPER, true).ending(30, true).text());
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
        profile -> attack.script(profile, true).ending(SECONDS, true));
    scenarios(
        "@control @one-ledger",
        liars == 0 ? NOTHING_LOST : with(liars - 1) + "only one list reaches its quorum",
        withControl(all, overlap, liars),
        profile -> weaker.script(profile, liars > 0).ending(SECONDS, false));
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
        profile -> attack.script(profile, true).ending(SECONDS, true));
    scenarios(
        "@control @across-ledgers",
        liars == 0 ? NOTHING_LOST : with(liars - 1) + "that ledger has most of the other list too",
        withControl(rippled, overlap, liars),
        profile -> weaker.script(profile, liars > 0).ending(SECONDS, false));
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
      String tags, String title, List<Profile> profiles, Function<Profile, Script> script) {
    Map<String, String> profileTags = new LinkedHashMap<>();
    for (Profile profile : profiles) {
      profileTags.merge(script.apply(profile).text(), " @" + profile, String::concat);
    }
    profileTags.forEach((steps, more) -> scenario(tags + more, title, steps));
  }

  private void scenario(String tags, String title, String steps) {
    feature.append("\n  " + tags + "\n  Scenario: " + title + "\n" + steps);
  }

  private void note(String note) {
    feature.append(("  # " + Text.printable(note)).stripTrailing() + "\n");
  }

  private static String with(int liars) {
    return "With " + Text.count(liars, "Byzantine validator") + ", ";
  }
}
