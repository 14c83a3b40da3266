package org.ripplespec.cli.internal;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import javax.xml.parsers.DocumentBuilderFactory;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.condition.EnabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.w3c.dom.Document;

/** Each way in which a run can end, in a folder that holds the files of a run that passed. */
@Timeout(120)
class EndingsTest {
  private static final String FEATURE =
      """
      Feature: f
        Scenario Outline: <n> nodes
          Given nodes 1-<n>
          When the network runs until 10 s
          Then the ledger has not forked
          Examples:
            | n |
            | 1 |
            | 2 |
            | 3 |
      """;
  private static final String IN_SECOND_SCENARIO = "if (config.unl().size() == 2) ";

  @TempDir Path folder;
  private Path feature;
  private Path report;

  @BeforeEach
  void pass() throws Exception {
    feature = Files.writeString(folder.resolve("f.feature"), FEATURE);
    report = folder.resolve("report");
    assertOneVerdict(verify(), 0, "3 passed, 0 failed", 0);
  }

  private String[] words(String... flags) {
    Stream<String> call = Stream.of("verify", feature.toString(), "--report", report.toString());
    return Stream.concat(call, Stream.of(flags)).toArray(String[]::new);
  }

  private Call verify(String... flags) {
    return Call.of(words(flags));
  }

  private ProcessBuilder ownJvm(String... words) {
    return new ProcessBuilder(Call.ownJvm(words));
  }

  private static Call end(Process kit) throws Exception {
    String out = new String(kit.getInputStream().readAllBytes(), UTF_8);
    String err = new String(kit.getErrorStream().readAllBytes(), UTF_8);
    return new Call(kit.waitFor(), out, err);
  }

  /** Returns the JUnit XML. A run that was refused has an empty last line. */
  private String assertOneVerdict(Call call, int status, String lastLine, int skipped)
      throws Exception {
    assertThat(call.status()).as(call.out() + call.err()).isEqualTo(status);
    assertThat(call.out().lines().reduce("", (before, last) -> last)).isEqualTo(lastLine);
    assertThat(call.err()).doesNotContain("\tat ", "a fault in ripple-spec");
    Document junit =
        DocumentBuilderFactory.newInstance()
            .newDocumentBuilder()
            .parse(report.resolve("junit.xml").toFile());
    int failures = junit.getElementsByTagName("failure").getLength();
    assertThat(failures == 0).isEqualTo(status == 0);
    assertThat(junit.getDocumentElement().getAttribute("failures")).isEqualTo("" + failures);
    assertThat(junit.getElementsByTagName("skipped").getLength()).isEqualTo(skipped);
    List<JsonNode> messages = new ArrayList<>();
    for (String line : Files.readAllLines(report.resolve("cucumber.ndjson"))) {
      messages.add(new ObjectMapper().readTree(line));
    }
    assertThat(messages.get(messages.size() - 1).at("/testRunFinished/success").toString())
        .isEqualTo("" + (status == 0));
    assertThat(messages)
        .filteredOn(
            one -> one.at("/testStepFinished/testStepResult/status").asText().equals("FAILED"))
        .hasSize(failures);
    Path page = report.resolve("index.html");
    if (Files.exists(page)) {
      assertThat(Files.readString(page).contains("id=\"verdict\" class=\"good\""))
          .isEqualTo(status == 0);
    }
    return Files.readString(report.resolve("junit.xml"));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '!',
      textBlock =
          """
          not forked ! forked      ! 1 ! 0 passed, 3 failed ! 0 ! expected: a fork
          | 2 |      ! | 0 |       ! 2 ! 2 passed, 1 failed ! 0 ! there is no node 0
          not forked ! not spooned ! 2 ! ''                 ! 3 ! f.feature:5: unknown step
          Feature:   ! Future:     ! 2 ! ''                 ! 0 ! f.feature:1: expected
          """)
  void aFeatureFailsOrIsRefused(
      String text, String instead, int status, String lastLine, int skipped, String cause)
      throws Exception {
    Files.writeString(feature, FEATURE.replace(text, instead));
    assertThat(assertOneVerdict(verify(), status, lastLine, skipped)).contains(cause);
  }

  @ParameterizedTest
  @CsvSource({
    "--profile=bitcoin, 0, bitcoin",
    "--tags=@none, 0, no scenario",
    "--jar=none.jar, 3, no such file",
    "--exec=exit 7, 3, status 7"
  })
  void theCallIsRefused(String flag, int skipped, String cause) throws Exception {
    assertThat(assertOneVerdict(verify(flag), 2, "", skipped)).contains(cause);
  }

