package org.ripplespec.simulator.internal.run;

import org.ripplespec.api.Ledger;
import org.ripplespec.api.NodeId;

/** A ledger that a node signed or fully validated. */
public record LedgerAt(long time, NodeId node, Ledger ledger) {}
