@servers @rippled-3.0 @required @server @S13 @S19
Feature: A ledger is final with 80% of a server's list, and not with less
  The count is rounded up: four of five, and all of three or four.
  A ledger may be under way when a node stops, so the checks for a halt begin a few seconds later.

  Background:
    Given messages are relayed
    And the network is established

  Scenario: Four of five are a quorum, and three are not
    Given nodes 1-5
    And node 5 crashes at 0 s
    And node 4 crashes at 15 s
    When node 1 submits "with four" at 1 s
    And node 1 submits "with three" at 20 s
    And the network runs until 45 s
    Then nodes 1-3 have executed "with four" in any order
    And no ledger is fully validated from 20 s to 45 s

  Scenario: Three of four are no quorum
    Given nodes 1-4
    And node 4 crashes at 10 s
    When node 1 submits "with four" at 0 s
    And node 1 submits "with three" at 15 s
    And the network runs until 30 s
    Then nodes 1-3 have executed "with four" in any order
    And no ledger is fully validated from 15 s to 30 s

  Scenario: One silent node of five does no harm
    Given nodes 1-5
    And node 1 is Byzantine and silent
    When node 2 submits "a" at 1 s
    And the network runs until 20 s
    Then nodes 2-5 have executed "a" in any order
    And all four properties hold

  Scenario: A validator that is not on the list cannot stand in for one that is
    Given nodes 1-5
    And nodes 1-4 trust 1-4
    And node 4 crashes at 10 s
    When node 1 submits "before" at 0 s
    And node 1 submits "after" at 15 s
    And the network runs until 30 s
    # Node 5 trusts all five, so it has its quorum from the same four signers.
    Then node 5 has executed "before" by 15 s
    And nodes 1-3 have executed "before" in any order
    And nodes 1-3 have fully validated at most 0 ledgers from 15 s to 30 s

  @S1
  Scenario: The network halts while it lacks a quorum, and goes on when that is back
    Given nodes 1-3
    And node 3 is down from 1 s to 15 s
    When node 1 submits "meanwhile" at 6 s
    And the network runs until 60 s
    Then no ledger is fully validated from 6 s to 15 s
    And nodes 1-3 have executed "meanwhile" in any order
    And all four properties hold
