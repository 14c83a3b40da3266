@rippled-3.0
Feature: Agreeing on the close time
  No two clocks agree, and a ledger's ID covers its close time. So nodes round their times to a
  resolution, and vote on the result. If that fails they agree to have no time, and round more
  coarsely from then on.

  @engine @E2
  Rule: A ledger closes at the nearest multiple of the resolution, and after its parent
    A node that rounds differently builds another ledger than everyone else.

    @required
    Scenario Outline: After a ledger of 10 s, peers with <proposed> make one of <result>
      Given node 1 is under test and trusts 1-5
      And the ledgers:
        | ledger | parent  | transactions | close time |
        | A      | genesis | "a"          | 10 s       |
        | B      | A       | "b"          | <result>   |
      And the node starts on ledger A
      When a client submits "b"
      And the node runs until 18 s
      And nodes 2-5 send a proposal of "b" on A, number 1, <proposed>
      And the node runs until 25 s
      Then the node broadcasts a validation of B

      Examples:
        | proposed        | result     |
        | close time 0 s  | 11 s       |
        | close time 14 s | 11 s       |
        | close time 15 s | 20 s       |
        | close time 24 s | 20 s       |
        | close time 25 s | 30 s       |
        | no close time   | not agreed |

  @engine @E1
  Rule: The resolution gets coarser after each failure to agree, and finer at every eighth ledger
    It goes through 10, 20, 30, 60, 90 and 120 s, and so finds the finest step that the clocks
    allow.

    Background:
      Given node 1 is under test and trusts 1-5

    @required
    Scenario Outline: After <failures> in a row, <proposed> rounds to <result>
      Given the ledgers:
        | ledger | parent  | transactions | close time |
        | N1     | genesis | nothing      | not agreed |
        | N2     | N1      | nothing      | not agreed |
        | N3     | N2      | nothing      | not agreed |
        | N4     | N3      | nothing      | not agreed |
        | N5     | N4      | nothing      | not agreed |
        | N6     | N5      | nothing      | not agreed |
        | N7     | N6      | nothing      | not agreed |
        | B      | <last>  | "b"          | <result>   |
      And the node starts on ledger <last>
      When a client submits "b"
      And the node runs until 15 s
      And nodes 2-5 send a proposal of "b" on <last>, number 1, close time <proposed>
      And the node runs until 22 s
      Then the node broadcasts a validation of B

      # The last row builds ledger 8, which is no finer, because its parent's time was not agreed.
      Examples:
        | failures   | last | proposed | result |
        | 1 failure  | N1   | 10 s     | 20 s   |
        | 2 failures | N2   | 15 s     | 30 s   |
        | 3 failures | N3   | 30 s     | 60 s   |
        | 4 failures | N4   | 45 s     | 90 s   |
        | 5 failures | N5   | 60 s     | 120 s  |
        | 7 failures | N7   | 60 s     | 120 s  |

    @required
    Scenario Outline: After a failure in ledger 1, the ledger after <number> rounds 30 s to <result>
      Given the ledgers:
        | ledger | parent  | transactions | close time | number   |
        | N      | genesis | nothing      | not agreed |          |
        | A      | N       | nothing      | 20 s       | <number> |
        | B      | A       | "b"          | <result>   |          |
      And the node starts on ledger A
      When a client submits "b"
      And the node runs until 28 s
      And nodes 2-5 send a proposal of "b" on A, number 1, close time 30 s
      And the node runs until 35 s
      Then the node broadcasts a validation of B

      # Ledgers 2 to 7 have 20 s. Ledger 8 has 10 s, and there is nothing finer for ledger 16.
      Examples:
        | number | result |
        | 3      | 40 s   |
        | 6      | 40 s   |
        | 7      | 30 s   |
        | 15     | 30 s   |

    @required
    Scenario Outline: Ledger 8 goes from <coarse> to <fine>
      Given the ledgers:
        | ledger | parent  | transactions | close time | number |
        | N1     | genesis | nothing      | not agreed |        |
        | N2     | N1      | nothing      | not agreed |        |
        | N3     | N2      | nothing      | not agreed |        |
        | N4     | N3      | nothing      | not agreed |        |
        | N5     | N4      | nothing      | not agreed |        |
        | A      | <last>  | nothing      | 10 s       | 7      |
        | B      | A       | "b"          | <fine>     |        |
      And the node starts on ledger A
      When a client submits "b"
      And the node runs until 18 s
      And nodes 2-5 send a proposal of "b" on A, number 1, close time <proposed>
      And the node runs until 25 s
      Then the node broadcasts a validation of B

      Examples:
        | last | coarse | fine | proposed |
        | N2   | 30 s   | 20 s | 25 s     |
        | N3   | 60 s   | 30 s | 35 s     |
        | N5   | 120 s  | 90 s | 95 s     |

  @engine @E16
  Rule: A node takes the time with the most votes, and the round ends only when 75% have it
    The node closed at 8 s, so its own vote is for 10 s. The number of votes that p% of the voters
    make is (voters × p + p / 2) / 100, without the fraction.

    Background:
      Given node 1 is under test and trusts 1-10
      And the ledgers:
        | ledger | parent  | transactions | close time |
        | A      | genesis | "a"          | 10 s       |
      When a client submits "a"
      And the node runs until 8 s

    @required @E13
    Scenario: Agreement on the transactions is not enough
      When nodes 2-3 send a proposal of "a", close time 8 s
      And nodes 4-5 send a proposal of "a", close time 28 s
      And the node runs until 12 s
      Then the node sends no validations
      When nodes 4-5 send a proposal of "a", number 1, close time 10 s
      And the node runs until 15 s
      Then the node broadcasts a validation of A

    @required
    Scenario: It gives up its time for that of its peers
      When nodes 2-5 send a proposal of "a", close time 28 s
      And the node runs until 15 s
      Then the node broadcasts a proposal of "a", close time 30 s

    @required
    Scenario: If all times differ, it proposes to have none
      When node 2 sends a proposal of "a", close time 18 s
      And node 3 sends a proposal of "a", close time 28 s
      And node 4 sends a proposal of "a", close time 38 s
      And node 5 sends a proposal of "a", close time 48 s
      And the node runs until 27 s
      Then the node broadcasts a proposal of "a", no close time

    @exact
    Scenario Outline: With <votes> votes it <acts>
      Then the node broadcasts a proposal of "a", close time 8 s
      When nodes <same> send a proposal of "a", close time 12 s
      And nodes <other> send a proposal of "a", close time 28 s
      And the node runs until 10 s
      Then the node <acts>
      And the node sends no proposals

      Examples:
        | votes  | same | other | acts                         |
        | 2 of 3 | 2    | 3     | broadcasts a validation of A |
        | 3 of 5 | 2-3  | 4-5   | sends no validations         |
        | 4 of 6 | 2-4  | 5-6   | broadcasts a validation of A |
        | 6 of 9 | 2-6  | 7-9   | sends no validations         |
        | 7 of 9 | 2-7  | 8-9   | broadcasts a validation of A |

    @exact
    Scenario Outline: In a tie with <theirs>, the later wins
      Then the node broadcasts a proposal of "a", close time 8 s
      When node 2 sends a proposal of "a"
      And nodes 3-4 send a proposal of "a", number 1, <theirs>
      And the node runs until 10 s
      Then the node <acts>

      Examples:
        | theirs          | acts                                          |
        | close time 20 s | broadcasts a proposal of "a", close time 20 s |
        | close time 0 s  | sends no proposals                            |
        | no close time   | sends no proposals                            |

  @engine @E16
  Rule: The votes that a time needs rise with the same levels as those for a transaction

    Background:
      Given node 1 is under test and trusts 1-10
      And the ledgers:
        | ledger | parent  | transactions | close time |
        | A      | genesis | "a"          | 10 s       |
      When a client submits "a"
      And the node runs until 8 s

    @exact
    Scenario: Two votes of five hold until 65% are needed
      When node 2 sends a proposal of "a"
      And node 3 sends a proposal of "a", close time 18 s
      And node 4 sends a proposal of "a", close time 28 s
      And node 5 sends a proposal of "a", close time 38 s
      And the node runs until 15 s
      Then the node sends no proposals
      When the next heartbeat comes at 15500 ms
      Then the node broadcasts a proposal of "a", no close time

    @exact
    Scenario: Six votes of ten hold until 70% are needed
      When nodes 2-6 send a proposal of "a"
      And nodes 7-10 send a proposal of "a", close time 18 s
      And the node runs until 20 s
      And the next heartbeat comes at 20749 ms
      Then the node sends no proposals
      When the next heartbeat comes at 20750 ms
      Then the node broadcasts a proposal of "a", no close time

    @exact
    Scenario: Four votes of five hold until 95% are needed
      # The missing set keeps the round from ending.
      Given the set of "x" is withheld
      When node 2 sends a proposal of "x"
      And the node runs until 25 s
      And nodes 2-4 send a proposal of "x", number 1
      And node 5 sends a proposal of "x", number 1, close time 20 s
      And the node runs until 37 s
      Then the node broadcasts a proposal of "a", close time 10 s at 32 s
      And the node sends no other proposals
      When the node runs until 38 s
      Then the node broadcasts a proposal of "a", no close time

    @exact
    Scenario: The level rises by one at a heartbeat, and only while there are peers
      When the node runs until 21 s
      And nodes 2-6 send a proposal of "a"
      And nodes 7-10 send a proposal of "a", number 1, close time 20 s
      And the node runs until 22 s
      Then the node sends no proposals
      When the node runs until 23 s
      Then the node broadcasts a proposal of "a", no close time

    @exact @E3
    Scenario: The next round starts at 50% again
      When the node runs until 16 s
      And nodes 2-5 send a proposal of "a"
      And the node runs until 17 s
      And nodes 2-5 send a validation of A
      And the node runs until 18 s
      And node 2 sends a proposal of nothing on A
      And node 3 sends a proposal of nothing on A, close time 28 s
      And node 4 sends a proposal of nothing on A, close time 38 s
      And node 5 sends a proposal of nothing on A, close time 48 s
      # The last round took 9 s, so 65% are needed from 22.5 s on.
      And the node runs until 22 s
      Then the node sends no proposals
      When the node runs until 23 s
      Then the node broadcasts a proposal of nothing, no close time

  @engine @E16
  Rule: A node that is not proposing has no vote on the time

    @exact
    Scenario: Two of its three peers settle it
      Given node 1 is under test and trusts 1-5
      And the ledgers:
        | ledger | parent  | transactions | close time |
        | A      | genesis | "a"          | 20 s       |
      And the node starts out of sync
      When a client submits "a"
      And the node runs until 8 s
      And nodes 2-3 send a proposal of "a", close time 18 s
      And node 4 sends a proposal of "a", close time 8 s
      And the node runs until 10 s
      Then the node broadcasts a partial validation of A

  @server @S2
  Rule: After each round a node moves its clock a quarter of the way toward its peers'
    It compares its own close with the mean of all first proposals, and so drifting clocks stay
    together. The corrected clock is called network time. It counts whole seconds.

    Background:
      Given node 1 is under test and trusts 1-5
      When a client submits "a"

    @exact
    Scenario: Network time follows a jump of the clock, and drops the fraction
      When the clock of the node jumps 30500 ms ahead
      And the next heartbeat comes at 8499 ms
      Then the node broadcasts a proposal of "a", close time 38 s

    @exact
    Scenario Outline: Four peers that closed at <theirs> to its 8 s make 12 s read <reads>
      When the node runs until 8 s
      And nodes 2-5 send a proposal of "a", close time <theirs>
      And the node runs until 10 s
      And a client submits "b"
      And the node runs until 12 s
      Then the node broadcasts a proposal of "b", number 0, close time <reads>

      # The gap is the rounded mean of all five, less 8 s. A gap of 1 s is let be.
      Examples:
        | theirs | gap  | reads |
        | 2 s    | -5 s | 10 s  |
        | 3 s    | -4 s | 11 s  |
        | 6 s    | -2 s | 11 s  |
        | 7 s    | -1 s | 12 s  |
        | 9 s    | 1 s  | 12 s  |
        | 10 s   | 2 s  | 13 s  |
        | 13 s   | 4 s  | 13 s  |
        | 14 s   | 5 s  | 14 s  |

    @exact
    Scenario: Later proposals bear rounded times, and are left out
      When the node runs until 8 s
      And nodes 2-5 send a proposal of "a", number 1, close time 30 s
      And the node runs until 10 s
      And a client submits "b"
      And the node runs until 12 s
      Then the node broadcasts a proposal of "b", number 0, close time 12 s

    @exact
    Scenario: A correction shrinks by a quarter in a round that needs none
      Given the ledgers:
        | ledger | parent  | transactions | close time |
        | A      | genesis | "a"          | 20 s       |
      # A gap of 13 s gives a correction of 4 s.
      When the node runs until 8 s
      And nodes 2-5 send a proposal of "a", close time 24 s
      And the node runs until 10 s
      And a client submits "b"
      And the node runs until 12 s
      And nodes 2-5 send a proposal of "b" on A, close time 16 s
      And the node runs until 14 s
      And a client submits "c"
      And the node runs until 16 s
      Then the node broadcasts a proposal of "c", number 0, close time 19 s

  @server @S9 @S2
  Rule: A node corrects its clock only after a round that it followed on the right ledger
    The peers closed 10 s after it, which would be worth 2 s.

    Background:
      Given node 1 is under test and trusts 1-5
      And the ledgers:
        | ledger | parent  | transactions | close time | number |
        | X      | genesis | "x"          | 20 s       |        |
        | P      | genesis | "p"          | 10 s       | 2      |
      When a client submits "a"
      And the node runs until 8 s

    @exact
    Scenario: Not after it switched ledger
      When nodes 2-4 send a validation of P
      And nodes 2-4 send a proposal of nothing on P, close time 19 s
      And the node runs until 13 s
      Then the node broadcasts a proposal of "a", number 0, close time 13 s

    @exact
    Scenario: Not after it was left behind
      Given the ledgers:
        | ledger | parent | transactions | close time |
        | Y      | X      | nothing      | 30 s       |
      And the set of "x" is withheld
      When nodes 2-5 send a proposal of "x", close time 18 s
      And nodes 2-5 send a validation of X
      And the node runs until 10 s
      And nodes 2-5 send a proposal of nothing on X, number 1, close time 30 s
      And the node runs until 13 s
      Then the node broadcasts a partial validation of Y, dated 13 s

    @exact
    Scenario: Not while it lacks the preferred ledger
      Given the ledgers:
        | ledger | parent | transactions | close time |
        | Q      | P      | nothing      | 20 s       |
      And ledger P is withheld
      When nodes 2-4 send a validation of P
      And nodes 2-4 send a proposal of nothing on P, close time 18 s
      And the node runs until 10 s
      And ledger P is released
      And the node runs until 13 s
      Then the node broadcasts a partial validation of Q, dated 13 s

  @engine @E16
  Rule: The shares of the vote on the close time are exact to the voter

    Background:
      Given node 1 is under test and trusts 1-100
      And the ledgers:
        | ledger | parent  | transactions | close time |
        | A      | genesis | "a"          | 10 s       |
      When a client submits "a"
      And the node runs until 8 s

    @exact
    Scenario: Of 100 voters, it takes 75 to agree on a time
      When nodes 2-74 send a proposal of "a", close time 8 s
      And nodes 75-100 send a proposal of "a", close time 18 s
      And the node runs until 10 s
      Then the node sends no validations
      When node 75 sends a proposal of "a", number 1, close time 10 s
      And the node runs until 11 s
      Then the node broadcasts a validation of A

    @exact
    Scenario: At 65%, nine of 15 voters no longer make a winner
      When nodes 2-9 send a proposal of "a", close time 8 s
      And nodes 10-15 send a proposal of "a", close time 18 s
      And the node runs until 15 s
      Then the node sends no proposals
      # (15 × 65 + 32) / 100 is 10.
      When the node runs until 16 s
      Then the node broadcasts a proposal of "a", no close time
