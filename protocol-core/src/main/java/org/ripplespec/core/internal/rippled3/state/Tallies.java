package org.ripplespec.core.internal.rippled3.state;

import java.util.HashSet;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.ripplespec.api.Hash;
import org.ripplespec.core.internal.common.IdMap;
import org.ripplespec.core.internal.tree.IdIndex;

/**
 * The tally of each ledger ID. Validations come in bursts for the last few ledgers, so those are
 * kept apart, and stand in for their entries further back.
 *
 * @param newest the one changed last
 * @param recent those changed since the last sweep
 * @param swept the others, with some that are outdated or expired
 * @param expiredUpTo those among them that were last used by then have expired
 * @param keptFrom the first number that sweeps keep, or -1 for none
 * @param refreshDue when a sweep next marks those as used
 */
public record Tallies(
    @Nullable Tally newest,
    IdMap<Tally> recent,
    IdIndex<Tally> swept,
    long expiredUpTo,
    long keptFrom,
    long refreshDue) {
  static final Tallies NONE =
      new Tallies(
          null, IdMap.empty(), IdIndex.by(Tally::ledgerId), Long.MIN_VALUE, -1, Long.MIN_VALUE);

  /**
   * Without those that were last used by that time. A sweep only hides them, and one sweep in each
   * {@code period} frees their memory.
   */
  public Tallies expiring(long upTo, long period) {
    IdIndex<Tally> kept =
        Math.floorDiv(upTo, period) == Math.floorDiv(expiredUpTo, period)
            ? swept.plusAll(changed().values())
            : NONE.swept.plusAll(all().stream().filter(tally -> tally.usedAt() > upTo).toList());
    return new Tallies(null, NONE.recent, kept, upTo, keptFrom, refreshDue);
  }

  /** These in place of all that there were. */
  public Tallies refreshed(List<Tally> tallies, long nextRefresh) {
    return new Tallies(
        null, NONE.recent, NONE.swept.plusAll(tallies), expiredUpTo, keptFrom, nextRefresh);
  }

  public @Nullable Tally find(Hash ledgerId) {
    Tally tally =
        newest != null && newest.ledgerId().equals(ledgerId) ? newest : recent.get(ledgerId);
    if (tally != null) {
      return tally;
    }
    Tally old = swept.find(ledgerId);
    return old == null || old.usedAt() <= expiredUpTo ? null : old;
  }

  public Tallies with(Tally tally) {
    boolean sameLedger = newest != null && newest.ledgerId().equals(tally.ledgerId());
    return new Tallies(
        tally, sameLedger ? recent : changed(), swept, expiredUpTo, keptFrom, refreshDue);
  }

  public Tallies keeping(long from) {
    return new Tallies(newest, recent, swept, expiredUpTo, from, refreshDue);
  }

  public List<Tally> all() {
    Set<Hash> ids = new HashSet<>();
    swept.values().forEach(tally -> ids.add(tally.ledgerId()));
    changed().values().forEach(tally -> ids.add(tally.ledgerId()));
    return ids.stream().map(this::find).filter(Objects::nonNull).toList();
  }

  private IdMap<Tally> changed() {
    return newest == null ? recent : recent.plus(newest.ledgerId(), newest);
  }
}
