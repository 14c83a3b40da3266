@rippled @section-3.3
Feature: Which ledger a rippled node builds on (LedgerTrie.h)

  A node follows the branch whose lead the uncommitted validators cannot overturn. It does not
  leave a round for the ledger that it is about to build, nor for one that it has passed. When it
  does leave, it withdraws its proposal and only observes until the round ends.

  Why: nodes that built different ledgers must come together again, and should move only when the
  lead is safe. Each validator supports the last ledger that it signed, and that ledger's ancestors.
  It is uncommitted at the heights above. A child's lead is its support less that of its best
  sibling. To observe is to follow a round without proposing, and it ends in a partial validation,
  which counts toward no quorum.

  Background:
    Given the ledgers:
      | ledger | parent  | transactions |
      | A      | genesis | "a"          |
      | A2     | A       | nothing      |
      | X      | genesis | "x"          |
      | Y      | X       | "y"          |
      | Y'     | X       | "y'"         |
      | Z      | Y       | "a"          |
      | Z'     | Y'      | "a"          |
      | W      | Y       | "w"          |
      | Empty  | Y       | nothing      |
      | Both   | Y       | "a", "b"     |
      | Z2     | Z       | nothing      |
      | A3     | A2      | nothing      |
      | AB     | A       | "b"          |
      | V      | genesis | "v"          |
      | V2     | V       | nothing      |
      | V3     | V2      | nothing      |

  Rule: A node that proposed "a" on genesis at 8 s, and knows X from node 2
    Node 2's validation is dated -171 s so that it expires at 9 s, 3 min later. It shows the node X,
    and lends X no support. If the node switches at 9 s, its peers' validations make it close at
    once, and it signs at 11 s.

    Background:
      Given node 1 is under test and trusts 1-5
      And a client submits "a"
      When the node runs until 8 s
      Then the node broadcasts a proposal of "a"
      When node 2 sends a validation of X, dated -171 s

    Scenario: It stays on the parent of the preferred ledger
      It may be about to build that very ledger, and by jumping it would withhold its signature.

      When nodes 3-4 send a validation of X
      And the node runs until 10 s
      Then the node sends no proposals
      And the node broadcasts a validation of A

    Scenario: It bows out for a ledger further on, observes one round, and proposes again
      It joins that round late, so its vote would be ill informed. The next round is idle, and
      closes at 9 + 15 = 24 s.

      When nodes 2-5 send a validation of Y
      And the node runs until 9 s
      Then the node broadcasts a bow-out of "a" on genesis
      And the node sends no other proposals
      When the node runs until 12 s
      Then the node broadcasts a partial validation of Z at 11 s
      And the node sends no proposals
      When the node runs until 24 s
      Then the node broadcasts a proposal of nothing on Z at 24 s

    Scenario: As it switches, it disputes the new ledger's early proposals with its old position
      rippled replays them before it drops that position. So the node passes "a" on, although Z
      holds it and the new position is as empty as node 2's.

      When node 2 sends a proposal of nothing on Z
      And node 2 sends a validation of Y
      And nodes 3-5 send a validation of Z
      And the node runs until 9 s
      Then the node broadcasts the submission of "a"

    Scenario: After a switch, the idle interval counts from the close of the last round that it finished
      The round that it closed at 8 s was never finished, so the 15 s count from its start. Z holds
      "a", and partial validations hurry nobody, so only the idle interval closes the round: at
      15 s, not at 23 s.

      When node 2 sends a partial validation of Y
      And nodes 3-5 send a partial validation of Z
      And the node runs until 17 s
      Then the node broadcasts a partial validation of Z2 at 17 s

    Scenario: While it observes, a simple majority of its peers decides its vote
      An observer only wants to learn what the others will decide.

      When nodes 2-5 send a validation of Y
      And node 2 sends a proposal of "w" on Y
      And the node runs until 11 s
      Then the node broadcasts a partial validation of W

    Scenario Outline: While it observes, a tie among its peers is a no: <for> for, <against> against
      Its own vote does not count, since nobody hears it. It votes at 11 s. The peers then leave, so
      the ledger that it signs alone shows how it voted.

      When nodes 2-5 send a validation of Y
      And the node runs until 9 s
      And nodes <for> send a proposal of "a" on Y
      And node <against> sends a proposal of nothing on Y
      And the node runs until 11 s
      Then the node sends no proposals
      And the node sends no validations
      When nodes 2-4 send a bow-out of nothing on Y
      And the node runs until 12 s
      Then the node broadcasts a partial validation of <ledger>

      Examples:
        | for | against | ledger |
        | 2   | 3       | Empty  |
        | 2-3 | 4       | Z      |

    Scenario: While it observes, it does not count itself toward consensus
      Three of four peers are 75%. With the node they would be 80%.

      When nodes 2-5 send a validation of Y
      And nodes 2-4 send a proposal of "a" on Y
      And node 5 sends a proposal of nothing on Y
      And the node runs until 11 s
      Then the node sends no validations

    Scenario: An observer that switches again has no proposal to withdraw
      When nodes 2-5 send a validation of Y
      And the node runs until 9 s
      And node 2 sends a validation of Z
      And nodes 2-5 send a validation of Z2, dated 10 s
      And the node runs until 10 s
      Then the node sends no proposals

    Scenario: It does not move to a ledger below its valid one
      Z is valid. But its validations were dated no later than those of Y, so the validators still
      support Y.

      When nodes 2-5 send a validation of Y
      And nodes 2-5 send a validation of Z
      Then the node fully validates Z
      When the node runs until 9 s
      Then the node sends no proposals

    Scenario Outline: Validators that were never heard do not hold it back, and support lasts 3 min: dated <date>
      Offline validators would otherwise keep everyone from moving. At the heartbeat, 9000 − 180000
      = −171000 ms is exactly 3 min ago.

      When node 3 sends a partial validation of Y, dated <date>
      And the node runs until 9 s
      Then the node <answer>

      Examples:
        | date       | answer                      |
        | -170999 ms | broadcasts a bow-out of "a" |
        | -171000 ms | sends no proposals          |

    Scenario Outline: A lead must exceed the validators that are still below: <ahead> against <below>
      Those below could still all sign a sibling. The rows are a lead of 2 against 2, and of 3
      against 1.

      When nodes <ahead> send a validation of Y
      And nodes <below> send a validation of X
      And the node runs until 9 s
      Then the node <answer>

      Examples:
        | ahead | below | answer                      |
        | 2-3   | 4-5   | sends no proposals          |
        | 2-4   | 5     | broadcasts a bow-out of "a" |

    Scenario Outline: Support moves only to a validation that was signed later: dated <date>
      The signer's own times tell which word is its last. Its validation of X is dated 8000 ms.

      When node 3 sends a validation of X, dated 8 s
      And node 3 sends a validation of Y, dated <date>
      And the node runs until 9 s
      Then the node <answer>

      Examples:
        | date    | answer                      |
        | 8000 ms | sends no proposals          |
        | 8001 ms | broadcasts a bow-out of "a" |

    Scenario Outline: If either validation has no time, the later arrival wins: <first>, then <second>
      When node 3 sends a validation of X, <first>
      And node 3 sends a validation of Y, <second>
      And the node runs until 9 s
      Then the node broadcasts a bow-out of "a"

      Examples:
        | first     | second    |
        | dated 8 s | undated   |
        | undated   | dated 1 s |

    Scenario Outline: While it cannot place a validator's latest ledger, the one before keeps its support: dated <date>
      The node lacks V, the parent of V2. The validation of Y must still be current when that of V3
      comes at 9 s, and -171 s is then exactly 3 min ago.

      When nodes 3-4 send a validation of Y, dated <date>
      And node 5 sends a validation of X
      And the clock moves to 9 s with no heartbeat
      And nodes 3-4 send a validation of V3
      And the node runs until 9 s
      Then the node <answer>

      Examples:
        | date       | answer                      |
        | -170999 ms | broadcasts a bow-out of "a" |
        | -171000 ms | sends no proposals          |

    Scenario: That support outlasts the arrival of ancestors that others lacked
      Node 4's validation expires at 9 s, so only node 3 supports anything.

      When node 3 sends a validation of Y
      And node 3 sends a validation of V3, dated 9 s
      And node 4 sends a validation of Z', dated -171 s
      And node 4 sends an answer with Y'
      And the node runs until 11 s
      Then the node broadcasts a partial validation of Z

    Scenario: Of two equal branches it takes the one with the higher ID, which is Y'
      Any rule would do, provided that all nodes break the tie alike.

      When nodes 2-3 send a validation of Y
      And nodes 4-5 send a validation of Y'
      And the node runs until 11 s
      Then the node broadcasts a partial validation of Z'

    Scenario Outline: The higher ID adds one to a lead: <best> against <rival>
      The lead is 2 − 1, and one validator is uncommitted. Only Y' has the higher ID.

      When nodes 2-3 send a validation of <best>
      And node 4 sends a validation of <rival>
      And node 5 sends a validation of X
      And the node runs until 9 s
      Then the node <answer>

      Examples:
        | best | rival | answer                      |
        | Y    | Y'    | sends no proposals          |
        | Y'   | Y     | broadcasts a bow-out of "a" |

    Scenario: A sibling without support gives no bonus for the higher ID
      The node knows Y, but its signer has gone over to Z'. So the lead of Y' is 2, not 3, and does
      not exceed the 2 validators that are still on X.

      When node 2 sends a validation of Y'
      And node 3 sends a validation of Y
      And node 3 sends a validation of Z', dated 9 s
      And nodes 4-5 send a validation of X
      And the node runs until 9 s
      Then the node sends no proposals

    Scenario: A validation of genesis is ignored
      A signer's numbers must rise from 0. If these two counted, they would be uncommitted, and Y's
      lead of 2 would not be enough.

      When nodes 2-3 send a validation of Y
      And nodes 4-5 send a validation of genesis
      And the node runs until 9 s
      Then the node broadcasts a bow-out of "a"

  Rule: A node that cannot build on the preferred ledger, as it lacks X
    This is the wrong-ledger mode, which the node enters at 1 s. Its peers' validations make it
    close then, and it has consensus, alone, at 3 s.

    Background:
      Given node 1 is under test and trusts 1-5
      And a client submits "a"
      When nodes 2-5 send a validation of Y
      And the node runs until 1 s

    Scenario: It finishes its round without proposing, and its validation is partial
      Then the node sends no proposals
      When the node runs until 3 s
      Then the node broadcasts a partial validation of A

    Scenario: It switches as soon as it has the missing ledger
      It switches and closes at 2 s, and signs 2 s later.

      When node 2 sends an answer with X
      And the node runs until 4 s
      Then the node broadcasts a partial validation of Z at 4 s
      And the node sends no other validations

  Rule: A node that has signed A and A2 on its own
    Hearing nobody, it signed A at 10 s and A2 at 13 s. If it stays, it closes again at 14 s.

    Background:
      Given node 1 is under test and trusts 1-5
      And a client submits "a"
      When the node runs until 13 s

    Scenario: It does not go back to its own ancestor
      Those peers are on its branch, and merely behind.

      When nodes 2-3 send a validation of A
      And the node runs until 14 s
      Then the node broadcasts a proposal of nothing on A2

    Scenario: It does not follow a majority that is below the last ledger it signed
      It could sign nothing at their height, and they may yet come to its branch.

      When nodes 2-4 send a validation of X
      And the node runs until 14 s
      Then the node broadcasts a proposal of nothing on A2

    Scenario: It follows a majority at its own height, and takes back the transaction that it abandons
      When nodes 2-4 send a validation of X
      And nodes 2-4 send a validation of Y, dated 14 s
      And the node runs until 16 s
      Then the node broadcasts a partial validation of Z

  Rule: A node that leaves a branch takes back the transactions of the ledgers that it abandons

    Background:
      Given node 1 is under test and trusts 1-5
      And a client submits "a"

    Scenario: It does so even for a transaction that it had only from a peer
      No client submits again here, so a node keeps each transaction until it is executed. The node
      signs a ledger with both at 10 s, and switches to Y at 11 s.

      When node 2 sends the submission of "b"
      And the node runs until 10 s
      And nodes 2-4 send a validation of X
      And nodes 2-4 send a validation of Y, dated 11 s
      And the node runs until 13 s
      Then the node broadcasts a partial validation of Both

    Scenario: It does not take back one that its new branch holds too
      The node signs A, follows its peers to Twice2, and then to B3. It abandons Twice, but "a" is
      still in A. Had it taken "a" back, it would dispute node 2's proposal and pass "a" on.

      Given the ledgers:
        | ledger | parent | transactions |
        | Twice  | A      | "a"          |
        | Twice2 | Twice  | nothing      |
        | B      | A      | "b"          |
        | B2     | B      | nothing      |
        | B3     | B2     | nothing      |
        | B4     | B3     | nothing      |
      When the node runs until 10 s
      And nodes 2-4 send a partial validation of Twice
      And nodes 2-4 send a partial validation of Twice2, dated 11 s
      And the node runs until 11 s
      And node 5 sends a partial validation of B
      And node 5 sends a partial validation of B2, dated 12 s
      And nodes 2-4 send a partial validation of B3, dated 12 s
      And node 2 sends a proposal of nothing on B3
      And the node runs until 14 s
      Then the node broadcasts a partial validation of B4
      And the node sends no submissions

  Rule: The ledger that a new round builds on

    Scenario: A node does not open a round on a ledger that its valid ledger rules out
      X is valid, but the peers have gone on to AB. That is a child of A, so the node finishes its
      round on A, at 13 s. Had it then opened one on AB, their early proposals would have made it
      propose at once.

      Given node 1 is under test and trusts 1-5
      When a client submits "a"
      And the node runs until 11 s
      And nodes 2-5 send a validation of X
      Then the node fully validates X
      When nodes 2-5 send a partial validation of AB, dated 12 s
      And nodes 2-5 send a proposal of nothing on AB
      And the node runs until 14 s
      Then the node sends no proposals

  Rule: A node outside its own UNL
    Its own signature supports nothing, so only its peers decide what it prefers.

    Background:
      Given node 1 is under test and trusts 2-6
      And a client submits "a"

    Scenario: If it cannot build on the preferred ledger when its round ends, it does not propose in the next either
      A proposal on a ledger that nobody else is on would be noise. The node lacks X, and the
      validations of Y close its rounds at 1 s and 4 s.

      When nodes 2-5 send a validation of Y
      And the node runs until 6 s
      Then the node broadcasts a partial validation of A at 3 s
      And the node broadcasts a partial validation of A2 at 6 s
      And the node sends no proposals

    Scenario Outline: A ledger that it cannot place is preferred unless it is below the valid one: <ledger>
      Z is valid and has number 3, but its support expires at 9 s. The node lacks V.

      When the node runs until 8 s
      And node 2 sends a validation of X, dated -171 s
      And node 2 sends a validation of Y, dated -171 s
      And nodes 2-5 send a validation of Z, dated -171 s
      Then the node fully validates Z
      When node 6 sends a validation of <ledger>
      And the node runs until 9 s
      Then the node <answer>

      Examples:
        | ledger | answer                      |
        | V2     | sends no proposals          |
        | V3     | broadcasts a bow-out of "a" |

    Scenario: It stays for a child of its ledger, and leaves for a grandchild
      When the node runs until 8 s
      And nodes 2-4 send a validation of X
      And the node runs until 9 s
      Then the node sends no proposals
      When nodes 2-4 send a validation of Y
      And the node runs until 10 s
      Then the node broadcasts a bow-out of "a"

    Scenario Outline: Of ledgers that it cannot place, it aims for the one with most validators: <most>
      Only a proposal on that ledger raises a dispute. The node lacks X, and Y' has the higher ID.

      When the node runs until 8 s
      And nodes 2-3 send a validation of <most>
      And node 4 sends a validation of <fewer>
      And the node runs until 9 s
      And node 2 sends a proposal of "a", "b" on <most>
      Then the node broadcasts the submission of "b"

      Examples:
        | most | fewer |
        | Y    | Y'    |
        | Y'   | Y     |

    Scenario Outline: It stays while every validator is below the last ledger that it signed: Y and <other>
      Alone, it closes every 15 s from 8 s on, and signs A3 at 40 s.

      When the node runs until 40 s
      And node 2 sends a partial validation of X
      And nodes 2-4 send a partial validation of Y, dated 41 s
      And nodes 5-6 send a partial validation of <other>
      And the node runs until 53 s
      Then the node broadcasts a proposal of nothing on A3 at 53 s

      Examples:
        | other |
        | Y     |
        | Y'    |

  Rule: An uncommitted validator still supports its branch
    So an old validation on the node's own branch counts twice against a move: it takes one from the
    lead, and adds one to the uncommitted.

    Scenario Outline: With two validators still on A, and <count> on Y, a node that has signed A2 <acts>
      The two are uncommitted, so X needs a lead of 3 over A, which has them and the node.

      Given node 1 is under test and trusts 1-10
      When a client submits "a"
      And the node runs until 13 s
      Then the node broadcasts a validation of A2
      When nodes 2-3 send a validation of A
      And nodes <signers> send a validation of Y
      And node 4 sends an answer with X
      And the node runs until 14 s
      Then the node <shows>

      Examples:
        | count | signers | acts  | shows                                  |
        | five  | 4-8     | stays | broadcasts a proposal of nothing on A2 |
        | six   | 4-9     | moves | sends no proposals                     |
