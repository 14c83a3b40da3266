package org.ripplespec.judge.internal;

import static java.nio.charset.StandardCharsets.UTF_16;
import static java.nio.charset.StandardCharsets.UTF_16LE;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import java.util.zip.GZIPOutputStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.ripplespec.support.internal.InputException;

/** The list is validators 1-5, so the quorum is 4. */
class JudgementTest {
  @TempDir Path folder;
  private final List<String> lines = new ArrayList<>();

  private void sign(long number, char branch, int... validators) {
    Arrays.stream(validators)
        .forEach(one -> lines.add(SampleStream.line(one, number, branch, true)));
  }

  private void healthy(int first, int last) {
    IntStream.rangeClosed(first, last).forEach(number -> sign(number, 'A', 1, 2, 3, 4, 5));
  }

  private Path list(int first, int last) throws IOException {
    return Files.writeString(folder.resolve("list-" + first), SampleStream.list(first, last));
  }

  private Judgement judge(byte[] bytes) throws IOException {
    return new Judgement(
        List.of(Files.write(folder.resolve("stream"), bytes)), List.of(list(1, 5)));
  }

  private byte[] text() {
    return (String.join("\n", lines) + "\n").getBytes(UTF_8);
  }

  private JsonNode json() throws IOException {
    return new ObjectMapper().readTree(judge(text()).json());
  }

  @Test
  void aQuorumIsFourFullValidationsOfListedValidators() throws IOException {
    sign(1, 'A', 1, 2, 3, 3, 6);
    lines.add(SampleStream.line(4, 1, 'A', false));
    assertThat(judge(text()).outcome()).isEqualTo(Outcome.NO_QUORUM);
    sign(1, 'A', 5);
    assertThat(judge(text()).outcome()).isEqualTo(Outcome.NOTHING_SEEN);
    assertThat(json().get("lines"))
        .hasToString(
            "{\"checked\":0,\"onTrust\":5,\"rejected\":0,\"repeats\":1,\"unlisted\":1,\"otherMessages\":0}");
  }

  @Test
  void signingTwoLedgersIsFoundAndTwoQuorumsAreAFork() throws IOException {
    sign(7, 'A', 1, 2, 3, 4);
    sign(7, 'B', 3, 4, 5);
    assertThat(judge(text()).outcome()).isEqualTo(Outcome.VIOLATED);
    assertThat(json().get("forks")).isEmpty();
    assertThat(json().get("doubleSignings").findValuesAsText("validator"))
        .containsExactlyInAnyOrder(SampleStream.key(3).base58(), SampleStream.key(4).base58());
    sign(7, 'B', 2);
    assertThat(json().at("/forks/0/number").asInt()).isEqualTo(7);
    assertThat(json().at("/forks/0/ledgers")).hasSize(2);
  }

  @Test
  void twoListsCanForkThoughNobodySignsTwice() throws IOException {
    sign(7, 'A', 1, 2, 3, 4);
    sign(7, 'B', 5, 6, 7, 8);
    assertThat(judge(text()).outcome()).isEqualTo(Outcome.NOTHING_SEEN);
    Judgement both =
        new Judgement(List.of(folder.resolve("stream")), List.of(list(1, 5), list(4, 8)));
    assertThat(both.outcome()).isEqualTo(Outcome.VIOLATED);
    assertThat(both.lines()).last().asString().contains("a fork at 1 number");
  }

  @ParameterizedTest
  @CsvSource({"12,0", "13,1"})
  void aHaltIsOverThirtySecondsWithoutAQuorum(int next, int halts) throws IOException {
    healthy(1, 2);
    IntStream.range(3, next).forEach(number -> sign(number, 'A', 1, 2, 3));
    healthy(next, next);
    assertThat(json().get("halts"))
        .hasSize(halts)
        .allMatch(halt -> !halt.get("unrecorded").asBoolean());
    assertThat(judge(text()).outcome()).isEqualTo(Outcome.NOTHING_SEEN);
  }

  @Test
  void aHaltMayOpenOrCloseTheRecordingOrBeAHoleInIt() throws IOException {
    sign(1, 'A', 1, 2);
    healthy(20, 20);
    healthy(40, 40);
    sign(60, 'A', 1);
    assertThat(json().get("halts")).as("one late clock makes no halt").hasSize(2);
    sign(60, 'A', 2);
    assertThat(json().get("halts"))
        .map(
            halt ->
                halt.get("after")
                    + "-"
                    + halt.get("next")
                    + " "
                    + halt.get("seconds")
                    + " "
                    + halt.get("unrecorded"))
        .containsExactly("null-20 57 false", "20-40 60 true", "40-null 60 false");
  }

  @Test
  void agreementCountsOnlyNumbersWithAQuorum() throws IOException {
    healthy(1, 1);
    IntStream.rangeClosed(2, 4).forEach(number -> sign(number, 'A', 1, 2, 3, 4));
    sign(2, 'B', 5);
    lines.add(SampleStream.line(5, 3, 'A', false));
    sign(5, 'A', 5);
    assertThat(json().at("/validators/4").toString())
        .endsWith("\"agreed\":1,\"disagreed\":1,\"partial\":1,\"missed\":1}");
  }

