package org.ripplespec.simulator.internal.run;

import org.ripplespec.api.NodeId;
import org.ripplespec.api.Tx;

/** A transaction that a node was handed or executed. */
public record TxAt(long time, NodeId node, Tx tx) {}
