@rippled
Feature: Which validations a rippled node counts and signs (Validations.h)

  The paper counts validations only for the ledger that the node is working on, and signs whatever
  it builds. rippled counts them for any ledger, provided that they are recent and in order, and
  it signs each sequence number once. This closes G2 and G3.

  A validation is a node's signature on a ledger. The quorum is 80% of the UNL, here 4 of 5, and the
  highest ledger that has reached it is the node's valid ledger. A partial validation says where its
  signer is, and counts toward no quorum.

  Background:
    Given node 1 is under test and trusts 1-5
    And the ledgers:
      | ledger | parent  | transactions | number | ID |
      | A      | genesis | "a"          |        |    |
      | A2     | A       | nothing      |        |    |
      | X      | genesis | "x"          |        |    |
      | Y      | X       | "y"          |        |    |
      | Y'     | X       | "y'"         |        |    |
      | X2     | X       | "a"          |        |    |
      | X3     | X2      | nothing      |        |    |
      | A3     | A2      | nothing      |        |    |
      | A4     | A3      | nothing      |        |    |
      | False  | genesis | "b"          |        | A  |
      | Skips  | genesis | "b"          | 5      |    |
      | After  | Skips   | nothing      |        |    |

  Scenario: A quorum makes a ledger valid though the node never built it
    A node that fell behind or lost the vote must still learn the outcome.

    When nodes 2-4 send a validation of A
    Then the node does nothing
    When node 5 sends a validation of A
    Then the node fully validates A
    And the node executes "a"

  Scenario: A further validation does not make it valid again
    When nodes 2-5 send a validation of A
    Then the node fully validates A
    When node 6 sends a validation of A, in the name of node 1
    Then the node does nothing

  Scenario: A validation still counts when its signer has signed the next ledger
    Otherwise one slow validation would arrive to find that the others had gone.

    When nodes 2-4 send a validation of A
    And nodes 2-4 send a validation of A2, dated 1 s
    And node 5 sends a validation of A
    Then the node fully validates A

  Scenario: It counts however many ledgers its signers have signed since
    When nodes 2-4 send a validation of A
    And node 2 sends a validation of A2, dated 1 s
    And node 2 sends a validation of A3, dated 2 s
    And node 2 sends a validation of A4, dated 3 s
    And node 5 sends a validation of A
    Then the node fully validates A

  Scenario Outline: A validation that is dated no later than its signer's last counts, and uses up its number: <second>
    Its time decides only which ledger the signer supports. A2 and Y both have number 2.

    When node 5 sends a validation of A
    And nodes 2-4 send a validation of A2
    And node 5 sends a validation of <second>
    Then the node fully validates <valid>
    When node 5 sends a validation of A2, dated 1 s
    Then the node does nothing
    When nodes 2-5 send a validation of A3, dated 2 s
    Then the node fully validates A3

    Examples:
      | second | valid   |
      | A2     | A2      |
      | Y      | nothing |

  Scenario Outline: A validation does not complete a quorum if it is <fault>
    Nodes 2-4 make three, so one more that counted would be enough.

    When nodes 2-4 send a validation of A
    And node <sender> sends <validation>
    Then the node does nothing
    When nodes 2-5 send a validation of A2, dated 2 s
    Then the node fully validates A2

    Examples:
      | fault                | sender | validation                   |
      | a repeat             | 4      | a validation of A, dated 1 s |
      | from outside the UNL | 6      | a validation of A            |
      | partial              | 5      | a partial validation of A    |
      | of false contents    | 5      | a validation of False        |

    @signatures
    Examples:
      | fault              | sender | validation                                  |
      | under another key  | 5      | a validation of A, signed by node 4         |
      | for another ledger | 5      | a validation of A, with the signature for X |

  Scenario: A ledger whose number does not follow its parent's never becomes valid
    Numbers stand for heights in every other rule. Skips is a child of genesis that claims number 5.

    When nodes 2-5 send a validation of Skips
    Then the node does nothing
    When the node runs until 15 s
    Then the node broadcasts a proposal of nothing on genesis

  Scenario: Nor does a descendant of such a ledger
    When nodes 2-5 send a validation of After
    Then the node sends node 2 a request for Skips
    When node 2 sends an answer with Skips
    Then the node does nothing

  Scenario: Nor is such a ledger preferred
    Its validations would close a round on it at 1 s. The node waits out the idle interval of 15 s
    on genesis instead.

    When nodes 2-5 send a validation of Skips
    And the node runs until 15 s
    Then the node broadcasts a proposal of nothing on genesis at 15 s

  Scenario: A validation of such a ledger still uses up its signer's numbers
    The signer has put its name to number 5, so its validation of number 1 comes too late.

    When nodes 2-4 send a validation of A
    And node 5 sends a validation of Skips
    And node 5 sends a validation of A, dated 1 s
    Then the node does nothing
    When a client submits "a"
    And the node runs until 10 s
    Then the node fully validates A

  Scenario Outline: A validation must be under 3 min old and under 5 min ahead: dated <date>
    An old validation may be a replay, and one from the future would never expire. The clock reads
    0, and the limits are 180000 ms before that and 300000 ms after.

    When nodes 2-5 send a validation of A, dated <date>
    Then the node fully validates <ledger>
    When nodes 2-5 send a validation of A, dated 0 s
    Then the node fully validates <then>

    Examples:
      | date       | ledger  | then    |
      | -180000 ms | nothing | A       |
      | -179999 ms | A       | nothing |
      | 299999 ms  | A       | nothing |
      | 300000 ms  | nothing | A       |

  Scenario Outline: For ten minutes a validator's sequence numbers must rise: <first>, then A at <time>
    A validator gets one say at each height. X has number 1, like A, and Y has 2. The memory lapses
    after 600000 ms, so that one absurd number does not silence a validator for ever.

    When nodes 2-5 send a partial validation of <first>
    And the clock moves to <time> with no heartbeat
    And nodes 2-5 send a validation of A
    Then the node fully validates <ledger>
    When nodes 2-5 send a validation of X3
    Then the node sends node 2 a request for X2

    Examples:
      | first | time      | ledger  |
      | X     | 1 s       | nothing |
      | Y     | 600000 ms | nothing |
      | Y     | 600001 ms | A       |

  Scenario Outline: The count for a ledger starts again after ten minutes: <time>
    A node cannot keep every count for ever. The first three came at 0 s, and ten minutes are
    600000 ms.

    When nodes 2-4 send a validation of A
    And the clock moves to <time> with no heartbeat
    And node 5 sends a validation of A
    Then the node fully validates <ledger>
    When nodes 2-5 send a validation of A2
    Then the node fully validates A2

    Examples:
      | time      | ledger  |
      | 600000 ms | A       |
      | 600001 ms | nothing |

  Scenario: A signer counts once, even when its numbers have been forgotten
    Node 3 keeps the count alive at 5 min. At 601 s node 2 may use number 1 again, but that makes
    only three signers.

    When node 2 sends a validation of A
    And the clock moves to 5 min with no heartbeat
    And node 3 sends a validation of A
    And the clock moves to 601 s with no heartbeat
    And nodes 2, 4 send a validation of A
    Then the node does nothing
    When node 5 sends a validation of A
    Then the node fully validates A

  Scenario: Each ledger's count has its own ten minutes
    By 601 s that of A has lapsed, and that of A2 is 5 min old.

    When node 2 sends a validation of A
    And the clock moves to 301 s with no heartbeat
    And nodes 3-5 send a validation of A2
    And the clock moves to 601 s with no heartbeat
    And node 2 sends a validation of X
    And node 2 sends a validation of A2, dated 602 s
    Then the node fully validates A2

  Scenario: A node signs an ancestor of its valid ledger
    That is the same branch, so it helps no fork. The peers' validations expire at 10 s, and so do
    not draw the node away from its round.

    When a client submits "a"
    And the node runs until 9 s
    And node 2 sends a validation of A, dated -170 s
    And nodes 2-5 send a validation of A2, dated -170 s
    Then the node fully validates A2
    When the node runs until 10 s
    Then the node broadcasts a validation of A

  Rule: A node that has signed A and A2 on its own
    Hearing nobody, it closed at 8 s and 11 s, and signed 2 s after each.

    Background:
      When a client submits "a"
      And the node runs until 13 s
      Then the node broadcasts a validation of A at 10 s
      And the node broadcasts a validation of A2 at 13 s

    Scenario: On another branch it builds ledger 2 again, but signs only ledger 3
      Two signatures at one height could give two ledgers a quorum. The node switches to X and
      closes at 14 s, and builds X2 in silence. With nothing to propose it closes again at 14 + 15 =
      29 s, and signs 2 s later.

      When node 2 sends a validation of Y
      And node 3 sends a validation of Y'
      And nodes 4-5 send a validation of X
      And the node runs until 31 s
      Then the node broadcasts a validation of X3 at 31 s
      And the node sends no other validations

    Scenario Outline: After ten minutes it signs a number again: <time>
      A node that once ran far ahead would otherwise be silent until the others reached its number.
      It signed ledger 2 at 13 s, and 13000 + 600000 = 613000 ms. It switches to X and closes at
      611 s.

      When the clock moves to 611 s with no heartbeat
      And node 2 sends a validation of Y
      And node 3 sends a validation of Y'
      And nodes 4-5 send a validation of X
      And the node runs until 611 s
      And the next heartbeat comes at <time>
      Then the node <answer>

      Examples:
        | time      | answer                                |
        | 613000 ms | sends no validations                  |
        | 613001 ms | broadcasts a partial validation of X2 |

    Scenario: It signs nothing more on a branch that its valid ledger rules out
      Its signature could only help a fork.

      When nodes 2-5 send a validation of X
      Then the node fully validates X
      When the node runs until 40 s
      Then the node broadcasts a proposal of nothing on A2 at 14 s
      And the node sends no validations

    Scenario: Whether to sign is judged before the new ledger can change the valid one
      A4 has a quorum, and waits for its parent A3. The node builds A3 itself at 16 s, which brings
      the valid ledger over to its own branch. But as it decided whether to sign, X was still valid.

      When nodes 2-5 send a validation of X
      And nodes 2-5 send a validation of A4, dated 14 s
      And the node runs until 15 s
      And the node runs until 16 s
      Then the node fully validates A4
      And the node sends no validations
