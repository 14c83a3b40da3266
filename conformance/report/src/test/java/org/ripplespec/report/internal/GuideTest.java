package org.ripplespec.report.internal;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashSet;
import java.util.List;
import org.jsoup.Jsoup;
import org.jsoup.nodes.Document;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.ripplespec.api.Profile;
import org.ripplespec.api.internal.Trait;
import org.ripplespec.api.internal.Traits;
import org.ripplespec.core.Reference;
import org.ripplespec.steps.internal.FeatureFile;
import org.ripplespec.steps.internal.Suite;

class GuideTest {
  private static final List<Glossary.Term> PAPERS =
      new Glossary(Traits.of(Profile.PAPER)).alphabetical();
  private static final List<Glossary.Term> RIPPLEDS =
      new Glossary(Traits.of(Profile.RIPPLED)).alphabetical();
  private static final String INTRODUCTION =
      """
      # Glossary

      The words that all pages use. Each builds on those above it, so from the top this is also a short
      account of the protocol. [The report](report.md) has the same words, with a guide and pictures.

      The project has three versions of the protocol, called profiles. A term marked ¹ belongs to `rippled`
      and `rippled-3.0`, and one marked ² to `rippled-3.0` alone. The others belong to `paper` too.
      """;

  @TempDir Path folder;

  @ParameterizedTest
  @EnumSource(Profile.class)
  void theGuideTeachesOnlyWhatTheProfileHasAndLinksItsTerms(Profile profile) {
    Document front =
        Reports.front(
            folder,
            Reports.options(new Reference(), profile),
            Reports.feature("nodes 1-2;the network runs until 1 s;the ledger has not forked"));
    assertThat(front.select(".welcome a").eachAttr("href"))
        .containsExactly("guide.html", "glossary.html");
    Document guide = Reports.read(folder.resolve("guide.html"));
    Document glossary = Reports.read(folder.resolve("glossary.html"));
    List<String> links = guide.select("a.term").eachAttr("href");
    assertThat(links)
        .doesNotHaveDuplicates()
        .contains("glossary.html#unl", "glossary.html#quorum", "glossary.html#fork");
    assertThat(links).allMatch(href -> glossary.getElementById(href.split("#", 2)[1]) != null);
    assertThat(guide.text().contains("negative UNL"))
        .isEqualTo(Traits.of(profile).has(Trait.NEGATIVE_UNL));
    assertThat(glossary.select("dt").eachText().contains("Close time"))
        .isEqualTo(Traits.of(profile).has(Trait.CLOSE_TIMES));
    assertThat(guide.select(".order li li a").eachAttr("href")).containsExactly("pages/f.html");
  }

  @Test
  void theRulesComeBeforeWhatBreaksThemAndFilesGoByTheirNumbers() {
    assertThat(Suite.bundled().select(Profile.RIPPLED_3_0, ""))
        .map(FeatureFile::path)
        .containsSubsequence(
            "features/rippled-3.0/00-a-round.feature",
            "features/found/9-lost-transaction.feature",
            "features/found/10-alone-after-restart.feature");
  }

  @Test
  void aTimeStaysOnOneLineAndATransactionStaysAsItIs() {
    assertThat(Site.typeset("&quot;1 s&quot; came at 8 s, in 2 sets"))
        .isEqualTo("<code>&quot;1 s&quot;</code> came at 8&nbsp;s, in 2 sets");
  }

  @Test
  void theDocsHaveTheSameGlossary() throws IOException {
    StringBuilder page = new StringBuilder(INTRODUCTION);
    for (Glossary.Section section : new Glossary(Traits.of(Profile.RIPPLED_3_0)).sections()) {
      page.append("\n## " + section.heading() + "\n\n| Term | Meaning |\n|---|---|\n");
      for (Glossary.Term term : section.terms()) {
        page.append("| **%s**%s | %s |\n".formatted(term.name(), marks(term), term.definition()));
      }
    }
    Path fresh = Reports.ROOT.resolve("conformance/report/target/glossary.md");
    Files.writeString(fresh, page);
    assertThat(Reports.ROOT.resolve("docs/glossary.md"))
        .withFailMessage("docs/glossary.md is stale: replace it with %s", fresh)
        .usingCharset(UTF_8)
        .hasContent(page.toString());
  }

  private static String marks(Glossary.Term term) {
    if (PAPERS.contains(term)) {
      return "";
    }
    return RIPPLEDS.contains(term) ? "¹" : "²";
  }

  @Test
  void aTermIsLinkedOnceAndNeverInsideATransaction() {
    String html =
        new Glossary(Traits.of(Profile.RIPPLED_3_0))
            .link(
                "<code>fork</code> costs $1: the negative UNL, a UNL, two UNLs, a forklift",
                "../",
                new HashSet<>());
    assertThat(Jsoup.parse(html).select("a").eachAttr("href"))
        .containsExactly("../glossary.html#negative-unl", "../glossary.html#unl");
    assertThat(Jsoup.parse(html).text())
        .isEqualTo("fork costs $1: the negative UNL, a UNL, two UNLs, a forklift");
  }
}
