package org.ripplespec.explore.internal.trial;

/**
 * A protocol state that a run reached, and when.
 *
 * @param state a fingerprint that does not depend on the names of nodes, ledgers or transactions
 */
public record ReachedState(Aspect aspect, long state, long time) {
  /** The sides from which a run is looked at. */
  public enum Aspect {
    /** What one node did, after what, and how much later. */
    STEP,
    /** How a round's proposals split. */
    PROPOSALS,
    /** How the signatures for one sequence number split, and who fully validated. */
    SIGNATURES,
    /** How much support a branch has that leaves out a fully validated ledger. */
    BRANCHES,
    /** How far a transaction got. */
    TRANSACTIONS
  }
}
