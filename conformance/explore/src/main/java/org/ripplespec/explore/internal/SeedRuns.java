package org.ripplespec.explore.internal;

import java.util.ArrayDeque;
import java.util.Deque;
import java.util.concurrent.Future;
import java.util.function.BooleanSupplier;
import java.util.function.Function;
import java.util.function.Supplier;
import org.ripplespec.explore.internal.peers.Surroundings;
import org.ripplespec.explore.internal.plan.Bounds;
import org.ripplespec.explore.internal.plan.Plan;
import org.ripplespec.explore.internal.trial.NetworkTrial;
import org.ripplespec.explore.internal.trial.Outcome;
import org.ripplespec.explore.internal.trial.RunContext;
import org.ripplespec.explore.internal.trial.Target;
import org.ripplespec.explore.internal.vary.Corpus;
import org.ripplespec.explore.internal.vary.Dice;

/**
 * The runs of one seed, in order. Each is planned when the run a fixed number before it has been
 * taken in, and never sooner, so the threads and their pace have no say in what is run.
 */
final class SeedRuns implements AutoCloseable {
  /** How many runs are under way at once, which is also the most threads that can be of use. */
  static final int WINDOW = 64;

  /** A lone node is cheap to run and easy to corner. Networks supply long, realistic histories. */
  private static final int PERCENT_SINGLE_NODE = 90;

  private final Request request;
  private final Workers workers;
  private final Corpus corpus;
  private final Dice dice;
  private final Deque<Future<Outcome>> underWay = new ArrayDeque<>();
  private long unplanned;

  SeedRuns(Request request, Workers workers, long seed, long runs) {
    this.request = request;
    this.workers = workers;
    this.corpus = new Corpus(request.bounds(), request.strategy());
    this.dice = new Dice(seed);
    this.unplanned = runs;
  }

  boolean hasNext() {
    return unplanned > 0 || !underWay.isEmpty();
  }

  Outcome next(BooleanSupplier giveUp) {
    for (; unplanned > 0 && underWay.size() < WINDOW; unplanned--) {
      underWay.add(workers.submit(choose(dice.fork())));
    }
    Outcome outcome = Workers.await(underWay.remove(), giveUp);
    // The children of a violation would mostly repeat it, and those of an unfair run be unfair.
    boolean judged = outcome.fair() || !request.targets().stream().allMatch(Target::isLiveness);
    if (outcome.violations().isEmpty() && judged && !outcome.isSingleNode()) {
      corpus.learn(outcome);
    }
    return outcome;
  }

  private Function<RunContext, Outcome> choose(Dice own) {
    Bounds bounds = request.bounds();
    boolean allPeersMayLie = bounds.byzantine() == bounds.scene().nodes().size() - 1;
    if (request.targets().contains(Target.DIFFERENCE)
        && allPeersMayLie
        && own.percent(PERCENT_SINGLE_NODE)) {
      return context -> Surroundings.run(bounds, own, context);
    }
    Supplier<Plan> plan = corpus.next(own);
    return context -> NetworkTrial.run(plan.get(), context, request.targets(), true);
  }

  @Override
  public void close() {
    underWay.forEach(job -> job.cancel(false));
  }
}
