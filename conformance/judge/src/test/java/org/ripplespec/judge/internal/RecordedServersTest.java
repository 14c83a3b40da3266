package org.ripplespec.judge.internal;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.zip.GZIPInputStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** On what real servers sent. The folder's README says where each recording comes from. */
class RecordedServersTest {
  private static final Path RECORDED = Path.of("src/test/resources/recorded");

  private static List<Path> files(String run, String ending, int... nodes) {
    return Arrays.stream(nodes)
        .mapToObj(node -> RECORDED.resolve(run).resolve("node-" + node + ending))
        .toList();
  }

  private static JsonNode judge(List<Path> streams, List<Path> lists) throws IOException {
    return new ObjectMapper().readTree(new Judgement(streams, lists).json());
  }

  private static JsonNode judge(String run, int... nodes) throws IOException {
    return judge(files(run, ".jsonl.gz", nodes), files(run, ".txt", nodes));
  }

  @Test
  void theForkIsTheOneThatTheServersReportedAndOnlyTheTwinsSignedTwice() throws IOException {
    JsonNode found = judge("rippled-fork", 1, 5);
    // As server_info gave them at nodes 5 and 1.
    assertThat(found.at("/forks/0/ledgers").findValuesAsText("hash"))
        .map(hash -> hash.substring(0, 6))
        .containsExactlyInAnyOrder("68B7DC", "E948B8");
    String nodeFour = Files.readAllLines(files("rippled-fork", ".txt", 1).get(0)).get(3);
    assertThat(found.get("doubleSignings").findValuesAsText("validator")).containsOnly(nodeFour);
    assertThat(found.at("/lines/onTrust").asInt()).isZero();
    assertThat(found.at("/lines/rejected").asInt()).isZero();
  }

  @Test
  void theControlHaltsWhereTheAttackForks() throws IOException {
    JsonNode found = judge("rippled-control", 1, 5);
    assertThat(found.get("forks")).isEmpty();
    assertThat(found.get("doubleSignings")).isNotEmpty();
    assertThat(found.get("halts").findValuesAsText("seconds")).containsExactly("40");
  }

  @Test
  void theValidatorThatCrashedFirstMissedLedgers() throws IOException {
    JsonNode found = judge("rippled-crashes", 1);
    assertThat(found.get("outcome").asText()).isEqualTo("nothingSeen");
    assertThat(found.get("validators").findValuesAsText("missed"))
        .containsExactly("0", "0", "0", "0", "5");
  }

  @Test
  void goXrplNeedsTwoStreamsSinceEachLacksItsOwnValidations() throws IOException {
    assertThat(judge("go-xrpl-idle", 1).get("outcome").asText()).isEqualTo("noQuorum");
    JsonNode found = judge("go-xrpl-idle", 1, 2);
    assertThat(found.get("outcome").asText()).isEqualTo("nothingSeen");
    assertThat(found.at("/lines/checked").asInt()).isPositive();
    assertThat(found.at("/lines/rejected").asInt()).isZero();
  }

  @Test
  void linesThatWereAlteredAreRejected(@TempDir Path folder) throws IOException {
    String honest;
    try (InputStream in =
        new GZIPInputStream(Files.newInputStream(files("rippled-fork", ".jsonl.gz", 1).get(0)))) {
      honest = new String(in.readAllBytes(), UTF_8);
    }
    Path forged = Files.writeString(folder.resolve("forged"), honest.replace("E948B8", "E948B9"));
    JsonNode found = judge(List.of(forged), files("rippled-fork", ".txt", 1, 5));
    // Four validations are for that ledger 7, and four for ledger 8 name it as validated.
    assertThat(found.at("/lines/rejected").asInt()).isEqualTo(8);
    assertThat(found.at("/forks/0/number").asInt()).isEqualTo(9);
  }
}
