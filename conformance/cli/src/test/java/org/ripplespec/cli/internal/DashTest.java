package org.ripplespec.cli.internal;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.ripplespec.steps.internal.FeatureReader;
import org.ripplespec.support.internal.StepsVersion;

/** An output that is called "-" is standard output, and never a file of that name. */
class DashTest {
  @AfterEach
  void noFileIsCalledSo() {
    assertThat(Path.of("-")).doesNotExist();
  }

  @ParameterizedTest
  @ValueSource(
      strings = {"explore --find fork --out -", "analyze --n 3 --f 1 --cross 1 --witness -"})
  void aFeatureGoesToStandardOutputAlone(String words) {
    Call call = Call.of(words.split(" "));

    assertThat(call.out()).startsWith(StepsVersion.LINE);
    assertThat(FeatureReader.parse("out.feature", call.out()).scenarios()).isNotEmpty();
    assertThat(call.err()).contains("fork");
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "verify --report -",
        "verify --trace -",
        "explore --report -",
        "audit --report -",
        "vectors --out -"
      })
  void aFolderIsRefused(String words) {
    Call.of(words.split(" ")).wasRefused("-: a folder cannot go to standard output");
  }

  @Test
  void analyzeRefusesAFolderAndTwoOutputsAtOnce() {
    String list = Call.EXAMPLES.resolve("lists/alpha.json").toString();

    Call.of("analyze", list, "--report", "-").wasRefused("a folder cannot go to standard output");
    Call.of("analyze", list, "--json", "--witness", "-").wasRefused("cannot share standard output");
  }
}
