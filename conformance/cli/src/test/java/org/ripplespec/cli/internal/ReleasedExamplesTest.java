package org.ripplespec.cli.internal;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.spi.ToolProvider;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.ripplespec.steps.internal.Suite;
import org.ripplespec.steps.internal.Vocabulary;

/** Uses the releases' own copies of the examples, so that today's are free to change. */
class ReleasedExamplesTest {
  private static final ObjectMapper JSON = new ObjectMapper();

  /** These follow from the attacks that we know, so a new attack may correct them. */
  private static final Set<String> CORRECTABLE =
      Set.of("minByzantineToFork", "aboveTolerance", "caveat");

  @TempDir static Path examples;
  @TempDir static Path suite;

  @BeforeAll
  static void unpack() throws IOException {
    Stored.unpack(Stored.SECOND.resolve("examples.zip"), examples);
    Stored.unpack(Stored.SECOND.resolve("features.zip"), suite);
  }

  @Test
  void bothReleasesHadTheSameNodes() throws Exception {
    assertThat(Stored.digests(examples))
        .containsAll(Files.readAllLines(Stored.FIRST.resolve("examples.sha256")));
  }

  @Test
  void theJavaScriptNodeStillPasses() throws Exception {
    String node = Call.javaScriptNode().get(0);
    assertPasses(
        "js", "--exec", Call.shell(List.of(node, examples.resolve("js/node.mjs").toString())));
  }

  @Test
  void theJavaNodeAndItsTestStillCompileAndTheNodePasses(@TempDir Path build) throws Exception {
    String classes = build.resolve("classes").toString();
    String path = System.getProperty("java.class.path");
    List<String> javac = new ArrayList<>(List.of("-proc:none", "-cp", path, "-d", classes));
    Stored.files(examples.resolve("jvm")).stream()
        .map(Path::toString)
        .filter(name -> name.endsWith(".java"))
        .forEach(javac::add);
    run("javac", javac.toArray(String[]::new));
    String jar = build.resolve("node.jar").toString();
    String resources = examples.resolve("jvm/src/main/resources").toString();
    run("jar", "cf", jar, "-C", classes, ".", "-C", resources, ".");
    assertPasses("jvm/src/main", "--jar", jar);
  }

  private static void run(String tool, String... args) {
    assertThat(ToolProvider.findFirst(tool).orElseThrow().run(System.out, System.err, args))
        .isZero();
  }

  /** Other tests run today's examples in full, so while a copy is the same a part will do. */
  private static void assertPasses(String source, String option, String node) throws Exception {
    boolean same =
        Stored.digests(examples.resolve(source))
            .equals(Stored.digests(Call.EXAMPLES.resolve(source)));
    String tags = same ? "@section-4.1 or @signatures" : "";
    Call call = Call.of("verify", suite.toString(), "--tags", tags, option, node);
    assertThat(call.passed()).isPositive();
    assertThat(call.out()).doesNotContain("skipped:");
  }

  @Test
  void theRunsThatAreTooLongForTheSuiteStillHaveOnlyKnownSteps() {
    Suite runs = Suite.named(List.of(examples.resolve("operation").toString()));
    assertThat(runs.features()).hasSize(4);
    Vocabulary.check(runs.features());
  }

  /** {@link ReleasedSuiteTest} has the file that lists scenarios. */
  @Test
  void theAcceptedDifferencesOpenWhole() throws IOException {
    Path accepted = examples.resolve("accept/go-xrpl-explore.txt");
    String feature = Stored.SECOND.resolve("every-kind.feature").toString();
    Call call = Call.of("verify", feature, "--profile=rippled-3.0", "--accept=" + accepted);
    assertThat(call.passed()).isPositive();
    assertNamesEveryEntry(call, accepted);
  }

  static void assertNamesEveryEntry(Call call, Path accepted) throws IOException {
    List<String> lines = Files.readAllLines(accepted);
    List<String> places = new ArrayList<>();
    for (int i = 0; i < lines.size(); i++) {
      if (lines.get(i).matches("(scenario|difference|after):.*")) {
        places.add(accepted.getFileName() + ":" + (i + 1) + ":");
      }
    }
    assertThat(call.out()).contains(places);
  }

  @Test
  void theAnalysisOfTheListsKeepsItsFields() throws IOException {
    Stream<String> lists =
        Stream.of("alpha.json", "beta.json", "nodes.yaml", "validators.txt")
            .map(name -> examples.resolve("lists/" + name).toString());
    Stream<String> command = Stream.of("analyze", "--json", "--at=2030-01-01");
    assertKeepsFields("lists.json", Stream.concat(command, lists).toArray(String[]::new));
  }

  @Test
  void theAnalysisOfTheTheoremKeepsItsFields() throws IOException {
    assertKeepsFields("theorem.json", "analyze", "--json", "--n=3", "--f=1", "--cross=1");
  }

  private static void assertKeepsFields(String name, String... command) throws IOException {
    Call call = Call.of(command);
    assertThat(call.status()).as(call.err()).isZero();
    String today = call.out().replace("\\\\", "/").replace(slashed(examples) + "/", "");
    JsonNode stored = JSON.readTree(Stored.SECOND.resolve("analyze").resolve(name).toFile());
    assertKeeps(stored, JSON.readTree(today), "");
  }

  private static String slashed(Path folder) {
    return folder.toString().replace('\\', '/');
  }

  /**
   * An object may gain fields. Which pair is the weakest is correctable, and warnings are prose.
   */
  private static void assertKeeps(JsonNode stored, JsonNode today, String place) {
    assertThat(today.getNodeType()).as(place).isEqualTo(stored.getNodeType());
    if (stored.isObject()) {
      stored
          .fieldNames()
          .forEachRemaining(
              name -> assertKeeps(stored.get(name), today.path(name), place + "/" + name));
    } else if (stored.isArray() && !place.endsWith("/warnings")) {
      assertThat(today.size()).as(place).isEqualTo(stored.size());
      for (int i = 0; i < stored.size(); i++) {
        assertKeeps(stored.get(i), today.get(i), place + "/" + i);
      }
    } else if (stored.isValueNode()
        && !place.startsWith("/weakest")
        && !CORRECTABLE.contains(place.substring(place.lastIndexOf('/') + 1))) {
      assertThat(today.asText()).as(place).isEqualTo(stored.asText());
    }
  }
}
