package org.ripplespec.bridge.internal;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.regex.Pattern;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.ripplespec.api.Profile;
import org.ripplespec.crypto.internal.Scheme;
import org.ripplespec.steps.internal.FeatureFile;
import org.ripplespec.steps.internal.FeatureReader;
import org.ripplespec.steps.internal.RunOptions;
import org.ripplespec.steps.internal.ScenarioResult;
import org.ripplespec.steps.internal.ScenarioRunner;
import org.ripplespec.support.internal.TextFiles;

/** Holds docs/wire-protocol.md to the schema, the reference and the JavaScript node. */
class WirePageTest {
  private static final String PAGE =
      TextFiles.read(Fixtures.ROOT.resolve("docs/wire-protocol.md"), 1)
          + TextFiles.read(Fixtures.ROOT.resolve("docs/rippled-3.0-wire.md"), 1);

  private static List<String> blocks(String language) {
    return Pattern.compile("```" + language + "\n(.*?)```", Pattern.DOTALL)
        .matcher(PAGE)
        .results()
        .map(block -> block.group(1))
        .toList();
  }

  private static List<String> side(String transcript, String mark) {
    return transcript
        .lines()
        .filter(line -> line.startsWith(mark))
        .map(line -> line.substring(2))
        .toList();
  }

  @Test
  void theTranscriptsFitTheSchema() {
    assertThat(side(PAGE, "> "))
        .isNotEmpty()
        .allSatisfy(
            line -> assertThat(Schemas.REQUEST.validate(Fixtures.parse(line).json())).isEmpty());
    assertThat(side(PAGE, "< "))
        .isNotEmpty()
        .allSatisfy(
            line -> assertThat(Schemas.ANSWER.validate(Fixtures.parse(line).json())).isEmpty());
  }

  @Test
  void theReferenceAnswersAsTheTranscriptsSay() {
    String paper = blocks("text").get(0);
    List<String> answers = Fixtures.serve(String.join("\n", side(paper, ">")));
    assertThat(Schemas.ANSWER.validate(Fixtures.parse(answers.get(0)).json())).isEmpty();
    assertThat(answers.stream().skip(1)).isEqualTo(side(paper, "<").stream().skip(1).toList());

    assertThat(blocks("text")).hasSize(3);
    for (String rippled : blocks("text").subList(1, 3)) {
      answers = Fixtures.serve(Hello.request(false) + "\n" + String.join("\n", side(rippled, ">")));
      assertThat(answers.stream().skip(1)).isEqualTo(side(rippled, "<"));
    }
  }

  @Test
  void theJavaScriptNodeAnswersAsTheFirstTranscriptSays() throws InterruptedException {
    Fixtures.needNode();
    String transcript = blocks("text").get(0);
    try (Channel channel = new Channel(Fixtures.JS_NODE, Program.DEFAULT_PATIENCE)) {
      side(transcript, ">").forEach(channel::send);
      side(transcript, "<")
          .forEach(line -> assertThat(channel.receive("")).asString(UTF_8).isEqualTo(line));
    }
  }

  @Test
  void thePageNamesEveryTypeAndFieldOfTheSchema() {
    for (JsonNode fields : Schemas.DOCUMENT.findValues("properties")) {
      fields.properties().stream()
          .map(
              field ->
                  field.getKey().equals("type")
                      ? field.getValue().get("const").asText()
                      : field.getKey())
          .forEach(name -> assertThat(PAGE).contains("`" + name + "`"));
    }
  }

  @Test
  void theFirstProgramIsToldWhatItShouldHaveDone(@TempDir Path folder) throws Exception {
    Fixtures.needNode();
    Path script = Files.writeString(folder.resolve("first.mjs"), blocks("js").get(0));
    FeatureFile feature =
        FeatureReader.parse(
            "one.feature",
            """
            Feature: f
              Scenario: s
                Given nodes 1-5
                When node 1 submits "a" at 0 s
                And the network runs until 10 s
                Then nodes 1-5 have executed "a" in any order
            """);
    try (Program program =
        new Program("node \"" + script + "\"", Scheme.ED25519, Program.DEFAULT_PATIENCE)) {
      ScenarioResult result =
          new ScenarioRunner(RunOptions.of(program, Profile.PAPER))
              .run(feature, feature.scenarios().get(0));
      assertThat(result.status()).isEqualTo(ScenarioResult.Status.FAILED);
      assertThat(String.join("\n", result.explain()))
          .contains("first difference that matters: node 1 at 8 s", "governed by L54");
    }
  }
}
