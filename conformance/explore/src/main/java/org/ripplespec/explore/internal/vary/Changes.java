package org.ripplespec.explore.internal.vary;

import java.util.List;
import java.util.function.Supplier;
import org.ripplespec.api.NodeSet;
import org.ripplespec.simulator.internal.scenario.Change;

/** Makes up ways to tamper with a message. */
public final class Changes {
  private static final List<Change.Kind> KINDS = List.of(Change.Kind.values());
  private static final long MOST_SECONDS = 900;

  private Changes() {}

  public static Change any(Dice dice, NodeSet nodes, Supplier<String> tx) {
    Change.Kind kind =
        dice.oneOf(dice.percent(30) ? List.of(Change.Kind.ADD, Change.Kind.REMOVE) : KINDS);
    if (kind.namesTx()) {
      return new Change(kind, tx.get(), 0);
    }
    if (kind.namesTime()) {
      return new Change(kind, "", 1_000 * dice.scale(1, MOST_SECONDS));
    }
    if (kind == Change.Kind.IMPERSONATE) {
      return new Change(kind, "", dice.oneOf(nodes.asList()).value());
    }
    return new Change(kind, "", kind.namesNumber() ? dice.scale(1, 4) : 0);
  }
}
