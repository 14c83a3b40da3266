package org.ripplespec.judge.internal;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.ripplespec.support.internal.Pages;
import org.ripplespec.support.internal.Text;

/** What {@code ripple-spec judge} makes of some recordings. */
public final class Judgement {
  private final Recordings read;
  private final Findings found;
  private final Account account;

  public Judgement(List<Path> recordings, List<Path> lists) {
    this.read = new Recordings(recordings, lists);
    this.found = new Findings(read.ballots, read.lists);
    this.account = new Account(read, found);
  }

  public Outcome outcome() {
    return found.outcome();
  }

  public List<String> warnings() {
    return List.copyOf(read.intake.warnings);
  }

  public String json() {
    return JsonAccount.of(read, found, account);
  }

  /** The verdict is the last. They are safe to print. */
  public List<String> lines() {
    List<String> lines = new ArrayList<>(account.summary());
    if (found.numbersWithQuorum > 0) {
      String columns = "%7s %9s %9s %9s %9s  %s %s";
      lines.addAll(
          List.of(
              "",
              columns.formatted(
                  "share", "agreed", "disagreed", "partial", "missed", "validator", "")));
      for (Account.Row row : account.rows()) {
        lines.add(
            columns.formatted(
                row.share() + "%",
                row.agreed(),
                row.disagreed(),
                row.partial(),
                row.missed(),
                row.validator(),
                row.name()));
      }
    }
    for (Account.Section section : account.sections()) {
      lines.addAll(List.of("", section.heading()));
      section.lines().forEach(line -> lines.add("  " + line));
    }
    lines.addAll(List.of("", "What this cannot show"));
    account.limits().forEach(limit -> lines.add("  " + limit));
    lines.addAll(List.of("", account.verdict()));
    return lines.stream().map(line -> Text.printable(line).stripTrailing()).toList();
  }

  public String page() {
    return Pages.render(
        "org/ripplespec/judge/report.mustache",
        Map.of(
            "style", Pages.baseStyle(),
            "tone",
                outcome() == Outcome.VIOLATED
                    ? "bad"
                    : outcome() == Outcome.NO_QUORUM || !found.halts.isEmpty() ? "warn" : "good",
            "verdict", account.verdict(),
            "summary", account.summary(),
            "warnings", warnings(),
            "sections", account.sections(),
            "hasQuorum", found.numbersWithQuorum > 0,
            "rows", account.rows(),
            "limits", account.limits()));
  }
}
