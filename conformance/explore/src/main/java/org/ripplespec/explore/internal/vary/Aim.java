package org.ripplespec.explore.internal.vary;

import java.util.List;
import org.ripplespec.api.NodeSet;
import org.ripplespec.explore.internal.trial.Moment;
import org.ripplespec.simulator.internal.scenario.Messages;

/** Where in a run the next fault goes. */
@FunctionalInterface
interface Aim {
  /** The first stretch of a run, over which a blind choice is spread. */
  int OPENING = 30_000;

  /** How many ledgers a blind choice is spread over. */
  int LEDGERS = 4;

  Moment pick(Dice dice);

  /** Knows nothing of any run. */
  static Aim blind(NodeSet nodes) {
    List<Messages> kinds = List.of(Messages.SUBMISSIONS, Messages.PROPOSALS, Messages.VALIDATIONS);
    return dice ->
        new Moment(
            dice.below(OPENING), dice.oneOf(kinds), 1 + dice.below(LEDGERS), dice.some(nodes));
  }

  /** At what nodes sent in a run: mostly near the focus, and else at any time before it. */
  static Aim at(List<Moment> moments, long focus) {
    int near = (int) moments.stream().filter(moment -> moment.time() < focus).count();
    return dice -> {
      int distance = (int) dice.scale(1, 16) - 1;
      int index =
          dice.percent(30)
              ? dice.below(near + 1)
              : near + (dice.percent(50) ? distance : -distance);
      return moments.get(Math.max(0, Math.min(index, moments.size() - 1)));
    };
  }
}
