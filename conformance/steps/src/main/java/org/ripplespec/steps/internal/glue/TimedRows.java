package org.ripplespec.steps.internal.glue;

import java.util.List;
import java.util.function.UnaryOperator;
import org.ripplespec.api.ClosedLedger;
import org.ripplespec.api.Hash;
import org.ripplespec.api.Hasher;
import org.ripplespec.api.NodeSet;
import org.ripplespec.api.TxSet;
import org.ripplespec.core.internal.common.Parameters;
import org.ripplespec.core.internal.rippled3.Building;
import org.ripplespec.core.internal.rippled3.CloseTimes;
import org.ripplespec.crypto.internal.Sha512Half;
import org.ripplespec.simulator.internal.Lineage;
import org.ripplespec.support.internal.InputException;
import org.ripplespec.support.internal.Times;

/** Makes a rippled-3.0 ledger from a row of the table of ledgers. */
final class TimedRows {

  static final List<String> COLUMNS = List.of("close time", "number", "negative UNL");
  static final int MAX_FILLED = 10_000;
  private static final Hasher HASHER = Sha512Half.INSTANCE;

  private final Lineage lineage;

  TimedRows(Lineage lineage) {
    this.lineage = lineage;
  }

  ClosedLedger ledger(ClosedLedger ancestor, UnaryOperator<String> cell) {
    ClosedLedger parent = filled(ancestor, cell.apply("number"));
    String time = cell.apply("close time");
    long closeTime = closeTime(time, parent);
    ClosedLedger usual =
        Building.child(
            parent,
            Phrase.txns(cell.apply("transactions")),
            time.equalsIgnoreCase("not agreed") ? CloseTimes.NONE : closeTime,
            HASHER);
    ClosedLedger ledger =
        new ClosedLedger(
                Hash.ZERO,
                usual.seq(),
                parent.id(),
                usual.txns(),
                closeTime,
                usual.closeAgreed(),
                usual.resolution(),
                negativeUnl(cell.apply("negative UNL"), usual.negativeUnl()))
            .hashed(HASHER);
    lineage.learn(ledger);
    return ledger;
  }

  /** Empty ledgers, a second apart, lead up to a number that is further on. */
  private ClosedLedger filled(ClosedLedger ancestor, String number) {
    long gap = number.isEmpty() ? 0 : Phrase.number(number) - ancestor.seq() - 1;
    if (gap < 0 || gap > MAX_FILLED) {
      throw new InputException(
          "the number must be from %s to %s, after its parent's"
              .formatted(ancestor.seq() + 1, ancestor.seq() + 1 + MAX_FILLED));
    }
    ClosedLedger parent = ancestor;
    for (int i = 0; i < gap; i++) {
      // The earliest time is pushed to a second after the parent's.
      parent = Building.child(parent, TxSet.EMPTY, 0, HASHER);
      lineage.learn(parent);
    }
    return parent;
  }

  private static long closeTime(String time, ClosedLedger parent) {
    if (time.equalsIgnoreCase("not agreed")) {
      return parent.closeTime() + 1_000;
    }
    long resolution = CloseTimes.resolution(parent, Parameters.RIPPLED_3_0);
    long closeTime =
        time.isEmpty() ? (parent.closeTime() / resolution + 1) * resolution : Phrase.seconds(time);
    if (closeTime <= parent.closeTime()) {
      throw new InputException(
          "a ledger closes after its parent, which closed at " + Times.format(parent.closeTime()));
    }
    return closeTime;
  }

  private static ClosedLedger.NegativeUnl negativeUnl(
      String nodes, ClosedLedger.NegativeUnl usual) {
    return nodes.isEmpty()
        ? usual
        : new ClosedLedger.NegativeUnl(
            nodes.equalsIgnoreCase("nobody") ? NodeSet.EMPTY : new Values().nodes(nodes),
            usual.toDisable(),
            usual.toReEnable());
  }
}
