package org.ripplespec.servers.internal;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.catchThrowable;

import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.Chars;
import net.jqwik.api.constraints.IntRange;
import net.jqwik.api.constraints.StringLength;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.ripplespec.api.NodeId;
import org.ripplespec.support.internal.InputException;

class KindTest {
  private static final String GOOD = Fixtures.kind("toy", "5 s");

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '`',
      textBlock =
          """
          version = 1       | version = 2        | 1: "version" must be 1
          version = 1       | ``                 | 1: "version" is missing
          name = "toy"      | name = " "         | 2: "name" must have 1 to 80
          name = "toy"      | name\u00a0= "toy"  | 2: this is not TOML: it has a no-break space
          memory_mb = 50    | memory_mb = "50"   | 3: "memory_mb" must be a whole number
          memory_mb = 50    | memory_mb = 0      | 3: "memory_mb" must be from 1
          memory_mb = 50    | memory = 50        | 3: "memory" is not a key here
          memory_mb = 50    | memory_mb = = 5    | 3: this is not TOML
          "stand-in version"| ``                 | 5: "says" must give
          ["--start"]       | "--start"          | 6: "start" must be a list
          --load            | {{load}}           | 7: {{load}} is not a tag here
          "5 s"             | 5                  | 10: "5" is not a time
          "5 s"             | "0 s"              | 10: "answer" must be more than 0
          "stand-in.cfg"    | "../stand-in.cfg"  | 15: "../stand-in.cfg" must be a plain name
          "stand-in.cfg"    | "/stand-in.cfg"    | 15: "/stand-in.cfg" must be a plain name
          "stand-in.cfg"    | stand-in.cfg       | 15: "stand-in" must be text; put
          "stand-in.cfg"    | "server.log"       | 15: "server.log" is a file that the kit writes
          {{ws_port}}       | {{seed}}           | 18: {{seed}} is not a tag here
          {{/peers}}        | ``                 | 21: {{#peers}} is never closed
          {{/validator}}    | ``                 | 20: {{#unl}} is not a tag here
          {{#peers}}{{port}} {{/peers}} | ``     | 14: nothing uses {{#peers}}
          """)
  void aMistakeIsToldByItsLine(String right, String wrong, String message) {
    assertThatThrownBy(() -> KindReader.read("k.toml", GOOD.replace(right, wrong)))
        .isInstanceOf(InputException.class)
        .hasMessageStartingWith("k.toml:" + message);
  }

  @Property(seed = "24")
  void anyEditGivesAKindOrAMessageWithALine(
      @ForAll @IntRange(max = 380) int at,
      @ForAll @IntRange(max = 12) int cut,
      @ForAll
          @Chars({
            '"', '\'', '[', ']', '{', '}', '#', '/', '=', '.', '\n', '\\', '1', '-', 'e', ':'
          })
          @StringLength(max = 6)
          String added) {
    int start = Math.min(at, GOOD.length());
    String edited =
        GOOD.substring(0, start) + added + GOOD.substring(Math.min(start + cut, GOOD.length()));
    Throwable thrown = catchThrowable(() -> KindReader.read("k.toml", edited));
    if (thrown != null) {
      assertThat(thrown)
          .isInstanceOf(InputException.class)
          .hasMessageMatching("(?s)k\\.toml:\\d+: .+");
    }
  }

  @ParameterizedTest
  @ValueSource(strings = {"UTF-8", "UTF-16LE", "UTF-16BE"})
  void aFileFromWindowsIsTheSameKind(String charset, @TempDir Path folder) throws IOException {
    Path file = folder.resolve("k.toml");
    Files.writeString(file, "\ufeff" + GOOD.replace("\n", "\r\n"), Charset.forName(charset));
    assertThat(Kind.named(file.toString())).isEqualTo(KindReader.read("k", GOOD));
  }

  @Test
  void aSectionIsWrittenForEachRowAndLeavesNoEmptyLines() {
    Template template =
        new Template(
            "a\n{{#unl}}\n{{key}} {{ws_port}}\n{{/unl}}\n{{#validator}}\nv\n{{/validator}}\nz");
    List<Map<String, String>> rows = List.of(Map.of("key", "$1"), Map.of("key", "\\"));
    assertThat(template.fill(new Template.Values(Map.of("ws_port", "7"), Map.of("unl", rows))))
        .isEqualTo("a\n$1 7\n\\ 7\nz");
  }

  @ParameterizedTest
  @ValueSource(strings = {"rippled", "xrpld", "go-xrpl"})
  void aBundledKindNamesNoHostButLoopback(String name) {
    String text =
        Kind.named(name).files().values().stream()
            .map(Template::text)
            .collect(Collectors.joining())
            .replaceAll("(?m)^#.*", "");
    assertThat(
            Pattern.compile("[\\w-]+(\\.[\\w-]+)+").matcher(text).results().map(MatchResult::group))
        .contains("127.0.0.1")
        .isSubsetOf("127.0.0.1", "debug.log", "validators.txt");
    assertThat(text)
        .containsPattern("ips_fixed\\W+#peers")
        .doesNotContain("validator_list", "sntp");
    assertThat(text.split("(?m)^ip ?= ?\"?127.0.0.1")).hasSameSizeAs(text.split("(?m)^port ?="));
  }

  @Test
  void keysAreThoseThatRippledDerives() {
    ValidatorKey key = ValidatorKey.of("masterpassphrase");
    assertThat(key.seed()).isEqualTo("snoPBrXtMeMyMHUVTgbuqAfg1SUTb");
    assertThat(key.key()).isEqualTo("n94a1u4jAz288pZLtw6yFWVbi89YamiC6JBXPVUj5zmExe5fTVg9");
    assertThat(Account.GENESIS.address().value()).isEqualTo("rHb9CJAWyB4rj91VRWn96DkukG4bwdtyTh");
    assertThat(ValidatorKey.of(1, NodeId.of(1))).isNotEqualTo(ValidatorKey.of(2, NodeId.of(1)));
  }

  @Test
  void aLongTextFitsInAMemo() {
    String blob = Account.of(0, "long").send("\uD83D\uDE00".repeat(5_000), 1).blob();
    assertThat(blob.length() / 2).isBetween(800, 1_100);
  }
}
