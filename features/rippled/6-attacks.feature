@rippled
Feature: The paper's attacks against the rippled profile

  The fork of section 4 carries over, at exactly the bound of Theorem 1. The stall of section 5
  does not. rippled 1.4.0's own consensus code gives the same verdicts and ledger contents.

  @attack
  Scenario: One Byzantine node forks seven rippled nodes
    Given nodes 1-7
    And nodes 1-3 trust 1-5
    And nodes 5-7 trust 3-7
    And node 4 is Byzantine, showing one face to 1-3 and another to 5-7
    When node 4 submits "tx" to 1-3 at 0 s
    And node 4 submits "tx'" to 5-7 at 0 s
    And the network runs until 80 s
    Then nodes 1-3 have fully validated ledger 1 with "tx"
    And nodes 5-7 have fully validated ledger 1 with "tx'"
    And the ledger has forked
    # Each side passes on the other's transaction, so the fork breaks another property than in the paper.
    And nodes 1-3 have executed "tx", "tx'" in this order
    And nodes 5-7 have executed "tx'", "tx" in this order
    And agreement holds
    And total order is violated

  @attack
  Scenario Outline: At the bound of Theorem 1 rippled nodes fork: n = <n>, f = <f>, cross = <cross>
    Each side has n correct nodes, and trusts itself, the f Byzantine nodes and "cross" nodes of the
    other side. The bound is (n + f) / (n + f + cross) ≥ 80%, and the rows are 4 of 5, 4 of 5 and 8
    of 10.

    Given the attack of section 4.2 with n = <n>, f = <f> and cross = <cross>
    When the network runs until 20 s
    Then the bound of Theorem 1 is met
    And the ledger has forked

    Examples:
      | n | f | cross |
      | 1 | 3 | 1     |
      | 4 | 0 | 1     |
      | 6 | 2 | 2     |

  @control
  Scenario Outline: One node short of the bound rippled nodes do not fork: n = <n>, f = <f>, cross = <cross>
    The rows are 3 of 4, 3 of 4 and 7 of 9. Neither side has a quorum alone, so both drop the
    disputed transactions, and take them up in the next ledger.

    Given the attack of section 4.2 with n = <n>, f = <f> and cross = <cross>
    When the network runs until 50 s
    Then the bound of Theorem 1 is not met
    And node 1 has fully validated ledger 1 with nothing
    And node 1 has fully validated ledger 2 with "tx", "tx'"
    And the ledger has not forked

    Examples:
      | n | f | cross |
      | 1 | 2 | 1     |
      | 3 | 0 | 1     |
      | 6 | 1 | 2     |

  @section-5
  Scenario Outline: The stall of section 5 ends with an empty ledger: <all> nodes
    The Byzantine node splits the others into equal halves, and backs each half's transaction. Each
    half then sees a majority for its own, but not 80%, until the rising threshold drops both.

    Given nodes 1-<all>
    And node <liar> is Byzantine, showing one face to <white> and another to <black>
    When node <liar> submits "tx" to <white> at 0 s
    And node <liar> submits "tx'" to <black> at 0 s
    And the network runs until 30 s
    Then nodes <white>, <black> have fully validated ledger 1 with nothing
    And nodes <white>, <black> have executed "tx", "tx'" in any order
    And all four properties hold

    Examples:
      | all | white | liar | black |
      | 3   | 1     | 2    | 3     |
      | 5   | 1-2   | 3    | 4-5   |
      | 7   | 1-3   | 4    | 5-7   |

  Scenario: Closing G1 alone ends the stall of section 5, but executes nothing
    The nodes close at 8 s, and at 16 s the threshold of 65% drops both transactions. They sign a
    heartbeat later, and the validations take 50 ms. Nobody passes a disputed transaction on, so
    every round goes the same way.

    Given nodes 1-7
    And every mechanism but "live-disputes" is turned off
    And node 4 is Byzantine, showing one face to 1-3 and another to 5-7
    When node 4 submits "tx" to 1-3 at 0 s
    And node 4 submits "tx'" to 5-7 at 0 s
    And the network runs until 150 s
    Then nodes 1-3, 5-7 have fully validated ledger 1 with nothing at 17050 ms
    And nodes 1-3, 5-7 have fully validated at least 2 ledgers
    And nodes 1-3, 5-7 have executed nothing

  @attack
  Scenario: Opening G1 alone brings the stall of section 5 back
    Given nodes 1-7
    And the mechanism "live-disputes" is turned off
    And node 4 is Byzantine, showing one face to 1-3 and another to 5-7
    When node 4 submits "tx" to 1-3 at 0 s
    And node 4 submits "tx'" to 5-7 at 0 s
    And the network runs until 150 s
    Then nodes 1-3, 5-7 have sent at least 1 proposal
    And nodes 1-3, 5-7 have fully validated 0 ledgers
