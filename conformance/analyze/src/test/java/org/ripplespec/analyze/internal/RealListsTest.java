package org.ripplespec.analyze.internal;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;
import org.ripplespec.analyze.internal.keys.Encodings;
import org.ripplespec.analyze.internal.keys.Key;
import org.ripplespec.analyze.internal.keys.Manifest;
import org.ripplespec.analyze.internal.lists.TrustList;
import org.ripplespec.analyze.internal.margin.Analysis;
import org.ripplespec.analyze.internal.margin.ListPair;
import org.ripplespec.analyze.internal.margin.Overlap;
import org.ripplespec.analyze.internal.read.ListReader;
import org.ripplespec.analyze.internal.read.StrictJson;

public class RealListsTest {
  /** A file pair, both sizes, the overlap and the liars that each attack takes. */
  static Stream<Arguments> knownPairs() {
    return Stream.of(
        Arguments.of("index.2024-10-31", "vl.xrplf.org", new Overlap(35, 35, 35), 21, 11, 1),
        Arguments.of("index.2024-10-31", "vl.xrpl.vision", new Overlap(35, 33, 32), 19, 9, 0),
        Arguments.of("index.2026-02-18", "index.2026-04-07", new Overlap(35, 35, 34), 20, 10, 0),
        Arguments.of("index.2021-07-16", "index.2023-03-27", new Overlap(41, 36, 28), 13, 1, 1),
        Arguments.of("index.2020-11-18", "index.2026-04-07", new Overlap(38, 35, 13), 0, 0, 1));
  }

  public static Analysis analyse(String a, String b) {
    List<Path> files = List.of(Fixtures.realList(a + ".json"), Fixtures.realList(b + ".json"));
    return new Analysis(new ListReader(Fixtures.NOW).readAll(files), Fixtures.NOW);
  }

  @ParameterizedTest
  @MethodSource("knownPairs")
  void reproducesTheKnownAnswers(
      String a, String b, Overlap overlap, int oneLedger, int acrossLedgers, int staleSupport) {
    ListPair pair = analyse(a, b).weakest();
    assertThat(pair.overlap()).isEqualTo(overlap);
    assertThat(pair.overlap().oneLedger()).isEqualTo(oneLedger);
    assertThat(pair.overlap().acrossLedgers()).isEqualTo(acrossLedgers);
    assertThat(pair.overlap().staleSupport()).hasValue(staleSupport);
    assertThat(pair.minByzantineToFork()).isEqualTo(Math.min(acrossLedgers, staleSupport));
  }

  @Test
  void everyOtherPublishedListVerifiesWithAllItsManifests() throws IOException {
    try (Stream<Path> files = Files.list(Fixtures.realList(""))) {
      assertThat(files.filter(file -> file.toString().matches(".*(?<!2018-11-13)\\.json")))
          .hasSize(9)
          .allSatisfy(
              file -> {
                TrustList list = Fixtures.readFile(file);
                assertThat(list.warnings()).singleElement().asString().contains("expired on");
                assertThat(file).content().contains(list.publication().get().publisher().hex());
              });
    }
  }

  @Test
  void theFoundationsBase58KeysAndNamesMatchRipplesHexKeysAndDomains() {
    TrustList yaml = Fixtures.readFile(Fixtures.realList("unl-raw.yaml"));
    TrustList signed = Fixtures.readFile(Fixtures.realList("index.2026-04-07.json"));
    assertThat(yaml.size()).isEqualTo(35);
    assertThat(yaml.keysAlsoIn(signed)).hasSizeGreaterThan(30);
    Key first = yaml.keys().iterator().next();
    assertThat(signed.domains()).containsEntry(first, yaml.labels().get(first));
  }

  @Test
  void realValidatorsSecp256k1SignaturesVerify() throws IOException {
    String blob =
        new ObjectMapper()
            .readTree(Fixtures.realList("index.2026-04-07.json").toFile())
            .path("blob")
            .asText();
    assertThat(StrictJson.parseEmbedded(Encodings.base64(blob)).findValuesAsText("manifest"))
        .map(manifest -> Manifest.read(manifest).signingKey())
        .hasSize(35)
        .anyMatch(key -> !key.isEd25519());
  }

  @Test
  void refusesTheMisnamedDeploymentFile() {
    Path file = Fixtures.realList("index.2018-11-13.json");
    assertThatThrownBy(() -> Fixtures.readFile(file))
        .hasMessage(file + ": is a deployment file (a Salt state in YAML), not a validator list");
  }
}
