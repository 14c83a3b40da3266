package org.ripplespec.cli.internal;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatCode;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.ripplespec.bridge.internal.Server;
import org.ripplespec.core.Reference;
import org.ripplespec.support.internal.GeneratedFeatures;
import org.ripplespec.support.internal.OutputFolder;

/** Files as a user keeps them. A release that brings a format or a profile adds samples. */
class StoredFilesTest {
  private static final Path V1 = Stored.samples("paper");
  private static final ObjectMapper JSON = new ObjectMapper();
  private static final String IN_BOTH =
      "start submission delivery timeout broadcast startTimer fullyValidated execute"
          + " submit proposal validation";

  private static final String BY_ID =
      "boot submission delivery timeout alarm setAcquired ledgerAcquired acquireFailed trust"
          + " clockJump broadcast startTimer setTimer announceSet announceLedger acquireSet"
          + " acquireLedger fullyValidated note submit propose validate status";

  /** Every kind of event, effect and message that the releases had. */
  private static final Map<String, String> KINDS =
      Map.of(
          "paper", IN_BOTH,
          "rippled", IN_BOTH + " send ledgerRequest ledgerReply",
          "rippled-3.0", BY_ID);

  private static List<Path> files(String format, String profile) throws IOException {
    return Stored.files(Stored.samples(profile).resolve(format).resolve(profile));
  }

  /** The JSON values of a file, be it one or one on each line. */
  private static List<JsonNode> values(Path file) throws IOException {
    return JSON.readerFor(JsonNode.class).<JsonNode>readValues(file.toFile()).readAll();
  }

  private static List<String> serve(List<String> lines) {
    StringWriter out = new StringWriter();
    byte[] in = String.join("\n", lines).getBytes(UTF_8);
    new Server(new Reference()).serve(new ByteArrayInputStream(in), new PrintWriter(out));
    return out.toString().lines().toList();
  }

  @ParameterizedTest
  @ValueSource(strings = {"paper", "rippled"})
  void aStoredFeatureStillGivesItsStoredTrace(String profile, @TempDir Path folder) {
    String feature = V1.resolve("stored.feature").toString();
    Call call = Call.of("verify", feature, "--profile", profile, "--trace", folder.toString());
    assertThat(call.passed()).isOne();
    assertThat(folder.resolve("stored--version-1.jsonl"))
        .hasSameTextualContentAs(V1.resolve(profile + ".jsonl"));
  }

  @ParameterizedTest
  @ValueSource(strings = {"paper", "rippled", "rippled-3.0"})
  void everyKindIsTracedAsItWas(String profile, @TempDir Path folder) throws IOException {
    String feature = Stored.samples(profile).resolve("every-kind.feature").toString();
    Call call = Call.of("verify", feature, "--profile", profile, "--trace", folder.toString());
    List<Path> traces = files("traces", profile);
    assertThat(call.passed()).isEqualTo(traces.size());
    for (Path trace : traces) {
      assertThat(folder.resolve(trace.getFileName())).hasSameTextualContentAs(trace);
    }
  }

  @ParameterizedTest
  @CsvSource({
    "paper,signed",
    "paper,unsigned",
    "rippled,signed",
    "rippled,unsigned",
    "rippled-3.0,signed",
    "rippled-3.0,unsigned"
  })
  void aStoredConversationGetsItsStoredAnswers(String profile, String name) throws IOException {
    Path folder = Stored.samples(profile).resolve("conversations").resolve(profile);
    List<String> stored = Files.readAllLines(folder.resolve(name + ".out.jsonl"));
    List<String> answers = serve(Files.readAllLines(folder.resolve(name + ".in.jsonl")));
    assertThat(answers.subList(1, answers.size()))
        .containsExactlyElementsOf(stored.subList(1, stored.size()));
    assertOffersAllThatItDid(JSON.readTree(answers.get(0)), JSON.readTree(stored.get(0)));
  }

  /** The greeting may gain fields, and its lists may gain profiles and mechanisms. */
  private static void assertOffersAllThatItDid(JsonNode ready, JsonNode stored) {
    for (Map.Entry<String, JsonNode> field : stored.properties()) {
      if (field.getValue().isArray()) {
        assertThat(ready.path(field.getKey())).containsAll(field.getValue());
      } else {
        assertThat(ready.path(field.getKey())).hasToString(field.getValue().toString());
      }
    }
  }

