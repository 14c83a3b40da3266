package org.ripplespec.judge.internal;

import java.time.Instant;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.ripplespec.simulator.internal.Describe;
import org.ripplespec.support.internal.Text;
import org.ripplespec.support.internal.Times;

/** The findings in words, for the terminal and the page alike. */
public final class Account {
  private static final int MAX_TOLD = 20;
  private static final Instant LEDGER_EPOCH = Instant.parse("2000-01-01T00:00:00Z");

  /** Mustache reads only public types. */
  public record Section(String heading, boolean grave, List<String> lines) {}

  /** One validator's agreement; the share is in percent. */
  public record Row(
      String validator,
      String name,
      long agreed,
      long disagreed,
      long partial,
      long missed,
      String share) {}

  private final Recordings read;
  private final Findings found;

  Account(Recordings read, Findings found) {
    this.read = read;
    this.found = found;
  }

  String verdict() {
    return switch (found.outcome()) {
      case VIOLATED ->
          "The recording shows %s, and %s that signed two ledgers at one number."
              .formatted(
                  found.forks.isEmpty()
                      ? "no fork"
                      : "a fork at " + Text.count(found.forks.size(), "number"),
                  Text.count(
                      found.doubleSignings.stream()
                          .map(Findings.DoubleSigning::validator)
                          .distinct()
                          .count(),
                      "validator"));
      case NO_QUORUM ->
          "No verdict: no ledger in the recording has a quorum. Is the list that of this network?";
      case NOTHING_SEEN ->
          "The recording shows no fork and no double signing, and "
              + Text.count(found.halts.size(), "halt")
              + ".";
    };
  }

  List<String> summary() {
    List<String> lines = new ArrayList<>();
    for (Electorate list : read.lists) {
      lines.add(
          "List %s: %s, quorum %s"
              .formatted(
                  list.name(), Text.count(list.validators().size(), "validator"), list.quorum()));
    }
    long total = read.intake.lines.values().stream().mapToLong(Long::longValue).sum();
    lines.add(
        Stream.of(Intake.Fate.values())
            .filter(fate -> fate == Intake.Fate.ON_TRUST || read.intake.lines.containsKey(fate))
            .map(
                fate ->
                    String.format(
                        Locale.ROOT,
                        "%,d %s",
                        read.intake.lines.getOrDefault(fate, 0L),
                        fate.words))
            .collect(Collectors.joining("; ", Text.count(total, "line") + ": ", "")));
    if (found.first != null && found.last != null) {
      lines.add(
          "A quorum at %s, from %s at %s to %s at %s"
              .formatted(
                  Text.count(found.numbersWithQuorum, "number"),
                  found.first.number(),
                  time(found.first.time()),
                  found.last.number(),
                  time(found.last.time())));
    }
    return lines;
  }

  List<Section> sections() {
    return Stream.of(
            section(
                "Forks: two ledgers with a quorum at one number", true, found.forks, this::tell),
            section(
                "Validators that signed two ledgers at one number",
                true,
                found.doubleSignings,
                this::tell),
            section(
                "Halts: no quorum for over " + Times.format(Findings.HALT),
                false,
                found.halts,
                this::tell))
        .filter(section -> !section.lines.isEmpty())
        .toList();
  }

  private static <T> Section section(
      String heading, boolean grave, List<T> all, Function<T, String> words) {
    List<String> lines = new ArrayList<>(all.stream().limit(MAX_TOLD).map(words).toList());
    if (all.size() > MAX_TOLD) {
      lines.add("... and " + (all.size() - MAX_TOLD) + " more, which --json lists");
    }
    return new Section(heading, grave, lines);
  }

  private String tell(Findings.Fork fork) {
    return fork.ledgers().stream()
        .map(
            one ->
                "[%s], signed by %s of %s"
                    .formatted(Describe.id(one.id()), one.signers(), one.list()))
        .collect(Collectors.joining(", and ", "ledger " + fork.number() + ": ", ""));
  }

  private String tell(Findings.DoubleSigning twice) {
    return twice.ledgers().stream()
        .limit(MAX_TOLD)
        .map(Describe::id)
        .collect(
            Collectors.joining(
                "] and [",
                "ledger " + twice.number() + ": " + twice.validator() + " signed [",
                "]"));
  }

  private String tell(Findings.Halt halt) {
    return "%s from %s, %s, %s%s"
        .formatted(
            Times.format(halt.to() - halt.from()),
            time(halt.from()),
            halt.after() == null ? "when the recording begins" : "after ledger " + halt.after(),
            halt.next() == null ? "until the recording ends" : "until ledger " + halt.next(),
            halt.unrecorded()
                ? "; some numbers between are missing, so the recording may have paused"
                : "");
  }

  List<Row> rows() {
    List<Row> rows = new ArrayList<>();
    found.agreement.forEach(
        (validator, own) -> {
          // Rounded down, so that 100% means every ledger.
          long permille = 1_000 * own.agreed / Math.max(1, found.numbersWithQuorum);
          rows.add(
              new Row(
                  validator,
                  read.names.getOrDefault(validator, ""),
                  own.agreed,
                  own.disagreed,
                  own.partial,
                  found.missed(own),
                  permille / 10 + "." + permille % 10));
        });
    return rows;
  }

  List<String> limits() {
    List<String> limits =
        new ArrayList<>(
            List.of(
                "A validation names no parent and no transaction. So a fork between different numbers cannot be seen here, nor can any of the four properties be judged.",
                "A recording holds only what reached its servers. A ledger with a quorum here need not have been fully validated by any server.",
                "The lists and quorums are taken as fixed. If the negative UNL lowered a quorum, a halt here may have been none."));
    if (read.intake.trustedAMasterKey) {
      limits.add("Which validator a signing key belongs to is taken from each line's master_key.");
    }
    return limits;
  }

  String time(long millis) {
    return read.isTrace ? Times.format(millis) : LEDGER_EPOCH.plusMillis(millis).toString();
  }
}
