package org.ripplespec.steps.internal.difference;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.ripplespec.steps.internal.difference.Parting.Account;

/**
 * How the nodes of a scenario differed from the reference and, if it failed, which difference is to
 * blame and what harm it did.
 *
 * @param partings in the order of time
 * @param failure empty unless the scenario failed with other nodes than the reference
 */
public record Diagnosis(List<Parting> partings, Optional<Failure> failure) {
  public static final Diagnosis NONE = new Diagnosis(List.of(), Optional.empty());

  private static final int MAX_OTHERS = 6;
  private static final String WRONGLY_FINAL =
      "(fullyValidated|execute)( is extra| is out of order|\\..*)";
  private static final String WRONGLY_BUILT =
      "validat\\w+( is extra|\\.ledger.*)|announceLedger\\..*";

  /**
   * What is known of a failure beside the differences.
   *
   * @param message what the failed check said
   * @param fault if a node broke a rule of the kit, the kinds of difference in its last answer
   * @param miscounted whether a node made a ledger final with no quorum behind it
   * @param outcome that of the network, if the scenario has one
   * @param known the differences that the user has accepted, which give way to equals
   */
  public record Failure(
      String message,
      List<String> tags,
      Optional<Set<String>> fault,
      boolean miscounted,
      Optional<Outcome> outcome,
      Control control,
      Predicate<Difference> known) {}

  /** The same scenario, run with the reference alone. */
  public record Control(boolean passes, Optional<Outcome> outcome) {}

  Diagnosis knowing(Predicate<Difference> known) {
    return new Diagnosis(
        partings,
        failure.map(
            f ->
                new Failure(
                    f.message, f.tags, f.fault, f.miscounted, f.outcome, f.control, known)));
  }

  /** Then no difference is needed to explain the failure. */
  boolean referenceFails() {
    return failure.filter(failed -> !failed.control.passes).isPresent();
  }

  boolean isFault() {
    return failure.flatMap(Failure::fault).isPresent();
  }

  /** A safety property that was violated, and that the reference keeps in this scenario. */
  Optional<String> breach() {
    return failure.flatMap(
        failed -> failed.outcome.flatMap(own -> failed.control.outcome.flatMap(own::breachBeyond)));
  }

  boolean stalled() {
    return failure
        .flatMap(
            failed -> failed.outcome.flatMap(own -> failed.control.outcome.map(own::stallsBeside)))
        .orElse(false);
  }

  /** The difference that is likeliest to have failed the scenario. */
  public Optional<Account> cause() {
    if (failure.isEmpty() || (referenceFails() && !isFault() && breach().isEmpty())) {
      return Optional.empty();
    }
    return suspects(failure.get()).findFirst();
  }

  /** The likeliest first, and equals in the order of time. */
  private Stream<Account> suspects(Failure failed) {
    return accounts()
        .sorted(
            Comparator.comparing((Account one) -> !isProven(one.difference(), failed))
                .thenComparing(one -> Suspicion.of(one.difference(), failed.message))
                .thenComparing(one -> failed.known.test(one.difference())));
  }

  private boolean isProven(Difference difference, Failure failed) {
    return Suspicion.of(difference, failed.message) == Suspicion.FATAL
        || failed.fault.filter(kinds -> kinds.contains(difference.kind())).isPresent()
        || (failed.miscounted && breach().isPresent() && difference.what().matches(WRONGLY_FINAL));
  }

  private Stream<Account> accounts() {
    return partings.stream().map(Parting::account).distinct();
  }

  /** Where the facts leave it open, the level of the scenario decides, and else the worse. */
  Harm harm() {
    Failure failed = failure.orElseThrow();
    String what = cause().map(one -> one.difference().what()).orElse("");
    boolean required = failed.tags.contains("@required");
    boolean free = failed.tags.contains("@exact") && !required;
    boolean alone = failed.outcome.isEmpty();
    if (breach().isPresent()
        || what.equals(WrongIds.WHAT)
        || what.matches(WRONGLY_FINAL)
        || (what.matches(WRONGLY_BUILT) && !free)) {
      return Harm.SAFETY;
    }
    boolean decided =
        cause().filter(one -> Suspicion.of(one.difference(), "") == Suspicion.DECISIVE).isPresent();
    return isFault() || stalled() || required || (alone && decided && !free)
        ? Harm.PROGRESS
        : Harm.TIMING;
  }

  /** The cause in full, and then a line for each other kind of difference. */
  public List<String> explain() {
    if (failure.isEmpty()) {
      return List.of();
    }
    List<String> lines = new ArrayList<>();
    breach().ifPresent(breach -> lines.add("unlike the reference's, this run has " + breach));
    if (referenceFails()) {
      lines.add("the reference fails this scenario too");
    }
    if (partings.isEmpty()) {
      lines.add("the node answered every event as the reference does");
    }
    for (Account cause : cause().stream().toList()) {
      boolean first = cause.place().equals(partings.get(0).account().place());
      lines.add(
          "first difference %s: %s"
              .formatted(first ? "from the reference" : "that matters", cause.place()));
      cause.answers().forEach(answer -> lines.add("  " + answer));
      lines.add("  difference: " + cause.difference().summary());
      cause.difference().detail().lines().skip(1).forEach(more -> lines.add("    " + more));
      cause.rules().forEach(rule -> lines.add("  governed by " + rule));
    }
    List<Account> others = new ArrayList<>(suspects(failure.get()).toList());
    cause().ifPresent(others::remove);
    for (Account other : others.subList(0, Math.min(others.size(), MAX_OTHERS))) {
      lines.add("other difference: " + other.difference().summary() + " (" + other.place() + ")");
    }
    if (others.size() > MAX_OTHERS) {
      lines.add("... and " + (others.size() - MAX_OTHERS) + " more kinds of difference");
    }
    return lines;
  }
}
