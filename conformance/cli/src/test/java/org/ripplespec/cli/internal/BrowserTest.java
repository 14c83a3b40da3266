package org.ripplespec.cli.internal;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.openqa.selenium.By;
import org.openqa.selenium.Keys;
import org.openqa.selenium.WebElement;
import org.openqa.selenium.chrome.ChromeDriver;
import org.openqa.selenium.interactions.Actions;
import org.openqa.selenium.logging.LogType;
import org.ripplespec.support.internal.Text;

/** Opens the reports from disk, as a reader does. */
class BrowserTest {
  private static final String FORK = "pages/seven-node-fork--the-fork-step-by-step.html";
  private static final String HOSTILE = "</script><img src=x onerror=\"console.error('run')\">";

  @TempDir static Path folder;
  private static ChromeDriver browser;

  /** Not once for the class, so that each test is counted as skipped. */
  @BeforeEach
  void start() {
    Chromium.assumeInstalled();
    if (browser == null) {
      String tags = "@section-4.1 or @corollary-2 or @L126 or @G2";
      assertThat(run("verify", "--crypto", "ideal", "--tags", tags, "--report", in("suite")))
          .isZero();
      browser = Chromium.start();
    }
    setWidth(1280);
  }

  @AfterEach
  void theConsoleStaysEmpty() {
    if (browser != null) {
      assertThat(browser.manage().logs().get(LogType.BROWSER).getAll()).isEmpty();
    }
  }

  @AfterAll
  static void quit() {
    if (browser != null) {
      browser.quit();
    }
  }

  @Test
  void aReaderStepsThroughTheSevenNodeFork() {
    open("suite/index.html");
    browser.findElement(By.linkText("Step through this run")).click();
    assertThat(state(1)).containsExactly("open", "", "", "", "", "");
    assertThat(find(".timeline .later:has(.proposed)").getCssValue("opacity")).isEqualTo("1");
    assertThat(find(".story .when").getCssValue("white-space")).isEqualTo("nowrap");
    for (int i = 0; i < 3; i++) {
      find("#forward").click();
    }
    assertThat(find("#clock").getText()).startsWith("8.05 s");
    assertThat(state(1))
        .containsExactly(
            "establish", "\"tx\"", "\"tx\": 4 of 5 from 1-4\n\"tx'\": 1 of 5 from 5", "", "", "");
    new Actions(browser).sendKeys(Keys.ARROW_RIGHT, Keys.ARROW_RIGHT).perform();
    assertThat(find("#caption").getText()).contains("The ledger has forked");
    assertThat(find(".timeline .current.column").getText()).contains("9.05 s");
    assertThat(state(1)).endsWith("ledger 1A: \"tx\"", "\"tx\"");
    assertThat(state(8)).endsWith("ledger 1B: \"tx'\"", "\"tx'\"");
    find("#position").sendKeys(Keys.ARROW_LEFT);
    assertThat(state(8)).endsWith("ledger 1B: 1 of 5 from 7", "", "");
    browser.findElement(By.linkText("8 s")).click();
    assertThat(find("#caption").getText()).contains("proposed \"tx\"");
  }

  @Test
  void aScenarioLeadsToItsLineAndBack() {
    open("suite/" + FORK);
    find(".lines summary").click();
    browser.findElement(By.linkText("L146")).click();
    assertThat(browser.getCurrentUrl()).endsWith("/audit.html#L146");
    assertThat(find(":target").getText()).contains("Ratio.percent(80)");
    WebElement back = find("#L126 .scenarios a");
    String scenario = back.getText();
    back.sendKeys(Keys.ENTER);
    assertThat(find(".scenario:target h3").getText()).contains(scenario);
  }

  @Test
  void theAuditOpensOnItsOwn() {
    run("audit", "--report", in("audit"));
    open("audit/index.html");
    assertThat(browser.findElements(By.cssSelector(".line[id^=L]"))).hasSize(161);
    assertThat(find("#L126").getText()).contains("threshold");
  }

