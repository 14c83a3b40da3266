package org.ripplespec.analyze.internal.read;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.ripplespec.analyze.internal.Fixtures.assertRefused;
import static org.ripplespec.analyze.internal.Fixtures.key;
import static org.ripplespec.analyze.internal.Fixtures.read;

import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.Chars;
import net.jqwik.api.constraints.IntRange;
import net.jqwik.api.constraints.StringLength;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;
import org.ripplespec.analyze.internal.Fixtures;
import org.ripplespec.analyze.internal.lists.ListFormat;
import org.ripplespec.analyze.internal.lists.Quorum;
import org.ripplespec.analyze.internal.lists.TrustList;
import org.ripplespec.support.internal.InputException;

class ListReaderTest {
  /** ONE and TWO stand for keys. */
  static Stream<Arguments> spellingsOfOneList() {
    return Stream.of(
        Arguments.of(ListFormat.KEYS, "# mine\n  ONE first\n\n\u00a0TWO,second\t\n"),
        Arguments.of(ListFormat.KEYS, "[\n\"ONE\", \"TWO\"]"),
        Arguments.of(
            ListFormat.CONFIG, "[server]\nx\n[validators] # mine\nONE # a\n#c\nTWO b\n[ips]\nx"),
        Arguments.of(ListFormat.CONFIG, "[validator_keys]\nTWO\n[validators]\nONE\n"),
        Arguments.of(
            ListFormat.YAML, "nodes:\n  - id: ONE\n    name: a\n  - {name: b, id: 'TWO'}\n"),
        Arguments.of(ListFormat.YAML, "---\n# mine\nnodes:\n- id:\u00a0ONE\n- id: TWO\n"),
        Arguments.of(ListFormat.REPLY, "{\"trusted_validator_keys\": [\"ONE\", \"TWO\"]}"),
        Arguments.of(
            ListFormat.REPLY,
            """
            Loading: "/etc/rippled.cfg"
            2030-Jan-01 00:00:00.0 UTC HTTPClient:NFO Connecting to 127.0.0.1:5005

            {"result": {"local_static_keys": ["ONE"], "validation_quorum": 2,
              "trusted_validator_keys": ["ONE", "TWO"]}}"""));
  }

  @ParameterizedTest
  @MethodSource("spellingsOfOneList")
  void readsEachFormatInAnyEncoding(ListFormat format, String text, @TempDir Path folder)
      throws IOException {
    Path file = folder.resolve("list");
    for (String charset : List.of("UTF-8", "UTF-16LE", "UTF-16BE")) {
      for (String lineEnd : List.of("\n", "\r\n", "\r")) {
        Files.writeString(
            file, "\uFEFF" + withKeys(text).replace("\n", lineEnd), Charset.forName(charset));
        TrustList list = Fixtures.readFile(file);
        assertThat(list.format()).isEqualTo(format);
        assertThat(list.keys()).containsExactly(key(1), key(2));
        assertThat(list.warnings())
            .allMatch(
                warning -> format == ListFormat.CONFIG && warning.contains(": rippled would "));
      }
    }
  }

  @Property(seed = "6", tries = 500)
  void aDamagedFileIsReadOrRefusedButNeverCrashes(
      @ForAll @IntRange(max = 7) int sample,
      @ForAll @IntRange(max = 999) int position,
      @ForAll @IntRange(max = 5) int removed,
      @ForAll
          @StringLength(max = 4)
          @Chars({'[', ']', '{', '"', '#', ':', '-', '&', '*', '!', '\\', '\n', ' ', ',', '\u001b'})
          String inserted) {
    String text = withKeys((String) spellingsOfOneList().toList().get(sample).get()[1]);
    int at = position % text.length();
    try {
      TrustList list = read(new StringBuilder(text).replace(at, at + removed, inserted));
      assertThat(list.keys()).isNotEmpty();
    } catch (InputException e) {
      assertThat(e.getMessage()).startsWith("list").doesNotContain("\n", "\u001b", "Exception");
    }
  }

  static Stream<Arguments> badFiles() {
    return Stream.of(
        Arguments.of("\n<!DOCTYPE html>\n<h1>502</h1>", "list:2: is an HTML or XML page"),
        Arguments.of("# nothing\n", "list: the list is empty"),
        Arguments.of("[validators]\n# nothing", "list: the list is empty"),
        Arguments.of("nodes:\n", "list: the list is empty"),
        Arguments.of("[]", "list: the list is empty"),
        Arguments.of("{\"result\": {\"trusted_validator_keys\": []}}", "list: the list is empty"),
        Arguments.of("ONE\nTWO0", "list:2: \"ED00000002...\" is not a public key: expected 52"),
        Arguments.of("ONE, TWO", "list:1: the line holds more than one key"),
        Arguments.of("ONE\n[validators]\nTWO", "list:1: the key is in no section"),
        Arguments.of("nodes:\n- id: ONE\n- name: b", "list:3: the node has no id"),
        Arguments.of("nodes:\n- id: ONE\n  id: TWO", "list:3: \"id\" is given twice"),
        Arguments.of("nodes:\n- id: ONE\n id: TWO", "list:3: not valid YAML"),
        Arguments.of("nodes: 3", "list:1: \"nodes\" is not a list"),
        Arguments.of("404 Not Found", "list:1: is not a validator list: expected a key"),
        Arguments.of("{\"a\": 1,}", "list:1: not valid JSON: Unexpected character ('}')"),
        Arguments.of("name: x", "list: is not a validator list"),
        Arguments.of("site:\n  source: salt://x", "list: is a deployment file"),
        Arguments.of("{\"a\": 1}", "list: is JSON but not a validator list"),
        Arguments.of("{\"blob\": 1,\n\"blob\": 2}", "list:2: not valid JSON: Duplicate"),
        Arguments.of("[\"ONE\"]\n[\"TWO\"]", "list:2: more text follows the JSON"),
        Arguments.of("{\"result\": {\"error\": \"noPermission\"}}", "list: is a server's error"));
  }

