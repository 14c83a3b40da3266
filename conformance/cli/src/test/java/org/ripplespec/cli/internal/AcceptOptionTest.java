package org.ripplespec.cli.internal;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The node's first timer is 1 ms late, and it never executes. */
class AcceptOptionTest {
  private static final String FEATURE =
      """
      Feature: f
        @exact
        Scenario: timer
          Given node 1 is under test and trusts 1
          When the node starts at 0 s
          Then the node starts a timer of 1 s
        @required
        Scenario: executes
          Given nodes 1
          When node 1 submits "a" at 0 s
          And the network runs until 20 s
          Then node 1 has executed "a"
        @required
        Scenario: passes
          Given nodes 1
          When the network runs until 2 s
          Then the ledger has not forked
      """;
  private static final String TIMER = "difference: startTimer.duration differs on start;reason: r;";
  private static final String EXECUTE = "difference: execute is missing;reason: We never do.;";

  @TempDir static Path folder;
  private static String jar;

  @BeforeAll
  static void build() throws IOException {
    jar =
        NodeJars.with(
            folder,
            """
            if (event instanceof Event.Start) effects = List.of(new Effect.StartTimer(1001));
            else effects.removeIf(Effect.Execute.class::isInstance);
            """);
  }

  private static String list(String entries) throws IOException {
    String lines = entries.replace("TIMER", TIMER).replace("EXECUTE", EXECUTE).replace(';', '\n');
    String text = "ripple-spec accepted differences, version 1\n" + lines;
    return "--accept=" + Files.writeString(folder.resolve("known.txt"), text);
  }

  private static Call verify(String feature, String entries, String flag) throws IOException {
    Path file = Files.writeString(folder.resolve("f.feature"), feature);
    return Call.of("verify", file.toString(), "--jar", jar, list(entries), flag);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          ''                         | 1 | 1 passed, 2 failed | 1 scenario: startTimer.duration differs
          TIMER                      | 1 | 1 passed, 1 failed, 1 accepted | is accepted for 1 failure (r)
          EXECUTE                    | 1 | 1 passed, 2 failed | for no failure, but seen in 1 scenario
          TIMER EXECUTE              | 0 | 2 accepted (1 of them @required) | 0 failed
          TIMER then: stop comparing | 1 | 1 passed, 1 failed, 1 accepted | excuses 1 failure, and cannot excuse 1 more
          TIMER after: submission;reason: r | 1 | 1 failed, 1 accepted | stops the comparison excuses no @required scenario
          TIMER EXECUTE after: start;reason: r | 0 | 2 accepted (1 of them @required) | (We never do.)
          scenario: executes;reason: r | 1 | 1 failed, 1 accepted (1 of them @required) | x timer
          x TIMers (f.feature:9);reason: r | 1 | 2 failed | does not name timer (
          x Timer (f.feature:9);reason: r | 1 | 1 failed, 1 accepted | x executes
          x Timer (g.feature:9);reason: r | 1 | 2 failed | x timer
          scenario: "Timer";feature: F.feature:6;reason: r | 1 | 1 failed, 1 accepted | x executes
          after: submission;reason: r | 1 | 2 failed | "a difference after submission" did not occur
          scenario: timer;reason: r  | 1 | 1 failed, 1 accepted | x executes
          scenario: timer;feature: g.feature;reason: r | 1 | 2 failed | x timer
          scenario: passes;reason: r | 1 | 2 failed | known.txt:2: "passes" no longer occurs
          difference: submit is extra;reason: r | 1 | 2 failed | "submit is extra" did not occur
          """)
  void verifyAcceptsOnlyWhatIsListed(String entries, int status, String last, String said)
      throws IOException {
    Call call = verify(FEATURE, entries, "-v");
    assertThat(call.out()).contains(said);
    assertThat(call.out().strip()).endsWith(last);
    assertThat(call.status()).isEqualTo(status);
  }

  @Test
  void aDifferenceDoesNotExcuseWhatTheReferenceFailsToo() throws IOException {
    Call call = verify(FEATURE.replace("not forked", "forked"), "TIMER EXECUTE", "-v");
    assertThat(call.out())
        .contains("x passes", "the reference fails this scenario too", "1 failed, 2 accepted");
  }

  @Test
  void junitHasTheFirstDifferenceOrTheReason() throws IOException {
    Path report = folder.resolve("report");
    verify(FEATURE, "scenario: timer;reason: Our clock is slow.", "--report=" + report);
    assertThat(report.resolve("junit.xml"))
        .content()
        .contains("failures=\"1\"", "skipped=\"1\"", "accepted: Our clock is slow.")
        .containsPattern("message=\"[^\"]*cause: execute is missing on timeout")
        .contains("the reference has 1000, and this node 1001", "other difference: startTimer");
    assertThat(report.resolve("index.html"))
        .content()
        .contains("failed, and accepted", "1 scenario: ", "Fix first: execute is missing");
  }

  @Test
  void aSearchGoesOnPastWhatIsAccepted() throws IOException {
    Call first = explore("");
    assertThat(first.err()).contains("difference: startTimer.duration differs on start");
    Call second = explore("TIMER");
    assertThat(second.err()).contains("difference: execute is missing", "is accepted at ");
    assertThat(second.status()).isEqualTo(Exit.FOUND);
    Call third = explore("TIMER EXECUTE difference: submit is extra;reason: r");
    assertThat(third.out()).contains("(We never do.)", "\"submit is extra\" did not occur");
    assertThat(third.status()).isZero();
    Call.of("explore", list("TIMER")).wasRefused("--accept needs --against-reference");
  }

  @Test
  void aSearchAcceptsWhatFollowsAnEventThatShowedNoDifference() throws IOException {
    Call blamed = explore("TIMER after: timeout;reason: r");
    assertThat(blamed.out()).contains("\"a difference after timeout\" is accepted at ");
    Call other = explore("TIMER after: trust;reason: r");
    assertThat(other.err()).contains("execute is missing", "after trust\" did not occur");
    assertThat(other.status()).isEqualTo(Exit.FOUND);
  }

  private static Call explore(String entries) throws IOException {
    return Call.of(
        "explore",
        "--against-reference",
        "--crypto=ideal",
        "--runs=20",
        "--jar",
        jar,
        list(entries));
  }
}
