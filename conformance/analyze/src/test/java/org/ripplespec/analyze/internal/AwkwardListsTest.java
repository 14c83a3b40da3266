package org.ripplespec.analyze.internal;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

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
import org.ripplespec.analyze.internal.lists.TrustList;

/** Small files that are easy to read wrongly, each held to what rippled 3.0.0 makes of it. */
class AwkwardListsTest {
  private static final Path FILES =
      Fixtures.ROOT.resolve("conformance/analyze/src/test/resources/awkward-lists");

  private final StringWriter out = new StringWriter();
  private final StringWriter err = new StringWriter();

  @TempDir Path folder;

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          superseded-key.json          |  5 | sequence 2 is signed by a key that the publisher has replaced
          one-bad-blob.json            |  5 | ignoring blobs_v2[1]:
          never-takes-over.json        |  5 | sequence 3 takes over
          own-key/rippled.cfg          |  5 | the two halves of [validator_token] do not match
          implicit/rippled.cfg         | 10 |
          negative-unl.json            | 20 |
          quorum-disabled.json         |  5 | this server validates nothing
          manifest-trailing-space.json |  4 | has revoked its key
          revoked-a.json               |  4 | has revoked its key
          revoked-b.json               |  5 |
          header-comment.txt           |  5 | :1: rippled would not take this for a section's header
          expires-2070.json            |  5 | rippled would refuse sequence 1: "expiration" is after 2068
          hex-manifest.json            |  5 | rippled would refuse sequence 1: the publisher's manifest: it is in hex
          same-signing-key.json        |  5 | rippled would refuse sequence 1: the publisher's manifest: its signing key is
          tls-preamble.txt             |  5 |
          """)
  void hasItsSizeAndItsOneWarning(String file, int size, String warning) {
    TrustList list = Fixtures.readFile(FILES.resolve(file));
    assertThat(list.size()).isEqualTo(size);
    list.publication().ifPresent(signed -> assertThat(signed.sequence()).isEqualTo(1));
    if (warning == null) {
      assertThat(list.warnings()).isEmpty();
    } else {
      assertThat(list.warnings()).singleElement().asString().contains(warning);
    }
  }

  @Test
  void commasAreReadWithAWarningForEachLine() {
    TrustList list = Fixtures.readFile(FILES.resolve("comma.txt"));
    assertThat(list.size()).isEqualTo(5);
    assertThat(list.warnings())
        .hasSize(5)
        .allMatch(text -> text.contains("rippled would not start"));
  }

  @Test
  void aKeyThatOneFileRevokesCountsInNoOther() {
    analyze(null, null, "revoked-a.json", "revoked-b.json");
    assertThat(out.toString()).contains("overlap: 4 (100%");
    assertThat(err.toString())
        .containsPattern("revoked-b.json: .* has revoked its key in .*revoked-a.json");
  }

  @Test
  void theNegativeUnlOfAServerLowersBothFigures() {
    analyze(null, null, "negative-unl.json");
    assertThat(out.toString())
        .contains(
            "5 on the negative UNL, quorum 12, halts if 4 more fail",
            "in one ledger: 9\n",
            "across ledgers: 2\n");
  }

  @Test
  void aServerThatValidatesNothingHasNoQuorumAndMeetsNoRequirement() {
    assertThat(analyze(1, null, "quorum-disabled.json")).isFalse();
    assertThat(out.toString())
        .startsWith("The server of list 1 validates nothing.")
        .doesNotContain("quorum 4");
  }

  @Test
  void theAdviceSaysHowToGetTheCombinedList() {
    assertThatThrownBy(() -> analyze(null, null, "threshold.txt"))
        .hasMessageContainingAll(
            "https://c.example and give them together with this file",
            "by [validator_list_threshold], a validator must be on 2 of the 3");
  }

  @Test
  void theWitnessKeepsOffTheListThatAConfigurationNames() throws IOException {
    Path source = FILES.resolve("witness-clobber");
    Path config = Files.copy(source.resolve("rippled.cfg"), folder.resolve("rippled.cfg"));
    Path list = Files.copy(source.resolve("validators.txt"), folder.resolve("validators.txt"));
    assertThatThrownBy(() -> analyze(null, list, config.toString()))
        .hasMessageContaining("would overwrite");
    assertThat(list).hasSameBinaryContentAs(source.resolve("validators.txt"));
  }

  @Test
  void noOutputHoldsAnyOfTheToken() throws IOException {
    Path config = FILES.resolve("own-key/rippled.cfg");
    Path witness = folder.resolve("w.feature");
    for (boolean json : List.of(false, true)) {
      new Analyzer(
              new Analyzer.Options(json, null, witness, folder),
              new PrintWriter(out),
              new PrintWriter(err))
          .lists(List.of(config, FILES.resolve("comma.txt")), null, null);
    }
    String everything =
        "" + out + err + Files.readString(witness) + Files.readString(folder.resolve("index.html"));
    assertThat(everything).contains("this server").doesNotContain("0".repeat(16));
    assertThat(Files.readAllLines(config).subList(2, 9))
        .allSatisfy(line -> assertThat(everything).doesNotContain(line.substring(0, 12)));
  }

  private boolean analyze(Integer required, Path witness, String... files) {
    return new Analyzer(
            new Analyzer.Options(false, required, witness, null),
            new PrintWriter(out),
            new PrintWriter(err))
        .lists(Stream.of(files).map(FILES::resolve).toList(), "2030-01-01", null);
  }
}
