package org.ripplespec.report.internal;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.jsoup.Jsoup;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.ripplespec.api.Profile;
import org.ripplespec.core.Reference;
import org.ripplespec.report.internal.run.Poster;
import org.ripplespec.report.internal.run.RunView;
import org.ripplespec.steps.internal.ScenarioResult;
import org.ripplespec.support.internal.OutputFolder;

/** What pictures and stories show of a profile with close times, fetching and restarts. */
class ServerRunTest {
  private static RunView view(String steps) {
    ScenarioResult result =
        Reports.run(
            Reports.options(new Reference(), Profile.RIPPLED_3_0),
            steps + ";the ledger has not forked");
    assertThat(result.message()).isEmpty();
    return RunView.of(result);
  }

  private static String story(RunView view) {
    return String.join(
        "\n", view.story().stream().flatMap(told -> told.sentences().stream()).toList());
  }

  private static List<String> texts(String svg) {
    return Jsoup.parse(svg).select("text").eachText();
  }

  @Test
  void aRoundHasItsCloseTimes() {
    RunView view =
        view(
            "nodes 1-5;the clock of node 2 jumps 2 s ahead at 3 s;node 1 submits \"a\" at 1 s;the network runs until 10050 ms");
    assertThat(story(view))
        .containsSubsequence(
            "Node 2 saw the clock jump 2 s ahead.",
            "Nodes 1, 3-5 proposed \"a\" with close time 8 s.",
            "(close times before rounding: 4 for 8 s, 1 for 10 s)",
            "All nodes reached consensus, and signed ledger 1 with \"a\" (closed at 10 s).",
            "(signed by 5 of 5 trusted nodes), and executed \"a\".");
    assertThat(texts(view.timeline())).contains("a @8", "a @10");
    assertThat(texts(view.tree())).contains("closed at 10 s");
    assertThat(view.json()).contains("close time 8 s");
    assertThat(view.treeNotes()).isEmpty();
  }

  @Test
  void aPosterNamesItsScenarioAndBreaksALongTimelineIntoRows() {
    ScenarioResult result =
        Reports.run(
            Reports.options(new Reference(), Profile.RIPPLED_3_0),
            "nodes 1-5;node 5 is offline from 0 s to 20 s;node 1 submits \"a\" at 0 s;the network runs until 30 s");
    String poster = Poster.of(result, "a test", "");
    assertThat(Integer.parseInt(Jsoup.parse(poster).select("svg").attr("width"))).isLessThan(1500);
    assertThat(texts(poster))
        .containsSubsequence("What happened: s", "Node 5", "0 s", "Node 5", "switched")
        .contains("missed", "no transactions");
  }

  @Test
  void aFetchIsAnsweredOrFails() {
    RunView view =
        view(
            "nodes 1-5;submissions from 1 to 4-5 are lost from 0 s to 9 s;answers from 1-5 to 4 are lost from 0 s to 30 s;"
                + "node 1 submits \"a\" at 1 s;node 2 submits \"b\" at 2 s;the network runs until 20 s");
    assertThat(story(view))
        .containsSubsequence(
            "began to fetch the set with \"a\", \"b\"",
            "Node 5 fetched the set with \"a\", \"b\"",
            "turned out to be on the wrong ledger",
            "failed to fetch the set with \"a\", \"b\"");
    assertThat(texts(view.timeline())).contains("? {a,b}", "↓ {a,b}", "✗ {a,b}", "wrong ledger");
    assertThat(view.json()).contains("fetching ledger 1");
  }

  @Test
  void aTraceFileHasTheNewKinds(@TempDir Path path) throws IOException {
    ScenarioResult result =
        Reports.run(
            Reports.options(new Reference(), Profile.RIPPLED_3_0),
            "nodes 1-5;node 5 is down from 9 s to 20 s;node 1 submits \"a\" at 1 s;the network runs until 30 s");
    OutputFolder folder = new OutputFolder(path, "verify");
    new TraceFiles(folder, List.of(result.feature())).add(result);
    folder.commit();
    assertThat(Files.readString(path.resolve("f--s.jsonl")))
        .containsSubsequence(
            "\"boot\"",
            "\"announceSet\"",
            "\"propose\"",
            "\"crashed\"",
            "\"execute\"",
            "\"notStarted\"",
            "\"inSync\":false",
            "\"acquireLedger\"",
            "\"ledgerAcquired\"",
            "\"switched\"");
  }

  @Test
  void aNodeThatIsNoValidatorBuildsAndDoesNotSign() {
    RunView view =
        view(
            "nodes 1-4;node 4 is not a validator;nodes 1-4 trust 1-3;node 1 submits \"a\" at 1 s;the network runs until 11 s");
    assertThat(story(view))
        .contains("Node 4 reached consensus, and built, without signing it, ledger 1");
    assertThat(texts(view.trust())).contains("Not proposing or signing: node 4");
    assertThat(view.json()).contains("observing");
  }

  @Test
  void aThousandLedgersShowARestartAndTheNegativeUnl() {
    RunView view =
        view("nodes 1-5;node 5 is down from 30 s to 2500 s;the network runs until 3200 s");
    assertThat(story(view))
        .containsSubsequence(
            "Node 5 crashed.",
            "node 5 will join the negative UNL at the next flag ledger",
            "Node 5 restarted on ledger",
            "Node 5 fetched ledger",
            "Node 5 switched to the preferred ledger.",
            "it puts node 5 on the negative UNL");
    assertThat(view.turningPoints())
        .extracting(RunView.Told::news)
        .contains(
            "Node 5 restarted.", "Nodes 1-5 built a ledger (it puts node 5 on the negative UNL).");
    assertThat(texts(view.timeline())).contains("✓768: list 5");
    // At 8 px a character, the longest label of a vote fits its mark.
    assertThat(Integer.parseInt(Jsoup.parse(view.timeline()).select(".final .box").attr("width")))
        .isGreaterThanOrEqualTo(8 * "✓1280: unlist 10".length());
    assertThat(view.treeNotes()).anyMatch(note -> note.startsWith("To list a node is"));
    assertThat(texts(view.tree())).contains("vote: list 5", "Ledger 1024", "negative UNL: 5");
    assertThat(view.story().size()).isLessThanOrEqualTo(48);
    assertThat(view.timeline().length() + view.json().length()).isLessThan(150_000);
  }
}
