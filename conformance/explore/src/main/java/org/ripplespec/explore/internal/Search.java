package org.ripplespec.explore.internal;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.concurrent.CancellationException;
import java.util.concurrent.TimeUnit;
import java.util.function.Consumer;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import org.ripplespec.explore.internal.trial.Outcome;
import org.ripplespec.explore.internal.trial.Violation;
import org.ripplespec.support.internal.InputException;
import org.ripplespec.support.internal.Text;

/** One search, from the first run to a finding that is shrunk, written and replayed. */
public final class Search {
  private static final long PROGRESS_MILLIS = 2_000;

  private final Request request;
  private final Budget budget;
  private final Consumer<String> progress;
  private final Coverage coverage = new Coverage();

  /** The first violation of each target, and under rippled-3.0 the first of each cause too. */
  private final List<FindingMaker.Raw> raw = new ArrayList<>();

  private final long began = System.nanoTime();
  private volatile boolean stopped;
  private @Nullable InputException trouble;
  private long seed;
  private long reportedAt;

  public Search(Request request, Budget budget, Consumer<String> progress) {
    this.request = request;
    this.budget = budget;
    this.progress = progress;
    this.seed = budget.seeds().first();
  }

  /** Makes {@link #run} return soon with what it has. For any thread. */
  public void stop() {
    stopped = true;
  }

  public Result run() {
    Result result;
    try (Workers workers = new Workers(request, Math.min(budget.threads(), SeedRuns.WINDOW))) {
      explore(workers);
      progress.accept(status());
      FindingMaker maker = new FindingMaker(request, workers, this::isCutShort, e -> trouble = e);
      List<Finding> findings = new ArrayList<>();
      raw.sort(Comparator.comparing(found -> found.violation().target()));
      for (FindingMaker.Raw found : raw) {
        progress.accept("shrinking " + found.violation().target().noun());
        findings.add(maker.make(found));
      }
      result =
          new Result(
              request,
              workers.subjectName(),
              new Seeds(budget.seeds().first(), seed),
              coverage,
              findings,
              Optional.ofNullable(trouble).map(InputException::getMessage));
    }
    // Ctrl-C ends a program under test too, and then there is nothing to replay on.
    if (!raw.isEmpty() && (result.subject().isEmpty() || !isCutShort())) {
      Replay.confirm(result);
    }
    return result;
  }

  private boolean isCutShort() {
    return stopped || trouble != null;
  }

  private void explore(Workers workers) {
    try {
      while (searchSeed(workers) && seed < budget.seeds().last()) {
        seed++;
      }
    } catch (CancellationException outOfTime) {
      return;
    } catch (InputException e) {
      if (coverage.runs() == 0) {
        throw e;
      }
      trouble = e;
    }
  }

  /** Returns whether the search goes on. */
  private boolean searchSeed(Workers workers) {
    try (SeedRuns runs = new SeedRuns(request, workers, seed, budget.runs())) {
      for (long run = 1; runs.hasNext(); run++) {
        Outcome outcome = runs.next(this::isOver);
        coverage.add(outcome);
        for (Violation violation : outcome.violations()) {
          if (isNew(violation, Violation::target)
              || (violation.cause().isPresent() && isNew(violation, Violation::cause))) {
            raw.add(new FindingMaker.Raw(seed, run, outcome, violation));
          }
          if (!budget.keepGoing()) {
            return false;
          }
        }
      }
      return true;
    }
  }

  private boolean isNew(Violation violation, Function<Violation, Object> kind) {
    return raw.stream()
        .map(FindingMaker.Raw::violation)
        .map(kind)
        .noneMatch(kind.apply(violation)::equals);
  }

  /** Also shows progress, since it is asked all the time. */
  private boolean isOver() {
    long elapsed = elapsedMillis();
    if (elapsed - reportedAt >= PROGRESS_MILLIS) {
      reportedAt = elapsed;
      progress.accept(status());
    }
    return stopped || elapsed >= budget.millis();
  }

  private String status() {
    long elapsed = Math.max(1, elapsedMillis());
    return String.format(
        Locale.ROOT,
        "%.1f s: seed %d, %s (%,d a second), %s",
        elapsed / 1_000.0,
        seed,
        Text.count(coverage.runs(), "run"),
        coverage.runs() * 1_000 / elapsed,
        Text.count(coverage.states(), "state"));
  }

  private long elapsedMillis() {
    return TimeUnit.NANOSECONDS.toMillis(System.nanoTime() - began);
  }
}
