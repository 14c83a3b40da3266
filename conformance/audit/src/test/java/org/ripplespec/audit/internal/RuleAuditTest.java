package org.ripplespec.audit.internal;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;
import net.jqwik.api.Arbitraries;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.Provide;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.ripplespec.api.Profile;
import org.ripplespec.steps.internal.FeatureFile;
import org.ripplespec.steps.internal.FeatureReader;
import org.ripplespec.steps.internal.Suite;
import org.ripplespec.support.internal.InputException;

/** The real rules, code and suite of rippled-3.0, measured once, and then damaged. */
class RuleAuditTest {
  private static final Profile PROFILE = Profile.RIPPLED_3_0;
  private static final Specification RULES = new Specification(PROFILE, Fixtures.TEXTS);
  private static final Coverage COVERAGE =
      Meter.measure(RULES, Suite.bundled().select(PROFILE, ""));
  private static final Audit AUDIT = new Audit(RULES, COVERAGE, EngineRecord.bundled());

  /** The edit should keep the file's line numbers. */
  private static List<String> holesAfterEditing(String file, String regex, String replacement) {
    Map<String, String> texts = new HashMap<>(Fixtures.TEXTS);
    texts.replaceAll(
        (path, text) -> path.endsWith(file) ? text.replaceAll(regex, replacement) : text);
    assertThat(texts.equals(Fixtures.TEXTS)).as("the edit applies").isFalse();
    return Fixtures.holes(new Audit(new Specification(PROFILE, texts), COVERAGE, AUDIT.engine()));
  }

  private static List<String> holesWithout(Predicate<Coverage.Run> removed) {
    List<Coverage.Run> runs = COVERAGE.runs().stream().filter(removed.negate()).toList();
    Coverage rest = new Coverage(runs, COVERAGE.executable(), COVERAGE.branches());
    return Fixtures.holes(new Audit(RULES, rest, AUDIT.engine()));
  }

  private static String answer(String question) {
    return String.join(
        "\n", AUDIT.text(Optional.of(Topic.find(question, RULES)), Optional.empty(), false));
  }

  @Test
  void hasNoHole() {
    assertThat(Fixtures.holes(AUDIT)).isEmpty();
    assertThat(AUDIT.text(Optional.empty(), Optional.empty(), false))
        .endsWith("53 of 53 rules and 121 of 121 lines of the paper accounted for, 0 holes");
  }

  @Test
  void aRuleWithoutMarkersHasNoCode() {
    assertThat(holesAfterEditing("/Pause.java", " // E18", ""))
        .contains("no code: nothing is marked E18");
  }

  @Test
  void aMethodThatLosesItsOneMarkerBelongsToNoRule() {
    assertThat(holesAfterEditing("/CloseTimes.java", "(/ 100\\);) // E16", "$1"))
        .singleElement()
        .asString()
        .matches("unmarked code: CloseTimes.java:\\d+: no rule for needed");
  }

  @ParameterizedTest
  @CsvSource({"E99, E99 is not in docs/rippled-3.0.md", "E18 and so on, is not a list of rules"})
  void aMarkerMustNameARule(String marker, String cause) {
    assertThat(holesAfterEditing("/Pause.java", "// E18", "// " + marker))
        .anyMatch(
            hole -> hole.startsWith("marker names no rule: Pause.java:") && hole.endsWith(cause));
  }

  @Test
  void everyRuleNeedsItsOwnScenarios() {
    for (Rule rule : RULES.rulebook().rules()) {
      String tag = "@" + rule.name();
      assertThat(holesWithout(run -> run.pickle().getTags().contains(tag)))
          .contains("no scenario: none is tagged " + tag + " and reaches it");
    }
  }

  @Test
  void everyMarkedStatementNeedsAScenario() {
    List<Site> sites = RULES.sitesOf(RULES.rulebook().rule("E31").orElseThrow());
    Site last = sites.get(sites.size() - 1);
    assertThat(holesWithout(run -> run.reaches(last)))
        .contains("not reached: " + last.location() + ": no scenario reaches this part of E31");
  }

  @Test
  void thePageMustAccountForEveryLineAndPlaceEveryRule() {
    assertThat(holesAfterEditing("rippled-3.0.md", "L117-127", "L117-125, L127"))
        .containsExactly("no rule: nothing in docs/rippled-3.0.md replaces L126");
    assertThat(holesAfterEditing("rippled-3.0.md", "(### E7\\. .*\n\n)rippled:", "$1See"))
        .singleElement()
        .asString()
        .startsWith("undocumented rule: docs/rippled-3.0.md:")
        .contains("E7");
    assertThat(holesAfterEditing("rippled-3.0.md", "blob/\\w+(/\\S+#L1802-)", "blob/develop$1"))
        .singleElement()
        .asString()
        .endsWith("E7 links to no lines at a fixed commit");
  }

