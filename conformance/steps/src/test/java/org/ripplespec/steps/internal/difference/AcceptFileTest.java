package org.ripplespec.steps.internal.difference;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.cucumber.core.gherkin.Pickle;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Random;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.ripplespec.steps.internal.FeatureFile;
import org.ripplespec.steps.internal.Suite;
import org.ripplespec.steps.internal.difference.AcceptFile.Entry;
import org.ripplespec.support.internal.InputException;

class AcceptFileTest {
  private static final String HEADER = "ripple-spec accepted differences, version 1";

  private static String manualsExample() throws IOException {
    String page =
        Files.readString(Path.of(System.getProperty("project.root"), "docs/implementers.md"));
    int start = page.indexOf(HEADER);
    return page.substring(start, page.indexOf("```", start));
  }

  @Test
  void readsTheManualsExample() throws IOException {
    assertThat(AcceptFile.parse("f", manualsExample()))
        .containsExactly(
            new Entry(
                "f:4",
                "",
                "",
                "proposal(first).time differs on timeout",
                "",
                false,
                "Our clock counts whole seconds."),
            new Entry(
                "f:7",
                "",
                "",
                "validation is missing on timeout",
                "",
                true,
                "We wait for one more heartbeat before we sign, so all that follows comes later too."),
            new Entry("f:12", "", "", "", "trust", true, "We use a new list at once."),
            new Entry(
                "f:15",
                "Two UNLs that overlap by 60%",
                "attacks/1-seven-node-fork.feature",
                "",
                "",
                false,
                "We refuse such a UNL."));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          scenario: s                                   | f:1: the file must begin with
          ripple-spec accepted differences, version 2   | f:1: this version needs a later release
          H;scenario: s;scenario: t;reason: r           | f:2: the entry needs a reason
          H;reason: r                                   | f:2: an entry begins with
          H;scenario: s;reason: r;senario: t            | f:4: expected scenario:
          H;scenario: s;reason: r;reason: q             | f:4: the entry has reason: twice
          H;scenario:;reason: r                         | f:2: scenario: is empty
          H;difference: it is slow;reason: r            | f:2: copy the difference
          H;difference: the answer is missing;reason: r | f:2: copy the difference
          H;scenario: s;then: stop comparing            | f:3: only a difference takes then
          H;difference: validaton is missing;reason: r  | f:2: a difference begins with one of submit,
          H;difference: submit is extra on bot          | f:2: "on" takes one of start,
          H;difference: submit is extra at times        | f:2: copy the difference
          H;difference: submit is extra;then: go on     | f:3: only a difference takes then
          H;the reference: does nothing                 | f:2: expected scenario:
          H;x Name (a.feature:3)                        | f:2: the entry needs a reason
          H;after: lunch;reason: r                      | f:2: after: takes one of start, submission
          H;after: delivery;reason: r                   | f:2: after: takes one of
          H;difference: submit is extra;feature: f      | f:3: only a scenario takes feature
          """)
  void refusesAtTheLine(String lines, String cause) {
    assertThatThrownBy(() -> AcceptFile.parse("f", lines.replace("H", HEADER).replace(';', '\n')))
        .hasMessageStartingWith(cause);
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "Difference : SETTIMER(sweep) Is Missing On Boot.",
        "difference:\t“setTimer(sweep) is missing on boot”",
        "difference: `setTimer (\"sweep\") is missing on boot`  # since May",
        "    difference: setTimer(sweep) is missing on boot: only the reference sets the timer \"sweep\"",
        "difference: difference: setTimer(sweep) is missing on boot",
        "other difference: setTimer(sweep) is missing on boot: only the reference (node 1 at 0 s)",
        "later difference: setTimer(sweep) is missing on boot (node 1 at 0 s, on its start): only",
        "first difference: setTimer(sweep) is missing on boot (node 1 at 0 s, on its start)",
        "cause: setTimer(sweep) is missing on boot (node 1 at 0 s, on its start)",
        "  1,003 scenarios: setTimer(sweep) is missing on boot",
        "Fix first: setTimer(sweep) is missing on boot (3 scenarios)"
      })
  void readsADifferenceAsItIsTypedOrPasted(String line) {
    assertThat(AcceptFile.parse("f", HEADER + "\n" + line + "\nreason: r"))
        .extracting(Entry::kind)
        .containsExactly("setTimer(sweep) is missing on boot");
  }

  @Test
  void aPastedLineInAReasonStaysPartOfIt() {
    String text =
        HEADER
            + "\nafter: trust\nreason: See\nlater difference: submit is extra\nx S (a.feature:3)";
    assertThat(AcceptFile.parse("f", text))
        .extracting(Entry::reason)
        .containsExactly("See later difference: submit is extra x S (a.feature:3)");
  }

  @Test
  void noSpellingMakesOneBundledScenarioNameAnother() {
    for (FeatureFile feature : Suite.bundled().features()) {
      assertThat(feature.scenarios().stream().map(Pickle::getName).distinct().map(Typed::folded))
          .doesNotHaveDuplicates();
    }
  }

  @Property(seed = "2", tries = 300)
  void caseSpacesAndQuotesChangeNoEntry(@ForAll Random random) {
    String text =
        Stream.of(
                typed(HEADER, random),
                field("difference", "propose(first).closeTime differs on timeout", random),
                field("then", "stop comparing", random),
                "reason: r",
                field("after", "ledgerAcquired", random),
                "reason: r",
                field("scenario", "\"a\" beats \"b\"", random),
                field("feature", "rules/05.feature", random),
                "reason: r")
            .collect(Collectors.joining(random.nextBoolean() ? "\n" : "\n\n"));
    List<Entry> read = AcceptFile.parse("f", text);
    assertThat(read).extracting(Entry::stops).containsExactly(true, true, false);
    assertThat(
            read.get(0).covers(new Difference("propose(first).closeTime differs", "timeout", "")))
        .isTrue();
    assertThat(read.get(0).covers(new Difference("propose.closeTime differs", "timeout", "")))
        .isFalse();
    assertThat(read.get(1).after()).isEqualTo("ledgerAcquired");
    assertThat(Typed.namesScenario(read.get(2).scenario(), "\"a\" beats \"b\"")).isTrue();
    assertThat(read.get(2).feature()).isEqualToIgnoringCase("rules/05.feature");
  }

  private static String field(String key, String value, Random random) {
    String[] quotes =
        List.of(",", "\",\"", "','", "“,”", "`,`").get(random.nextInt(5)).split(",", -1);
    String colon = List.of(":", ": ", " : ").get(random.nextInt(3));
    return typed(" " + key + colon + quotes[0] + value + quotes[1] + " ", random);
  }

  private static String typed(String text, Random random) {
    StringBuilder result = new StringBuilder();
    for (char c : text.toCharArray()) {
      if (c == ' ') {
        result.append(List.of(" ", "  ", "\t", Character.toString(0xA0)).get(random.nextInt(4)));
      } else {
        result.append(random.nextBoolean() ? Character.toUpperCase(c) : Character.toLowerCase(c));
      }
    }
    return result.toString();
  }

  @Property(seed = "1", tries = 300)
  void aFileWithAnyPartCutOutIsReadOrRefusedAtALine(
      @ForAll @IntRange(max = 430) int from, @ForAll @IntRange(max = 60) int length)
      throws IOException {
    String text = new StringBuilder(manualsExample()).delete(from, from + length).toString();
    try {
      assertThat(AcceptFile.parse("f", text))
          .allMatch(
              one ->
                  !one.reason().isEmpty()
                      && Stream.of(one.kind(), one.scenario(), one.after())
                              .filter(String::isEmpty)
                              .count()
                          == 2);
    } catch (InputException e) {
      assertThat(e).hasMessageMatching("f:\\d+: .+");
    }
  }
}
