@servers @rippled-3.0 @required @section-3.1 @engine @E20 @S13
Feature: A network of servers keeps the four promises
  These scenarios run in simulation, and on whole servers in real time. Real time is never the same
  twice, so each states an outcome and a deadline, with room to spare. docs/servers.md says more.

  Background:
    Given messages are relayed
    And the network is established

  Scenario: Transactions that come one after the other are executed in that order
    Given nodes 1-3
    When node 1 submits "a" at 0 s
    And node 2 submits "b" at 10 s
    And the network runs until 25 s
    Then nodes 1-3 have executed "a", "b" in this order
    And validity holds
    And agreement holds

  @S4
  Scenario: A transaction that reaches every node, and later comes again, is executed once
    Given nodes 1-3
    When nodes 1-3 submit "a" at 0 s
    And node 2 submits "a", "b" at 10 s
    And the network runs until 25 s
    Then nodes 1-3 have executed "a", "b" in this order
    And integrity holds

  Scenario: Transactions that come at once, over links of varying speed, get one order
    Given nodes 1-3
    And messages take between 100 ms and 700 ms
    When node 1 submits "a", "b" at 0 s
    And node 2 submits "c", "d" at 1 s
    And node 3 submits "e", "f" at 2 s
    And the network runs until 25 s
    Then nodes 1-3 have executed "a", "b", "c", "d", "e", "f" in any order
    And total order holds

  @E8
  Scenario: An idle network goes on making ledgers
    Given nodes 1-3
    When the network runs until 20 s
    Then nodes 1-3 have fully validated at least 3 ledgers
    And nodes 1-3 have executed nothing
    And the ledger has not forked

  @S4
  Scenario: A server that is no validator passes on its client's transaction, and follows
    Given nodes 1-3
    And node 3 is not a validator
    When node 3 submits "a" at 0 s
    And the network runs until 15 s
    Then nodes 1-3 have executed "a" in any order
    And all four properties hold