  @Test
  void theRulesHaveNoHoleAndReadInBothDirections() {
    assertThat(
            run(
                "verify",
                "--profile",
                "rippled-3.0",
                "--crypto",
                "ideal",
                "--tags",
                "@E15",
                "--report",
                in("rules")))
        .isZero();
    open("rules/audit.html");
    assertThat(find(".outcome").getText()).startsWith("✓").endsWith(" 0 holes");
    assertThat(browser.findElements(By.cssSelector(".rule"))).hasSize(53);
    assertThat(browser.findElements(By.cssSelector(".became"))).hasSize(121);
    find("#L126 .heirs a").click();
    assertThat(find(".rule:target").getText())
        .contains("E15", "DisputedTx.h", "level.threshold(p)");
    find("#E15").findElement(By.linkText("L117-127")).click();
    assertThat(find(":target").getText()).startsWith("L117");
    find("#E15 .scenarios a").click();
    find(".scenario:target").findElement(By.linkText("@E15")).click();
    assertThat(browser.getCurrentUrl()).endsWith("/audit.html#E15");
    assertFitsAPhone("rules/", "audit.html", "index.html", "guide.html");
  }

  @Test
  void aNewcomerIsLedToTheGlossaryAndTheFirstFeature() {
    open("suite/index.html");
    browser.findElement(By.linkText("Learn the protocol")).click();
    browser.findElement(By.linkText("quorum")).click();
    assertThat(find(":target").getText()).contains("80%");
    browser.navigate().back();
    String first = find(".order li li a").getText();
    find(".button").click();
    assertThat(find("h1").getText()).isEqualTo(first);
  }

  @Test
  void theFrontPageHasItsStudiesAndItsSearch() {
    open("suite/index.html");
    assertThat(browser.findElements(By.cssSelector(".plot .forked"))).hasSizeGreaterThan(40);
    assertThat(browser.findElements(By.cssSelector(".mechanisms tbody tr"))).isNotEmpty();
    find("#query").sendKeys("Seven @control EVERYONE");
    assertThat(browser.findElements(By.cssSelector(".feature li a")))
        .filteredOn(WebElement::isDisplayed)
        .extracting(WebElement::getText)
        .containsExactly("The same UNLs, and node 4 tells everyone the same");
    find("#query").sendKeys(" zzz");
    assertThat(find("#found").getText()).isEqualTo("0 scenarios");
  }

  @Test
  void noPageIsWiderThanAPhone() {
    assertFitsAPhone(
        "suite/",
        "index.html",
        "guide.html",
        "glossary.html",
        "pages/seven-node-fork.html",
        FORK,
        "audit.html");
  }

  private static void assertFitsAPhone(String report, String... pages) {
    setWidth(375);
    for (String page : pages) {
      open(report + page);
      assertThat(browser.executeScript("return document.documentElement.scrollWidth"))
          .as(page)
          .isEqualTo(375L);
    }
  }

  @Test
  void markupInNamesTransactionsAndStandardErrorStaysText() throws IOException {
    String feature =
        Files.writeString(
                folder.resolve("f.feature"),
                "Feature: f\nScenario: %s\nGiven nodes 1-3\nWhen node 1 submits %s at 0 s\nAnd the network runs until 10 s\n"
                    .formatted(HOSTILE, Text.quote("</script><b>")))
            .toString();
    assertThat(run("verify", feature, "--report", in("text"))).isZero();
    open("text/index.html");
    browser.findElement(By.linkText("9.05 s")).click();
    assertThat(find("h1").getText()).isEqualTo(HOSTILE);
    assertThat(state(1)).endsWith("\"</script><b>\"");

    Path words = Files.writeString(folder.resolve("words"), HOSTILE + "\n");
    Path program =
        Files.writeString(folder.resolve("node.sh"), "cat '" + words + "' >&2; exit 3\n");
    assertThat(run("verify", feature, "--exec", "sh '" + program + "'", "--report", in("text")))
        .isEqualTo(2);
    open("text/index.html");
    assertThat(find(".failure").getText()).contains("exited with status 3", HOSTILE);
  }

  private static int run(String... args) {
    StringWriter printed = new StringWriter();
    return Main.run(new PrintWriter(printed), new PrintWriter(printed), args);
  }

  private static String in(String name) {
    return folder.resolve(name).toString();
  }

  private static void open(String page) {
    browser.get(folder.resolve(page).toUri().toString());
  }

  private static void setWidth(int width) {
    browser.executeCdpCommand(
        "Emulation.setDeviceMetricsOverride",
        Map.of("width", width, "height", 900, "deviceScaleFactor", 1, "mobile", width < 500));
  }

  private static WebElement find(String selector) {
    return browser.findElement(By.cssSelector(selector));
  }

  /** The cells of that row of the table of states, counted from 1. */
  private static List<String> state(int row) {
    return browser
        .findElements(By.cssSelector("#states tbody tr:nth-child(" + row + ") td"))
        .stream()
        .map(WebElement::getText)
        .toList();
  }
}
