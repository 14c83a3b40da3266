package org.ripplespec.api.internal;

import java.util.List;
import java.util.function.Predicate;
import org.ripplespec.api.Ledger;
import org.ripplespec.api.NodeId;
import org.ripplespec.api.NodeSet;

/**
 * The immutable tree of received ledgers. It also holds each node's latest validation, so that it
 * can keep their counts.
 */
public interface Tree {
  /** A ledger whose parent is unknown is kept, and joins the tree when its parent does (R12). */
  Tree add(Ledger ledger);

  Tree withValidation(NodeId node, Ledger ledger);

  List<Ledger> children(Ledger ledger);

  /** The other children of the ledger's parent. */
  List<Ledger> siblings(Ledger ledger);

  NodeSet unl();

  /** How many nodes of the UNL have a latest validation whose ledger passes the test. */
  int countLatest(Predicate<Ledger> test);

  /** Whether both are in the tree, and the first is the other or one of its ancestors. */
  boolean leadsTo(Ledger ledger, Ledger other);

  /**
   * The ledger or a descendant that getPreferred is sure to reach from it, because on the way the
   * support neither branches nor falls to the number of uncommitted nodes (R15).
   */
  Ledger endOfStretch(Ledger ledger);
}
