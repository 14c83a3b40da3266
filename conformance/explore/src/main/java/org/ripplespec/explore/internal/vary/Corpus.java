package org.ripplespec.explore.internal.vary;

import java.util.ArrayList;
import java.util.EnumMap;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Supplier;
import org.ripplespec.explore.internal.plan.Bounds;
import org.ripplespec.explore.internal.plan.Plan;
import org.ripplespec.explore.internal.trial.Outcome;
import org.ripplespec.explore.internal.trial.ReachedState;

/** For each state seen so far, the simplest run that reached it. For one thread. */
public final class Corpus {
  /** How the next plan is chosen. */
  public enum Strategy {
    /** Mostly by varying the runs that reached rare states. */
    GUIDED,
    /** Each on its own, with the same moves and no aim. */
    RANDOM
  }

  private static final class Cell {
    Outcome simplest;
    long focus;

    /** The runs that reached the state, and the effort spent on varying this one. */
    long wear;

    Cell(Outcome simplest, long focus) {
      this.simplest = simplest;
      this.focus = focus;
    }
  }

  private static final int PERCENT_FRESH = 10;
  private static final int TOURNAMENT = 4;

  /**
   * Virtual time that is as much effort as one visit to a state, and as much complexity as one
   * move.
   */
  private static final long TIME_UNIT = 30_000;

  private final Bounds bounds;
  private final Strategy strategy;
  private final Map<Long, Cell> cells = new HashMap<>();
  private final Map<ReachedState.Aspect, List<Cell>> byAspect =
      new EnumMap<>(ReachedState.Aspect.class);

  public Corpus(Bounds bounds, Strategy strategy) {
    this.bounds = bounds;
    this.strategy = strategy;
  }

  /** Chooses now, and leaves making the plan to whichever thread runs it. */
  public Supplier<Plan> next(Dice dice) {
    if (strategy == Strategy.RANDOM || cells.isEmpty() || dice.percent(PERCENT_FRESH)) {
      return () -> PlanMaker.fresh(bounds, dice);
    }
    List<Cell> rivals = dice.oneOf(List.copyOf(byAspect.values()));
    Cell rarest = dice.oneOf(rivals);
    for (int i = 1; i < TOURNAMENT; i++) {
      Cell other = dice.oneOf(rivals);
      rarest = other.wear < rarest.wear ? other : rarest;
    }
    Outcome parent = rarest.simplest;
    long focus = rarest.focus;
    rarest.wear += 1 + parent.duration() / TIME_UNIT;
    return () -> PlanMaker.child(bounds, dice, parent.plan(), parent.moments(), focus);
  }

  public void learn(Outcome outcome) {
    for (ReachedState reached : outcome.states()) {
      Cell cell = cells.get(reached.state());
      if (cell == null) {
        cell = new Cell(outcome, reached.time());
        cells.put(reached.state(), cell);
        byAspect.computeIfAbsent(reached.aspect(), unused -> new ArrayList<>()).add(cell);
      } else if (complexity(outcome.plan()) <= complexity(cell.simplest.plan())) {
        cell.simplest = outcome;
        cell.focus = reached.time();
      }
      cell.wear++;
    }
  }

  private static long complexity(Plan plan) {
    return plan.moves().size() + plan.until() / TIME_UNIT;
  }
}
