package org.ripplespec.report.internal;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import java.util.List;
import org.jsoup.nodes.Document;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.ripplespec.api.Event;
import org.ripplespec.api.Implementation;
import org.ripplespec.api.Node;
import org.ripplespec.api.Profile;
import org.ripplespec.api.Transition;
import org.ripplespec.core.Reference;
import org.ripplespec.steps.internal.FeatureFile;
import org.ripplespec.steps.internal.FeatureReader;
import org.ripplespec.steps.internal.Suite;
import org.ripplespec.support.internal.AbortException;

class FrontPageTest {
  @TempDir Path folder;

  private static String claim(Document page, String tag) {
    return page.selectFirst("tr[data-tag=" + tag + "] .badge").ownText();
  }

  @ParameterizedTest
  @CsvSource({
    "@section-5, @attack, 1, reproduced",
    "@section-5, @attack @differs, 1, reproduced with a difference",
    "@section-5, @control, 1, no attack in this run",
    "@section-5, @attack @differs, 2, not shown",
    "@section-3.2, '', 1, reproduced",
    "@G2, @attack, 1, beyond the paper",
    "@G2, @control, 1, only controls in this run",
    "@G2, @attack, 2, not shown"
  })
  void aClaimFollowsItsScenarios(String tag, String more, int ledgers, String verdict) {
    FeatureFile feature =
        FeatureReader.parse(
            "f.feature",
            """
            Feature: f
            %s %s
            Scenario: s
            Given nodes 1-5
            When the network runs until 10 s
            Then node 1 has fully validated %s ledgers
            """
                .formatted(tag, more, ledgers));
    Document page = Reports.front(folder, Reports.REFERENCE, feature);
    assertThat(claim(page, tag)).isEqualTo(verdict);
    assertThat(claim(page, "@section-4.1")).isEqualTo("not run");
  }

  @Test
  void theStallDoesNotCarryOverToTheRippledProfile() {
    FeatureFile stall = Suite.bundled().select(Profile.RIPPLED, "@section-5").get(0);
    Document page = Reports.front(folder, Reports.options(new Reference(), Profile.RIPPLED), stall);
    assertThat(claim(page, "@section-5")).isEqualTo("does not carry over");
  }

  @Test
  void everyProfileHasScenariosForEveryClaimOfThePaper() {
    Suite suite = Suite.bundled();
    for (Profile profile : Profile.values()) {
      for (Claim claim : Claim.OF_THE_PAPER) {
        assertThat(suite.select(profile, claim.tag())).isNotEmpty();
      }
    }
  }

  @Test
  void aNodeThatDoesNothingReproducesNothing() {
    Implementation idle = config -> new Idle();
    Document page =
        Reports.front(folder, Reports.options(idle, Profile.PAPER), Reports.sevenNodeFork());
    assertThat(claim(page, "@section-4.1")).isEqualTo("not shown");
    assertThat(page.select("#verdict").text()).matches("✗ \\d passed, \\d failed");
    assertThat(page.select(".failure").text()).contains("expected: a fork", "reference");
    assertThat(page.select("footer").text()).contains("the implementation under test");
  }

  @Test
  void scenariosAfterAnAbortAreListedAsNotRun() {
    Implementation dead =
        config -> {
          throw new AbortException("the program exited\n  last words");
        };
    Document page =
        Reports.front(folder, Reports.options(dead, Profile.PAPER), Reports.sevenNodeFork());
    assertThat(page.select(".failure").text()).contains("the program exited", "last words");
    assertThat(page.select(".feature li .badge").eachText())
        .startsWith("✗ aborted", "– not run", "– not run");
  }

  @Test
  void untaggedFeaturesGetNoClaimsAndNoStudies() {
    Document page = Reports.front(folder, Reports.REFERENCE, Reports.feature("nodes 1-3"));
    assertThat(page.select("#claims, #bound, #mechanisms, a[href=audit.html]")).isEmpty();
    assertThat(page.select("#verdict").text()).isEqualTo("– 1 passed, 0 failed");
  }

  @Test
  void thePlottedRunsForkExactlyWithinTheBound() {
    BoundPlot plot = BoundPlot.simulate(Profile.PAPER);
    assertThat(plot.points())
        .allSatisfy(
            point -> assertThat(point.forked()).isEqualTo(point.attack().meetsCorollary2()));
    assertThat(plot.summary())
        .isEqualTo(
            "Of the 47 runs that meet the bound, 47 forked. Of the 24 that do not, 0 forked.");
  }

  private record Idle() implements Node {
    @Override
    public Transition on(Event event) {
      return new Transition(this, List.of());
    }
  }
}
