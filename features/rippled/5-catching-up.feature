@rippled
Feature: How a rippled node catches up and executes (LedgerMaster.cpp)

  A node that has missed ledgers asks its peers for them, and executes all of them in order. It
  neither proposes nor executes a transaction a second time. This closes G2, G5 and G6.

  Why: a validation brings its own ledger, but a node can execute that only after all its ancestors.
  The valid ledger is the highest that 80% of the UNL have signed, and a request names a number
  below which the node needs nothing.

  Background:
    Given node 1 is under test and trusts 1-5
    And the ledgers:
      | ledger | parent  | transactions | ID |
      | A      | genesis | "a"          |    |
      | B      | A       | "b"          |    |
      | C      | B       | "c"          |    |
      | Again  | A       | "a", "b"     |    |
      | X      | genesis | "x"          |    |
      | Y      | X       | "y"          |    |
      | False  | genesis | "x"          | A  |

  Scenario: A node asks the first sender for the youngest ledger that it lacks
    That peer has just shown that it holds the branch, and one request is enough for all four
    validations.

    When nodes 2-5 send a validation of C
    Then the node sends node 2 a request for B, above number 0
    And the node does nothing else

  Scenario: A node does not ask for what lies below its valid ledger
    A is valid, and has number 1.

    When nodes 2-5 send a validation of A
    And node 3 sends a validation of C, dated 1 s
    Then the node sends node 3 a request for B, above number 1

  Scenario Outline: After 2500 ms without an answer a node asks everyone: <time>
    The request or the answer may be lost, or the peer may be lying. The node asked at 0 s.

    When node 2 sends a validation of C
    Then the node sends node 2 a request for B
    When the node runs until 1 s
    And the next heartbeat comes at <time>
    Then the node <answer>

    Examples:
      | time    | answer                     |
      | 2499 ms | sends no requests          |
      | 2500 ms | broadcasts a request for B |

  Scenario: It asks once for all who need a ledger, and again every 2500 ms
    It first asks at 1 s. The next heartbeats that are 2500 ms on come at 4 s and 7 s.

    When the node runs until 1 s
    And nodes 2-3 send a validation of C
    And the node runs until 8 s
    Then the node broadcasts a request for B at 4 s
    And the node broadcasts a request for B at 7 s
    And the node sends no other requests

  Scenario: A node goes on asking for every ledger with a quorum, and each becomes valid as it can
    The validators have gone on to C, but its ancestors may never come. The node first asked at 0 s,
    for X and for B.

    When nodes 2-5 send a validation of Y
    And nodes 2-5 send a validation of C, dated 1 s
    And the node runs until 3 s
    Then the node broadcasts a request for X at 3 s
    And the node broadcasts a request for B at 3 s
    When node 2 sends an answer with X
    Then the node fully validates Y
    When node 2 sends an answer with B, A
    Then the node fully validates C

  Scenario: It stops asking for a ledger that the valid one has overtaken
    When nodes 2-5 send a validation of Y
    And nodes 2-5 send a validation of C, dated 1 s
    And node 2 sends an answer with B, A
    Then the node fully validates C
    When the node runs until 3 s
    Then the node sends no requests

  Scenario Outline: Of the ledgers that one answer completes, only the highest is reported: <first>, then <second>
    The validators' numbers are forgotten after 10 min, so the two quorums can come in either order.

    When nodes 2-5 send a validation of <first>
    And the clock moves to 601 s with no heartbeat
    And nodes 2-5 send a validation of <second>
    And node 2 sends an answer with A
    Then the node fully validates <valid>

    Examples:
      | first | second | valid |
      | B     | C      | C     |
      | C     | B      | C     |
      | B     | Again  | B     |

  Scenario: That holds too when they lacked different ancestors
    Given the ledgers:
      | ledger | parent | transactions |
      | D      | C      | nothing      |
    When nodes 2-5 send a validation of B
    And nodes 2-5 send a validation of D, dated 1 s
    And node 2 sends an answer with C, B, A
    Then the node fully validates D

  Scenario: It stops asking for a ledger with a quorum once another with that number is valid
    After ten minutes the validators may sign number 2 again.

    When nodes 2-5 send a validation of Y
    Then the node sends node 2 a request for X
    When the clock moves to 601 s with no heartbeat
    And nodes 2-5 send a validation of A
    And nodes 2-5 send a validation of B, dated 602 s
    Then the node fully validates B
    When the node runs until 601 s
    Then the node sends no requests

  Scenario: A node does not ask for the parent of a ledger with number 1
    That could only be genesis, which every node has.

    Given the ledgers:
      | ledger | parent | transactions | number |
      | Stray  | X      | nothing      | 1      |
    When node 2 sends a validation of Stray
    Then the node does nothing
    When node 3 sends a validation of Y
    Then the node sends node 3 a request for X

  Scenario: The answer makes the awaited ledger valid, and its ancestors are executed first
    When nodes 2-5 send a validation of C
    And node 2 sends an answer with B, A
    Then the node fully validates C
    And the node executes "a", "b", "c"
    And the node does nothing else

  Scenario: A short answer leads to another request
    When nodes 2-5 send a validation of C
    And node 4 sends an answer with B
    Then the node sends node 4 a request for A
    And the node does nothing else
    When node 4 sends an answer with A
    Then the node fully validates C

  Scenario Outline: An answer is ignored whole if it <fault>
    Answers are not signed. The node can trust one only because each ID is a hash that it already
    knew. It asked for B, and False claims the ID of A.

    When nodes 2-5 send a validation of C
    And node 2 sends an answer with <ledgers>
    Then the node does nothing
    When node 3 sends an answer with B
    Then the node sends node 3 a request for A

    Examples:
      | fault                    | ledgers  |
      | is empty                 | nothing  |
      | was not asked for        | A        |
      | holds false contents     | B, False |
      | is not a line of descent | B, X     |

  Scenario Outline: A node answers anyone with the ledger and its ancestors above number <floor>
    Ledgers are public. A, B and C have the numbers 1, 2 and 3, and the ledger that was asked for is
    always sent.

    When node 2 sends a validation of A
    And node 3 sends a validation of B
    And node 4 sends a validation of C
    And node 9 sends a request for C, above number <floor>
    Then the node sends node 9 an answer with <ledgers>
    And the node does nothing else

    Examples:
      | floor | ledgers |
      | 0     | C, B, A |
      | 1     | C, B    |
      | 7     | C       |

  Scenario: A node answers with at most 256 ledgers
    The limit bounds what one request can cost. Top has number 257.

    Given the ledgers:
      | ledger | parent | transactions | between |
      | Below  | B      | nothing      | 253     |
      | Top    | Below  | nothing      |         |
    When node 2 sends a validation of Top
    And node 2 sends an answer with Below back to A
    And node 9 sends a request for Top
    Then the node sends node 9 an answer with Top back to B

  Scenario: A node takes an answer of 256 ledgers, and ignores one of 257
    Below has number 257.

    Given the ledgers:
      | ledger | parent | transactions | between |
      | Below  | B      | nothing      | 254     |
      | Top    | Below  | nothing      |         |
    When nodes 2-5 send a validation of Top
    And node 2 sends an answer with Below back to A
    Then the node does nothing
    When node 2 sends an answer with Below back to B
    Then the node sends node 2 a request for A

  Scenario: A node does not answer for a ledger that it lacks
    When node 2 sends a request for A
    Then the node does nothing
    When node 3 sends a validation of A
    And node 2 sends a request for A
    Then the node sends node 2 an answer with A

  Scenario: A transaction that a later ledger repeats is not executed again
    A payment must not be made twice, whatever the validators sign.

    When nodes 2-5 send a validation of A
    And nodes 2-5 send a validation of Again, dated 1 s
    Then the node fully validates Again
    And the node executes "b"

  Scenario: A quorum on another branch is executed from where the branches part
    The node cannot undo "a", but it follows its UNL. It asks from number 0, as it cannot tell where
    the branches part.

    When nodes 2-5 send a validation of A
    And nodes 2-5 send a validation of Y, dated 1 s
    Then the node sends node 2 a request for X, above number 0
    When node 2 sends an answer with X
    Then the node fully validates Y
    And the node executes "x", "y"

  Scenario Outline: A transaction in the previous ledger is not proposed again, with <peers> validating it
    The node signs A at 10 s. With one peer A is not yet valid, and with four it is. Either way "a"
    is on the node's branch.

    When a client submits "a"
    And the node runs until 10 s
    And nodes <peers> send a validation of A
    And a client submits "a", "b"
    And the node runs until 11 s
    Then the node broadcasts a proposal of "b" on A

    Examples:
      | peers |
      | 2     |
      | 2-5   |

  Scenario: Nor is it proposed again when the valid ledger is on another branch
    The node signs A at 10 s. The validations of X expire before its next heartbeat, so it stays on
    its own branch. It closes at 11 s, ends that round at 13 s, and closes again 2 s later.

    When a client submits "a"
    And the node runs until 10 s
    And nodes 2-5 send a validation of X, dated -169 s
    And the node runs until 11 s
    And a client submits "a", "b"
    And the node runs until 15 s
    Then the node broadcasts a proposal of "b" at 15 s

  Scenario Outline: Nor does late gossip bring it back, with <peers> validating its ledger
    The gossip comes while the node works on ledger 2, from 11 s to 13 s. With one peer "a" is only
    in the node's branch, and with four it has been executed.

    When a client submits "a"
    And the node runs until 10 s
    And nodes <peers> send a validation of A
    And the node runs until 11 s
    And node 2 sends the submission of "a"
    And the node runs until 14 s
    Then the node broadcasts a proposal of nothing at 14 s

    Examples:
      | peers |
      | 2     |
      | 2-5   |
