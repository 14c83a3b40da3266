package org.ripplespec.cli.internal;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class JudgeCommandTest {
  private static final String LIST = Call.EXAMPLES.resolve("lists/validators.txt").toString();

  @TempDir Path folder;

  private String trace(String profile, String steps) throws IOException {
    Path feature =
        Files.writeString(
            folder.resolve("f.feature"),
            "Feature: f\nScenario: s\nGiven " + steps.replace("; ", "\nAnd "));
    Call.of(
            "verify",
            "--profile",
            profile,
            "--crypto",
            "ideal",
            "--trace",
            folder.resolve("t").toString(),
            feature.toString())
        .passed();
    return folder.resolve("t/f--s.jsonl").toString();
  }

  @ParameterizedTest
  @ValueSource(strings = {"paper", "rippled", "rippled-3.0"})
  void findsThePapersForkAndItsLiarInATrace(String profile) throws IOException {
    String trace =
        trace(
            profile,
            "the attack of section 4.2 with n = 3, f = 1 and cross = 1; the network runs until 11 s; the ledger has forked");
    Call call = Call.of("judge", trace, "--report", folder.resolve("page").toString());
    assertThat(call.status()).isEqualTo(Exit.FOUND);
    assertThat(call.out())
        .contains(
            "signed by 4 of nodes 1-5", "signed by 4 of nodes 3-7", "ledger 1: node 4 signed [");
    assertThat(folder.resolve("page/index.html"))
        .content()
        .containsPattern("a fork at [12] numbers?, and 1 validator");
  }

  @ParameterizedTest
  @CsvSource({"5,0,nothingSeen", "4-5,2,noQuorum"})
  void theStatusFollowsTheOutcome(String crashed, int status, String outcome) throws IOException {
    String trace =
        trace(
            "rippled-3.0",
            "nodes 1-5; nodes "
                + crashed
                + " crash at 1 s; the network runs until 40 s; the ledger has not forked");
    Call call = Call.of("judge", trace, "--json");
    assertThat(call.status()).isEqualTo(status);
    assertThat(call.out()).contains("\"outcome\" : \"" + outcome + "\"");
    Call.of("judge", trace, "--list", LIST).wasRefused("give it alone");
  }

  @Test
  void refusesWhatIsNoRecording() throws IOException {
    String stream = Files.writeString(folder.resolve("s.jsonl"), "{}\n").toString();
    Call.of("judge", stream).wasRefused("--list");
    Call.of("judge", LIST, "--list", LIST).wasRefused("validators.txt:1: this is no JSON object");
    Call.of("judge", "missing", "--list", LIST).wasRefused("missing: cannot read");
    Call.of("judge", folder.toString(), "--list", LIST).wasRefused("is a folder");
  }
}