  @ParameterizedTest
  @ValueSource(strings = {"paper", "rippled", "rippled-3.0"})
  void aStoredTranscriptStillReplays(String profile) throws IOException {
    for (Path file : files("vectors/transcripts", profile)) {
      JsonNode steps = values(file).get(0).get("steps");
      List<String> lines =
          new ArrayList<>(List.of("{\"type\":\"hello\",\"version\":1,\"signatures\":true}"));
      steps.forEach(step -> lines.add(step.get("event").toString()));
      List<String> answers = serve(lines);
      for (int i = 0; i < steps.size(); i++) {
        assertThat(JSON.readTree(answers.get(i + 1)).get("effects"))
            .as("%s, step %d", file.getFileName(), i + 1)
            .hasToString(steps.get(i).get("effects").toString());
      }
    }
  }

  @Test
  void aStoredFolderIsStillTheKitsAndItsCommands(@TempDir Path folder) throws IOException {
    Path stored = Stored.SECOND.resolve("traces/rippled-3.0");
    try (Stream<Path> files = Files.list(stored)) {
      for (Path file : files.toList()) {
        Files.copy(file, folder.resolve(file.getFileName()));
      }
    }
    assertThatThrownBy(
            () -> new OutputFolder(folder, "audit").add("every-kind--faults.jsonl", "").commit())
        .hasMessageContaining("verify wrote this file");
    Path edited = Files.writeString(folder.resolve("every-kind--servers.jsonl"), "mine");
    String feature = V1.resolve("stored.feature").toString();
    assertThat(Call.of("verify", feature, "--trace", folder.toString()).passed()).isOne();
    assertThat(Stored.files(folder))
        .containsExactly(edited, folder.resolve("stored--version-1.jsonl"));
  }

  @ParameterizedTest
  @CsvSource({
    "finding, paper, 1",
    "witness, paper, 2",
    "witness, rippled, 4",
    "witness, rippled-3.0, 4"
  })
  void aFeatureThatTheKitWroteStillPassesAndIsKnownAsItsOwn(
      String name, String profile, int scenarios) {
    Path feature = Stored.SECOND.resolve("written/" + name + ".feature");
    assertThat(Call.of("verify", feature.toString(), "--profile", profile).passed())
        .isEqualTo(scenarios);
    assertThatCode(() -> GeneratedFeatures.check(feature)).doesNotThrowAnyException();
  }

  /** {@link RecordedEngineTest} replays it, and so shows that this very file is still read. */
  @Test
  void theEnginesRecordIsThatOfTheRelease() throws Exception {
    assertThat(Stored.digests(Stored.ROOT.resolveSibling("recorded")))
        .containsAll(Files.readAllLines(Stored.SECOND.resolve("recorded.sha256")));
  }

  @ParameterizedTest
  @CsvSource({
    "traces,paper,trace handled dropped crashed end",
    "traces,rippled,trace handled dropped crashed end",
    "traces,rippled-3.0,trace handled dropped crashed end execute",
    "conversations,rippled-3.0,hello ready effects reset done",
    "vectors/transcripts,rippled-3.0,''",
    "conversations,paper,hello ready effects reset done",
    "conversations,rippled,hello ready effects reset done",
    // A paper node is handed these two to show that it ignores them.
    "vectors/transcripts,paper,ledgerRequest ledgerReply",
    "vectors/transcripts,rippled,''"
  })
  void theStoredFilesHoldEveryKind(String format, String profile, String alsoThere)
      throws IOException {
    Set<String> types = new HashSet<>();
    for (Path file : files(format, profile)) {
      values(file).forEach(value -> types.addAll(value.findValuesAsText("type")));
    }
    assertThat(types).containsExactlyInAnyOrder((KINDS.get(profile) + " " + alsoThere).split(" "));
  }

  @ParameterizedTest
  @ValueSource(strings = {"rippled", "rippled-3.0"})
  void theStoredTracesHoldEveryVariantOfALine(String profile) throws IOException {
    List<JsonNode> lines = new ArrayList<>();
    for (Path file : files("traces", profile)) {
      lines.addAll(values(file));
    }
    assertThat(valuesOf("why", lines)).containsOnly("lost", "notStarted", "crashed");
    assertThat(valuesOf("face", lines)).containsOnly("1", "2");
    assertThat(valuesOf("silent", lines)).contains("true");
    assertThat(valuesOf("partial", lines)).contains("true");
    assertThat(valuesOf("seq", lines)).as("a bow-out").contains("4294967295");
  }

  private static Set<String> valuesOf(String field, List<JsonNode> lines) {
    return lines.stream()
        .flatMap(line -> line.findValuesAsText(field).stream())
        .collect(Collectors.toSet());
  }
}
