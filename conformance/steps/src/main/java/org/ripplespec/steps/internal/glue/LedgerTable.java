package org.ripplespec.steps.internal.glue;

import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.ripplespec.api.ClosedLedger;
import org.ripplespec.api.Hash;
import org.ripplespec.api.Hasher;
import org.ripplespec.api.Ledger;
import org.ripplespec.api.NodeSet;
import org.ripplespec.api.TxSet;
import org.ripplespec.core.internal.rippled3.Building;
import org.ripplespec.simulator.internal.scenario.Step;
import org.ripplespec.support.internal.Times;

/** Names ledgers as a written scenario comes to need them, and writes their table. */
final class LedgerTable {
  private static final List<String> HEADINGS =
      List.of("ledger", "parent", "transactions", "number", "ID", "close time", "negative UNL");
  private static final int REQUIRED_COLUMNS = 3;

  private final Hasher hasher;
  private final Function<Hash, @Nullable Ledger> intact;
  private final Map<Ledger, String> names = new HashMap<>();
  private final List<Ledger> named = new ArrayList<>();

  /** The function gives the ledger that is true to an ID, if there is one. */
  LedgerTable(Hasher hasher, Function<Hash, @Nullable Ledger> intact) {
    this.hasher = hasher;
    this.intact = intact;
    names.put(hasher.genesis(), NamedLedgers.GENESIS);
  }

  String name(Hash id) {
    Ledger ledger = intact.apply(id);
    return ledger == null ? id.hex() : name(ledger);
  }

  /** Its ancestors get names too, but for those that the column "number" can stand for. */
  String name(Ledger ledger) {
    List<Ledger> unnamed = new ArrayList<>();
    for (Ledger at = ledger;
        at != null && !names.containsKey(at);
        at = intact.apply(at.parentId())) {
      if (unnamed.isEmpty() || !isFiller(at)) {
        unnamed.add(at);
      }
    }
    Collections.reverse(unnamed);
    unnamed.forEach(this::add);
    return Objects.requireNonNull(names.get(ledger));
  }

  private void add(Ledger ledger) {
    if (!hasher.isIntact(ledger)) {
      name(ledger.id());
    }
    int index = named.size();
    names.put(ledger, (char) ('A' + index % 26) + (index < 26 ? "" : "" + (index / 26 + 1)));
    named.add(ledger);
  }

  private boolean isFiller(Ledger ledger) {
    return intact.apply(ledger.parentId()) instanceof ClosedLedger parent
        && ledger.equals(Building.child(parent, TxSet.EMPTY, 0, hasher));
  }

  /** The step and its table, or nothing if no ledger was named. */
  List<Step> steps() {
    if (named.isEmpty()) {
      return List.of();
    }
    List<List<String>> rows = new ArrayList<>();
    Set<Ledger> above = new HashSet<>(Set.of(hasher.genesis()));
    for (Ledger ledger : named) {
      rows.add(ledger instanceof ClosedLedger closed ? row(closed, above) : row(ledger));
      above.add(ledger);
    }
    List<Integer> columns =
        IntStream.range(0, HEADINGS.size())
            .filter(
                i -> i < REQUIRED_COLUMNS || rows.stream().anyMatch(row -> !row.get(i).isEmpty()))
            .boxed()
            .toList();
    List<List<String>> table =
        Stream.concat(Stream.of(HEADINGS), rows.stream())
            .map(row -> columns.stream().map(row::get).toList())
            .toList();
    return List.of(new Step.Verbatim(Step.Keyword.GIVEN, "the ledgers:", table));
  }

  private List<String> row(Ledger ledger) {
    Ledger parent = intact.apply(ledger.parentId());
    String id = hasher.isIntact(ledger) ? "" : name(ledger.id());
    return List.of(
        name(ledger),
        name(ledger.parentId()),
        SingleNodeScript.txns(ledger.txns()),
        number(ledger, parent),
        id,
        "",
        "");
  }

  private List<String> row(ClosedLedger ledger, Set<Ledger> above) {
    ClosedLedger parent = parentOf(ledger);
    ClosedLedger ancestor = parent;
    while (!above.contains(ancestor)) {
      ancestor = parentOf(ancestor);
    }
    NodeSet listed = ledger.negativeUnl().listed();
    NodeSet usual = Building.child(parent, ledger.txns(), 0, hasher).negativeUnl().listed();
    String list = listed.isEmpty() ? "nobody" : listed.toString();
    return List.of(
        name(ledger),
        name(ancestor),
        SingleNodeScript.txns(ledger.txns()),
        number(ledger, ancestor),
        "",
        ledger.closeAgreed() ? Times.format(ledger.closeTime()) : "not agreed",
        listed.equals(usual) ? "" : list);
  }

  private ClosedLedger parentOf(Ledger ledger) {
    return (ClosedLedger) Objects.requireNonNull(intact.apply(ledger.parentId()));
  }

  private static String number(Ledger ledger, @Nullable Ledger parent) {
    return parent != null && parent.seq() + 1 == ledger.seq() ? "" : "" + ledger.seq();
  }
}
