@found @rippled-3.0 @server @S19 @S21 @long
Feature: In a long partition, each side votes the other onto the negative UNL
  A node takes the negative UNL from the ledger that it has closed, final or not. So a side that has no
  quorum still lists the validators that it cannot hear, one at each flag ledger, until its quorum has
  fallen from 80% to 60%. Two sides of 60% need share only 20% of a list, where two of 80% share 60%.
  It takes a partition of over an hour, in which neither side makes a ledger final.
  These rules are the server's, which we read and could not run. docs/findings.md says more.

  Background:
    Given nodes 1-5
    And messages are relayed
    And node 3 is Byzantine, showing one face to 1-2 and another to 4-5
    And the network is partitioned into 1-2 and 4-5 from 0 s to 2 h
    And node 1 submits "a" at 0 s
    And node 5 submits "b" at 0 s

  @exact @attack
  Scenario: One Byzantine node of five
    When the network runs until 64 min
    Then nodes 1-2, 4-5 have fully validated 0 ledgers
    When the network runs until 65 min
    Then the ledger has forked

  @exact @control
  Scenario: Without the negative UNL both sides stay halted
    Given the mechanism "negative-unl" is turned off
    When the network runs until 65 min
    Then nodes 1-2, 4-5 have sent at least 512 validations
    And nodes 1-2, 4-5 have fully validated 0 ledgers
