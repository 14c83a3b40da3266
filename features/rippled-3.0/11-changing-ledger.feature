@rippled-3.0
Feature: Finding the way back to the network
  A node can find itself on the wrong ledger in mid-round, or when a round ends. It then stops
  proposing, moves to the preferred ledger, and watches a round before it speaks again.

  Background:
    Given node 1 is under test and trusts 1-5
    And the ledgers:
      | ledger | parent  | transactions | close time | number |
      | A      | genesis | "a"          | 10 s       |        |
      | X      | genesis | "x"          | 10 s       |        |
      | P      | genesis | "p"          | 10 s       | 2      |
      | Q      | P       | "q"          | 20 s       |        |

  @engine @E6 @E7
  Rule: In mid-round, a node bows out and starts again on the preferred ledger

    Background:
      When a client submits "a"

    @exact
    Scenario: It bows out once, with the set and time that it had
      When the node runs until 8 s
      And nodes 2-4 send a validation of P
      And the node runs until 9 s
      Then the node broadcasts a bow-out of "a" on genesis, close time 8 s
      And the node sends no other proposals
      And the node broadcasts a status of P
      When the node runs until 15 s
      Then the node sends no proposals

    @exact
    Scenario: Before it has closed, it has nothing to bow out of
      When nodes 2-4 send a validation of P
      And the node runs until 9 s
      Then the node broadcasts a status of P
      And the node sends no proposals

    @required @S11
    Scenario: It proposes again on the network's branch, with the transaction that it still holds
      When the node runs until 8 s
      And nodes 2-4 send a validation of P
      And nodes 2-4 send a proposal of "q" on P, number 1, close time 20 s
      And the node runs until 30 s
      Then the node broadcasts a proposal of "a" on Q

    @exact @S8
    Scenario: The round that it joined ends with a partial validation
      When the node runs until 8 s
      And nodes 2-4 send a validation of P
      And nodes 2-4 send a proposal of "q" on P, number 1, close time 20 s
      And the node runs until 11 s
      Then the node broadcasts a partial validation of Q at 11 s

  @engine @E6
  Rule: Until it has the preferred ledger, a node is on the wrong ledger
    It follows the proposals on the ledger that it lacks, and reports that it has lost sync.

    Background:
      Given ledger P is withheld
      When a client submits "a"
      And the node runs until 8 s

    @exact
    Scenario: It moves at the first heartbeat after the ledger arrives
      When nodes 2-4 send a validation of P
      And the node runs until 9 s
      Then the node broadcasts a bow-out of "a"
      And the node sends no status reports
      When ledger P is released
      Then the node sends no status reports
      When the node runs until 10 s
      Then the node broadcasts a status of P

    @exact @E4 @S9
    Scenario: Meanwhile the round goes on, with the proposals on that ledger
      When nodes 2-4 send a proposal of "x" on P, close time 8 s
      And nodes 2-4 send a validation of P
      And the node runs until 10 s
      Then the node broadcasts a status of nothing
      And the node broadcasts a partial validation of X

    @exact @E17
    Scenario: Having bowed out, it changes its position without offering the set
      When nodes 2-4 send a validation of P
      And node 2 sends a proposal of "x", "y" on P
      And node 3 sends a proposal of "x", "z" on P
      And the node runs until 9 s
      Then the node broadcasts a bow-out of "a"
      When the node runs until 10 s
      Then the node starts a timer of 1 s
      And the node does nothing else

    @exact @E21
    Scenario: Those who signed the ledger that it lacks have not finished the round on that ledger
      Given the set of "x" is withheld
      When nodes 2-5 send a validation of P
      Then the node asks for ledger P
      When nodes 2-5 send a proposal of "x" on P, close time 8 s
      And the node runs until 15 s
      Then the node announces no ledger

    @exact
    Scenario: The old round's peers and disputes are forgotten
      When nodes 2-4 send a proposal of "x"
      And nodes 2-4 send a validation of P
      And the node runs until 9 s
      And node 5 sends a proposal of "a" on P, close time 8 s
      And the node runs until 10 s
      Then the node announces ledger A

    @exact
    Scenario: Peers that had bowed out of the old round may speak in the new
      When node 2 sends a bow-out of "x"
      And nodes 2-4 send a validation of P
      And the node runs until 9 s
      And node 2 sends a proposal of "y" on P
      Then the node asks for the set of "y"

    @exact
    Scenario: If its own ledger is preferred again, it still sits the round out
      When node 2 sends a validation of P
      And the node runs until 9 s
      And nodes 3-5 send a validation of A
      And nodes 3-5 send a proposal of "a"
      And the node runs until 10 s
      Then the node broadcasts a status of nothing
      And the node broadcasts a partial validation of A

  @server @S10
  Rule: After a round, a node builds on its own ledger unless another is preferred

    Background:
      When a client submits "a"
      And the node runs until 8 s

    @required @E21
    Scenario: A node that was left behind takes the others' ledger, and does not sign its own
      Given the set of "x" is withheld
      When nodes 2-5 send a proposal of "x"
      And nodes 2-5 send a validation of X
      And the node runs until 20 s
      Then the node fully validates X
      And the node sends no validations

    @exact @S11
    Scenario: It moves, reports the new ledger, and observes the next round
      When nodes 2-5 send a proposal of "a"
      And nodes 2-4 send a validation of X
      And the node runs until 10 s
      Then the node broadcasts a validation of A
      And the node broadcasts a status of A
      And the node broadcasts a status of X
      When the node runs until 15 s
      Then the node sends no proposals

  @server @S10 @S18
  Rule: With no validation to go by, a node follows the ledger that most peers report
    That is how a network finds together when it has no validators running. This node signs nothing,
    so it has not even its own validation. It builds A at 10 s.

    Background:
      Given the node is not a validator
      When a client submits "a"
      And the node runs until 8 s
      And nodes 2-5 send a proposal of "a"

    @exact
    Scenario: Two peers outvote it, trusted or not
      When ledger X arrives
      And nodes 6-7 send a status of X
      And the node runs until 10 s
      Then the node broadcasts a status of A
      And the node broadcasts a status of X

    @exact
    Scenario Outline: A peer's newer status, of <newer>, replaces its last
      When ledger X arrives
      And nodes 6-7 send a status of X
      And nodes 6-7 send a status of <newer>
      And the node runs until 10 s
      Then the node broadcasts a status of A
      And the node sends no other status reports

      Examples:
        | newer   |
        | A       |
        | nothing |

    @exact
    Scenario: Peers that are still on the ledger before do not count
      When ledger X arrives
      And nodes 2-5 send a status of genesis
      And nodes 6-7 send a status of X
      And the node runs until 10 s
      Then the node broadcasts a status of X

    @exact
    Scenario Outline: One peer on a ledger with a <which> ID ties with it
      Given the ledgers:
        | ledger | parent  | transactions |
        | Other  | genesis | <txs>        |
      When ledger Other arrives
      And node 6 sends a status of Other
      And the node runs until 10 s
      Then the node broadcasts a status of A
      And the node <acts>

      Examples:
        | which  | txs | acts                          |
        | higher | "y" | broadcasts a status of Other  |
        | lower  | "z" | sends no other status reports |

    @exact @S17
    Scenario: If it lacks that ledger, it asks for it, and follows the proposals on it
      Given ledger X is withheld
      When nodes 6-7 send a status of X
      And the node runs until 10 s
      Then the node asks for ledger X
      And the node broadcasts a status of A
      And the node sends no other status reports
      When node 2 sends a proposal of "y" on X
      Then the node asks for the set of "y"

    @exact @E8
    Scenario: On the wrong ledger, an idle round is timed from its own last close
      Given ledger X is withheld
      When nodes 6-7 send a status of X
      And the node runs until 27 s
      Then the node broadcasts a status of A
      And the node sends no other status reports
      When the node runs until 28 s
      Then the node broadcasts a status of nothing

    @exact @S15
    Scenario: It does not move to a ledger from the future
      Given the ledgers:
        | ledger | parent  | transactions | close time | number |
        | Late   | genesis | nothing      | 400 s      | 10     |
        | Later  | Late    | nothing      |            |        |
      When ledger Later arrives
      And nodes 6-7 send a status of Later
      And the node runs until 10 s
      Then the node broadcasts a status of A
      And the node sends no other status reports

  @server @S10
  Rule: A node that has lost sync does not vote for its own ledger

    @exact
    Scenario: One peer is enough to move it, though that peer's ledger has the lower ID
      Given the ledgers:
        | ledger | parent  | transactions |
        | Other  | genesis | "z"          |
      And the node is not a validator
      And the node starts out of sync
      When a client submits "a"
      And the node runs until 8 s
      And nodes 2-5 send a proposal of "a"
      And ledger Other arrives
      And node 6 sends a status of Other
      And the node runs until 10 s
      Then the node broadcasts a status of Other

  @server @S18
  Rule: A node reports a status only when it has changed

    @exact
    Scenario: Closing on the ledger that it has just reported says nothing new
      When a client submits "a"
      And the node runs until 8 s
      And nodes 2-5 send a proposal of "a"
      And the node runs until 10 s
      Then the node broadcasts a status of A
      When nodes 2-5 send a validation of A
      And the node runs until 11 s
      Then the node broadcasts a proposal of nothing on A
      And the node sends no status reports

  @server @S14
  Rule: A node neither signs nor moves to a ledger that conflicts with a quorum

    @required
    Scenario: It does not sign a ledger when another with that number has a quorum
      Given the ledgers:
        | ledger | parent | transactions | number |
        | Later  | X      | nothing      | 5      |
      When a client submits "a"
      And the node runs until 8 s
      And nodes 2-5 send a proposal of "a", close time 8 s
      And nodes 2-5 send a validation of X
      And the node runs until 15 s
      Then the node sends no validations
      When nodes 2-5 send a validation of Later
      Then the node fully validates Later

    @required
    Scenario: It does not sign on a branch that lacks its last final ledger
      Given the node starts on ledger A
      And the ledgers:
        | ledger | parent | transactions | number |
        | Later  | A      | nothing      | 5      |
      When nodes 2-4 send a validation of P
      And nodes 2-4 send a proposal of "q" on P, number 1, close time 20 s
      And the node runs until 25 s
      Then the node sends no validations
      When nodes 2-5 send a validation of Later
      Then the node fully validates Later

    @exact
    Scenario: A quorum for a later number does not stop it
      Given ledger P is withheld
      When a client submits "a"
      And the node runs until 8 s
      And nodes 2-5 send a validation of P
      And nodes 2-5 send a proposal of "a" on P, close time 8 s
      And the node runs until 10 s
      Then the node broadcasts a partial validation of A

    @exact @S10
    Scenario: Peers' statuses do not take it off the branch of its last final ledger
      Given the ledgers:
        | ledger | parent | transactions | close time |
        | B      | A      | nothing      | 11 s       |
      And the node starts on ledger A
      And the node is not a validator
      When ledger Q arrives
      And nodes 2-5 send a status of Q
      And nodes 2-5 send a proposal of nothing on A
      And the node runs until 13 s
      Then the node broadcasts a status of A
      And the node broadcasts a status of B
      And the node sends no other status reports

  @server @S11
  Rule: A node proposes again once it has ended a round on a recent ledger
    Recent is less than twice the resolution after its close time. A closed at 10 s, so that is
    before 30 s.

    @required @S1
    Scenario: A node that starts out of sync joins in after a round
      Given the node starts out of sync
      When a client submits "a"
      And the node runs until 8 s
      And nodes 2-5 send a proposal of "a", close time 8 s
      And the node runs until 15 s
      And a client submits "b"
      And the node runs until 28 s
      Then the node broadcasts a proposal of "b" on A

    @exact @E13
    Scenario Outline: A node that heard nobody loses sync, and after ending the round at <ended> it <acts>
      When a client submits "a"
      And the node runs until 8 s
      And the next heartbeat comes at <ended>
      Then the node broadcasts a validation of A
      When the node runs until 31 s
      Then the node <acts>

      Examples:
        | ended    | acts                                  |
        | 29999 ms | broadcasts a proposal of nothing on A |
        | 30 s     | sends no proposals                    |

    @exact
    Scenario: A node that had peers stays in sync, however late the round ends
      When a client submits "a"
      And the node runs until 8 s
      And the clock moves to 40 s with no heartbeat
      And nodes 2-5 send a proposal of "a"
      And the next heartbeat comes at 40 s
      Then the node broadcasts a validation of A
      When the node runs until 41 s
      Then the node broadcasts a proposal of nothing on A
