package org.ripplespec.cli.internal;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** A search that finds nothing exits with 0 only if it could have found something. */
class UnearnedSearchTest {
  private static final Path PROGRAMS =
      Call.ROOT.resolve("conformance/cli/src/test/resources/failing-inputs/programs");
  private static final String NOTHING_FINAL = "no verdict: no node under test fully validated";

  @TempDir Path folder;

  private static Call explore(String flags, String... more) {
    Stream<String> words = Stream.of(("explore --crypto=ideal --threads=1 " + flags).split(" "));
    return Call.of(Stream.concat(words, Stream.of(more)).toArray(String[]::new));
  }

  private static String exec(String program) {
    String node = Call.javaScriptNode().get(0);
    return "--exec=" + Call.shell(List.of(node, PROGRAMS.resolve(program).toString()));
  }

  private String accept(String entries) throws IOException {
    String text = "ripple-spec accepted differences, version 1\n" + entries.replace(';', '\n');
    return "--accept=" + Files.writeString(folder.resolve("known.txt"), text);
  }

  @ParameterizedTest
  @CsvSource({
    "fork, idle.mjs",
    "integrity, idle.mjs",
    "total-order, idle.mjs",
    "agreement --keep-going, idle.mjs",
    "fork --byzantine=1, idle.mjs",
    "fork, null-effects.mjs"
  })
  void anIdleNodeGetsNoVerdict(String goal, String program) {
    Call call = explore("--profile=rippled-3.0 --runs=5 --find=" + goal, exec(program));

    call.wasRefused(NOTHING_FINAL);
    assertThat(call.out()).startsWith("Made 5 runs").doesNotContain("Did not find");
  }

  @ParameterizedTest
  @ValueSource(strings = {"--find=any", "--find=validity", "--against-reference"})
  void anIdleNodeIsFoundOut(String goal) {
    Call call = explore("--profile=rippled-3.0 --runs=20 " + goal, exec("idle.mjs"));

    assertThat(call.status()).as(call.err()).isEqualTo(Exit.FOUND);
  }

  @Test
  void aNodeThatExecutesNothingGetsNoVerdictOnExecutions() throws IOException {
    String jar =
        "--jar=" + NodeJars.with(folder, "effects.removeIf(Effect.Execute.class::isInstance);");

    for (String goal : List.of("integrity", "total-order", "agreement")) {
      explore("--runs=5 --find=" + goal, jar).wasRefused("no correct node executed a transaction");
    }
  }

  @Test
  void acceptingEverythingComparesNothing() {
    String all = "--accept=" + PROGRAMS.resolve("accept-all.txt");

    Call call =
        explore("--profile=rippled-3.0 --against-reference --runs=10", exec("idle.mjs"), all);

    call.wasRefused("no verdict: under a quarter of the events were compared");
    assertThat(call.out())
        .containsPattern("\n  0 of [1-9][\\d,]+ events compared with the reference");
  }

  @Test
  void acceptingThatNothingBecomesFinalGivesNoVerdict() throws IOException {
    String jar =
        NodeJars.with(folder, "effects.removeIf(Effect.FullyValidated.class::isInstance);");

    explore(
            "--against-reference --runs=20 --jar",
            jar,
            accept("difference: fullyValidated is missing;reason: r"))
        .wasRefused(NOTHING_FINAL);
  }

  @Test
  void aFaithfulNodeHasEveryEventCompared() throws IOException {
    Call call = explore("--against-reference --runs=20 --jar", NodeJars.with(folder, ""));

    assertThat(call.status()).isZero();
    assertThat(call.out()).containsPattern("\n  ([1-9][\\d,]+) of \\1 events compared");
  }

  @Test
  void stoppingTheComparisonExcusesNoFork() throws IOException {
    String takesWhatItSignsAsFinal =
        """
        for (Effect effect : made.effects())
          if (effect instanceof Effect.Broadcast sent && sent.message() instanceof Validation own)
            effects.add(new Effect.FullyValidated(own.ledger()));
        """;
    String jar = NodeJars.with(folder, takesWhatItSignsAsFinal);

    Call call =
        explore(
            "--against-reference --nodes=5 --byzantine=0 --runs=50 --jar",
            jar,
            accept("after: start;reason: r"));

    assertThat(call.status()).as(call.err()).isEqualTo(Exit.FOUND);
    assertThat(call.out()).contains("Then the ledger has forked", "The reference is safe");
  }
}
