package org.ripplespec.explore.internal.trial;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.ripplespec.api.Hash;
import org.ripplespec.api.Ledger;
import org.ripplespec.simulator.internal.run.Contents;

/** Where ledgers part from the chain that leads to one ledger. */
final class Branches {
  private final Contents contents;

  /** For each ledger of the chain but its top, the next. */
  private final Map<Hash, Ledger> next = new HashMap<>();

  /** What has been worked out; empty for a ledger that is on the chain's branch. */
  private final Map<Hash, Optional<Ledger>> forsaken = new HashMap<>();

  Branches(Ledger top, Contents contents) {
    this.contents = contents;
    for (Ledger at = top; at != null; at = contents.find(at.parentId())) {
      next.put(at.parentId(), at);
      forsaken.put(at.id(), Optional.empty());
      if (at.seq() == 0) {
        break;
      }
    }
  }

  /** The first ledger of the chain that this one's history leaves out, if they are at odds. */
  @Nullable Ledger forsakenBy(Ledger ledger) {
    List<Hash> path = new ArrayList<>();
    Ledger at = ledger;
    while (at != null && !forsaken.containsKey(at.id())) {
      path.add(at.id());
      at = contents.find(at.parentId());
    }
    Ledger found =
        at == null ? null : forsaken.getOrDefault(at.id(), Optional.empty()).orElse(null);
    if (found == null && at != null && !path.isEmpty()) {
      found = next.get(at.id());
    }
    for (Hash id : path) {
      forsaken.put(id, Optional.ofNullable(found));
    }
    return found;
  }
}
