@rippled-3.0 @engine @E27 @E28
Feature: Lists that differ in one validator stall for good (Chase and MacBrough)
  Each half of the network trusts all of itself, and all but one of the other half. If the halves
  once sign different ledgers, each sees a majority on its own branch, and never leaves it. Nobody is
  faulty, and neither branch has a quorum.
  Source: B. Chase and E. MacBrough, "Analysis of the XRP Ledger Consensus Protocol" (arXiv:1802.07242),
  who give an example with 102 nodes and an overlap of 99%. The scene and its lists are ours.
  conformance/examples/operation has it with 102 nodes.

  Background:
    Given nodes 1-6
    And messages are relayed
    And the network is partitioned into 1-3 and 4-6 from 0 s to 11 s
    And node 1 submits "a" at 0 s
    And node 6 submits "b" at 0 s

  @exact @attack
  Scenario: With two lists the halves never meet again
    Given nodes 1-3 trust 1-5
    And nodes 4-6 trust 2-6
    When the network runs until 90 s
    Then nodes 1-6 have sent at least 1 validation
    And nodes 1-6 have fully validated 0 ledgers
    And validity is violated within 90 s

  @required @control
  Scenario: With one list the higher ID breaks the tie
    When the network runs until 40 s
    Then nodes 1-6 have executed "a", "b" in any order
    And the ledger has not forked
