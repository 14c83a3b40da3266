@servers @rippled-3.0 @required @server @S1 @S11
Feature: Servers that restart keep what was final, and take their places again
  A server is asked to stop, and is started again from the ledgers on its disk.
  It observes until it is in sync, so the deadlines allow for a few slow rounds.

  Background:
    Given messages are relayed
    And the network is established

  Scenario: A validator gets what it missed while it was down, and is then needed for the quorum
    Given nodes 1-5
    And node 5 is down from 1 s to 12 s
    And node 1 crashes at 35 s
    When node 2 submits "missed" at 2 s
    And node 2 submits "needed" at 38 s
    And the network runs until 60 s
    Then nodes 2-5 have executed "missed", "needed" in this order
    And all four properties hold

  Scenario: A server that is no validator gets what it missed while it was down
    Given nodes 1-3
    And node 3 is not a validator
    And node 3 is down from 1 s to 12 s
    When node 1 submits "missed" at 2 s
    And the network runs until 35 s
    Then nodes 1-3 have executed "missed" in any order
    And all four properties hold

  Scenario: A validator that every quorum needs restarts
    Given nodes 1-3
    And node 2 restarts at 10 s
    When node 2 submits "before" at 0 s
    And node 1 submits "after" at 20 s
    And the network runs until 90 s
    Then nodes 1-3 have executed "before", "after" in this order
    And all four properties hold

  Scenario: All restart at once, and go on with the same chain
    Given nodes 1-3
    And nodes 1-3 restart at 10 s
    When node 1 submits "before" at 0 s
    And node 2 submits "after" at 45 s
    And the network runs until 100 s
    Then nodes 1-3 have executed "before", "after" in this order
    And the ledger has not forked
    And all four properties hold
