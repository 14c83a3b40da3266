package org.ripplespec.api.internal;

import java.util.List;
import java.util.function.Function;
import org.ripplespec.api.ClosedLedger;
import org.ripplespec.api.Event;
import org.ripplespec.api.Hash;
import org.ripplespec.api.Ledger;

/** What a rippled-3.0 node takes with it when it stops. The kit makes a new node for this boot. */
public final class Restart {
  private Restart() {}

  /**
   * @param fresh the boot that a node with no past would get
   * @param valid the last fully validated ledger of the node that stopped
   * @param branchTo gives the branch of a ledger's ID, from ledger 0
   */
  public static Event.Boot boot(
      Event.Boot fresh, Ledger valid, Function<Hash, List<ClosedLedger>> branchTo) {
    List<ClosedLedger> kept = branchTo.apply(valid.id()); // S1
    boolean inSync = false; // S1
    return new Event.Boot(
        fresh.now(), kept, fresh.validator(), inSync, fresh.buildTime(), fresh.jump());
  }
}
