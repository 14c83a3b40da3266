@paper
Feature: Making a ledger final (L144-L150)
  This is the second quorum. When 80% of its whole UNL have last signed the ledger that the node
  built, that ledger is fully validated. Its transactions leave S and are executed, once.

  Why: execution cannot be undone, so it needs stronger proof than consensus does. The share is of
  the whole UNL, heard or not, so that two quorums of one UNL always have at least 60% of it in
  common. The node signs A at 9 s.

  Background:
    Given the ledgers:
      | ledger | parent  | transactions |
      | A      | genesis | "a"          |
      | B      | genesis | "b"          |

  @L135 @L144 @L145 @L146 @L147 @L150 @R13
  Scenario Outline: Exactly 80% of the UNL make a ledger final: <quorum> of <all>, the node included
    In each row, quorum = 0.8 × all. The node and nodes 3 and up are one short, and node 2 completes
    it.

    Given node 1 is under test and trusts 1-<all>
    When a client submits "a"
    And the node runs until 9 s
    And nodes 3-<quorum> send a validation of A
    Then the node does nothing
    When node 2 sends a validation of A
    Then the node fully validates A
    And the node executes "a"
    And the node does nothing else

    Examples:
      | quorum | all |
      | 4      | 5   |
      | 8      | 10  |
      | 28     | 35  |

  @L146 @R13
  Scenario Outline: The validation quorum is not rounded down: <short> of <all> are too few
    80% of these UNLs is 2.4, 3.2, 7.2 and 39.2, and "short" is that rounded down.

    Given node 1 is under test and trusts 1-<all>
    When a client submits "a"
    And the node runs until 9 s
    And nodes 2-<short> send a validation of A
    Then the node does nothing
    When node <all> sends a validation of A
    Then the node fully validates A

    Examples:
      | short | all |
      | 2     | 3   |
      | 3     | 4   |
      | 7     | 9   |
      | 39    | 49  |

  @L135 @L145 @R9
  Scenario: A node that trusts only itself makes its ledger final as it signs
    Given node 1 is under test and trusts 1
    When a client submits "a"
    And the node runs until 9 s
    Then the node broadcasts a validation of A at 9 s
    And the node fully validates A
    And the node executes "a"

  @L77 @L142 @R9
  Scenario: The node's own validation can complete the quorum
    Given node 1 is under test and trusts 1-2
    When a client submits "a"
    And the node runs until 8 s
    And node 2 sends a validation of A
    Then the node does nothing
    When the node runs until 9 s
    Then the node fully validates A

  @L145
  Scenario: A node outside its own UNL does not count its own validation
    Its UNL is five others, so it needs four of them.

    Given node 1 is under test and trusts 2-6
    When a client submits "a"
    And the node runs until 9 s
    And nodes 2-4 send a validation of A
    Then the node does nothing
    When node 5 sends a validation of A
    Then the node fully validates A

  @L145
  Scenario: Validations of another ledger do not count, even a quorum of them
    Given node 1 is under test and trusts 1-5
    When a client submits "a"
    And the node runs until 9 s
    Then the node broadcasts a validation of A
    When nodes 2-5 send a validation of B
    Then the node does nothing

  @L144 @L145
  Scenario: A peer that repeats its validation still counts once
    Given node 1 is under test and trusts 1-5
    When a client submits "a"
    And the node runs until 9 s
    And nodes 2-3 send a validation of A
    And nodes 2-3 send a validation of A
    Then the node does nothing
    When node 4 sends a validation of A
    Then the node fully validates A

  @L144 @L145
  Scenario: A peer's next validation takes its last one away
    Given node 1 is under test and trusts 1-5
    When a client submits "a"
    And the node runs until 9 s
    And nodes 2-3 send a validation of A
    And node 2 sends a validation of B
    And node 4 sends a validation of A
    Then the node does nothing
    When node 2 sends a validation of A
    Then the node fully validates A

  @L146 @L147
  Scenario: A validation beyond the quorum does not execute the ledger again
    Given node 1 is under test and trusts 1-5
    When a client submits "a"
    And the node runs until 9 s
    And nodes 2-4 send a validation of A
    Then the node executes "a"
    When node 5 sends a validation of A
    Then the node does nothing

  @L146 @R8
  Scenario: Genesis is final from the start, and is not validated again
    Given node 1 is under test and trusts 1-5
    When nodes 2-5 send a validation of genesis
    Then the node does nothing
    When the node runs until 8 s
    Then the node broadcasts a proposal of nothing on genesis

  @L77 @L145 @R12
  Scenario: No quorum makes a ledger final that the node has not yet built
    Given node 1 is under test and trusts 1-5
    And the ledgers:
      | ledger | parent  | transactions |
      | Empty  | genesis | nothing      |
    When the node runs until 8 s
    Then the node broadcasts a proposal of nothing
    When nodes 2-5 send a validation of Empty
    Then the node does nothing

  @L148 @R7
  Scenario: Each transaction of the final ledger leaves S, and no other
    Given node 1 is under test and trusts 1-5
    And the ledgers:
      | ledger | parent  | transactions |
      | Both   | genesis | "a", "b"     |
    When a client submits "a", "b", "outvoted"
    And nodes 2-5 send a proposal of "a", "b"
    And the node runs until 9 s
    And a client submits "late"
    And nodes 2-4 send a validation of Both
    And the node runs until 10 s
    Then the node broadcasts a proposal of "outvoted", "late" on Both

  @L149 @L150 @R14
  Scenario: Transactions run in ascending TxID, not by their text or their arrival
    The TxIDs begin with 15 for "b", 2e for "x", 65 for "d" and 94 for "c".

    Given node 1 is under test and trusts 1-5
    And the ledgers:
      | ledger | parent  | transactions       |
      | Four   | genesis | "b", "c", "d", "x" |
    When a client submits "d", "c", "b", "x"
    And the node runs until 9 s
    And nodes 2-4 send a validation of Four
    Then the node executes "b", "x", "d", "c"

  @L149 @L150
  Scenario: A transaction that the node knows only from proposals is executed too
    Given node 1 is under test and trusts 1-5
    When nodes 2-5 send a proposal of "a"
    And the node runs until 9 s
    And nodes 2-4 send a validation of A
    Then the node executes "a"