  @Test
  void aTagMustBeTrue() {
    FeatureFile mine =
        FeatureReader.parse(
            "mine.feature",
            """
        Feature: Mine
          @E5 @E31 @S99 @L126
          Scenario: Brief
            Given nodes 1-2
            When the network runs until 2 s
        """);
    Audit audit = new Audit(RULES, Meter.measure(RULES, List.of(mine)), AUDIT.engine());
    assertThat(Fixtures.holes(audit))
        .filteredOn(hole -> hole.startsWith("false tag"))
        .containsExactly(
            "false tag: mine.feature:3: \"Brief\" is tagged @S99, which names no rule",
            "false tag: mine.feature:3: \"Brief\" is tagged @E31 but does not reach it");
    assertThat(audit.reachedBy("mine.feature", 3))
        .contains("E5", "E8", "S1")
        .doesNotContain("E9", "E15", "S8");
  }

  @Test
  void aLineLeadsToAllAboutItsRule() {
    assertThat(answer("L126"))
        .containsSubsequence(
            "L126  Vote yes",
            "Became",
            "E15  The vote on a dispute",
            "weight = (yes + own)",
            "DisputedTx.h",
            "/src/xrpld/consensus/DisputedTx.h#L279-L338",
            "Engine",
            "L117-127",
            "Voting.java",
            "level.threshold(p)",
            "tagged @E15 (*)");
    assertThat(answer("L30")).contains("No rule.");
    assertThat(answer("S4")).contains("read, not run");
  }

  @Test
  void codeOutsideTheProfilesPackageIsAuditedToo() {
    assertThat(answer("E27")).contains("BestSupported.java", "int uncommitted(");
    assertThat(answer("S1")).contains("Rippled3Node.java", "Restart.java");
    assertThat(holesAfterEditing("/BestSupported.java", "(ledger::leadsTo\\);) // E27", "$1"))
        .singleElement()
        .asString()
        .endsWith("no rule for branchSupport");
  }

  @Test
  void severalNamesGiveEachRuleOnce() {
    assertThat(Topic.find(List.of("E27", "S19", "e27", "updateVote"), RULES).marker().rules())
        .containsExactly("E15", "E27", "S19");
    assertThatThrownBy(() -> Topic.find(List.of("E27", "S99"), RULES))
        .hasMessageContaining("no rule S99");
  }

  @ParameterizedTest
  @CsvSource({"e12, E12", "@S4, S4", "shouldPause, E18", "updateVote, E15", "L57, E6 E28 S10"})
  void findsTheRulesOfATopic(String question, String rules) {
    assertThat(Topic.find(question, RULES).marker().rules()).containsExactly(rules.split(" "));
  }

  @ParameterizedTest
  @CsvSource({
    "E32, E1 to E31 and S1 to S22",
    "R3, leave out --profile",
    "shouldPaus, did you mean shouldPause?"
  })
  void refusesAnythingElse(String question, String help) {
    assertThatThrownBy(() -> Topic.find(question, RULES))
        .isInstanceOf(InputException.class)
        .hasMessageContaining(help);
  }

  @Test
  void everyLinkOfThePageLeadsToOnePlace() {
    String page = AUDIT.page(Optional.empty(), ScenarioLinks.NONE, Optional.empty());
    List<String> ids = Fixtures.all(" id=\"([^\"]*)\"", page);
    assertThat(ids).doesNotHaveDuplicates();
    Set<String> targets = new HashSet<>(Fixtures.all(" href=\"#([^\"]*)\"", page));
    assertThat(targets).contains("E1", "S22", "L41", "L161", "state", "by-E12");
    targets.removeAll(new HashSet<>(ids));
    assertThat(targets).isEmpty();
    assertThat(page).doesNotContain("<script", " src=", ".md\"").hasSizeLessThan(3_000_000);
    assertThat(Fixtures.all(" href=\"(http[^\"]*)\"", page))
        .hasSizeGreaterThan(53)
        .allMatch(url -> url.contains("/blob/7527e35379a78901320b17a9a26c618e4384b1f6/src/"));
  }

  @Property(seed = "53", tries = 300)
  void anyPageGivesARuleForEachHeadingInAChapter(@ForAll("pageLines") List<String> lines) {
    Rulebook rulebook = Rulebook.parse("p.md", "## First\r\n" + String.join("\r\n", lines));
    assertThat(rulebook.rules())
        .hasSize((int) lines.stream().filter(line -> line.matches("### [ES]\\d\\. .+")).count())
        .allMatch(rule -> rule.replaces().stream().allMatch(Outline::has))
        .allMatch(rule -> !Markdown.html(rule.text(), rulebook).contains("<script"));
  }

  @Provide
  Arbitrary<List<String>> pageLines() {
    return Arbitraries.of(
            "## Next",
            "### E1. One",
            "### S2. Two. More",
            "### E3.",
            "",
            " ",
            "<script>",
            "rippled: `f`. Paper: L50-55.",
            "rippled: `f`. Paper: L999.",
            "rippled: `f`. Paper: none.")
        .list()
        .ofMaxSize(12);
  }
}
