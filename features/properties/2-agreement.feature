@section-3.1
Feature: Agreement (section 3.1)
  What one correct node executes, every correct node executes in the end. The promise takes no
  account of UNLs: it is owed across the whole network, whoever trusts whom.

  @required
  Scenario: All nodes execute the same transactions
    Given nodes 1-5
    When node 2 submits "a" at 0 s
    And node 4 submits "b" at 12500 ms
    And the network runs until 30 s
    Then nodes 1-5 have executed "a", "b" in any order
    And agreement holds within 1 s

  @attack @exact
  Scenario: Two groups that neither trust nor hear each other disagree
    Given nodes 1-6
    And nodes 1-3 trust 1-3
    And nodes 4-6 trust 4-6
    And the network is partitioned into 1-3 and 4-6 from 0 s to 1 s
    When node 1 submits "a" at 0 s
    And node 4 submits "b" at 0 s
    And the network runs until 75 s
    Then the ledger has forked
    And agreement is violated

  @control @required
  Scenario: The same groups agree if both hear of both transactions
    Given nodes 1-6
    And nodes 1-3 trust 1-3
    And nodes 4-6 trust 4-6
    When node 1 submits "a" at 0 s
    And node 4 submits "b" at 0 s
    And the network runs until 75 s
    Then nodes 1-6 have executed "a", "b" in any order
    And the ledger has not forked
    And agreement holds
