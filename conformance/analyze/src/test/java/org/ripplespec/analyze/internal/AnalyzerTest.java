package org.ripplespec.analyze.internal;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.io.IOException;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.ripplespec.analyze.internal.keys.SampleSigner;
import org.ripplespec.analyze.internal.read.StrictJson;

class AnalyzerTest {
  private static final List<Path> SAMPLES =
      Stream.of("alpha.json", "beta.json", "validators.txt")
          .map(Fixtures.SAMPLES::resolve)
          .toList();

  private final StringWriter out = new StringWriter();
  private final StringWriter err = new StringWriter();

  @TempDir Path folder;

  @Test
  void reportsListsPairsAndLimits() {
    assertThat(analyzer(false, null, null, null).lists(SAMPLES, "2030-01-01", null)).isTrue();
    assertThat(out.toString())
        .containsSubsequence(
            """
            3 failed validators halt each list.
            No liar (Byzantine validator) is needed to fork lists 1 and 3.
            The protocol is meant to tolerate 20%, here 2 liars, so it falls short of its promise.
            Lists that differ can also stall with no fault""",
            "publisher " + SampleSigner.ed25519("alpha.example").key().hex(),
            "10 validators, quorum 8, halts if 3 fail",
            """
            Lists 1 and 2
              overlap: 9 (81% of the larger list)
              liars to fork, by the attacks that we know: at most 1
                in one ledger: 5
                across ledgers: 2
                by stale support: 1
              meets 20% (white paper, 2014), which needs an overlap of 3
              meets 40% (Armknecht et al., 2015), which needs an overlap of 5
              fails about 90% (Chase and MacBrough, 2018), which needs an overlap of 10
              only in list 1: 1
            """,
            SampleSigner.named("v1.example").key().base58() + "  v1.example",
            "Weakest pair: No liar",
            "never that fewer cannot do it",
            "is no guarantee");
  }

  @Test
  void jsonIsAloneOnStandardOutput() {
    analyzer(true, null, folder.resolve("w.feature"), folder).lists(SAMPLES, "2070-01-01", null);
    JsonNode json = StrictJson.parseFile("out", out.toString());
    assertThat(json.at("/version").asInt()).isEqualTo(1);
    assertThat(json.at("/lists").findValuesAsText("size")).containsExactly("10", "15", "10");
    assertThat(json.at("/lists/0/expired").asBoolean()).isTrue();
    assertThat(json.at("/pairs").findValuesAsText("overlap")).containsExactly("3", "7", "6");
    assertThat(json.at("/pairs").findValuesAsText("minByzantineToFork"))
        .containsExactly("0", "0", "0");
    assertThat(json.at("/pairs").findValuesAsText("oneLedger")).containsExactly("0", "3", "1");
    assertThat(json.at("/pairs/1/attacks/acrossLedgers").toString()).isEqualTo("0");
    assertThat(json.at("/pairs/0/onlyInB")).hasSize(12);
    assertThat(json.at("/pairs/0/conditions").findValuesAsText("met"))
        .containsExactly("true", "false", "false");
    assertThat(json.at("/weakest/b").asInt()).isEqualTo(1);
    assertThat(err.toString()).contains("warning: " + SAMPLES.get(0) + ": the list expired on");
  }

  @ParameterizedTest
  @CsvSource({"3, 1, false", "2, 1, true", "2, 2, false", "1, 1, true", "1, 2, false"})
  void theRequirementIsHeldAgainstTheWeakestPairOrTheOnlyList(
      int files, int required, boolean met) {
    assertThat(
            analyzer(false, required, null, null)
                .lists(SAMPLES.subList(0, files), "2030-01-01", null))
        .isEqualTo(met);
  }

  @Test
  void drawsEachPairAndAMatrixOfMoreThanTwoLists() throws IOException {
    analyzer(false, null, null, folder).lists(SAMPLES, "2030-01-01", null);
    String page = Files.readString(folder.resolve("index.html"));
    assertThat(page)
        .contains("<td class=\"close\"><a href=\"#pair-1-2\">1</a><small>2</small>")
        .containsSubsequence(
            "id=\"pair-1-3\"",
            "Across ledgers: 0 liars",
            "grid-column: 4 / span 10",
            mark("a").repeat(8) + mark("b").repeat(5),
            "In one ledger: 3 liars",
            mark("a").repeat(5) + mark("both").repeat(3) + mark("b").repeat(5),
            "id=\"pair-1-2\"",
            "By stale support: 1 liar",
            mark("a") + mark("both") + mark("a").repeat(8) + mark("b").repeat(2));
    analyzer(false, null, null, folder).lists(SAMPLES.subList(0, 2), "2030-01-01", null);
    assertThat(folder.resolve("index.html")).content().doesNotContain("class=\"matrix\"");
  }

  @Test
  void namesStayText() throws IOException {
    String name = "<script>x</script>\u001b[2J\n  Scenario: x\r\u202e";
    SampleSigner publisher = SampleSigner.ed25519("publisher.example");
    ObjectNode list =
        publisher.version1(
            SampleSigner.content(1, "2060-01-01", List.of(SampleSigner.named(name))));
    Path file = Files.writeString(folder.resolve("a&b.json"), list.toString());
    Path witness = folder.resolve("w.feature");
    analyzer(false, null, witness, folder).lists(List.of(file, SAMPLES.get(0)), null, null);
    String spelled = "\\u001b[2J\\n  Scenario: x\\u000d\\u202e";
    assertThat(out.toString()).contains(spelled).doesNotContain("\u001b");
    assertThat(witness).content().contains(spelled).doesNotContain("\n  Scenario: x");
    assertThat(folder.resolve("index.html"))
        .content()
        .contains("&lt;script&gt;", "a&amp;b.json")
        .doesNotContain("<script", "\u001b");
  }

