@found @rippled-3.0
Feature: Nodes that are behind on the right branch can stay behind
  A node counts every validator whose last ledger is lower as uncommitted (E27). If most validators
  are behind, each follows the leading branch only up to its own height. Having just switched, it
  only observes, builds a ledger of its own, and switches again. Nobody is Byzantine.
  docs/explore.md says how far the evidence reaches.

  Background:
    Given nodes 1-5
    And messages from 2-3, 5 to 1-4 are held from 8 s to 79 s
    And nodes 3-5 trust 2-5 from 21 s
    And node 5 restarts at 148 s
    And node 4 submits "c" at 0 s
    And node 1 submits "b" at 0 s
    And node 2 submits "a" at 9 s
    And node 1 submits "p" at 11 s

  @attack
  Scenario: Nodes 1-3 trail nodes 4-5 by four ledgers for minutes
    Given nodes 2-3 restart at 27500 ms
    When the network runs until 461 s
    Then no ledger is fully validated from 80 s to 461 s
    And agreement is violated within 450 s

  @control
  Scenario: Nodes 2-3 do not restart
    When the network runs until 461 s
    Then agreement holds within 450 s
