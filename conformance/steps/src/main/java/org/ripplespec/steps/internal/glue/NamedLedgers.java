package org.ripplespec.steps.internal.glue;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;
import java.util.function.UnaryOperator;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import org.ripplespec.api.ClosedLedger;
import org.ripplespec.api.Hash;
import org.ripplespec.api.Hasher;
import org.ripplespec.api.Ledger;
import org.ripplespec.api.TxSet;
import org.ripplespec.api.internal.Trait;
import org.ripplespec.crypto.internal.Sha512Half;
import org.ripplespec.simulator.internal.Describe;
import org.ripplespec.steps.internal.World;
import org.ripplespec.support.internal.InputException;

/** The ledgers that a scenario has given names. */
public final class NamedLedgers {
  static final String GENESIS = "genesis";

  private static final Hasher HASHER = Sha512Half.INSTANCE;
  private static final Pattern NAME = Pattern.compile("[A-Z][A-Za-z0-9']{0,39}");
  private static final Pattern ID = Pattern.compile("\\p{XDigit}{64}");
  private static final List<String> REQUIRED = List.of("ledger", "parent", "transactions");
  private static final List<String> OPTIONAL = List.of("number", "ID", "between");

  private final Map<String, Ledger> byName = new LinkedHashMap<>();

  /** The named ledgers that are true to their IDs, and those that lie between them. */
  private final Map<Hash, Ledger> byId = new HashMap<>();

  private final @Nullable TimedRows timed;
  private final Shelf shelf;

  public NamedLedgers(World world, Shelf shelf) {
    this.shelf = shelf;
    this.timed = world.traits().has(Trait.CLOSE_TIMES) ? new TimedRows(shelf.lineage()) : null;
    byName.put(GENESIS, timed == null ? HASHER.genesis() : ClosedLedger.genesis(HASHER));
    byId.put(id(GENESIS), get(GENESIS));
  }

  /** The first row holds the headings. */
  void define(List<List<String>> table) {
    List<String> headings = table.get(0);
    List<String> optional = timed == null ? OPTIONAL : TimedRows.COLUMNS;
    if (!headings.containsAll(REQUIRED)
        || Set.copyOf(headings).size() < headings.size()
        || !headings.stream().allMatch(h -> REQUIRED.contains(h) || optional.contains(h))) {
      throw new InputException(
          "the columns are ledger, parent and transactions, and if needed "
              + String.join(" and ", optional)
              + (timed == null && headings.contains("close time")
                  ? "; only rippled-3.0 has close times"
                  : ""));
    }
    for (List<String> row : table.subList(1, table.size())) {
      defineRow(heading -> headings.contains(heading) ? row.get(headings.indexOf(heading)) : "");
    }
  }

  private void defineRow(UnaryOperator<String> cell) {
    String name = cell.apply("ledger");
    if (!NAME.matcher(name).matches()) {
      throw new InputException(
          Phrase.shown(name)
              + " cannot name a ledger: write a capital, then up to 39 letters, digits or '");
    }
    if (byName.containsKey(name)) {
      throw new InputException("there is already a ledger " + name);
    }
    String parent = cell.apply("parent");
    if (timed != null) {
      byName.put(name, timed.ledger((ClosedLedger) get(parent), cell));
      return;
    }
    String between = cell.apply("between");
    Ledger below = between.isEmpty() ? byName.get(parent) : filled(get(parent), between);
    Hash parentId = below == null ? id(parent) : below.id();
    String number = cell.apply("number");
    if (number.isEmpty() && below == null) {
      throw new InputException(name + " needs a number, as its parent is only an ID");
    }
    long seq = below != null && number.isEmpty() ? below.seq() + 1 : Phrase.number(number);
    TxSet txns = Phrase.txns(cell.apply("transactions"));
    String claimed = cell.apply("ID");
    Hash id = claimed.isEmpty() ? HASHER.ledgerId(seq, parentId, txns) : id(claimed);
    byName.put(name, Ledger.of(id, seq, parentId, txns));
    if (claimed.isEmpty()) {
      byId.put(id, get(name));
    }
  }

  /** The last of that many empty ledgers after an ancestor. */
  private Ledger filled(Ledger ancestor, String count) {
    if (!count.matches("\\d{1,5}") || Integer.parseInt(count) > TimedRows.MAX_FILLED) {
      throw new InputException(
          "\"between\" is a number of ledgers from 0 to %s, and %s is not"
              .formatted(TimedRows.MAX_FILLED, Phrase.shown(count)));
    }
    Ledger last = ancestor;
    for (int i = Integer.parseInt(count); i > 0; i--) {
      long seq = last.seq() + 1;
      last = Ledger.of(HASHER.ledgerId(seq, last.id(), TxSet.EMPTY), seq, last.id(), TxSet.EMPTY);
      byId.put(last.id(), last);
    }
    return last;
  }

  public Ledger get(String name) {
    Ledger ledger = byName.get(name);
    if (ledger == null) {
      throw new InputException(
          "there is no ledger " + Phrase.shown(name) + ": name it first, under \"the ledgers:\"");
    }
    return ledger;
  }

  /** Names with commas between them, "C back to A", or "nothing". */
  List<Ledger> list(String names) {
    String[] ends = names.split(" back to ", -1);
    if (ends.length == 2) {
      return lineOfDescent(ends[0], ends[1]);
    }
    return names.equals("nothing")
        ? List.of()
        : Arrays.stream(names.split(",", -1)).map(String::strip).map(this::get).toList();
  }

  private List<Ledger> lineOfDescent(String youngest, String oldest) {
    List<Ledger> line = new ArrayList<>();
    for (Ledger at = get(youngest); at != null; at = byId.get(at.parentId())) {
      line.add(at);
      if (at.equals(get(oldest))) {
        return line;
      }
    }
    throw new InputException(oldest + " is not an ancestor of " + youngest);
  }

  /** The ID of a named ledger, or one that is spelled out. */
  Hash id(String text) {
    return ID.matcher(text).matches() ? Hash.fromHex(text) : get(text).id();
  }

  /** Words for failures, which fall back on the contents where the scenario gave no name. */
  Wording wording() {
    return new Wording(
        ledger -> nameOf(ledger::equals).orElseGet(() -> unnamed(ledger)),
        this::nameOf,
        Describe::txns,
        shelf.lineage());
  }

  private String unnamed(Ledger ledger) {
    return Describe.ledger(ledger)
        + " after "
        + nameOf(ledger.parentId())
        + (ledger instanceof ClosedLedger closed ? ", " + Describe.closing(closed) : "");
  }

  private String nameOf(Hash id) {
    return nameOf(ledger -> ledger.id().equals(id))
        .orElseGet(
            () -> {
              Ledger built = timed == null ? null : shelf.lineage().find(id);
              return built instanceof ClosedLedger closed
                  ? Describe.ledger(closed) + " (" + Describe.closing(closed) + ")"
                  : "[" + Describe.id(id) + "]";
            });
  }

  private Optional<String> nameOf(Predicate<Ledger> test) {
    return byName.entrySet().stream()
        .filter(named -> test.test(named.getValue()))
        .map(Map.Entry::getKey)
        .findFirst();
  }
}
