package org.ripplespec.explore.internal.cause;

/** Why a rippled-3.0 run went wrong. docs/explore.md gives the test for each. */
public enum Cause {
  FORGOTTEN_SIGNATURE("a validator restarted, and forgot what it had signed"),
  ALONE_AFTER_RESTART(
      "a validator restarted on a final ledger, and left it for the first peers that it heard"),
  UNHEARD_VALIDATORS(
      "a validator left a final ledger while it had no validation of some of its UNL"),
  OUTVOTED("a validator left a final ledger though it had heard all of its UNL"),
  SEPARATE_QUORUMS("two branches had quorums with no correct validator in common"),
  LOST_QUORUM("nodes saw a quorum for a ledger that all have left, and sign nothing else"),
  RUNNING_AHEAD("branches stay apart, and some node has no final ledger yet"),
  DIFFERENT_LISTS("branches stay apart, and the nodes end with different lists"),
  OUT_OF_STEP("branches stay apart, though all nodes have a final ledger and one list"),
  TRAILING("some nodes follow the branch of the others, and stay ledgers behind"),
  LOST_TRANSACTION("the network went on, and gave the transaction up"),
  UNEXPLAINED("none that the search knows");

  private final String words;

  Cause(String words) {
    this.words = words;
  }

  @Override
  public String toString() {
    return words;
  }
}
