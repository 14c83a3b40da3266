package org.ripplespec.servers.internal;

import com.fasterxml.jackson.databind.JsonNode;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.ripplespec.api.Hash;
import org.ripplespec.simulator.internal.Actor;

/** The ledgers that the servers of one network have shown, and those still to ask for. */
final class Ledgers {
  /** A new network's ledger 2 is the first that its servers keep. */
  private static final long FIRST_KEPT = 2;

  private static final long FIRST_RETRY = 500;
  private static final long LAST_RETRY = 8_000;
  private static final Set<String> MADE_BY_CONSENSUS =
      Set.of("EnableAmendment", "SetFee", "UNLModify");

  /** As a server shows it, with its transactions in the order of their execution. */
  record Shown(Hash id, long index, Hash parentId, List<Hash> txs) {}

  private record Retry(long at, long pause) {}

  private final Map<Hash, Shown> shown = new HashMap<>();
  private final Map<Hash, Map<Actor, Retry>> wanted = new LinkedHashMap<>();

  static Optional<Hash> hash(JsonNode text) {
    return Optional.of(text.asText())
        .filter(hex -> hex.matches("\\p{XDigit}{64}"))
        .map(Hash::fromHex);
  }

  synchronized void want(Hash id) {
    if (!shown.containsKey(id)) {
      wanted.putIfAbsent(id, new HashMap<>());
    }
  }

  /** The latest one that this server has not been asked for lately. */
  synchronized Optional<Hash> nextFor(Actor server) {
    long now = Clock.millis();
    Hash latest = null;
    Retry first = new Retry(now, FIRST_RETRY);
    for (Map.Entry<Hash, Map<Actor, Retry>> entry : wanted.entrySet()) {
      latest = entry.getValue().getOrDefault(server, first).at <= now ? entry.getKey() : latest;
    }
    if (latest != null) {
      Map<Actor, Retry> retries = Objects.requireNonNull(wanted.get(latest));
      long pause = retries.getOrDefault(server, first).pause;
      retries.put(server, new Retry(now + pause, Math.min(LAST_RETRY, 2 * pause)));
    }
    return Optional.ofNullable(latest);
  }

  /** Takes the result of the method "ledger", if it shows that ledger. */
  synchronized void learn(Hash id, JsonNode result) {
    JsonNode ledger = result.path("ledger");
    Optional<Hash> parent = hash(ledger.path("parent_hash"));
    List<Optional<Hash>> txs =
        ledger
            .path("transactions")
            .valueStream()
            .filter(tx -> !MADE_BY_CONSENSUS.contains(tx.findPath("TransactionType").asText()))
            .sorted(Comparator.comparingLong(tx -> tx.findPath("TransactionIndex").asLong()))
            .map(tx -> hash(tx.path("hash")))
            .toList();
    long index = ledger.path("ledger_index").asLong();
    if (hash(ledger.path("ledger_hash")).equals(Optional.of(id))
        && index > 0
        && parent.isPresent()
        && txs.stream().allMatch(Optional::isPresent)
        && wanted.remove(id) != null) {
      shown.put(id, new Shown(id, index, parent.get(), txs.stream().map(Optional::get).toList()));
      if (index > FIRST_KEPT) {
        want(parent.get());
      }
    }
  }

  synchronized @Nullable Shown find(Hash id) {
    return shown.get(id);
  }

  /** That ledger and its ancestors, latest first, as far as they were shown. */
  synchronized List<Shown> branch(Hash id) {
    List<Shown> branch = new ArrayList<>();
    long above = Long.MAX_VALUE;
    // Numbers must fall, or a server that lies could lead this round in circles.
    for (Shown at = shown.get(id); at != null && at.index < above; at = shown.get(at.parentId)) {
      branch.add(at);
      above = at.index;
    }
    return branch;
  }

  /** Whether the ledger was shown, with all its ancestors above that number. */
  boolean isWhole(Hash id, long downTo) {
    List<Shown> branch = branch(id);
    return !branch.isEmpty() && branch.get(branch.size() - 1).index <= downTo + 1;
  }
}
