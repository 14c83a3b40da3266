@rippled-3.0 @section-3.3
Feature: The preferred ledger
  Ledgers form a tree, and each trusted signer stands on the last one that it signed. At each
  heartbeat a node works out from this where the network is going: the preferred ledger.
  The status that a node reports when it closes names the ledger that it builds on, and so shows its
  choice. High has a higher ID than its sibling Low.

  Background:
    Given node 1 is under test and trusts 1-12
    And the ledgers:
      | ledger | parent  | transactions | number |
      | A      | genesis | "a"          |        |
      | Root   | A       | nothing      |        |
      | High   | Root    | "y"          |        |
      | Low    | Root    | "l"          |        |
      | Third  | Root    | "t"          |        |
      | Lower  | Low     | nothing      |        |
      | Higher | High    | nothing      |        |
      | X      | genesis | "x"          |        |

  @engine @E27
  Rule: From ledger 0, a node steps to the best child for as long as its lead is safe
    A child's support is the signers on it and on its descendants. Signers that have not come that
    far are uncommitted, and could all join the runner-up. So the lead must be greater than their
    number. The higher ID wins a tie, which is worth one signer.

    Background:
      When a client submits "b"

    @exact
    Scenario Outline: With two signers on a ledger and <count> on its child, it takes <choice>
      When nodes 2-3 send a validation of Root
      And nodes <child> send a validation of Low
      And the node runs until 9 s
      Then the node broadcasts a status of <choice>
      And the node sends no other status reports

      Examples:
        | count | child | choice |
        | two   | 4-5   | Root   |
        | three | 4-6   | Low    |

    @exact
    Scenario Outline: With <split> and nobody uncommitted, it takes <choice>
      When nodes <high> send a validation of High
      And nodes <low> send a validation of Low
      And the node runs until 9 s
      Then the node broadcasts a status of <choice>
      And the node sends no other status reports

      Examples:
        | split               | high | low | choice |
        | 2 on High, 2 on Low | 2-3  | 4-5 | High   |
        | 2 on High, 3 on Low | 2-3  | 4-6 | Low    |

    @exact
    Scenario Outline: With <split> and one uncommitted, it takes <choice>
      When node 12 sends a validation of A
      And nodes <high> send a validation of High
      And nodes <low> send a validation of Low
      And the node runs until 9 s
      Then the node broadcasts a status of <choice>
      And the node sends no other status reports

      Examples:
        | split               | high | low | choice |
        | 2 on High, 2 on Low | 2-3  | 4-5 | Root   |
        | 3 on High, 2 on Low | 2-4  | 5-6 | High   |
        | 2 on High, 3 on Low | 2-3  | 4-6 | Root   |
        | 2 on High, 4 on Low | 2-3  | 4-7 | Low    |

    @exact
    Scenario: Signers on a descendant support its ancestors
      When nodes 2-3 send a validation of High
      And node 4 sends a validation of Low
      And nodes 5-6 send a validation of Lower
      And the node runs until 9 s
      # Low leads by 3 to 2. For the step to Lower, the three on ledgers of Low's number are
      # uncommitted.
      Then the node broadcasts a status of Low
      And the node sends no other status reports

    @exact
    Scenario: The lead is over the second child, not over all the others
      When nodes 2-5 send a validation of Low
      And nodes 6-7 send a validation of High
      And node 8 sends a validation of Third
      And node 9 sends a validation of Root
      And the node runs until 9 s
      Then the node broadcasts a status of Low
      And the node sends no other status reports

  @engine @E27
  Rule: Signers below the highest number that the node has signed are uncommitted too
    The node cannot sign their number again, so it waits to see where they go.

    @exact
    Scenario: Having signed ledger 2, it does not go back for four signers on another ledger 1
      Given the ledgers:
        | ledger | parent | transactions | close time |
        | B      | A      | "b"          | 11 s       |
      When a client submits "a"
      And the node runs until 8 s
      And nodes 2-5 send a proposal of "a"
      And the node runs until 10 s
      And a client submits "b"
      And the node runs until 12 s
      And nodes 2-5 send a proposal of "b" on A
      And the node runs until 14 s
      And nodes 2-5 send a validation of X
      And a client submits "c"
      And the node runs until 16 s
      Then the node broadcasts a proposal of "c" on B
      And the node sends no other status reports

  @engine @E27
  Rule: An uncommitted signer still supports the branch that it stands on
    So an old validation on a rival branch counts twice against a move: it takes one from the lead,
    and adds one to the uncommitted. Here the node has signed A and its child B. Two signers have come
    no further than a ledger 1, and others have signed Y, a child of X. X has a higher ID than A.

    Background:
      Given the ledgers:
        | ledger | parent | transactions | close time |
        | B      | A      | "b"          | 11 s       |
        | Y      | X      | "y"          | 11 s       |
      When a client submits "a"
      And the node runs until 8 s
      And nodes 2-5 send a proposal of "a"
      And the node runs until 10 s
      And a client submits "b"
      And the node runs until 12 s
      And nodes 2-5 send a proposal of "b" on A
      And the node runs until 14 s
      Then the node broadcasts a validation of B

    @exact
    Scenario Outline: With two old validations of <old> and <count> signers on Y, it <acts>
      When nodes 2-3 send a validation of <old>
      And nodes <signers> send a validation of Y
      And a client submits "c"
      And the node runs until 17 s
      Then the node <shows>
      And the node sends no other status reports

      # The two are uncommitted, so X needs a lead of 3, and its ID is worth 1. Four signers lead by
      # 4 − 3 + 1. If the two were only uncommitted, that would be 4 − 1 + 1, and enough.
      Examples: On the node's own branch, they hold it back twice
        | old | count | signers | acts  | shows                             |
        | A   | four  | 4-7     | stays | broadcasts a proposal of "c" on B |
        | A   | five  | 4-8     | moves | broadcasts a status of Y          |

      # X leads by 4 − 1 + 1. If the two were only uncommitted, that would be 2 − 1 + 1, and too little.
      Examples: On the other branch, they draw it there
        | old | count | signers | acts  | shows                    |
        | X   | two   | 4-5     | moves | broadcasts a status of X |

  @engine @E25
  Rule: A trusted signer stands on the last of its ledgers that the node holds

    Background:
      When a client submits "b"

    @exact
    Scenario: A partial validation gives support
      When nodes 2-4 send a partial validation of Low
      And the node runs until 9 s
      Then the node broadcasts a status of Low

    @exact
    Scenario: A signer that moves on takes its support along
      When nodes 2-5 send a validation of Low
      And node 6 sends a validation of High
      And nodes 4-5 send a validation of Higher
      And the node runs until 9 s
      Then the node broadcasts a status of High
      And the node sends no other status reports

    @exact
    Scenario: Its old support stays until its new ledger arrives
      Given ledger Lower is withheld
      When nodes 2-4 send a validation of Root
      And nodes 2-4 send a validation of Lower
      And the node runs until 1 s
      Then the node broadcasts a status of Root
      When ledger Lower is released
      And the node runs until 2 s
      Then the node broadcasts a status of Lower

    @exact @S17
    Scenario: Between two heartbeats one request fails and another is answered, and the next sees to both
      Given ledger Low, X is withheld
      When nodes 2-4 send a validation of Low
      And node 5 sends a validation of X
      And the node runs until 1 s
      And the request for ledger X fails
      And ledger Low is released
      And the node runs until 2 s
      Then the node broadcasts a status of Low
      And the node asks for ledger X

    @exact
    Scenario: A signer that has signed again no longer waits for the earlier ledger
      Given ledger Root is withheld
      When node 2 sends a validation of Root
      And node 2 sends a validation of Low
      And the node runs until 1 s
      Then the node broadcasts a status of Low

  @engine @E24
  Rule: Only trusted signers give support

    @required
    Scenario: Strangers cannot lead a node away
      When a client submits "b"
      And nodes 13-30 send a validation of Low
      And the node runs until 15 s
      Then the node broadcasts a proposal of "b" on genesis

  @engine @E23
  Rule: A signer whose last validation is no longer current stands nowhere

    Background:
      When a client submits "b"

    @exact
    Scenario Outline: Three signers that signed <age> ago leave the node on <choice>
      When the clock moves to 200 s with no heartbeat
      And nodes 2-4 send a validation of Low, dated 30 s
      And nodes 5-6 send a validation of High
      And the next heartbeat comes at <time>
      Then the node broadcasts a status of <choice>

      Examples:
        | age   | time  | choice |
        | 179 s | 209 s | Low    |
        | 180 s | 210 s | High   |

    @exact
    Scenario Outline: After its clock goes back by <jump>, it takes <choice>
      When the clock moves to 200 s with no heartbeat
      And nodes 2-4 send a validation of Low
      And the clock of the node jumps <jump> back
      And nodes 5-6 send a validation of High, dated 20 s
      And the next heartbeat comes at 200 s
      Then the node broadcasts a status of <choice>

      # A validation that seems to have arrived 3 min in the future is dropped.
      Examples:
        | jump  | choice |
        | 179 s | Low    |
        | 180 s | High   |

    @exact
    Scenario: Support for an earlier ledger than the one that grew old stays
      Given ledger Lower is withheld
      When nodes 2-4 send a validation of Low
      And nodes 2-4 send a validation of Lower
      And the clock moves to 200 s with no heartbeat
      And nodes 5-6 send a validation of High
      And the next heartbeat comes at 200 s
      Then the node broadcasts a status of Low

  @engine @E28
  Rule: A node leaves its ledger only for another branch, or for one that is two or more ahead

    @required
    Scenario: It stays when the best ledger is a child of its own, which it may be about to build
      When a client submits "a"
      And nodes 2-5 send a validation of A
      And the node runs until 15 s
      Then the node broadcasts a proposal of "a" on genesis

    @required
    Scenario: It stays when the best ledger is an ancestor of its own
      Given the node starts on ledger Low
      When a client submits "b"
      And nodes 2-5 send a validation of Root
      And the node runs until 45 s
      Then the node broadcasts a proposal of "b" on Low

    @exact
    Scenario: It moves to a sibling
      When a client submits "a"
      And the node runs until 8 s
      And nodes 2-5 send a proposal of "a"
      And the node runs until 10 s
      And nodes 2-5 send a validation of X
      And the node runs until 11 s
      Then the node broadcasts a status of X

    @exact
    Scenario: It moves to a sibling's child
      Given the node starts on ledger High
      When nodes 2-5 send a validation of Lower
      And the node runs until 31 s
      Then the node broadcasts a status of Lower

    @required @E6
    Scenario: It never moves below its last final ledger
      Given the node starts on ledger Low
      When a client submits "b"
      And nodes 2-5 send a validation of X
      And the node runs until 45 s
      Then the node broadcasts a proposal of "b" on Low

  @engine @E28
  Rule: A node that holds none of the signed ledgers aims for the one with the most signers
    Only proposals on that ledger count, so the set that the node asks for shows its aim.

    @exact
    Scenario Outline: With <split> it aims for <choice>
      Given ledger High, Low is withheld
      When nodes <high> send a validation of High
      And nodes <low> send a validation of Low
      And the node runs until 1 s
      And node 2 sends a proposal of "y" on <choice>
      Then the node asks for the set of "y"

      Examples:
        | split               | high | low | choice |
        | 2 on High, 3 on Low | 2-3  | 4-6 | Low    |
        | 2 on High, 2 on Low | 2-3  | 4-5 | High   |
