@section-4.1
Feature: One Byzantine node forks seven (section 4.1)
  Nodes 1-3 trust 1-5 and nodes 5-7 trust 3-7, so the two lists share three nodes of five.
  Node 4 is in both lists and is Byzantine. It tells the left side that it wants "tx" and the
  right side that it wants "tx'", and otherwise follows the protocol toward each.
  Each side then counts four of its five trusted nodes in agreement, which is the 80% it needs,
  and makes its own ledger final. No message is lost or late.

  Background:
    Given nodes 1-7

  @attack @exact
  Scenario: Two UNLs that overlap by 60%
    Given nodes 1-3 trust 1-5
    And nodes 5-7 trust 3-7
    And node 4 is Byzantine, showing one face to 1-3 and another to 5-7
    When node 4 submits "tx" to 1-3 at 0 s
    And node 4 submits "tx'" to 5-7 at 0 s
    And the network runs until 120 s
    Then the UNLs of nodes 1 and 7 overlap by 60%
    And the ledger has forked
    And nodes 1-3 have fully validated ledger 1 with "tx"
    And nodes 5-7 have fully validated ledger 1 with "tx'"

  @attack @paper
  Scenario: The fork, step by step
    Given nodes 1-3 trust 1-5
    And nodes 5-7 trust 3-7
    And node 4 is Byzantine, showing one face to 1-3 and another to 5-7
    # Each side hears of one transaction, and waits in the open phase.
    When node 4 submits "tx" to 1-3 at 0 s
    And node 4 submits "tx'" to 5-7 at 0 s
    And the network runs until 7999 ms
    Then nodes 1-3, 5-7 have sent 0 proposals
    # All close at one heartbeat. Each side sees one vote of five for the other's transaction.
    When the network runs until 8050 ms
    Then nodes 1-3 have proposed "tx" at 8 s
    And nodes 5-7 have proposed "tx'" at 8 s
    And nodes 1-3 see "tx'" in 1 of 5 trusted proposals
    And nodes 5-7 see "tx" in 1 of 5 trusted proposals
    # Nobody changes a vote. Four of five agree, which is consensus, so each side signs.
    When the network runs until 9 s
    Then nodes 1-3, 5-7 have sent 1 proposal
    And nodes 1-3 have signed ledger 1 with "tx" at 9 s
    And nodes 5-7 have signed ledger 1 with "tx'" at 9 s
    # Four of the five validations match, which makes each side's ledger final.
    When the network runs until 9050 ms
    Then nodes 1-3 see "tx" in 4 of 5 trusted validations
    And nodes 5-7 see "tx'" in 4 of 5 trusted validations
    And nodes 1-3 have executed "tx" at 9050 ms
    And nodes 5-7 have executed "tx'" at 9050 ms
    And the ledger has forked
    # Neither side ever executes the other's transaction.
    When the network runs until 120 s
    Then nodes 1-3 have executed "tx" in any order
    And nodes 5-7 have executed "tx'" in any order
    And agreement is violated

  @control @required
  Scenario: Each side trusts one more node of the other
    Given nodes 1-3 trust 1-6
    And nodes 5-7 trust 2-7
    And node 4 is Byzantine, showing one face to 1-3 and another to 5-7
    When node 4 submits "tx" to 1-3 at 0 s
    And node 4 submits "tx'" to 5-7 at 0 s
    And the network runs until 120 s
    Then nodes 1-3, 5-7 have sent at least 1 validation
    And the ledger has not forked
    And agreement holds

  @control @required
  Scenario: The same UNLs, and node 4 tells everyone the same
    Given nodes 1-3 trust 1-5
    And nodes 5-7 trust 3-7
    When node 4 submits "tx", "tx'" at 0 s
    And the network runs until 120 s
    Then nodes 1-7 have executed "tx", "tx'" in any order
    And the ledger has not forked
    And agreement holds
