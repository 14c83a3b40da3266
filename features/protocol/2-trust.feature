@figure-1
Feature: Each node chooses whom to trust (Figure 1)
  There is no global list of members. Each node has its own unique node list, or UNL, and counts
  only proposals and signatures from the nodes on it.
  In the paper's Figure 1, nodes 1-3 trust 1-4 and nodes 4-6 trust 3-6. Nodes 3 and 4 are on both
  lists. 80% of four nodes means all four, so a list is stopped by any one of its members, and the
  two shared nodes can each stop everybody.

  Background:
    Given nodes 1-6
    And nodes 1-3 trust 1-4
    And nodes 4-6 trust 3-6

  @exact
  Scenario: Two UNLs reach one decision
    When node 1 submits "a" at 0 s
    And node 6 submits "b" at 0 s
    And the network runs until 30 s
    Then the UNLs of nodes 1 and 6 overlap by 50%
    And nodes 1-6 have fully validated ledger 1 with "a", "b"
    And the ledger has not forked
    And all four properties hold

  @required
  Scenario: A node on one list stops only those who trust it
    Given node 6 crashes at 3 s
    When node 1 submits "a" at 0 s
    And the network runs until 30 s
    Then nodes 1-3 have executed "a" in any order
    And nodes 4-5 have fully validated 0 ledgers

  @required
  Scenario: A node on both lists stops everybody
    Given node 3 crashes at 3 s
    When node 1 submits "a" at 0 s
    And the network runs until 30 s
    Then nodes 1-2, 4-6 have sent at least 1 validation
    And nodes 1-2, 4-6 have fully validated 0 ledgers
