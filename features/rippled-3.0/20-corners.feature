@rippled-3.0
Feature: Corners of the rules
  Each of these cases needs several rules at once, or a state that a healthy network never reaches.
  A node can get any of them wrong and still pass the features before this one.

  @server @S9 @S13
  Rule: Only signers that count toward a quorum make a node look again after a round
    Otherwise a stranger could decide when a ledger becomes final. Q is too far ahead to be plausible
    (S15) at 10 s, and no longer is at 13 s. It has exactly a quorum, and the look takes one more.

    @exact
    Scenario Outline: A ninth validation from <who> makes <final> final
      Given node 1 is under test and trusts 1-11
      And the ledgers:
        | ledger | parent  | transactions | number | negative UNL |
        | A      | genesis | "a"          |        | 11           |
        | Q      | A       | nothing      | 17     |              |
      And the node starts on ledger A
      When nodes 2-9 send a validation of Q
      Then the node asks for ledger Q
      When node <ninth> sends a validation of Q
      And node 2 sends a proposal of nothing on Q
      And the node runs until 13 s
      Then the node fully validates <final>

      Examples:
        | who                | ninth | final   |
        | a member           | 10    | Q       |
        | a listed validator | 11    | nothing |
        | a stranger         | 12    | nothing |

  @server @S13 @S14
  Rule: Only the highest quorum, at or above the last final ledger, keeps a node from signing
    An older quorum says nothing about where the network is now.

    Background:
      Given node 1 is under test and trusts 1-10
      And the ledgers:
        | ledger | parent  | transactions | close time |
        | A      | genesis | "a"          | 10 s       |
        | B      | A       | "b"          | 20 s       |
        | C      | B       | nothing      | 21 s       |
        | X      | genesis | "x"          | 10 s       |
        | Y      | X       | "y"          | 20 s       |

    @exact
    Scenario Outline: On ledger 2, after a quorum for another ledger <number>, it <acts>
      Given the node starts on ledger B
      And ledger X, Y is withheld
      When nodes 2-9 send a validation of <other>
      And node 10 sends a validation of B
      And nodes 2-10 send a proposal of nothing on B
      And the node runs until 23 s
      Then the node announces ledger C
      And the node <acts>

      Examples:
        | number | other | acts                         |
        | 1      | X     | broadcasts a validation of C |
        | 2      | Y     | sends no validations         |

    @exact
    Scenario: A late validation does not bring back a quorum that a higher one replaced
      Given ledger Y is withheld
      When a client submits "a"
      And the node runs until 8 s
      And nodes 2-10 send a proposal of "a"
      And nodes 2-9 send a validation of X
      And nodes 2-9 send a validation of Y
      And node 10 sends a validation of X
      And the node runs until 10 s
      Then the node broadcasts a validation of A

    @exact
    Scenario: Nor does a second quorum for the same number replace the first
      Given ledger X is withheld
      When a client submits "a"
      And the node runs until 8 s
      And nodes 2-9 send a validation of X
      # After 10 min a signer may sign a number again (E24).
      And the clock moves to 609 s with no heartbeat
      And nodes 2-9 send a validation of A
      And nodes 2-10 send a proposal of "a"
      And the next heartbeat comes at 609 s
      Then the node announces ledger A
      And the node sends no validations

  @server @S13
  Rule: The last final ledger is a floor, for what is final and for where a node may go
    Its transactions have been executed, and cannot be taken back.

    Background:
      Given node 1 is under test and trusts 2-6
      And the node is not a validator
      And the ledgers:
        | ledger | parent  | transactions | close time | number |
        | A      | genesis | "a"          | 10 s       |        |
        | B      | A       | nothing      | 11 s       |        |
        | C      | B       | nothing      | 12 s       |        |
        | X      | genesis | "x"          | 10 s       |        |
        | Far    | genesis | nothing      | 20 s       | 11     |

    @required @S17
    Scenario: Another ledger with its number is not final, even if it arrives with a quorum
      Given the node starts on ledger A
      And ledger X is withheld
      When nodes 2-5 send a validation of X
      And ledger X is released
      Then the node fully validates nothing
      When nodes 2-5 send a validation of B
      Then the node fully validates B

    @exact @S10 @S15
    Scenario Outline: On top of final ledger A, peers that report <ledger> <result>
      Given the node starts on ledger A
      When nodes 2-6 send a proposal of nothing on A, number 1, close time 10 s
      And the node runs until 13 s
      And nodes 2-6 send a proposal of nothing on B, number 1, close time 10 s
      And nodes 2-6 send a status of <ledger>
      And the node runs until 16 s
      Then the node broadcasts a status of C
      And the node <acts>

      Examples:
        | ledger  | result           | acts                          |
        | A       | take it back     | broadcasts a status of A      |
        | genesis | do not move it   | sends no other status reports |
        | B       | are only lagging | sends no other status reports |

    @required
    Scenario: With no final ledger yet, a recent one is taken whatever its number
      When the node starts at 20 s
      And nodes 2-5 send a validation of Far
      Then the node fully validates Far

  @engine @E19 @E22
  Rule: A round with no agreed close time is not stalled
    A stall would outrank expiry and yet build nothing, so the node would propose for ever.

    @exact
    Scenario: Though every dispute is settled, the node bows out when the round expires
      Given node 1 is under test and trusts 1-6
      When a client submits "a"
      And the node runs until 8 s
      And the clock moves to 120 s with no heartbeat
      And node 2 sends a proposal of "a", "x", close time 20 s
      And node 3 sends a proposal of "a", "y", close time 30 s
      And nodes 4-6 send a proposal of "a", close time 40 s
      And the node runs until 128 s
      And the node runs until 129 s
      Then the node broadcasts a bow-out of "a"
      And the node sends no validations

  @engine @E21
  Rule: A signer has finished the round however far past it it is
    Those that have gone on to the next ledger but one will not come back either.

    @exact
    Scenario: Two signers on a child and two on a grandchild leave the node behind
      Given node 1 is under test and trusts 1-5
      And the ledgers:
        | ledger | parent  | transactions |
        | A      | genesis | "a"          |
        | X      | genesis | "x"          |
        | Y      | X       | "y"          |
      And the set of "x" is withheld
      When a client submits "a"
      And the node runs until 8 s
      And nodes 2-5 send a proposal of "x"
      And nodes 2-3 send a validation of X
      And nodes 4-5 send a validation of Y
      And the node runs until 10 s
      Then the node announces ledger A
      And the node sends no validations

  @server @S5 @S4
  Rule: The 30 s run from when a transaction was passed on, whatever has happened to it since
    Otherwise two nodes could send it back and forth, or a peer could keep it from being sent at all.

    Background:
      Given node 1 is under test and trusts 1-5
      And the ledgers:
        | ledger | parent  | transactions | close time | number |
        | P      | genesis | nothing      | 10 s       | 2      |

    @exact
    Scenario: Of two copies that come between heartbeats, the first starts them
      When node 2 sends the submission of "a"
      And the clock moves to 500 ms with no heartbeat
      And node 3 sends the submission of "a"
      And the node runs until 8 s
      And the clock moves to 30 s with no heartbeat
      And node 3 sends a proposal of nothing
      Then the node broadcasts the submission of "a"

    @exact @E12
    Scenario: One that it passed on in a dispute is not sent again for a client
      When a client submits "a"
      And the node runs until 8 s
      And node 2 sends a proposal of "a", "x"
      Then the node broadcasts the submission of "x"
      When the clock moves to 37999 ms with no heartbeat
      And a client submits "x", "y"
      Then the node broadcasts the submission of "y"
      And the node sends no other submissions

    @exact @S6
    Scenario: Nor is one from a ledger that it has abandoned
      When node 2 sends the submission of "a"
      And the node runs until 8 s
      And nodes 2-5 send a proposal of "a"
      And the node runs until 10 s
      And nodes 2-5 send a validation of P
      And nodes 2-5 send a proposal of nothing on P
      And the node runs until 15 s
      And a client submits "a"
      Then the node sends no submissions
      When a client submits "b"
      Then the node broadcasts the submission of "b"

    @exact
    Scenario: Later transactions do not make it forget an earlier one
      When a client submits "a"
      And the node runs until 8 s
      And the clock moves to 29 s with no heartbeat
      And a client submits "b"
      And the clock moves to 31 s with no heartbeat
      And a client submits "c", "d", "e"
      And node 2 sends a proposal of "b", "c"
      Then the node broadcasts the submission of "a"
      And the node sends no other submissions

  @server @S16
  Rule: A set is kept from when it was last needed or announced, and not from when it last arrived
    Peers cannot fill a node's memory by sending it old sets again.

    Background:
      Given node 1 is under test and trusts 1-5
      And the ledgers:
        | ledger | parent  | transactions | number |
        | P      | genesis | nothing      | 3      |
        | Q      | P       | nothing      | 6      |
        | X      | genesis | "x"          | 3      |
        | Y      | X       | nothing      | 7      |

    @exact
    Scenario: A second copy of a set does not keep it for longer
      When node 2 sends a proposal of "y"
      And nodes 2-5 send a validation of P
      And the node runs until 1 s
      And the set of "y" arrives
      And nodes 2-5 send a validation of Q
      And the node runs until 2 s
      And node 2 sends a proposal of "y" on Q
      Then the node asks for the set of "y"

    @exact
    Scenario: Announcing a set on a lower ledger does not keep it for less long
      When node 2 sends a validation of Q
      And the node runs until 1 s
      And node 2 sends a proposal of "y" on Q
      And nodes 3-5 send a partial validation of X
      And a client submits "y"
      And the node runs until 10 s
      Then the node announces the set of "y"
      When nodes 3-5 send a partial validation of Y
      And the node runs until 11 s
      And node 3 sends a proposal of "y" on Y
      Then the node asks for nothing

  @engine @E26 @E24
  Rule: Validations of one ID are counted apart by the number that they claim
    A faulty signer's wrong number must neither count nor hide the true validations around it.

    Background:
      Given node 1 is under test and trusts 2-11
      And the ledgers:
        | ledger | parent  | transactions |
        | A      | genesis | "a"          |
      And the node is not a validator

    @required
    Scenario: Two wrong numbers that come first do not stop a quorum
      When node 9 sends a validation of A, number 2
      And node 10 sends a validation of A, number 3
      And nodes 2-8 send a validation of A
      Then the node fully validates nothing
      When node 11 sends a validation of A
      Then the node fully validates A

    @exact
    Scenario: A signer that signs the ID again with another number no longer counts
      When nodes 2-8 send a validation of A
      And node 8 sends a validation of A, number 2
      And node 9 sends a validation of A
      Then the node fully validates nothing
      When node 10 sends a validation of A
      Then the node fully validates A

    @exact
    Scenario: Nor does it if another signer claimed that number first
      When node 11 sends a validation of A, number 2
      And nodes 2-8 send a validation of A
      And node 8 sends a validation of A, number 2
      And node 9 sends a validation of A
      Then the node fully validates nothing
      When node 10 sends a validation of A
      Then the node fully validates A

  @engine @E10 @E4
  Rule: A peer's last ten proposals are kept, however many came before
    A long round has many, and the early one for the next round is among the last.

    @exact
    Scenario Outline: After twelve proposals, an early one and <more> more, it asks for <what>
      Given node 1 is under test and trusts 1-5
      And the ledgers:
        | ledger | parent  | transactions |
        | A      | genesis | "a"          |
      When a client submits "a"
      And the node runs until 8 s
      And nodes 2-5 send a proposal of "a"
      And nodes 3-13 send a proposal of "a", in the name of node 2
      And node 2 sends a proposal of "y" on A
      And nodes <relays> send a proposal of "a", in the name of node 2
      And the node runs until 10 s
      Then the node broadcasts a validation of A
      And the node asks for <what>

      Examples:
        | more | relays | what           |
        | nine | 3-11   | the set of "y" |
        | ten  | 3-12   | nothing        |

  @engine @E28
  Rule: Among ledgers that it lacks, a node counts only trusted signers, and takes the lowest number for an ID
    One signer that claims a high number must not lift a ledger past the last final one.

    Background:
      Given node 1 is under test and trusts 1-5
      And the ledgers:
        | ledger | parent  | transactions |
        | A      | genesis | "a"          |
        | B      | A       | "b"          |
        | X      | genesis | "x"          |
        | Y      | genesis | "y"          |
      And ledger X, Y is withheld

    @exact
    Scenario: Three strangers do not outvote one member
      When node 2 sends a validation of X
      And nodes 6-8 send a validation of Y
      And the node runs until 1 s
      And node 2 sends a proposal of "z" on X
      Then the node asks for the set of "z"

    @exact
    Scenario Outline: On ledger 2, with claims of <first> and <second> for one ID, it stays
      Given the node starts on ledger B
      When node 2 sends a validation of X, number <first>
      And node 3 sends a validation of X, number <second>
      And the node runs until 21 s
      And node 2 sends a proposal of "z" on B
      Then the node asks for the set of "z"

      Examples:
        | first | second |
        | 1     | 3      |
        | 4     | 1      |

  @engine @E17
  Rule: A node offers a set only if it is new to the round, and never once it has bowed out
    Nobody will ask for any other.

    Background:
      Given node 1 is under test and trusts 1-5
      And the ledgers:
        | ledger | parent  | transactions | number |
        | P      | genesis | nothing      | 2      |
      When a client submits "a"
      And the node runs until 8 s

    @exact
    Scenario: Repeating its position does not offer the set again
      When the node runs until 19 s
      And the node runs until 20 s
      Then the node broadcasts a proposal of "a", number 1
      And the node starts a timer of 1 s
      And the node does nothing else

    @exact @E7
    Scenario: Its second change after bowing out is as silent as the first
      Given ledger P is withheld
      When nodes 2-4 send a validation of P
      And node 2 sends a proposal of "x", "y" on P
      And node 3 sends a proposal of "x", "z" on P
      And the node runs until 10 s
      Then the node broadcasts a bow-out of "a"
      When node 2 sends a proposal of "w", "y" on P, number 1
      And node 3 sends a proposal of "w", "z" on P, number 1
      And the node runs until 11 s
      Then the node starts a timer of 1 s
      And the node does nothing else

  @engine @E19
  Rule: For a node that is not proposing, only the peers' votes settle a dispute
    Its own vote sways nobody, so it need not have stood. Here "x" has one vote of four, and has been
    at the last threshold since 38 s.

    Background:
      Given node 1 is under test and trusts 1-10
      And the ledgers:
        | ledger | parent  | transactions |
        | A      | genesis | "a", "x"     |
      And the node starts out of sync
      And the set of "y" is withheld
      When a client submits "a"
      And the node runs until 8 s
      And node 2 sends a proposal of "a", "x"
      And nodes 3-5 send a proposal of "a"
      And the node runs until 25 s
      And node 2 sends a proposal of "a", "x", number 1, close time 10 s
      And nodes 3-5 send a proposal of "a", number 1, close time 10 s
      And the node runs until 41 s
      And nodes 9-10 send a proposal of "y", number 1, close time 10 s

    @exact
    Scenario: The round stalls in the very heartbeat that changes its vote
      When nodes 3-4, 6-8 send a proposal of "a", "x", number 2, close time 10 s
      And the node runs until 42 s
      Then the node broadcasts a partial validation of A

    @exact
    Scenario: A dispute whose voters have all left is not settled
      Then the node asks for the set of "y"
      When nodes 2-5 send a bow-out of "a"
      And the node runs until 44 s
      Then the node announces no ledger

  @server @S11 @S10 @E13
  Rule: Hearing nobody costs a node its sync only if it was full
    One that is tracking keeps its own vote among the statuses.

    @exact
    Scenario: After two rounds alone, one peer on a ledger with a lower ID does not move it
      Given node 1 is under test and trusts 2-6
      And the ledgers:
        | ledger | parent  | transactions | close time |
        | A      | genesis | "a"          | 10 s       |
        | B      | A       | nothing      | 30 s       |
        | Other  | genesis | "z"          | 10 s       |
      And the node is not a validator
      When a client submits "a"
      And the node runs until 8 s
      And the next heartbeat comes at 30 s
      And ledger Other arrives
      And node 6 sends a status of Other
      And the node runs until 47 s
      Then the node broadcasts a status of B
      And the node sends no other status reports

  @engine @E30 @S20
  Rule: A sweep refreshes the validations that the next scores need, at most once in 580 s
    The range starts at the ledger on which the node last closed for a flag ledger. Two validators
    sign L early and two late, so L is final only if the first two were kept.

    Background:
      Given node 1 is under test and trusts 1-5

    @exact
    Scenario Outline: After closing for ledger 256, three sweeps leave <final> to be final if L has number <number>
      Given the ledgers:
        | ledger | parent  | transactions | close time | number   |
        | A      | genesis | nothing      | 260 s      | 254      |
        | B      | A       | nothing      | 270 s      |          |
        | K      | genesis | nothing      | 800 s      | <parent> |
        | L      | K       | nothing      |            |          |
      And the node starts on ledger A
      When nodes 2-5 send a proposal of nothing on A, number 1, close time 270 s
      And nodes 2-5 send a proposal of nothing on B
      And the node runs until 263 s
      Then the node broadcasts a proposal of nothing on B
      When nodes 2-3 send a validation of L
      And the timer "sweep" expires at 320 s
      And the timer "sweep" expires at 890 s
      And the timer "sweep" expires at 950 s
      And nodes 4-5 send a validation of L
      Then the node fully validates <final>

      Examples:
        | number | parent | final   |
        | 255    | 254    | L       |
        | 512    | 511    | nothing |

    @exact
    Scenario Outline: After a refresh at <refreshed> and a new range, a sweep at 910 s leaves <final> to be final
      Given the ledgers:
        | ledger | parent  | transactions | close time | number |
        | A      | genesis | nothing      | 260 s      | 255    |
        | P      | A       | nothing      | 700 s      | 510    |
        | Q      | P       | nothing      | 710 s      |        |
        | K      | Q       | nothing      | 800 s      | 519    |
        | L      | K       | nothing      |            |        |
      And the node starts on ledger A
      When a client submits "b"
      And the node runs until 270 s
      And nodes 2-3 send a validation of L
      And the timer "sweep" expires at <refreshed>
      And the clock moves to 700 s with no heartbeat
      And the timer "sweep" expires at 700 s
      And nodes 4-5 send a validation of P
      And node 4 sends a proposal of nothing on P, number 1, close time 710 s
      And node 4 sends a proposal of nothing on Q
      And the node runs until 704 s
      Then the node broadcasts a proposal of "b" on Q, number 0
      When the timer "sweep" expires at 910 s
      And nodes 4-5 send a validation of L
      Then the node fully validates <final>

      Examples:
        | refreshed | final   |
        | 330 s     | L       |
        | 330001 ms | nothing |
        | 331 s     | nothing |

  @engine @E10
  Rule: Outside the establish phase there are no disputes to change
    Peers do not know which phase a node is in, so any message can come in any of them.

    Background:
      Given node 1 is under test and trusts 1-5
      And the ledgers:
        | ledger | parent  | transactions |
        | A      | genesis | "a"          |

    @exact
    Scenario: A peer that bows out before the node closes is not waited for
      When a client submits "a"
      And node 2 sends a bow-out of "x"
      And the node runs until 8 s
      And node 2 sends a proposal of "x", number 1
      Then the node does nothing
      When node 3 sends a proposal of "a"
      And the node runs until 10 s
      Then the node broadcasts a status of A

    @exact @S9 @E11
    Scenario: A peer's set that arrives while the ledger is being built raises none
      Given the node takes 500 ms to build a ledger
      And the set of "x" is withheld
      When a client submits "a"
      And the node runs until 8 s
      And nodes 2-4 send a proposal of "a"
      And node 5 sends a proposal of "x"
      Then the node asks for the set of "x"
      When the node runs until 10 s
      And the set of "x" is released
      Then the node does nothing

  @engine @E6
  Rule: A change of target in mid-round costs the node its sync, and happens once
    It has been on the wrong ledger, and must not lead others until it is on a recent one.

    Background:
      Given node 1 is under test and trusts 1-5
      And the ledgers:
        | ledger | parent  | transactions | close time | number |
        | P      | genesis | "p"          | 10 s       | 2      |
        | Q      | P       | nothing      | 20 s       |        |

    @exact @S11
    Scenario: After a round that built an old ledger, it still only observes
      When the clock moves to 50 s with no heartbeat
      And nodes 2-4 send a validation of P
      And nodes 2-4 send a proposal of nothing on P, number 1, close time 20 s
      And the node runs until 52 s
      Then the node broadcasts a partial validation of Q
      When the node runs until 55 s
      Then the node announces the set of nothing
      And the node sends no proposals

    @exact @E4 @S16
    Scenario: While it lacks the ledger, it plays proposals back once, and asks once for their set
      Given ledger P is withheld
      And the set of "x" is withheld
      When nodes 2-4 send a validation of P
      And nodes 2-3 send a proposal of "x" on P
      And the node runs until 1 s
      Then the node asks for the set of "x"
      And the node announces the set of nothing
      And the node starts a timer of 1 s
      And the node does nothing else
      When the node runs until 2 s
      Then the node asks for nothing

  @engine @E9
  Rule: A node that closes with a set that a peer has proposed does not offer it
    The round has that set already.

    @exact
    Scenario: It only reports its ledger and proposes
      Given node 1 is under test and trusts 1-5
      When a client submits "a"
      And node 2 sends a proposal of "a"
      And the node runs until 1 s
      Then the node broadcasts a proposal of "a", number 0
      And the node broadcasts a status of genesis
      And the node starts a timer of 1 s
      And the node does nothing else

  @engine @E23
  Rule: Signers fall silent one after another
    Each loses its support 3 min after it signed, whoever was dropped before.

    @exact
    Scenario: The node follows the one signer that is left
      Given node 1 is under test and trusts 2-7
      And the node is not a validator
      And the ledgers:
        | ledger | parent  | transactions | number |
        | P      | genesis | "p"          | 2      |
        | Q      | genesis | "q"          | 2      |
      When the node starts at 200 s
      And node 2 sends a validation of P, dated 21 s
      And nodes 3-4 send a validation of P, dated 22 s
      And node 5 sends a validation of Q
      And the node runs until 201 s
      Then the node broadcasts a status of P
      When the node runs until 202 s
      Then the node broadcasts a status of Q

    @exact @E31
    Scenario: Support that outlasted its signer's last validation outlasts the node's trust too
      Given node 1 is under test and trusts 2-7
      And the node is not a validator
      And the ledgers:
        | ledger | parent  | transactions | close time | number |
        | P      | genesis | "p"          | 10 s       | 2      |
        | Q      | P       | nothing      | 200 s      |        |
        | R      | Q       | nothing      | 201 s      |        |
        | X      | P       | "x"          |            |        |
        | Y      | P       | "y"          |            |        |
      And ledger X is withheld
      When ledger P arrives
      And node 2 sends a validation of P
      And nodes 2, 8 send a validation of X
      And the clock moves to 200 s with no heartbeat
      And the node is given the list 3-7
      And nodes 3-4 send a proposal of nothing on P, number 1, close time 200 s
      And nodes 3-4 send a proposal of nothing on Q, number 1, close time 200 s
      And the node runs until 202 s
      And ledger Y arrives
      # With no support left anywhere, it would follow these statuses (S10).
      And nodes 3-7 send a status of Y
      And the node runs until 204 s
      Then the node broadcasts a status of R
      And the node sends no other status reports

  @server @S12 @S19 @S22
  Rule: A running node takes up the negative UNL of each ledger that it builds
    The list is of use only if the quorum falls without a restart.

    @exact
    Scenario: Once ledger 512 lists one of six, four validations are enough
      Given node 1 is under test and trusts 1-6
      And the ledgers:
        | ledger | parent  | transactions              | close time | number |
        | Flag   | genesis | "UNLModify 256 disable 6" | 270 s      | 256    |
        | B      | Flag    | nothing                   | 530 s      | 511    |
        | Next   | B       | nothing                   | 540 s      |        |
      And the node starts on ledger B
      When nodes 2-5 send a proposal of nothing on B, number 1, close time 540 s
      And the node runs until 533 s
      And nodes 2-3 send a validation of Next
      Then the node fully validates nothing
      When node 4 sends a validation of Next
      Then the node fully validates Next

  @server @S12 @S21
  Rule: A newcomer that is dropped and trusted again keeps its first date
    Otherwise a list that goes back and forth would shield a failed validator for ever.

    @exact
    Scenario Outline: With node 5 silent, and <state>, it proposes <votes>
      Given node 1 is under test and trusts <first>
      And the ledgers:
        | ledger | parent  | transactions | close time | number |
        | P      | genesis | nothing      | 770 s      | 765    |
        | Q      | P       | nothing      | 780 s      |        |
        | R      | Q       | nothing      | 790 s      |        |
      When the node starts at 770 s
      And the validations by nodes 1-4 of ledgers 535 to 765 on the branch of P arrive
      And the node is given the list 1-4, 6
      And node 2 sends a proposal of nothing on P, number 1, close time 780 s
      And node 2 sends a proposal of nothing on Q, number 1, close time 790 s
      And the node runs until 773 s
      And nodes 2-4, 6 send a validation of Q
      And the node is given the list 1-5
      And node 2 sends a proposal of nothing on R
      And the node runs until 776 s
      Then the node broadcasts a proposal of <votes> on R, number 0

      Examples:
        | state                | first | votes                     |
        | trusted at the start | 1-5   | "UNLModify 768 disable 5" |
        | never trusted before | 1-4   | nothing                   |

  @server @S20
  Rule: Without the mechanism, no validator is scored
    That is rippled before 1.6.0.

    @exact
    Scenario: A validator that signed nothing is not voted on
      Given node 1 is under test and trusts 1-5
      And the mechanism "negative-unl" is turned off
      And the ledgers:
        | ledger | parent  | transactions | close time | number |
        | P      | genesis | nothing      | 770 s      | 766    |
        | Q      | P       | nothing      | 780 s      |        |
      When the node starts at 770 s
      And the validations by nodes 1-4 of ledgers 536 to 766 on the branch of P arrive
      And node 2 sends a proposal of nothing on P, number 1, close time 780 s
      And node 2 sends a proposal of nothing on Q
      And the node runs until 774 s
      Then the node broadcasts a proposal of nothing on Q, number 0

  @server @S9
  Rule: After a round, a node looks only if its own ledger is not final, and only above the final one
    The look is for a node that was left behind, and must not change what any other does.

    @exact @S15
    Scenario: Having made its own ledger final, it leaves a quorum that it passed over
      Given node 1 is under test and trusts 1-10
      And the ledgers:
        | ledger | parent  | transactions | close time |
        | A      | genesis | "a"          | 10 s       |
        | B      | A       | nothing      | 320 s      |
        | Q      | B       | nothing      |            |
      And the node starts on ledger A
      And the node takes 7 s to build a ledger
      When nodes 2-10 send a proposal of nothing on A, number 1, close time 320 s
      And the node runs until 13 s
      And nodes 2-10 send a validation of B
      # Q is not plausible until 20 s.
      And nodes 2-10 send a validation of Q
      And the node runs until 20 s
      Then the node fully validates B

    @exact @S14 @E31
    Scenario: What new members signed for the final ledger's number does not stop it from signing
      Given node 1 is under test and trusts 1-5
      And the ledgers:
        | ledger | parent  | transactions | close time |
        | A      | genesis | "a"          | 10 s       |
        | B      | A       | nothing      | 40 s       |
        | C      | B       | nothing      | 41 s       |
        | D      | C       | nothing      | 42 s       |
        | X      | genesis | "x"          | 10 s       |
      And the node starts on ledger A
      And ledger X is withheld
      When nodes 6-15 send a validation of X
      And the node is given the list 1, 6-15
      And the clock moves to 35 s with no heartbeat
      And nodes 2-5 send a proposal of nothing on A
      And the node runs until 37 s
      And nodes 6-9 send a proposal of nothing on B
      And nodes 6-9 send a proposal of nothing on C
      And the node runs until 43 s
      Then the node broadcasts a validation of D

  @server @S17 @S16
  Rule: A failed request affects only what is still sought
    Answers and failures come in any order. The last two cases are rippled before 2.4.0, which
    remembered a set's failure.

    Background:
      Given node 1 is under test and trusts 1-5
      And the ledgers:
        | ledger | parent  | transactions | number |
        | P      | genesis | nothing      | 2      |
        | Q      | P       | nothing      | 4      |
        | X      | genesis | "x"          |        |
      And the set of "x" is withheld

    @exact @E25
    Scenario: A ledger is asked for again, though another came in the meantime
      Given ledger P is withheld
      When node 2 sends a validation of P
      And the node runs until 1 s
      And ledger X arrives
      And the request for ledger P fails
      And the node runs until 2 s
      Then the node asks for ledger P

    @exact
    Scenario: The failure of a request that has aged out is not remembered
      Given the mechanism "retry-sets" is turned off
      When node 2 sends a proposal of "x"
      And nodes 2-5 send a validation of Q
      And the node runs until 1 s
      And the request for the set of "x" fails
      And node 2 sends a proposal of "x" on Q
      Then the node asks for the set of "x"

    @exact
    Scenario: A set that the node has come to by itself survives the failure
      Given the mechanism "retry-sets" is turned off
      When node 2 sends a proposal of "x"
      And a client submits "x"
      And the node runs until 1 s
      And the request for the set of "x" fails
      And nodes 2-5 send a validation of P
      And node 2 sends a proposal of "x" on P
      And the node runs until 2 s
      # The played-back proposal has brought the set into the round, so it is not announced (E9).
      Then the node broadcasts a bow-out of "x"
      And the node broadcasts a status of P
      And the node starts a timer of 1 s
      And the node does nothing else

  @engine @E19 @E12
  Rule: A proposal that changes no vote does not put off a stall
    Peers repeat their positions, and that is no sign of movement.

    @exact
    Scenario: After its own vote changed at 38 s, and a peer's repeat at 39 s, it signs at 40 s
      Given node 1 is under test and trusts 1-20
      And the ledgers:
        | ledger | parent  | transactions |
        | Empty  | genesis | nothing      |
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
      And the node runs until 39 s
      And node 3 sends a proposal of "a", "x", number 2
      And the node runs until 44 s
      Then the node broadcasts a validation of Empty at 40 s

  @server @S7 @S22
  Rule: A vote that a flag ledger takes is one of its transactions
    Nothing executes a vote, so only the ledger's ID shows that. The ID is written out here.

    @exact
    Scenario: The next round builds on the ID that covers the vote
      Given node 1 is under test and trusts 1-5
      And the ledgers:
        | ledger | parent  | transactions              | close time | number |
        | A      | genesis | nothing                   | 260 s      | 255    |
        | Flag   | A       | "UNLModify 256 disable 5" | 270 s      |        |
      And the node starts on ledger A
      When nodes 2-5 send a proposal of "UNLModify 256 disable 5" on A, number 1, close time 270 s
      And nodes 2-5 send a proposal of nothing on Flag
      And the node runs until 263 s
      Then the node broadcasts a proposal of nothing on 0deb57941b99671647b8d6a7edf3df96590a7da394a9ecb56926f88c5a7814bc

  @server @S2
  Rule: Network time counts whole seconds, and only real times correct it
    A faulty peer or an odd jump must not give the node a time that nobody else could have.

    Background:
      Given node 1 is under test and trusts 1-5
      When a client submits "a"

    @exact
    Scenario: The fraction is dropped after a jump is added
      When the clock of the node jumps 300 ms ahead
      And the next heartbeat comes at 8700 ms
      Then the node broadcasts a proposal of "a", close time 9 s

    @exact
    Scenario: A first proposal with no close time is left out of the mean
      When the node runs until 8 s
      And nodes 2-4 send a proposal of "a"
      And node 5 sends a proposal of "a", no close time
      And the node runs until 10 s
      And a client submits "b"
      And the node runs until 12 s
      Then the node broadcasts a proposal of "b", number 0, close time 12 s

  @server @S7
  Rule: A transaction is a repeat only if the branch being built has it
    All who build on a ledger must get the same child, whatever each of them holds as final.

    @exact
    Scenario: One from its own final ledger applies again on another branch
      Given node 1 is under test and trusts 1-5
      And the ledgers:
        | ledger | parent  | transactions | close time | number |
        | A      | genesis | "a"          | 10 s       |        |
        | P      | genesis | "p"          | 10 s       | 2      |
        | Q      | P       | "a"          | 20 s       |        |
      And the node starts on ledger A
      When nodes 2-4 send a validation of P
      And nodes 2-4 send a proposal of "a" on P, number 1, close time 20 s
      And the node runs until 13 s
      Then the node announces ledger Q
