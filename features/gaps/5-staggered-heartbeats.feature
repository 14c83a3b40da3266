@gap @G3 @paper
Feature: Heartbeats 200 ms apart stall the network (L57-60, G3)
  This goes beyond the paper, and is about its pseudocode only.
  The first three nodes to sign give their ledger a safe lead. At their next heartbeat the other two
  move to it, as the preferred ledger, and so never sign it. It stays one signature short of 80%.

  Background:
    Given nodes 1-5

  @attack
  Scenario: Nodes start 200 ms apart
    Given node 2 starts at 200 ms
    And node 3 starts at 400 ms
    And node 4 starts at 600 ms
    And node 5 starts at 800 ms
    When node 1 submits "a" at 1 s
    And the network runs until 120 s
    Then nodes 1, 5 have sent at least 1 proposal
    And nodes 1, 5 have fully validated 0 ledgers
    And validity is violated

  @control
  Scenario: Nodes start 10 ms apart, so all sign before any signature arrives
    Given node 2 starts at 10 ms
    And node 3 starts at 20 ms
    And node 4 starts at 30 ms
    And node 5 starts at 40 ms
    When node 1 submits "a" at 1 s
    And the network runs until 120 s
    Then nodes 1-5 have executed "a" in any order
    And validity holds