  @ParameterizedTest
  @MethodSource("badFiles")
  void namesTheFileAndTheCause(String text, String message) {
    assertRefused(withKeys(text), message);
  }

  @Test
  void refusesWhatIsPastALimit(@TempDir Path folder) throws IOException {
    assertThatThrownBy(() -> read("[".repeat(100_000))).hasMessageContaining("nested deeper");
    assertRefused("nodes: " + "[".repeat(100_000), "list: the YAML is nested deeper");
    assertRefused("nodes: " + "x".repeat(300_000), "list: the YAML is longer than the limit");
    assertThat(read(Fixtures.plain(1, 1000)).size()).isEqualTo(1000);
    assertRefused(Fixtures.plain(1, 1001), "list: has more than the limit of 1,000 validators");
    Path big = Files.writeString(folder.resolve("big"), "#".repeat((4 << 20) + 1));
    assertThatThrownBy(() -> Fixtures.readFile(big)).hasMessageContaining("4 MiB");
    assertThatThrownBy(() -> new ListReader(Fixtures.NOW).readAll(Collections.nCopies(251, big)))
        .hasMessageContaining("limit of 250");
  }

  @Test
  void aRepeatedKeyCountsOnceWhateverItsSpelling() {
    TrustList list = read(key(1).base58() + " first name\n" + key(1).hex() + " second name");
    assertThat(list.labels()).isEqualTo(Map.of(key(1), "first name"));
    assertThat(list.size()).isEqualTo(1);
    assertThat(list.warnings())
        .containsExactly("list:2: " + key(1).base58() + " is repeated; it counts once");
  }

  @Test
  void refusesOnceWhatIsPastALimitOnAllFilesTogether(@TempDir Path folder) throws IOException {
    Path keys = Files.writeString(folder.resolve("keys"), Fixtures.plain(1, 1000));
    assertThat(new ListReader(Fixtures.NOW).readAll(Collections.nCopies(10, keys))).hasSize(10);
    assertThatThrownBy(() -> new ListReader(Fixtures.NOW).readAll(Collections.nCopies(30, keys)))
        .hasMessage("the files together hold more than the limit of 10,000 keys");
    Path padded =
        Files.writeString(folder.resolve("padded"), withKeys("ONE\n") + "#".repeat(4_000_000));
    assertThatThrownBy(() -> new ListReader(Fixtures.NOW).readAll(Collections.nCopies(8, padded)))
        .hasMessageEndingWith("limit of 32,000,000 characters");
  }

  @Test
  void usesAQuorumThatTheOperatorHasSet() {
    TrustList list = read(Fixtures.reply(1, 10, 0, 6));
    assertThat(list.failuresToHalt()).isEqualTo(5);
    assertThat(list.supposingNegativeUnl(2).quorum()).isEqualTo(new Quorum(10, 2, 6));
    assertThat(list.warnings()).singleElement().asString().contains("reports, 6", "rule gives 8");
  }

  @Test
  void aReportedNegativeUnlHoldsForTheOtherListsToo(@TempDir Path folder) throws IOException {
    Path reply = Files.writeString(folder.resolve("reply"), Fixtures.reply(1, 20, 5, 12));
    Path keys = Files.writeString(folder.resolve("keys"), Fixtures.plain(3, 22));
    TrustList other = new ListReader(Fixtures.NOW).readAll(List.of(reply, keys)).get(1);
    assertThat(other.quorum()).isEqualTo(new Quorum(20, 3, 14));
    assertThat(other.warnings()).singleElement().asString().contains("holds 3 validators");
  }

  @Test
  void aServerWithTooLargeANegativeUnlValidatesNothing() {
    assertThat(read(Fixtures.reply(1, 10, 5, 6)).validates()).isFalse();
  }

  @Test
  void tellsOfAServersExpiredList() {
    String reply =
        "{\"trusted_validator_keys\": [\"ONE\"], \"validator_list\": {\"status\": \"expired\"}}";
    assertThat(read(withKeys(reply)).warnings())
        .containsExactly("list: the server reports that its list has expired");
  }

  private static String withKeys(String text) {
    return text.replace("TWO", key(2).hex()).replace("ONE", key(1).base58());
  }
}
