package org.ripplespec.steps.internal.difference;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.stream.Stream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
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
          H;after: lunch;reason: r                      | f:2: after: takes one of start, submission
          H;after: delivery;reason: r                   | f:2: after: takes one of
          H;difference: a is extra;feature: f           | f:3: only a scenario takes feature
          """)
  void refusesAtTheLine(String lines, String cause) {
    assertThatThrownBy(() -> AcceptFile.parse("f", lines.replace("H", HEADER).replace(';', '\n')))
        .hasMessageStartingWith(cause);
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
