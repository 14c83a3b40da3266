@servers @rippled-3.0
Feature: The paper's attacks on servers
  A two-faced node is two honest servers with one key. Servers relay, so the attacker also holds back
  what the two sides say to each other.

  Background:
    Given messages are relayed
    And the network is established

  @server @S13 @S19 @section-4.1
  Rule: Lists that overlap too little can fork

    Background:
      Given nodes 1-7
      And node 4 is Byzantine, showing one face to 1-3 and another to 5-7
      And messages from 1-3 to 5-7 are held from 0 s to 40 s
      And messages from 5-7 to 1-3 are held from 0 s to 40 s
      And node 4 submits "tx" to 1-3 at 0 s
      And node 4 submits "tx'" to 5-7 at 0 s

    @exact @attack
    Scenario: One Byzantine node forks seven
      Given nodes 1-3 trust 1-5
      And nodes 5-7 trust 3-7
      When the network runs until 40 s
      Then nodes 1-3 have executed "tx" in any order
      And nodes 5-7 have executed "tx'" in any order
      And the ledger has forked

    @required @control
    Scenario: With one more node of the other side on each list, it cannot
      Given nodes 1-3 trust 1-6
      And nodes 5-7 trust 2-7
      When the network runs until 40 s
      Then nodes 1-3, 5-7 have sent at least 1 validation
      And nodes 1-3, 5-7 have executed nothing
      And the ledger has not forked

  @server @S13 @S19 @section-4.2 @theorem-1
  Rule: The fork works exactly when a side and the Byzantine nodes are 80% of that side's list
    Each side has n correct nodes. It trusts those, the f Byzantine nodes, and "cross" nodes of the
    other side. Theorem 1 is (n + f) / (n + cross + f) ≥ 0.8.

    @exact @attack
    Scenario Outline: At the bound: n = <n>, f = <f>, cross = 1
      Given the attack of section 4.2 with n = <n>, f = <f> and cross = 1
      And the network is partitioned into <one> and <other> from 0 s to 40 s
      When the network runs until 40 s
      Then the bound of Theorem 1 is met
      And the ledger has forked

      Examples:
        | n | f | one | other |
        | 1 | 3 | 1   | 5     |
        | 2 | 2 | 1-2 | 5-6   |

    @required @control
    Scenario Outline: One node below the bound: n = <n>, f = <f>, cross = 1
      Given the attack of section 4.2 with n = <n>, f = <f> and cross = 1
      And the network is partitioned into <one> and <other> from 0 s to 40 s
      When the network runs until 40 s
      Then the bound of Theorem 1 is not met
      And nodes <one>, <other> have sent at least 1 validation
      And nodes <one>, <other> have executed nothing
      And the ledger has not forked

      Examples:
        | n | f | one | other |
        | 1 | 2 | 1   | 4     |
        | 2 | 1 | 1-2 | 4-5   |

  @engine @E15 @E12 @section-5
  Rule: One Byzantine node cannot stall a network with one list
    It backs "tx" toward one half and "tx'" toward the other, so each has a bare majority. In the
    paper's pseudocode no vote ever changes. The links are held until each half has closed, but not until
    it could end the round alone: on two branches, twins that sign at one moment can keep the halves apart.

    @required
    Scenario: Both transactions are executed
      Given nodes 1-5
      And node 3 is Byzantine, showing one face to 1-2 and another to 4-5
      And messages from 1-2 to 4-5 are held from 0 s to 3 s
      And messages from 4-5 to 1-2 are held from 0 s to 3 s
      When node 3 submits "tx" to 1-2 at 0 s
      And node 3 submits "tx'" to 4-5 at 0 s
      And the network runs until 40 s
      Then nodes 1-2, 4-5 have executed "tx", "tx'" in any order
      And all four properties hold
