package org.ripplespec.cli.internal;

import static org.assertj.core.api.Assertions.assertThat;

import io.cucumber.core.gherkin.Pickle;
import io.cucumber.plugin.event.DataTableArgument;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.ripplespec.api.Profile;
import org.ripplespec.steps.internal.FeatureFile;
import org.ripplespec.steps.internal.Suite;

/** Runs the releases' own copies of the suite, so that the bundled one is free to change. */
class ReleasedSuiteTest {
  @TempDir static Path first;
  @TempDir static Path second;
  @TempDir Path traces;

  @BeforeAll
  static void unpack() throws IOException {
    Stored.unpack(Stored.FIRST.resolve("features.zip"), first);
    Stored.unpack(Stored.SECOND.resolve("features.zip"), second);
  }

  @Test
  void underPaperEveryScenarioGivesTheTraceThatItGave() throws Exception {
    assertSameTraces(Profile.PAPER, List.of(second.toString()));
  }

  @Test
  void underRippledEveryScenarioGivesTheTraceThatItGave() throws Exception {
    assertSameTraces(Profile.RIPPLED, List.of(second.toString()));
  }

  /**
   * The reference fails nothing, so the run names each entry of an accept file that it has read.
   */
  @Test
  void underRippled3EveryScenarioGivesTheTraceThatItGave(@TempDir Path examples) throws Exception {
    Stored.unpack(Stored.SECOND.resolve("examples.zip"), examples);
    Path accepted = examples.resolve("accept/go-xrpl.txt");
    Call call =
        assertSameTraces(Profile.RIPPLED_3_0, List.of(second.toString(), "--accept=" + accepted));
    ReleasedExamplesTest.assertNamesEveryEntry(call, accepted);
  }

  private Call assertSameTraces(Profile profile, List<String> args) throws Exception {
    List<String> stored = digests(Stored.SECOND, profile);
    Call call = verify(profile, args);
    assertThat(call.passed()).isEqualTo(stored.size());
    assertAllWrittenAreAmong(stored, stored.size());
    return call;
  }

  /**
   * A scenario that the second release kept, steps and trace alike, has run above. Even so, one of
   * each file runs here, to show that the file still opens.
   */
  @ParameterizedTest
  @EnumSource(names = {"PAPER", "RIPPLED"})
  void soDoesEveryScenarioOfTheFirstRelease(Profile profile) throws Exception {
    List<String> stored = digests(Stored.FIRST, profile);
    assertThat(digests(Stored.SECOND, profile)).containsAll(stored);
    Set<List<Object>> kept = new HashSet<>();
    for (FeatureFile file : features(second, profile)) {
      file.scenarios().forEach(scenario -> kept.add(text(file, scenario)));
    }
    List<String> places = new ArrayList<>();
    int scenarios = 0;
    for (FeatureFile file : features(first, profile)) {
      scenarios += file.scenarios().size();
      file.scenarios().stream()
          .filter(one -> one == file.scenarios().get(0) || !kept.contains(text(file, one)))
          .forEach(one -> places.add(file.path() + ":" + one.getLocation().getLine()));
    }
    assertThat(scenarios).isEqualTo(stored.size());
    assertThat(verify(profile, places).passed()).isEqualTo(places.size());
    assertAllWrittenAreAmong(stored, places.size());
  }

  private void assertAllWrittenAreAmong(List<String> stored, int count) throws Exception {
    List<String> written = Stored.digests(traces);
    assertThat(written.stream().filter(line -> !stored.contains(line)))
        .as("traces that differ from the release's")
        .isEmpty();
    assertThat(written.size()).isEqualTo(count);
  }

  private static List<FeatureFile> features(Path folder, Profile profile) {
    return Suite.named(List.of(folder.toString())).select(profile, "");
  }

  private static List<Object> text(FeatureFile file, Pickle scenario) {
    List<Object> parts = new ArrayList<>(List.of(file.title(), scenario.getName()));
    for (var step : scenario.getSteps()) {
      parts.add(step.getKeyword() + step.getText());
      if (step.getArgument() instanceof DataTableArgument table) {
        parts.add(table.cells());
      }
    }
    return parts;
  }

  private static List<String> digests(Path release, Profile profile) throws IOException {
    return Files.readAllLines(release.resolve(profile + ".sha256"));
  }

  private Call verify(Profile profile, List<String> args) {
    Stream<String> command = Stream.of("verify", "--profile=" + profile, "--trace=" + traces);
    return Call.of(Stream.concat(command, args.stream()).toArray(String[]::new));
  }
}
