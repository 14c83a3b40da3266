package org.ripplespec.steps.internal;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.Chars;
import net.jqwik.api.constraints.IntRange;
import net.jqwik.api.constraints.Size;
import net.jqwik.api.constraints.StringLength;
import org.junit.jupiter.api.Test;
import org.ripplespec.api.NodeSet;
import org.ripplespec.simulator.internal.Limits;
import org.ripplespec.steps.internal.glue.Values;
import org.ripplespec.steps.internal.spelling.Definition;
import org.ripplespec.support.internal.InputException;
import org.ripplespec.support.internal.Text;

class VocabularyTest {
  private static final List<Pattern> PATTERNS =
      Definition.ALL.stream().map(step -> step.expression().getRegexp()).toList();
  private static final Path DOCS = Path.of(System.getProperty("project.root"), "docs");

  /** Every `code` span and every line of the docs, with values in place of placeholders. */
  private static List<String> documentedSteps() throws IOException {
    List<String> steps = new ArrayList<>();
    try (Stream<Path> files = Files.list(DOCS)) {
      for (Path page : files.filter(file -> file.toString().endsWith(".md")).toList()) {
        String text = Files.readString(page);
        Pattern.compile("`([^`\\n]+)`|(?m)^ *(?:Given|When|Then|And) (.+)$")
            .matcher(text)
            .results()
            .map(found -> found.group(1) != null ? found.group(1) : found.group(2))
            .map(VocabularyTest::withValues)
            .forEach(steps::add);
      }
    }
    return steps;
  }

  private static String withValues(String step) {
    return step.replaceAll("\\b(NODES|N)\\b", "1")
        .replace("TIME", "1 s")
        .replace("TXS", "\"a\"")
        .replace("MESSAGES", "messages")
        .replace("MESSAGE", "a validation of A")
        .replace("INSTANT", "1 s")
        .replace("LEDGERS", "A")
        .replace("PROPERTY", "validity");
  }

  @Test
  void everyStepIsDocumented() throws IOException {
    List<String> documented = documentedSteps();
    assertThat(PATTERNS)
        .filteredOn(step -> documented.stream().noneMatch(step.asMatchPredicate()))
        .isEmpty();
  }

  @Test
  void noDocumentedStepIsAmbiguous() throws IOException {
    List<Pattern> patterns = PATTERNS;
    assertThat(documentedSteps())
        .filteredOn(step -> patterns.stream().filter(p -> p.matcher(step).matches()).count() > 1)
        .isEmpty();
  }

  @Test
  void everyBundledFeatureOpensWithProseAndNamesItsScenariosOnce() {
    for (FeatureFile file : Suite.bundled().features()) {
      assertThat(file.feature().getSource())
          .as(file.path())
          .containsPattern("(?m)^Feature: .*\\s+(?!Scenario|Background|Rule:)\\w.*\\n.*\\w");
      assertThat(file.scenarios()).as(file.path()).map(s -> s.getName()).doesNotHaveDuplicates();
    }
  }

  @Property(seed = "1")
  void anySetOfNodesReadsBackAsItIsSpelled(
      @ForAll @Size(min = 1) Set<@IntRange(min = 1, max = Limits.MAX_NODES) Integer> numbers) {
    NodeSet nodes = NodeSet.of(numbers.stream().mapToInt(Integer::intValue).toArray());
    assertThat(new Values().nodes(nodes.toString())).isEqualTo(nodes);
  }

  @Property(seed = "2")
  void anyListOfNodesIsReadOrRefused(
      @ForAll @StringLength(max = 16) @Chars({'0', '1', '9', '-', ',', ' '}) String text) {
    try {
      assertThat(new Values().nodes(text)).isNotEmpty();
    } catch (InputException e) {
      assertThat(e.getMessage()).containsPattern("not a list of nodes|no node|backwards");
    }
  }

  @Property(seed = "3", tries = 60)
  void anyTransactionSurvivesAFeatureFile(@ForAll @StringLength(max = 20) String tx) {
    String step = "node 1 submits " + Text.quote(tx) + " at 0 s";
    FeatureFile file = FeatureReader.parse("f", "Feature: f\nScenario: s\nWhen  " + step + " \n");
    assertThat(file.scenarios().get(0).getSteps().get(0).getText()).isEqualTo(step);
  }

  @Property(seed = "4")
  void aFeatureWithAnyPartCutOutIsReadOrRefusedAtALine(
      @ForAll @IntRange(max = 90) int from, @ForAll @IntRange(max = 40) int length) {
    StringBuilder text =
        new StringBuilder(
            "@a\nFeature: f\nScenario Outline: s\nGiven nodes <n>\n\"\"\"\nx\n\"\"\"\nExamples:\n| n | m |\n| 1 | 2 |\n| 3 | 4 |\n");
    try {
      assertThat(FeatureReader.parse("f", text.delete(from, from + length).toString()).scenarios())
          .isNotEmpty();
    } catch (InputException e) {
      assertThat(e).hasMessageMatching("(?s)f:\\d+: .+");
    }
  }
}
