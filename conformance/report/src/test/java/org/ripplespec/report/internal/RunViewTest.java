package org.ripplespec.report.internal;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import org.jsoup.Jsoup;
import org.junit.jupiter.api.Test;
import org.ripplespec.api.Profile;
import org.ripplespec.core.Reference;
import org.ripplespec.report.internal.run.RunView;
import org.ripplespec.simulator.internal.check.Judge;
import org.ripplespec.steps.internal.ScenarioResult;

class RunViewTest {
  private static RunView view(String steps) {
    ScenarioResult result = Reports.run(Reports.REFERENCE, steps);
    assertThat(result.message()).isEmpty();
    return RunView.of(result);
  }

  private static List<String> sentences(RunView view) {
    return view.story().stream().flatMap(told -> told.sentences().stream()).toList();
  }

  private static List<String> texts(String svg) {
    return Jsoup.parse(svg).select("text").eachText();
  }

  @Test
  void nodesThatActAlikeShareALane() {
    RunView view =
        view(
            "the attack of section 4.2 with n = 20, f = 4 and cross = 5;the network runs until 12 s");
    assertThat(view.rows())
        .extracting(RunView.Row::name)
        .containsExactly("Nodes 1-20", "Nodes 21-24", "Nodes 21-24", "Nodes 25-44");
    assertThat(view.omissions()).anyMatch(note -> note.contains("share a lane"));
    assertThat(sentences(view)).anyMatch(sentence -> sentence.contains("signed by 24 of 29"));
  }

  @Test
  void lanesThatDoNotFitAreNamed() {
    String starts =
        IntStream.rangeClosed(1, 15)
            .mapToObj(node -> "node " + node + " starts at " + node + " ms;")
            .collect(Collectors.joining());
    RunView view = view("nodes 1-15;" + starts + "the network runs until 20 s");
    assertThat(view.rows()).hasSize(12);
    assertThat(view.omissions()).anyMatch(note -> note.endsWith("none for nodes 13-15."));
    assertThat(view.story().size()).isLessThanOrEqualTo(48);
  }

  @Test
  void aLongRunShowsItsEndAndWhatWasNew() {
    RunView view = view("nodes 1-3;node 2 submits \"late\" at 1801 s;the network runs until 1 h");
    assertThat(view.story().size()).isLessThan(30);
    assertThat(sentences(view)).anyMatch(sentence -> sentence.endsWith("executed \"late\"."));
    assertThat(view.story().get(view.story().size() - 1).when()).isEqualTo("3600 s");
    assertThat(view.omissions()).anyMatch(note -> note.startsWith("Of 7,186 moments"));
    assertThat(texts(view.tree())).contains("Ledger 1", "\"late\"", "Ledger 1796");
  }

  @Test
  void branchesAndUnlsThatDoNotFitAreCounted() {
    String islands =
        IntStream.rangeClosed(1, 9)
            .mapToObj("node %1$s trusts %1$s;node %1$s submits \"%1$s\" at 0 s;"::formatted)
            .collect(Collectors.joining());
    RunView view = view("nodes 1-9;" + islands + "messages take 1 min;the network runs until 9 s");
    assertThat(texts(view.tree())).contains("FORK", "Ledger 1D").doesNotContain("Ledger 1E");
    assertThat(view.treeNotes()).containsExactly("The tree leaves out 5 more ledgers.");
    assertThat(view.trustNotes()).containsExactly("1 more UNL did not fit.");
  }

  @Test
  void faultsAreTold() {
    RunView view =
        view(
            "nodes 1-5;node 5 is Byzantine and silent;node 4 crashes at 3 s;"
                + "proposals from 1 to 2 are lost from 0 s to 9 s;the network runs until 8050 ms");
    assertThat(sentences(view))
        .contains(
            "Node 4 crashed.",
            "Node 2 proposed an empty ledger, and missed 1 proposal.",
            "Node 2 had 2 trusted proposals, with no transactions.");
    assertThat(view.json()).contains("\"silent\"", "\"crashed\"", "\"establish\"");
    assertThat(texts(view.tree())).containsExactly("No node signed a ledger.");
  }

  @Test
  void aRunInWhichNothingHappensHasNoStory() {
    assertThat(view("nodes 1-2;nodes 1-2 start at 5 s;the network runs until 1 s").story())
        .isEmpty();
  }

  @Property(seed = "20201130", tries = 40)
  void theTreeAndTheStoryShowAForkExactlyWhenTheCheckerFindsOne(
      @ForAll Profile profile,
      @ForAll @IntRange(min = 1, max = 4) int side,
      @ForAll @IntRange(min = 1, max = 6) int trusted,
      @ForAll @IntRange(min = 0, max = 1_500) int delay,
      @ForAll @IntRange(min = 0, max = 16) int cut) {
    String left = "1-" + side;
    String right = side + 1 + "-6";
    String steps =
        ("nodes 1-6;nodes %s trust 1-%s;nodes %s trust %s-6;messages take %s ms;"
                + "the network is partitioned into %s and %s from %s s to 25 s;"
                + "node 1 submits \"a\" at 9 s;node 6 submits \"b\" at 10 s;the network runs until 40 s")
            .formatted(left, trusted, right, 7 - trusted, delay, left, right, cut);
    ScenarioResult result = Reports.run(Reports.options(new Reference(), profile), steps);
    boolean forked = Judge.noFork(result.record().orElseThrow()).isViolated();
    RunView view = RunView.of(result);
    assertThat(texts(view.tree()).contains("FORK")).isEqualTo(forked);
    assertThat(view.story().stream().anyMatch(RunView.Told::fork)).isEqualTo(forked);
  }
}
