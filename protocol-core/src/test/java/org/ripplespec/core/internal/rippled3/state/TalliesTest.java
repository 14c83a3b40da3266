package org.ripplespec.core.internal.rippled3.state;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import net.jqwik.api.constraints.Size;
import org.ripplespec.api.Hash;
import org.ripplespec.api.Message;
import org.ripplespec.api.NodeId;
import org.ripplespec.api.Signature;
import org.ripplespec.crypto.internal.Sha512Half;

class TalliesTest {
  private static final long MEMORY = 10;
  private static final int LEDGERS = 6;

  /** At each instant the node uses one ledger's tally, or else sweeps. */
  @Property(seed = "1", tries = 200)
  void aSweepForgetsExactlyThoseThatWereNotUsed(
      @ForAll @Size(max = 80) List<@IntRange(max = LEDGERS + 2) Integer> steps) {
    Tallies tallies = Tallies.NONE;
    Map<Hash, Tally> model = new HashMap<>();
    long now = 0;
    for (int step : steps) {
      long upTo = ++now - MEMORY;
      if (step < LEDGERS) {
        Tally tally = tally(step, now);
        tallies = tallies.with(tally);
        model.put(tally.ledgerId(), tally);
      } else {
        tallies = tallies.expiring(upTo, MEMORY);
        model.values().removeIf(tally -> tally.usedAt() <= upTo);
        assertThat(tallies.swept().values()).allMatch(tally -> tally.usedAt() > upTo - MEMORY);
      }
      assertThat(tallies.all()).containsExactlyInAnyOrderElementsOf(model.values());
      for (int ledger = 0; ledger < LEDGERS; ledger++) {
        assertThat(tallies.find(id(ledger))).isEqualTo(model.get(id(ledger)));
      }
    }
  }

  private static Tally tally(int ledger, long now) {
    return Tally.of(
        new Message.Validate(NodeId.of(1), id(ledger), 1, now, false, Signature.NONE), now);
  }

  private static Hash id(int ledger) {
    return Sha512Half.INSTANCE.txId("" + ledger);
  }
}
