package org.ripplespec.explore.internal.plan;

import java.util.function.Predicate;
import org.ripplespec.api.NodeId;
import org.ripplespec.simulator.internal.scenario.Change;

/** Varying and shrinking may produce nonsense. This tells it from plans that steps can spell. */
public final class Soundness {
  private Soundness() {}

  public static boolean isSound(Plan plan) {
    return plan.until() >= 0
        && !plan.correct().isEmpty()
        && namesEachNodeOnce(plan, Action.Byzantine.class::isInstance)
        && !plan.validators().isEmpty()
        && namesEachNodeOnce(plan, Action.Simple.START::equals)
        && namesEachNodeOnce(plan, Action.Simple.SLOW_BUILD::equals)
        && plan.moves().stream().allMatch(move -> hasItsParts(move) && fits(move, plan));
  }

  private static boolean namesEachNodeOnce(Plan plan, Predicate<Action> kind) {
    int named =
        plan.moves().stream()
            .filter(move -> kind.test(move.action()))
            .mapToInt(move -> move.who().size())
            .sum();
    return named == plan.who(kind).size();
  }

  private static boolean hasItsParts(Move move) {

    return !move.who().isEmpty()
        && !(move.action().hasWhom() && move.whom().isEmpty())
        && move.start() >= 0
        && (!move.action().hasEnd() || move.start() < move.end());
  }

  private static boolean fits(Move move, Plan plan) {
    Action action = move.action();
    if (action == Action.Byzantine.TWO_FACED) {
      return !plan.audience(move, 1).isEmpty() && !plan.audience(move, 2).isEmpty();
    }
    if (action instanceof Action.Delay delay) {
      return !delay.random() || move.end() > Action.Delay.LEAST;
    }
    if (action == Action.Simple.PARTITION) {
      return move.who().intersection(move.whom()).isEmpty();
    }
    if (action instanceof Action.Outage outage) {
      return outage.ledger() == 0 || outage.messages().belongsToRounds();
    }
    if (action instanceof Action.Tamper tamper) {
      Change change = tamper.change();
      return tamper.messages().belongsToRounds()
          && move.who().minus(plan.byzantine()).isEmpty()
          && canSpeak(move, plan)
          && (change.kind() != Change.Kind.IMPERSONATE
              || plan.nodes().contains(NodeId.of((int) change.amount())));
    }
    if (action instanceof Action.Submit submit) {
      return canSpeak(move, plan)
          && (submit.face() == 0 || plan.twoFaced(move.who()).isPresent())
          && plan.moves().stream().noneMatch(other -> isAway(other, move));
    }
    return true;
  }

  private static boolean canSpeak(Move move, Plan plan) {
    return move.who().intersection(plan.who(Action.Byzantine.SILENT::equals)).isEmpty();
  }

  private static boolean isAway(Move other, Move submission) {
    long time = submission.start();
    boolean away =
        (other.action() == Action.Simple.START && time < other.start())
            || (other.action() == Action.Simple.DOWN
                && other.start() <= time
                && time < other.end());
    return away && !other.who().intersection(submission.who()).isEmpty();
  }
}
