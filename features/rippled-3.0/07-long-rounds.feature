@rippled-3.0
Feature: Rounds that would not end, and rounds that should wait
  Two rules end a round that voting cannot: a stall, and expiry. A third holds a round back, so that
  validators do not run away from the last final ledger.

  @engine @E19
  Rule: A round is stalled when every dispute is settled and the positions still differ
    A few peers that each insist on a transaction of their own keep everyone below 80%. So when
    every dispute has been at the last threshold for two votes, with over 80% on one side, the node
    takes that as consensus. The last threshold comes at 38 s, so this is at 40 s.

    Background:
      Given node 1 is under test and trusts 1-25
      And the ledgers:
        | ledger | parent  | transactions |
        | A      | genesis | "a"          |
        | Empty  | genesis | nothing      |

    @exact
    Scenario Outline: Three stubborn peers of <voters> voters do not stop a node that <role>
      Given the node starts <how>
      When a client submits "a"
      And the node runs until 8 s
      And node 2 sends a proposal of "a", "x"
      And node 3 sends a proposal of "a", "y"
      And node 4 sends a proposal of "a", "z"
      And nodes <rest> send a proposal of "a"
      And the node runs until 25 s
      And node 2 sends a proposal of "a", "x", number 1, close time 10 s
      And node 3 sends a proposal of "a", "y", number 1, close time 10 s
      And node 4 sends a proposal of "a", "z", number 1, close time 10 s
      And nodes <rest> send a proposal of "a", number 1, close time 10 s
      And the node runs until 40 s
      Then the node broadcasts <validation> of A at 40 s

      # One vote of six is 16%. An observer is not among the voters.
      Examples:
        | role     | voters | how         | rest | validation           |
        | proposes | 6      | at 0 s      | 5-6  | a validation         |
        | observes | 6      | out of sync | 5-7  | a partial validation |

    @exact
    Scenario Outline: A dispute with 20% for it is not settled, for a node that <role>
      Given the node starts <how>
      When a client submits "a"
      And the node runs until 8 s
      And node 2 sends a proposal of "a", "x"
      Then the node asks for the set of "a", "x"
      When node 3 sends a proposal of "a", "y"
      And nodes <rest> send a proposal of "a"
      And the node runs until 25 s
      And node 2 sends a proposal of "a", "x", number 1
      And node 3 sends a proposal of "a", "y", number 1
      And nodes <rest> send a proposal of "a", number 1
      And the node runs until 44 s
      Then the node sends no validations

      Examples:
        | role     | how         | rest |
        | proposes | at 0 s      | 4-5  |
        | observes | out of sync | 4-6  |

    @exact
    Scenario: A dispute with 19% for it is settled
      When a client submits "a"
      And the node runs until 8 s
      And nodes 2-5 send a proposal of "a", "x"
      And node 6 sends a proposal of "a", "y"
      And nodes 7-21 send a proposal of "a"
      And the node runs until 25 s
      And nodes 2-5 send a proposal of "a", "x", number 1
      And node 6 sends a proposal of "a", "y", number 1
      And nodes 7-21 send a proposal of "a", number 1
      # "x" has 4 votes of 21.
      And the node runs until 40 s
      Then the node broadcasts a validation of A at 40 s

    @exact
    Scenario: A dispute with 81% for it is settled
      When a client submits "a"
      And the node runs until 8 s
      And nodes 2-3 send a proposal of "a", "x"
      And nodes 4-14 send a proposal of "a"
      And nodes 15-16 send a proposal of nothing
      And the node runs until 25 s
      And nodes 2-3 send a proposal of "a", "x", number 1
      And nodes 4-14 send a proposal of "a", number 1
      And nodes 15-16 send a proposal of nothing, number 1
      # At 38 s the node drops "a", which leaves it 13 votes of 16.
      And the node runs until 40 s
      Then the node broadcasts a validation of Empty at 40 s

    @exact
    Scenario: A dispute with 80% for it is not settled
      When a client submits "a"
      And the node runs until 8 s
      And nodes 2-3 send a proposal of "a", "x"
      And nodes 4-17 send a proposal of "a"
      And nodes 18-20 send a proposal of nothing
      And node 4 sends a proposal of "a", "y", number 1
      And the node runs until 25 s
      And nodes 2-3 send a proposal of "a", "x", number 2
      And node 4 sends a proposal of "a", "y", number 2
      And nodes 5-17 send a proposal of "a", number 2
      And nodes 18-20 send a proposal of nothing, number 2
      # At 38 s the node drops "a", which leaves it 16 votes of 20.
      And the node runs until 44 s
      Then the node broadcasts a proposal of nothing at 38 s
      And the node sends no validations

    @exact
    Scenario Outline: After its own vote changed at 38 s, and a peer's at <changed>, it signs at <signs>
      When a client submits "a"
      And the node runs until 8 s
      And nodes 2-3 send a proposal of "a", "x"
      And node 4 sends a proposal of "a", "y"
      And nodes 5-18 send a proposal of "a"
      And nodes 19-20 send a proposal of nothing
      And the node runs until 25 s
      And nodes 2-3 send a proposal of "a", "x", number 1
      And node 4 sends a proposal of "a", "y", number 1
      And nodes 5-18 send a proposal of "a", number 1
      And nodes 19-20 send a proposal of nothing, number 1
      And the node runs until <changed>
      And node 3 sends a proposal of "a", "y", number 2
      And the node runs until 44 s
      Then the node broadcasts a validation of Empty at <signs>

      # "a" has 85% once the node has dropped it. The peers' votes, or else its own, must have stood
      # for four heartbeats.
      Examples:
        | changed | signs |
        | 36 s    | 40 s  |
        | 37 s    | 41 s  |
        | 39 s    | 42 s  |

    @exact
    Scenario: Its own vote must have stood for two heartbeats, however quiet the peers are
      When a client submits "a"
      And the node runs until 8 s
      And nodes 2-3 send a proposal of "a", "x"
      And nodes 4-6 send a proposal of "a", "y"
      And nodes 7-24 send a proposal of "a"
      And node 25 sends a proposal of nothing
      And the node runs until 25 s
      And nodes 2-3 send a proposal of "a", "x", number 1
      And nodes 4-6 send a proposal of "a", "y", number 1
      And nodes 7-24 send a proposal of "a", number 1
      And node 25 sends a proposal of nothing, number 1
      # A bow-out is no change of vote. It takes "a" from 96% to 95%, so the node drops it at 40 s.
      And the node runs until 39 s
      And node 24 sends a bow-out of "a"
      And the node runs until 44 s
      Then the node broadcasts a proposal of nothing at 40 s
      And the node broadcasts a validation of Empty at 42 s

    @required
    Scenario: A node that has none of its peers' sets has no dispute, and is not stalled
      Given the set of "x" is withheld
      When a client submits "a"
      And the node runs until 8 s
      And nodes 2-5 send a proposal of "x"
      And the node runs until 25 s
      Then the node broadcasts a proposal of "a"
      And the node sends no validations
      When nodes 2-5 send a proposal of "x", number 1
      And the node runs until 44 s
      Then the node sends no validations

  @engine @E22 @E7
  Rule: A round expires after ten times the last one's length, and after 120 s at most
    The node gives up: it bows out, builds its own position, and signs that partially. A partial
    validation shows where a node is, and counts toward no quorum.

    Background:
      Given node 1 is under test and trusts 1-5
      And the ledgers:
        | ledger | parent  | transactions | close time |
        | A      | genesis | "a"          | 10 s       |
        | B      | A       | "b"          | 11 s       |
      And the set of "x" is withheld
      When a client submits "a"
      And the node runs until 8 s

    @exact
    Scenario: The first round expires 120 s after closing
      When the node runs until 20 s
      And the clock moves to 128 s with no heartbeat
      And nodes 2-5 send a proposal of "x"
      And the next heartbeat comes at 128 s
      Then the node sends no validations
      When the next heartbeat comes at 128001 ms
      Then the node broadcasts a bow-out of "a" on genesis, close time 10 s
      And the node broadcasts a partial validation of A

    @exact
    Scenario: After a round of 2 s, the next expires 20 s after closing
      When nodes 2-5 send a proposal of "a"
      And the node runs until 10 s
      And a client submits "b"
      And the node runs until 12 s
      And nodes 2-5 send a proposal of "x" on A
      And the node runs until 25 s
      And nodes 2-5 send a proposal of "x" on A, number 1
      And the node runs until 32 s
      Then the node sends no validations
      When the next heartbeat comes at 32001 ms
      Then the node broadcasts a bow-out of "b" on A
      And the node broadcasts a partial validation of B

    @exact
    Scenario: A node that was frozen first votes for eight heartbeats
      When the clock moves to 130 s with no heartbeat
      And nodes 2-5 send a proposal of "x"
      And the node runs until 136 s
      Then the node sends no validations
      When the node runs until 137 s
      Then the node broadcasts a partial validation of A

    @exact @E17
    Scenario: With no agreed time, an expired round goes on in silence
      When the node runs until 20 s
      And the clock moves to 129 s with no heartbeat
      And nodes 2-3 send a proposal of "x"
      And nodes 4-5 send a proposal of "x", number 1, close time 20 s
      And the node runs until 129 s
      Then the node broadcasts a bow-out of "a"
      And the node sends no validations
      When the node runs until 135 s
      Then the node sends no proposals
      And the node sends no validations
      When nodes 4-5 send a proposal of "x", number 2, close time 10 s
      And the node runs until 136 s
      Then the node broadcasts a partial validation of A
      And the node sends no proposals

  @engine @E18
  Rule: A validator that is ahead of the last final ledger waits for those that lag
    A laggard is a validator whose latest validation is for an earlier ledger than the node builds
    on. One that has reached that ledger is abreast. The further ahead the node is, the more must be
    abreast, in a cycle of five steps from the quorum to everyone. It waits 15 s at most.
    Here ledger 1 is final. Partial validations bring the node to ledger P, where it closes at 11 s.
    So it signs at 13 s, or at 27 s after a pause.

    Background:
      Given node 1 is under test and trusts 1-40

    @exact
    Scenario Outline: <ahead> ahead, with <count> of 40 abreast, it signs at <signs>
      Given the ledgers:
        | ledger | parent  | transactions | close time | number   |
        | A      | genesis | "a"          | 10 s       |          |
        | P      | A       | nothing      | 20 s       | <number> |
        | Q      | P       | nothing      | 21 s       |          |
      And the node starts on ledger A
      When nodes <abreast> send a partial validation of P
      And node 40 sends a validation of A
      And node 2 sends a proposal of nothing on P
      And the node runs until 27 s
      Then the node broadcasts a partial validation of Q at <signs>

      # The quorum is 32, and each step adds a quarter of the other 8.
      Examples:
        | ahead | number | count | abreast | signs |
        | Two   | 3      | 33    | 2-34    | 27 s  |
        | Two   | 3      | 34    | 2-35    | 13 s  |
        | Three | 4      | 35    | 2-36    | 27 s  |
        | Three | 4      | 36    | 2-37    | 13 s  |
        | Four  | 5      | 37    | 2-38    | 27 s  |
        | Four  | 5      | 38    | 2-39    | 13 s  |
        | Five  | 6      | 38    | 2-39    | 27 s  |
        | Six   | 7      | 31    | 2-32    | 27 s  |
        | Six   | 7      | 32    | 2-33    | 13 s  |

  @engine @E18
  Rule: A node pauses only when that can help

    Background:
      Given node 1 is under test and trusts 1-5
      And the ledgers:
        | ledger | parent  | transactions | close time | number |
        | A      | genesis | "a"          | 10 s       |        |
        | P      | A       | nothing      | 20 s       | 3      |
        | Q      | P       | nothing      | 21 s       |        |

    @exact
    Scenario: It does not wait for those that are silent, or that it does not trust
      Given the node starts on ledger A
      When nodes 2-4 send a partial validation of P
      And node 6 sends a validation of A
      And node 2 sends a proposal of nothing on P
      And the node runs until 13 s
      Then the node broadcasts a partial validation of Q

    @exact
    Scenario: A laggard that has been silent for 20 s is no longer waited for
      Given the node starts on ledger A
      When node 5 sends a validation of A
      And the clock moves to 20 s with no heartbeat
      And nodes 2-4 send a partial validation of P
      And node 2 sends a proposal of nothing on P, close time 20 s
      And the node runs until 30 s
      Then the node broadcasts a partial validation of Q at 30 s

    @exact
    Scenario: The pause ends just over 15 s after closing
      Given the node starts on ledger A
      When nodes 2-4 send a partial validation of P
      And node 5 sends a validation of A
      And node 2 sends a proposal of nothing on P
      And the node runs until 26 s
      Then the node sends no validations
      When the next heartbeat comes at 26001 ms
      Then the node broadcasts a partial validation of Q

    @exact
    Scenario: The pause ends when the laggard catches up
      Given the node starts on ledger A
      When nodes 2-4 send a partial validation of P
      And node 5 sends a validation of A
      And node 2 sends a proposal of nothing on P
      And the node runs until 15 s
      Then the node sends no validations
      When node 5 sends a partial validation of P
      And the node runs until 16 s
      Then the node broadcasts a partial validation of Q

    @exact
    Scenario: A node that is no validator does not pause
      Given the node starts on ledger A
      And the node is not a validator
      When nodes 2-4 send a partial validation of P
      And node 5 sends a validation of A
      And node 2 sends a proposal of nothing on P
      And the node runs until 13 s
      Then the node announces ledger Q

    @exact
    Scenario: Nor does one that has no final ledger yet
      When the node starts at 10 s
      And nodes 2-4 send a partial validation of P
      And node 5 sends a validation of A
      And node 2 sends a proposal of nothing on P
      And the node runs until 13 s
      Then the node broadcasts a partial validation of Q

    @exact
    Scenario: Nor does one that builds on the last final ledger
      Given the node starts on ledger P
      When node 5 sends a validation of A
      And node 2 sends a proposal of nothing on P
      And the node runs until 23 s
      Then the node broadcasts a validation of Q

  @engine @E20
  Rule: A node waits for three quarters of the last round's proposers, and no more

    @exact
    Scenario Outline: With <share> it <acts>
      Given node 1 is under test and trusts 1-26
      And the ledgers:
        | ledger | parent  | transactions | close time |
        | A      | genesis | "a"          | 10 s       |
        | B      | A       | "b"          | 11 s       |
      When a client submits "a"
      And the node runs until 8 s
      And nodes <last> send a proposal of "a"
      And the node runs until 10 s
      Then the node broadcasts a validation of A
      When a client submits "b"
      And the node runs until 12 s
      And nodes <now> send a proposal of "b" on A
      And the node runs until 14 s
      Then the node <acts>

      Examples:
        | share    | last | now  | acts                         |
        | 2 of 4   | 2-5  | 2-3  | sends no validations         |
        | 17 of 25 | 2-26 | 2-18 | sends no validations         |
        | 18 of 25 | 2-26 | 2-19 | broadcasts a validation of B |
