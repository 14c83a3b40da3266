@paper
Feature: Reaching consensus (L69-L71, L128-L132)
  This is the first of the two quorums. A node has consensus when at least 80% of the proposals
  that it holds, with its own, have its set of transactions. It then signs a ledger with that set.
  Proposals mostly arrive after the close here, so that they start no dispute.

  Why: a node should sign only a ledger that is likely to become final. It cannot wait for everyone,
  since some peers may have crashed, and so it counts those that it has heard.

  Background:
    Given the ledgers:
      | ledger | parent  | transactions |
      | A      | genesis | "a"          |

  @L69 @L70 @L71 @L128 @L129 @L130 @L131 @L132 @R13
  Scenario Outline: Exactly 80% of the proposals are consensus: <agree> of <all>, the node's own included
    In each row, agree = 0.8 × all.

    Given node 1 is under test and trusts 1-<all>
    When a client submits "a"
    And the node runs until 8 s
    And nodes 2-<agree> send a proposal of "a"
    And nodes <others> send a proposal of "b"
    And the node runs until 9 s
    Then the node broadcasts a validation of A

    Examples:
      | agree | all | others |
      | 4     | 5   | 5      |
      | 28    | 35  | 29-35  |
      | 80    | 100 | 81-100 |

  @L69 @L131 @L132 @R13
  Scenario Outline: The share for consensus is not rounded down: <agree> proposals of <all> are too few
    In each row, one more proposal would be enough. 39 of 49 is 79.6%, which catches a node that
    rounds to the nearest percent.

    Given node 1 is under test and trusts 1-<all>
    When a client submits "a"
    And the node runs until 8 s
    And nodes 2-<agree> send a proposal of "a"
    And nodes <others> send a proposal of "b"
    And the node runs until 9 s
    Then the node sends no validation
    When node <all> sends a proposal of "a", number 1
    And the node runs until 10 s
    Then the node broadcasts a validation of A

    Examples:
      | agree | all | others |
      | 3     | 5   | 4-5    |
      | 3     | 4   | 4      |
      | 7     | 9   | 8-9    |
      | 79    | 100 | 80-100 |
      | 39    | 49  | 40-49  |

  @L130 @L131 @R3
  Scenario: A peer agrees if its transactions are the same, whatever its proposal's number and time
    Only the transactions go into the ledger, so only they need to match.

    Given node 1 is under test and trusts 1-5
    When a client submits "a"
    And the node runs until 8 s
    And nodes 2-5 send a proposal of "a", number 7, dated 3 s
    And the node runs until 9 s
    Then the node broadcasts a validation of A

  @L130 @L131 @R3
  Scenario Outline: A peer with <which> transactions disagrees
    Given node 1 is under test and trusts 1-5
    When a client submits "a"
    And the node runs until 8 s
    And nodes 2-5 send a proposal of <transactions>
    And the node runs until 9 s
    Then the node sends no validation
    When nodes 2-5 send a proposal of "a", number 1
    And the node runs until 10 s
    Then the node broadcasts a validation of A

    Examples:
      | which | transactions |
      | more  | "a", "b"     |
      | fewer | nothing      |

  @L132
  Scenario: A node outside its own UNL still counts itself toward consensus
    Three peers and the node make 4 of 5. Without it they would be 3 of 4.

    Given node 1 is under test and trusts 2-5
    When a client submits "a"
    And the node runs until 8 s
    And nodes 2-4 send a proposal of "a"
    And node 5 sends a proposal of "b"
    And the node runs until 9 s
    Then the node broadcasts a validation of A

  @L68 @L69 @L111
  Scenario: Consensus is judged after the vote, in the same heartbeat
    Given node 1 is under test and trusts 1-5
    When nodes 2-5 send a proposal of "a"
    And the node runs until 9 s
    Then the node broadcasts a proposal of "a", number 1 at 9 s
    And the node broadcasts a validation of A at 9 s

  @L65 @L69 @L87
  Scenario: The proposal that completes the quorum has no effect before the next heartbeat
    Given node 1 is under test and trusts 1-5
    When a client submits "a"
    And the node runs until 8 s
    And nodes 2-5 send a proposal of "b"
    And the node runs until 12500 ms
    Then the node sends no validation
    When nodes 2-4 send a proposal of "a", number 1
    Then the node does nothing
    When the node runs until 13 s
    Then the node broadcasts a validation of A