  @Test
  void theWitnessNeverReplacesAnInput() throws IOException {
    Path file = Files.writeString(folder.resolve("keys"), Fixtures.plain(1, 5));
    assertThatThrownBy(() -> analyzer(false, null, file, null).lists(List.of(file), null, null))
        .hasMessageContaining("would overwrite");
    assertThat(file).hasContent(Fixtures.plain(1, 5));
  }

  @Test
  void theWitnessLeavesAloneEvenAnEmptyOrMissingFileThatAConfigurationReads() throws IOException {
    String keys = "[validators]\n" + Fixtures.plain(1, 5);
    Path beside = Files.createFile(folder.resolve("validators.txt"));
    Path plain = Files.writeString(folder.resolve("a.cfg"), keys);
    Path naming = Files.writeString(folder.resolve("b.cfg"), keys + "[validators_file]\ngone");
    for (Path witness : List.of(beside, folder.resolve("./gone"))) {
      assertThatThrownBy(
              () -> analyzer(false, null, witness, null).lists(List.of(plain, naming), null, null))
          .hasMessageContaining("would overwrite");
    }
    assertThat(beside).isEmptyFile();
  }

  @Test
  void theWitnessReplacesOnlyAnotherWitness() throws IOException {
    Path witness = folder.resolve("w.feature");
    Analyzer analyzer = analyzer(false, null, witness, null);
    analyzer.theorem(3, 1, 1, null);
    analyzer.lists(SAMPLES, null, null);
    String edited = Files.readString(witness).replace("until 60 s", "until 90 s");
    assertThat(edited).contains("@across-ledgers");
    Files.writeString(witness, edited);
    assertThatThrownBy(() -> analyzer.lists(SAMPLES, null, null))
        .hasMessageContaining("did not write");
    assertThatThrownBy(() -> analyzer.theorem(3, 1, 1, null)).hasMessageContaining("did not write");
    assertThat(witness).hasContent(edited);
  }

  @ParameterizedTest
  @CsvSource({"0, 28, 8, 21, 11", "5, 24, 7, 18, 7", "9, 21, 6, 16, 4"})
  void supposesANegativeUnl(int disabled, int quorum, int failures, int oneLedger, int across)
      throws IOException {
    Path file = Files.writeString(folder.resolve("keys"), Fixtures.plain(1, 35));
    analyzer(true, null, null, null).lists(List.of(file), null, disabled);
    JsonNode json = StrictJson.parseFile("out", out.toString());
    assertThat(
            Stream.of(
                    "/lists/0/negativeUnl",
                    "/lists/0/quorum",
                    "/lists/0/failuresToHalt",
                    "/weakest/attacks/oneLedger",
                    "/weakest/attacks/acrossLedgers")
                .map(field -> json.at(field).asInt()))
        .containsExactly(disabled, quorum, failures, oneLedger, across);
    assertThat(json.at("/weakest/attacks/staleSupport").toString()).isEqualTo("1");
    assertThat(json.at("/weakest/aboveTolerance").toString()).isEqualTo("false");
    assertThat(err.toString()).isEmpty();
  }

  @Test
  void givesNoFigureForAnAttackThatHasNoWitness() throws IOException {
    List<Path> file = List.of(Files.writeString(folder.resolve("keys"), Fixtures.plain(1, 4)));
    analyzer(true, null, null, null).lists(file, null, null);
    JsonNode weakest = StrictJson.parseFile("out", out.toString()).at("/weakest");
    assertThat(weakest.at("/attacks/staleSupport").isNull()).isTrue();
    assertThat(weakest.at("/minByzantineToFork").asInt()).isEqualTo(2);
    analyzer(false, null, null, null).lists(file, null, null);
    assertThat(out.toString()).contains("by stale support: no figure");
  }

  @Test
  void tellsOfANegativeUnlThatIsTooLarge() {
    Analyzer analyzer = analyzer(false, null, null, null);
    analyzer.lists(SAMPLES.subList(0, 1), null, 4);
    assertThat(err.toString()).contains("vote at most 3");
    assertThatThrownBy(() -> analyzer.lists(SAMPLES, null, 5))
        .hasMessageContaining("too few of its 10");
  }

  @Test
  void evaluatesTheTheorem() {
    assertThat(analyzer(false, null, null, null).theorem(3, 1, 1, null)).isTrue();
    assertThat(analyzer(false, 7, null, null).theorem(4, 2, null, "90%")).isTrue();
    assertThat(analyzer(false, 8, null, null).theorem(4, 2, null, "90%")).isFalse();
    assertThat(out.toString())
        .containsSubsequence(
            "7 nodes",
            "overlap w: 0.6",
            "= 0.8, which is at least 0.8",
            "The condition holds",
            "No network has exactly this overlap",
            "= 20/3 (about 6.6667), and f is below that",
            "this attack fails",
            "at this n and overlap: 7");
    assertThat(err.toString()).contains("--require-byzantine knows only the attack in one ledger");
  }

  @Test
  void writesNoWitnessOfAnAttackThatFails() {
    Path witness = folder.resolve("w.feature");
    assertThatThrownBy(() -> analyzer(false, null, witness, null).theorem(3, 0, 1, null))
        .hasMessageContaining("no fork to write");
    assertThat(witness).doesNotExist();
  }

  private static String mark(String side) {
    return "<i class=\"" + side + "\"></i>";
  }

  private Analyzer analyzer(boolean json, Integer required, Path witness, Path report) {
    return new Analyzer(
        new Analyzer.Options(json, required, witness, report),
        new PrintWriter(out),
        new PrintWriter(err));
  }
}