  @Test
  void aLineWhoseDataDoesNotBearItOutIsRejected() throws IOException {
    IntStream.rangeClosed(1, 4)
        .forEach(one -> lines.add(SampleStream.signedLine(one, 1, 'A', true, one)));
    lines.add(SampleStream.signedLine(1, 1, 'B', true, 2));
    lines.add(
        SampleStream.signedLine(2, 2, 'B', true, 2)
            .replace("\"ledger_index\":\"2\"", "\"ledger_index\":1"));
    lines.add(
        SampleStream.signedLine(5, 1, 'A', false, 5).replace("\"full\":false", "\"full\":true"));
    lines.add(SampleStream.line(3, 1, 'B', true).replace("{", "{\"data\":\"22zz\","));
    Judgement judgement = judge(text());
    assertThat(judgement.outcome()).isEqualTo(Outcome.NOTHING_SEEN);
    assertThat(judgement.lines())
        .contains(
            "8 lines: 4 with a signature that was checked; 0 taken on trust, with no signature to check; 4 rejected");
    assertThat(judgement.warnings())
        .map(warning -> warning.replaceFirst(".*stream:(.*), so.*", "$1"))
        .containsExactly(
            "5: the signature is wrong",
            "6: the line differs from its signed data",
            "7: the line differs from its signed data",
            "8: the data is no signed validation");
  }

  @Test
  void aSigningKeyCountsForItsMasterKeyAndTheOutputSaysSo() throws IOException {
    sign(1, 'A', 1, 2, 3);
    lines.add(
        SampleStream.line(9, 1, 'A', true)
            .replace("{", "{\"master_key\":\"" + SampleStream.key(4).base58() + "\","));
    assertThat(judge(text()).outcome()).isEqualTo(Outcome.NOTHING_SEEN);
    assertThat(judge(text()).lines()).anyMatch(line -> line.contains("master_key"));
  }

  @Test
  void howTheFileWasSavedMakesNoDifference() throws IOException {
    healthy(1, 3);
    lines.add(3, "{\"type\":\"ledgerClosed\",\"ledger_index\":1}");
    String clean = judge(text()).json();
    for (byte[] saved :
        List.of(
            gzip(text()),
            ("\uFEFF" + String.join(" \r\n\r\n< ", lines)).getBytes(UTF_8),
            String.join("\r", lines).getBytes(UTF_16),
            gzip(("\uFEFF" + String.join("\r\n", lines)).getBytes(UTF_16LE)))) {
      assertThat(judge(saved).json()).isEqualTo(clean);
    }
  }

  @Test
  void aRecordingMayBeCutAnywhere() throws IOException {
    healthy(1, 40);
    Random random = new Random(24);
    for (byte[] whole : List.of(text(), gzip(text()))) {
      for (int i = 0; i < 25; i++) {
        Judgement cut =
            judge(Arrays.copyOf(whole, whole.length / 2 + random.nextInt(whole.length / 2)));
        assertThat(cut.outcome()).isEqualTo(Outcome.NOTHING_SEEN);
        assertThat(cut.warnings()).singleElement().asString().contains("cut short");
      }
    }
  }

  @Test
  void aDamagedByteIsRefusedWithItsLineOrFramesNobody() throws IOException {
    IntStream.rangeClosed(1, 5)
        .forEach(one -> lines.add(SampleStream.signedLine(one, 1, 'A', true, one)));
    lines.addAll(List.copyOf(lines));
    Random random = new Random(24);
    for (int i = 0; i < 200; i++) {
      byte[] damaged = text();
      damaged[4 + random.nextInt(damaged.length - 4)] =
          (byte) "0A\"{}:,\n x\\".charAt(random.nextInt(11));
      try {
        assertThat(judge(damaged).outcome()).isEqualTo(Outcome.NOTHING_SEEN);
      } catch (InputException refusal) {
        assertThat(refusal).hasMessageMatching(".*stream:\\d+: .*");
      }
    }
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          "ledger_index":"1"  | "ledger_index":-1 | stream:2: ledger_index must be a whole number from 0
          "full":true,        | ''                | stream:2: full is missing
          "ledger_hash":"AA   | "ledger_hash":"   | stream:2: ledger_hash must be 64 hexadecimal digits
          }                   | ''                | stream:2: this is no JSON object
          """)
  void aBrokenLineInTheMiddleIsRefused(String part, String instead, String message) {
    healthy(1, 1);
    lines.set(1, lines.get(1).replace(part, instead));
    assertThatThrownBy(() -> judge(text()))
        .isInstanceOf(InputException.class)
        .hasMessageContaining(message);
  }

  @Test
  void aLinePastTheLimitIsRefused() {
    lines.add("{" + " ".repeat(17 << 20) + "}");
    assertThatThrownBy(() -> judge(text()))
        .hasMessageEndingWith("stream:1: the limit for a line is 16 MiB");
  }

  @Test
  void aNameStaysTextOnThePage() throws IOException {
    healthy(1, 1);
    Path named =
        Files.writeString(
            folder.resolve("named"), SampleStream.list(1, 5).replaceFirst("\n", " # <b>one\n"));
    String page =
        new Judgement(List.of(Files.write(folder.resolve("stream"), text())), List.of(named))
            .page();
    assertThat(page).contains("&lt;b&gt;one", "100.0%").doesNotContain("<b>");
  }

  private static byte[] gzip(byte[] bytes) throws IOException {
    ByteArrayOutputStream zipped = new ByteArrayOutputStream();
    try (OutputStream out = new GZIPOutputStream(zipped)) {
      out.write(bytes);
    }
    return zipped.toByteArray();
  }
}
