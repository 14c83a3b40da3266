package org.ripplespec.core.internal.rippled;

import java.nio.charset.StandardCharsets;
import java.util.Arrays;
import java.util.List;
import org.ripplespec.api.Hash;
import org.ripplespec.api.Ledger;
import org.ripplespec.api.TxSet;
import org.ripplespec.core.internal.common.BestSupported;
import org.ripplespec.core.internal.rippled.ledgers.LedgerStore;
import org.ripplespec.core.internal.tree.Bag;

/** Ledgers spelled as their path from genesis: "ab" is a child of "a", and "" is genesis. */
final class Paths {
  private Paths() {}

  /** Of two siblings, the later letter has the higher ID. */
  static Ledger ledger(String path) {
    Hash parent = path.isEmpty() ? Hash.ZERO : id(path.substring(0, path.length() - 1));
    return Ledger.of(id(path), path.length(), parent, TxSet.EMPTY);
  }

  static Hash id(String path) {
    byte[] bytes = Arrays.copyOf(path.getBytes(StandardCharsets.US_ASCII), Hash.LENGTH);
    bytes[Hash.LENGTH - 1] = 1;
    return Hash.of(bytes);
  }

  static LedgerStore store(List<String> paths) {
    LedgerStore store = LedgerStore.of(ledger(""));
    for (String path : paths) {
      for (int length = 1; length <= path.length(); length++) {
        store = store.plus(ledger(path.substring(0, length)));
      }
    }
    return store;
  }

  /** Rippled's rule, given each validator's latest ledger. */
  static BestSupported walk(List<String> latest, long largestIssued) {
    LedgerStore store = store(latest);
    return new BestSupported(Bag.of(latest, path -> store.find(id(path))), largestIssued);
  }
}
