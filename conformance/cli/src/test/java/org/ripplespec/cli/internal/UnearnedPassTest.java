package org.ripplespec.cli.internal;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Calls of verify that do less than they seem to. */
class UnearnedPassTest {
  private static final Path INPUTS =
      Call.ROOT.resolve("conformance/cli/src/test/resources/failing-inputs");
  private static final String PLAIN = INPUTS.resolve("features/plain.feature").toString();
  private static final String OTHER = INPUTS.resolve("features/other-profile.feature").toString();
  private static final String STEPS =
      "* nodes 1\n* the network runs until 20 s\n* the ledger has not forked\n";

  @TempDir Path folder;

  private static Call verify(String... args) {
    return Call.of(
        Stream.concat(Stream.of("verify", "--crypto=ideal"), Stream.of(args))
            .toArray(String[]::new));
  }

  /** A scenario for each line of tags. They stand on lines 2, 7 and so on. */
  private String feature(String name, String... tags) throws IOException {
    StringBuilder text = new StringBuilder("Feature: f\n");
    Stream.of(tags).forEach(line -> text.append(line + "\nScenario: s\n" + STEPS));
    Files.createDirectories(folder.resolve(name).getParent());
    return Files.writeString(folder.resolve(name), text).toString();
  }

  private static String idleNode() {
    String node = Call.javaScriptNode().get(0);
    return "--exec=" + Call.shell(List.of(node, INPUTS.resolve("programs/idle.mjs").toString()));
  }

  private void assertNoPassIn(Path report) {
    assertThat(report.resolve("junit.xml")).content().contains("<failure");
    assertThat(report.resolve("index.html"))
        .content()
        .doesNotContain("id=\"verdict\" class=\"good\"");
  }

  @Test
  void aNamedFileOfAnotherProfileIsRefusedWithThatProfile() {
    Path report = folder.resolve("report");
    Call call = verify(OTHER, PLAIN, "--report=" + report);
    call.wasRefused(
        "other-profile.feature:2: no scenario for the paper profile; try --profile rippled-3.0");
    assertThat(call.out()).doesNotContain("passed");
    assertNoPassIn(report);
    assertThat(verify(OTHER, PLAIN, "--profile=rippled-3.0").out())
        .endsWith("1 passed, 1 failed\n");
    verify(OTHER, "--exec=true").wasRefused("rippled-3.0, if your node implements it");
  }

  @Test
  void soIsAFolderALineOrAFileThatTheTagsLeaveOut() throws IOException {
    feature("sub/a.feature", "@rippled");
    verify(PLAIN, folder.resolve("sub").toString())
        .wasRefused("sub: no scenario for the paper profile");
    String mixed = feature("b.feature", "@mine", "@rippled");
    verify(mixed + ":3:8")
        .wasRefused("b.feature:8: no scenario for the paper profile; try --profile rippled");
    verify(mixed, PLAIN, "--tags=@mine")
        .wasRefused(
            "plain.feature:1: no scenario for the paper profile matches the tags \"@mine\"");
  }

  @Test
  void whatAFolderHoldsForAnotherProfileIsCounted() throws IOException {
    feature("a.feature", "@rippled", "@rippled");
    feature("b.feature", "");
    Call call = verify(folder.toString());
    assertThat(call.passed()).isOne();
    assertThat(call.out())
        .contains("Left out, as not for the paper profile: 2 scenarios; try --profile rippled");
  }

  @Test
  void aNamedFileThatIsAllSkippedLeavesNoVerdict() throws IOException {
    Path report = folder.resolve("report");
    String signed = feature("signed.feature", "@signatures");
    Call call = verify(signed, PLAIN, "--profile=rippled-3.0", idleNode(), "--report=" + report);
    call.wasRefused("signed.feature:1: every scenario was skipped, as it tests signatures");
    assertThat(call.out()).endsWith(", and no verdict\n");
    assertNoPassIn(report);
  }

