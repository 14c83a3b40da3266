@rippled-3.0 @engine @E27
Feature: A fork across ledgers (Chase and MacBrough, Theorem 8)
  To fork, an attacker need not make two ledgers final at once. It gives one node a quorum for a
  ledger, and shows all others a rival that has half of their list behind it. They prefer the rival,
  and make a later ledger final on top of it. Two lists of ten that share nine fall to two validators.
  Relaying does not help, because a node counts only a signer's first validation for each number.
  Source: B. Chase and E. MacBrough, "Analysis of the XRP Ledger Consensus Protocol" (arXiv:1802.07242).
  The scene is ours. docs/analyze.md applies the bound to published lists.

  Background:
    Given nodes 1-11
    And node 1 trusts 1-10
    And nodes 2-11 trust 2-11
    And messages are relayed
    And node 1 submits "a" at 0 s
    And node 11 submits "b" at 0 s

  @exact @attack
  Scenario: Two Byzantine validators, and a partition of 9 s
    Given nodes 7-8 are Byzantine
    And nodes 7-8 tamper with validations to 1 from 9 s to 11 s, removing "b"
    And nodes 7-8 tamper with validations to 1 from 9 s to 11 s, adding "a"
    And the network is partitioned into 1-6 and 7-11 from 0 s to 9 s
    When the network runs until 30 s
    Then node 1 has fully validated ledger 1 with "a"
    And the ledger has forked

  @required @control
  Scenario: With one, this attack fails
    Given node 8 is Byzantine
    And node 8 tampers with validations to 1 from 9 s to 11 s, removing "b"
    And node 8 tampers with validations to 1 from 9 s to 11 s, adding "a"
    And the network is partitioned into 1-7 and 8-11 from 0 s to 9 s
    When the network runs until 30 s
    Then node 1 has fully validated ledger 1 with "a"
    And nodes 2-7, 9-11 have executed "a", "b" in this order
    And the ledger has not forked
