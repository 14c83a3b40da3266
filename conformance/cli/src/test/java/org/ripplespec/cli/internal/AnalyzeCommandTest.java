package org.ripplespec.cli.internal;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class AnalyzeCommandTest {
  private static final String ALPHA = Call.EXAMPLES.resolve("lists/alpha.json").toString();
  private static final String BETA = Call.EXAMPLES.resolve("lists/beta.json").toString();
  private static final Path INPUTS =
      Call.ROOT.resolve("conformance/cli/src/test/resources/failing-inputs");

  private final StringWriter out = new StringWriter();
  private final StringWriter err = new StringWriter();

  @TempDir Path folder;

  @ParameterizedTest
  @CsvSource({"paper, 2", "rippled, 4", "rippled-3.0, 6"})
  void verifyRunsTheAttacksOfTheWitnessThatForkItsProfile(String profile, int scenarios) {
    String witness = folder.resolve("fork.feature").toString();
    assertThat(run("analyze", ALPHA, BETA, "--witness", witness)).isEqualTo(Exit.OK);
    assertThat(run("verify", witness, "--profile", profile)).isEqualTo(Exit.OK);
    assertThat(out.toString().strip()).contains(scenarios + " passed, 0 failed");
  }

  @ParameterizedTest
  @CsvSource({"2030-01-01, 1, 0", "2030-01-01, 2, 1", "2050-01-01, 1, 1", "2050-01-01, 0, 0"})
  void theRequirementSetsTheExitStatus(String date, String required, int status) {
    assertThat(run("analyze", ALPHA, BETA, "--json", "--at", date, "--require-byzantine", required))
        .isEqualTo(status);
    assertThat(out.toString()).startsWith("{\n  \"version\": 1,");
  }

  @Test
  void fourLiarsForkAListOf20AndSevenOneOf35() {
    String feature = INPUTS.resolve("features/fewer-liars.feature").toString();
    assertThat(run("verify", feature, "--profile=rippled-3.0", "--crypto=ideal"))
        .isEqualTo(Exit.OK);
    assertThat(out.toString()).contains("2 attacks reproduced");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          twenty.txt               | 5 | 1 | It takes at most 1 liar
          twenty.txt               | 1 | 0 |
          missing-file/rippled.cfg | 1 | 1 | List 1 is incomplete
          missing-publisher.cfg    | 1 | 1 | List 1 is incomplete
          missing-publisher.cfg    | 0 | 1 | List 1 is incomplete
          own-quorum.cfg           | 1 | 0 | ignores [validation_quorum], and so do the figures; only its option --quorum
          """)
  void theRequirementGivesNoFalseAssurance(String file, int required, int status, String message) {
    String list = INPUTS.resolve("lists").resolve(file).toString();
    assertThat(run("analyze", list, "--require-byzantine=" + required)).isEqualTo(status);
    if (message == null) {
      assertThat(err.toString()).isEmpty();
    } else {
      assertThat(err.toString()).contains(message);
    }
  }

  @Test
  void theManualShowsWhatTheCommandPrints() {
    run("analyze", ALPHA, BETA, "--at", "2030-01-01");
    String lists = out.toString().replace(Call.ROOT + Call.ROOT.getFileSystem().getSeparator(), "");
    out.getBuffer().setLength(0);
    run("analyze", "--n", "3", "--f", "1", "--cross", "1");
    assertThat(lists).contains("at most 1 liar (Byzantine validator) to fork");
    assertThat(out.toString()).contains("The condition holds");
    assertThat(Call.ROOT.resolve("docs/analyze.md"))
        .content()
        .contains(lists.replace('\\', '/'), out.toString());
  }

  @Test
  void namesEveryBadFileAndWritesNothing() throws IOException {
    Path page = Files.writeString(folder.resolve("vl.json"), "<html>Not found</html>");
    Path missing = folder.resolve("missing");
    Path report = folder.resolve("report");
    assertThat(run("analyze", page.toString(), ALPHA, missing.toString(), "--report=" + report))
        .isEqualTo(Exit.WRONG_INPUT);
    assertThat(err.toString().lines())
        .satisfiesExactly(
            first -> assertThat(first).startsWith(page + ":1: is an HTML"),
            second -> assertThat(second).startsWith(missing + ": cannot read"));
    assertThat(out.toString()).isEmpty();
    assertThat(report).doesNotExist();
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          analyze                                      | give validator lists, or
          analyze --n 3 --f 1                          | one of --cross and --overlap
          analyze --n 3 --f 1 --cross 1 --overlap 0.6  | one of --cross and --overlap
          analyze --n 3 --f 1 --cross 4                | --cross must be from 0 to 3
          analyze --n 0 --f 1 --cross 0                | --n must be from 1
          analyze --n 3 --f 1 --cross 1 --report r     | need validator lists
          analyze --n 3 --f 1 --negative-unl 1         | need validator lists
          analyze list --negative-unl -1               | cannot be negative
          analyze list --n 3                           | not both
          analyze list --at 01/02/2026                 | is not a date
          analyze list --require-byzantine -1          | cannot be negative
          """)
  void refusesAWrongCall(String call, String cause) {
    assertThat(run(call.split(" "))).isEqualTo(Exit.WRONG_INPUT);
    assertThat(err.toString()).contains(cause);
  }

  private int run(String... args) {
    return Main.run(new PrintWriter(out), new PrintWriter(err), args);
  }
}