  @ParameterizedTest
  @CsvSource({
    "@required or @exatc, the nearest is @exact",
    "@required and not @lnog, the nearest is @long",
    "@required and not @Long, the nearest is @long",
    "@required and not long, the nearest is @long",
    "@required or @smoek, the nearest is @smoke",
    "@required or @nightly, no scenario has the tag \"@nightly\"",
    "'@required,@smoke', no scenario has the tag"
  })
  void aMistypedTagInTheCallIsRefused(String tags, String cause) throws IOException {
    verify(feature("a.feature", "@required", "@smoke"), "--tags", tags).wasRefused(cause);
  }

  @Test
  void leavingOutATagThatNothingHasGetsAWarning() throws IOException {
    Call call =
        verify(feature("a.feature", "@L12", "@L13"), "--tags", "not (@wip or @long or @L1)");
    assertThat(call.passed()).isEqualTo(2);
    assertThat(call.out()).contains("no scenario has the tag \"@wip\"").doesNotContain("@long");
  }

  @ParameterizedTest
  @CsvSource({
    "@rippled3, @rippled-3.0",
    "@rippled-3, @rippled-3.0",
    "@Rippled-3.0, @rippled-3.0",
    "@rippled_3_0, @rippled-3.0",
    "@rippled-3.0.0, @rippled-3.0",
    "@ripple-3.0, @rippled-3.0",
    "@ripled-3.0, @rippled-3.0",
    "@rippled-v3, @rippled-3.0",
    "@ripled, @rippled",
    "@papre, @paper",
    "'@paper,', @paper",
    "@Required, @required",
    "@requierd, @required",
    "@require, @required",
    "@exat, @exact"
  })
  void aMistypedProfileOrLevelIsRefusedAtItsLine(String typed, String meant) throws IOException {
    verify(feature("a.feature", "", "@rippled " + typed))
        .wasRefused("a.feature:7: " + typed + " is no profile or level: write " + meant + ",");
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "@wip",
        "@regression",
        "@rippled-4521",
        "@rippled-bug",
        "@exactly",
        "@retired",
        "@paper2"
      })
  void aUsersOwnTagRuns(String tag) throws IOException {
    Call call = verify(feature("a.feature", tag), "--tags", tag);
    assertThat(call.passed()).isOne();
    assertThat(call.out() + call.err()).doesNotContain("warning");
  }

  @ParameterizedTest
  @ValueSource(strings = {"@ripple", "@pager", "@rippled-2.3.0"})
  void oneThatMayBeEitherRunsWithAWarning(String tag) throws IOException {
    Call call = verify(feature("a.feature", tag));
    assertThat(call.passed()).isOne();
    assertThat(call.out()).contains("a.feature:2: warning: " + tag + " is no profile or level");
  }

  @Test
  void partOfALevelLeavesItUndecided() throws IOException {
    Path report = folder.resolve("report");
    String own = feature("a.feature", "@required");
    Call call = verify(own, "--profile=rippled-3.0", "--report=" + report);
    String sentence =
        "Level @required is undecided: 1 passed, 0 failed, (\\d+) of the level.{1,6}s \\1 not selected";
    assertThat(call.out()).containsPattern(sentence).doesNotContain("is met");
    assertThat(report.resolve("index.html"))
        .content()
        .containsPattern(sentence)
        .doesNotContain("is met");
  }

  @Test
  void acceptingAllLetsNoIdleNodePass() {
    String all = "--accept=" + INPUTS.resolve("programs/accept-all.txt");
    Call required = verify("--profile=rippled-3.0", "--tags=@required and @E8", idleNode(), all);
    assertThat(required.status()).isEqualTo(Exit.FOUND);
    assertThat(required.out())
        .contains("excuses no @required scenario")
        .doesNotContain("accepted (");
    Path report = folder.resolve("report");
    String exact = "features/rippled-3.0/01-closing.feature:17";
    verify("--profile=rippled-3.0", exact, idleNode(), all, "--report=" + report)
        .wasRefused("too little was verified");
    assertNoPassIn(report);
  }
}
