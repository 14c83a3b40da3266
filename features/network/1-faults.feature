@section-3.2
Feature: Faults that the protocol rides out (section 3.2)
  The protocol is synchronous: it counts on messages that arrive between one heartbeat and the next,
  and on clocks that roughly agree. Within those bounds it needs no more of the network.

  Background:
    Given nodes 1-5

  @required
  Scenario: Slow links that still beat the heartbeat
    Given messages take 900 ms
    When node 1 submits "a" at 0 s
    And the network runs until 30 s
    Then nodes 1-5 have executed "a" in any order
    And all four properties hold

  @exact
  Scenario: A partition that heals before the ledger closes
    Given the network is partitioned into 1-2 and 3-5 from 1 s to 5 s
    When node 1 submits "a" at 0 s
    And node 5 submits "b" at 6 s
    And the network runs until 30 s
    Then nodes 1-5 have fully validated ledger 1 with "a", "b"
    And all four properties hold

  @required
  Scenario: A partition with no quorum on either side finalises nothing
    Given the network is partitioned into 1-2 and 3-5 from 0 s to 60 s
    When node 1 submits "a" at 0 s
    And node 5 submits "b" at 0 s
    And the network runs until 59 s
    Then nodes 1-5 have sent at least 1 validation
    And nodes 1-5 have fully validated 0 ledgers
    And the ledger has not forked

  @required
  Scenario: One node goes offline and four carry on
    Given node 5 is offline from 5 s to 60 s
    When node 1 submits "a" at 0 s
    And the network runs until 30 s
    Then nodes 1-4 have executed "a" in any order
    And node 5 has executed nothing

  @required
  Scenario: Clocks that are a few seconds apart
    Given the clock of node 1 is 3 s ahead
    And the clocks of nodes 4-5 are 2 s behind
    When node 1 submits "a" at 0 s
    And the network runs until 30 s
    Then nodes 1-5 have executed "a" in any order
    And all four properties hold

  @paper
  Scenario: A clock that is 20 s ahead makes every proposal look stale
    Given the clock of node 5 is 20 s ahead
    And submissions from 1 to 5 are lost from 0 s to 1 s
    When node 1 submits "a" at 0 s
    And the network runs until 10 s
    Then node 5 has signed ledger 1 with nothing at 9 s
    And nodes 1-4 have executed "a" in any order
