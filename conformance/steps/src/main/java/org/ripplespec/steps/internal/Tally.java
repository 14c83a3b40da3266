package org.ripplespec.steps.internal;

import java.util.ArrayList;
import java.util.List;
import java.util.StringJoiner;
import java.util.TreeMap;
import java.util.stream.Collectors;
import org.ripplespec.crypto.internal.Scheme;
import org.ripplespec.steps.internal.ScenarioResult.Kind;
import org.ripplespec.steps.internal.ScenarioResult.Status;
import org.ripplespec.support.internal.Text;

/** Sums up results, in the same words for the terminal and for the report. */
public record Tally(List<ScenarioResult> results) {
  public long count(Status status) {
    return results.stream().filter(result -> result.status() == status).count();
  }

  public long failed() {
    return results.stream().filter(ScenarioResult::failed).count();
  }

  public long passed(Kind kind) {
    return results.stream().filter(r -> r.status() == Status.PASSED && r.kind() == kind).count();
  }

  /** Those that passed and had a check to pass. */
  public long shown() {
    return count(Status.PASSED) - passed(Kind.NOTHING);
  }

  public String total() {
    long required =
        results.stream()
            .filter(one -> one.status() == Status.ACCEPTED)
            .filter(one -> one.scenario().getTags().contains("@required"))
            .count();
    return count(Status.PASSED)
        + " passed, "
        + failed()
        + " failed"
        + (count(Status.ACCEPTED) > 0 ? ", " + count(Status.ACCEPTED) + " accepted" : "")
        + (required > 0 ? " (" + required + " of them @required)" : "");
  }

  /** Such as "1 failed, 2 attacks reproduced, 2 controls hold". */
  public String byKind() {
    StringJoiner parts = new StringJoiner(", ");
    if (failed() > 0) {
      parts.add(failed() + " failed");
    }
    for (Kind kind : Kind.values()) {
      if (passed(kind) > 0) {
        parts.add(passed(kind) + " " + kind.label(passed(kind)));
      }
    }
    if (count(Status.ACCEPTED) > 0) {
      parts.add(count(Status.ACCEPTED) + " accepted");
    }
    if (count(Status.SKIPPED) > 0) {
      parts.add(count(Status.SKIPPED) + " skipped");
    }
    return parts.toString();
  }

  /** What a reader must know beside the counts, a sentence each. */
  public List<String> remarks(RunOptions options) {
    List<String> remarks = new ArrayList<>();
    if (options.servers().isPresent()) {
      remarks.add(
          "These results are about %s, on a private network and in real time.%s"
              .formatted(
                  options.about(),
                  passed(Kind.ATTACK_REPRODUCED) > 0
                      ? " An attack that is reproduced passes."
                      : ""));
    } else if (passed(Kind.ATTACK_REPRODUCED) > 0) {
      remarks.add(
          "An attack that is reproduced passes. It is a finding about "
              + options.about()
              + ", not rippled itself.");
    }
    if (!options.testsSignatures()) {
      remarks.add("Signatures went untested: the kit signed and verified on the program's behalf.");
    } else if (options.setting().scheme() == Scheme.IDEAL) {
      remarks.add("Signatures were ideal, so Ed25519 went untested.");
    }
    results.stream()
        .filter(result -> result.status() == Status.SKIPPED)
        .collect(
            Collectors.groupingBy(ScenarioResult::message, TreeMap::new, Collectors.counting()))
        .forEach((why, count) -> remarks.add(Text.count(count, "scenario") + " skipped: " + why));
    return remarks;
  }
}
