package org.ripplespec.benchmarks.internal;

import java.util.List;
import org.openjdk.jmh.annotations.AuxCounters;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.Param;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.State;
import org.ripplespec.api.Endorsement;
import org.ripplespec.api.Ledger;
import org.ripplespec.api.NodeSet;
import org.ripplespec.api.Profile;
import org.ripplespec.api.internal.Trait;
import org.ripplespec.api.internal.Traits;
import org.ripplespec.crypto.internal.Ed25519Key;
import org.ripplespec.crypto.internal.Encoding;
import org.ripplespec.crypto.internal.Scheme;
import org.ripplespec.crypto.internal.Sha512Half;
import org.ripplespec.simulator.internal.run.RunRecord;

/** Ledgers with real signatures, beside the signing and verifying that they cannot do without. */
@State(Scope.Thread)
public class Signatures {
  private static final int NODES = 35;
  private static final int LEDGERS = 50;

  private final List<Ed25519Key> keys =
      NodeSet.range(1, NODES).stream().map(node -> Ed25519Key.derive(0, node)).toList();

  @Param public Profile profile = Profile.PAPER;

  /** JMH adds these up over the measured iterations. */
  @State(Scope.Thread)
  @AuxCounters(AuxCounters.Type.EVENTS)
  public static class Spent {
    public long ledgers;
    public long runNanos;
    public long floorNanos;
  }

  /** The two take turns, so that a change in the machine's speed hits both. */
  @Benchmark
  public RunRecord run(Spent spent) {
    long start = System.nanoTime();
    RunRecord record = new Workload(profile, Scheme.ED25519, NODES).ledgers(LEDGERS, 10);
    long between = System.nanoTime();
    // Under rippled-3.0 each node of a healthy network also signs one proposal.
    signAndVerify(Traits.of(profile).has(Trait.SIGNED_PROPOSALS) ? 2 * LEDGERS : LEDGERS);
    spent.floorNanos += System.nanoTime() - between;
    spent.runNanos += between - start;
    spent.ledgers += LEDGERS;
    return record;
  }

  private void signAndVerify(int timesForEachNode) {
    Ledger ledger = Sha512Half.INSTANCE.genesis();
    for (int i = 0; i < timesForEachNode; i++) {
      byte[] message = Encoding.endorsement(Endorsement.of(ledger, i, false));
      for (Ed25519Key key : keys) {
        if (!key.verify(message, key.sign(message))) {
          throw new IllegalStateException("a genuine signature failed");
        }
      }
    }
  }
}