  @Test
  void aFileIsInTheWay() throws Exception {
    Files.writeString(report.resolve("pages/f.html"), "mine");
    assertThat(assertOneVerdict(verify(), 2, "", 3)).contains("did not write this file");
    assertThat(report.resolve("pages/f.html")).hasContent("mine");
  }

  @Test
  void everyScenarioIsSkipped() throws Exception {
    Files.writeString(feature, "@signatures\n" + FEATURE);
    Call call = verify("--exec", Call.shell(Call.javaScriptNode()) + " --no-signatures");
    assertOneVerdict(call, 2, "0 passed, 0 failed, and no verdict", 3);
  }

  @Test
  void aProgramDiesBetweenScenarios() throws Exception {
    List<String> node = Call.javaScriptNode();
    Path program =
        Files.writeString(
            folder.resolve("die.mjs"),
            """
            import { spawn } from "node:child_process";
            import { createInterface } from "node:readline";
            const node = spawn("node", [process.argv[2]], { stdio: ["pipe", "inherit", "inherit"] });
            let resets = 0;
            for await (const line of createInterface({ input: process.stdin })) {
              if (JSON.parse(line).type === "reset" && ++resets === 2) process.exit(3);
              node.stdin.write(line + "\\n");
            }
            """);
    Call call = verify("--exec", Call.shell(List.of(node.get(0), program.toString(), node.get(1))));
    assertThat(assertOneVerdict(call, 2, "1 passed, 1 failed, 1 not run", 1))
        .contains("exited with status 3", "not run");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          System.exit(0);               | 1 passed, 1 failed, 1 not run | 1 | ended the JVM in Mine.
          Runtime.getRuntime().halt(0); | 1 passed, 1 failed, 1 not run | 1 | ended the JVM in Mine.
          while (event != null) {}      | 1 passed, 1 failed, 1 not run | 1 | no answer within 3 s
          throw new OutOfMemoryError(); | 1 passed, 0 failed, 2 not run, and no verdict | 2 | out of memory
          """)
  void aJarEndsTheRun(String code, String lastLine, int skipped, String cause) throws Exception {
    String jar = NodeJars.with(folder, IN_SECOND_SCENARIO + code);
    Call call = end(ownJvm(words("--jar", jar, "--exec-timeout", "3s")).start());
    assertThat(assertOneVerdict(call, 2, lastLine, skipped)).contains(cause);
    assertThat(call.err()).contains(cause);
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "Runtime.class.getMethod(\"ha\".concat(\"lt\"), int.class).invoke(Runtime.getRuntime(), 0);",
        "java.lang.invoke.MethodHandles.lookup().bind(Runtime.getRuntime(), \"halt\", java.lang.invoke.MethodType.methodType(void.class, int.class)).invoke(0);"
      })
  void aJarHaltsTheJvmUnheard(String code) throws Exception {
    String jar =
        NodeJars.with(
            folder, IN_SECOND_SCENARIO + "try { %s } catch (Throwable e) {}".formatted(code));
    Call call = end(ownJvm(words("--jar=" + jar)).start());
    call.wasRefused("the JVM was halted with status 0");
    assertThat(report.resolve("junit.xml")).content().contains("failures=\"1\"", "was halted");
    assertThat(report.resolve("index.html")).content().contains("No verdict", "was halted");
  }

  @Test
  void aJarCannotChangeTheStatusAsTheJvmShutsDown() throws Exception {
    String code =
        """
        Runtime.getRuntime().addShutdownHook(new Thread(() -> {
          try { Runtime.class.getMethod("halt", int.class).invoke(Runtime.getRuntime(), 0); }
          catch (Exception e) {}
        }));
        if (event != null) return null;
        """;
    Call call = end(ownJvm(words("--jar", NodeJars.with(folder, code))).start());
    assertOneVerdict(call, 1, "0 passed, 3 failed", 0);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          System.exit(0);          | ended the JVM
          while (event != null) {} | no answer within 3 s
          """)
  void aJarEndsASearch(String code, String cause) throws Exception {
    String jar = NodeJars.with(folder, "if (event.now() > 0) " + code);
    report = folder.resolve("search");
    String[] words = {
      "explore", "--jar", jar, "--exec-timeout=3s", "--runs=1", "--report", report.toString()
    };
    Call call = end(ownJvm(words).start());
    assertThat(assertOneVerdict(call, 2, "", 0)).contains(cause);
    assertThat(call.err()).contains(cause);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          return null;                        | node 1 returned null at 0 s, on its start
          throw new IllegalStateException();  | node 1 threw java.lang.IllegalStateException
          throw new Error();                  | node 1 threw java.lang.Error
          """)
  void aNodeGivesNoAnswer(String code, String cause) throws Exception {
    Call call = verify("--jar", NodeJars.with(folder, IN_SECOND_SCENARIO + code));
    assertThat(assertOneVerdict(call, 1, "2 passed, 1 failed", 0)).contains(cause);
    assertThat(call.out()).contains(cause).doesNotContain("as the reference does");
  }

  @Test
  @EnabledOnOs(OS.LINUX)
  void theOutputCannotBeWritten() throws Exception {
    File full = new File("/dev/full");
    Call call = end(ownJvm(words()).redirectOutput(full).start());
    assertThat(assertOneVerdict(call, 2, "", 0)).contains(Main.OUTPUT_LOST);
    end(ownJvm("--version").redirectOutput(full).start()).wasRefused(Main.OUTPUT_LOST);
  }

  @ParameterizedTest
  @CsvSource({
    "false, 143, '1 passed, 1 failed, 1 not run', 1, interrupted",
    "true, 137, '', 0, was killed"
  })
  @EnabledOnOs(OS.LINUX)
  void theKitIsStopped(boolean forcibly, int status, String lastLine, int skipped, String cause)
      throws Exception {
    Path begun = folder.resolve("begun");
    String wait = "{ new java.io.File(\"%s\").mkdir(); while (event != null) Thread.yield(); }";
    String jar = NodeJars.with(folder, IN_SECOND_SCENARIO + wait.formatted(begun));
    Process kit = ownJvm(words("--jar", jar)).start();
    while (!Files.exists(begun)) {
      Thread.sleep(20);
    }
    assertThat(forcibly ? kit.toHandle().destroyForcibly() : kit.toHandle().destroy()).isTrue();
    assertThat(assertOneVerdict(end(kit), status, lastLine, skipped)).contains(cause);
  }

  @Test
  void aSearchLeavesItsOwnVerdictAndNoEarlierOne() throws Exception {
    report = folder.resolve("search");
    assertThat(search(1, "--find=fork")).contains("A fork that the search found", "Found a fork");
    assertThat(report.resolve("pages")).isNotEmptyDirectory();
    assertThat(search(0, "--find=fork", "--nodes=2", "--runs=1")).contains("Did not find a fork");
    assertThat(report.resolve("pages")).isEmptyDirectory();
    assertThat(search(2, "--time=1ms", "--nodes=300")).contains("nothing was searched");
    search(0, "--find=fork", "--nodes=2", "--runs=1");
    assertThat(search(2, "--runs=many")).contains("No verdict", "many");
  }

  /** Returns the front page. */
  private String search(int status, String... flags) throws Exception {
    Stream<String> words = Stream.of("explore", "--report", report.toString());
    Call call = Call.of(Stream.concat(words, Stream.of(flags)).toArray(String[]::new));
    assertOneVerdict(new Call(call.status(), "", call.err()), status, "", 0);
    return Files.readString(report.resolve("index.html"));
  }

  @Test
  void noCommandTakesAnothersFiles() throws IOException {
    String before = Files.readString(report.resolve("junit.xml"));
    Call.of("audit", "--report", report.toString()).wasRefused("verify wrote this file");
    Call.of("explore", "--report", report.toString()).wasRefused("verify wrote this file");
    assertThat(Files.readString(report.resolve("junit.xml"))).isEqualTo(before);
  }

  @Test
  void aSearchKeepsAUsersFeature() throws IOException {
    Call.of("explore", "--out", feature.toString()).wasRefused("did not write this file");
    assertThat(Files.readString(feature)).isEqualTo(FEATURE);
  }

  @Test
  void eachLevelHasItsVerdict() throws Exception {
    String exact =
        "  @exact\n  Scenario: s\n    * nodes 1\n    * the network runs for 1 s\n    * the ledger has forked\n";
    Files.writeString(feature, FEATURE.replace("  Scenario", "  @required\n  Scenario") + exact);
    Call call = verify("--profile=rippled-3.0");
    assertOneVerdict(call, 1, "3 passed, 1 failed", 0);
    String[] levels = {
      "Level @required is undecided: 3 passed, 0 failed, ",
      "Level @exact is not met: 0 passed, 1 failed"
    };
    assertThat(call.out()).contains(levels);
    assertThat(report.resolve("index.html")).content().contains(levels);
  }
}
