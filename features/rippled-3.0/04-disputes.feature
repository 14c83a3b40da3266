@rippled-3.0 @section-3.3
Feature: Voting on disputed transactions
  At each heartbeat a node votes on each dispute. It says yes if the transaction's weight, the
  percentage of votes for it, is over a threshold. The threshold rises as the round drags on, so a
  lasting dispute ends with the transaction left out, to be tried again in the next ledger.

  Background:
    Given node 1 is under test and trusts 1-51
    And the ledgers:
      | ledger | parent  | transactions | close time |
      | A      | genesis | "a"          | 10 s       |
      | AX     | genesis | "a", "x"     | 10 s       |
      | Empty  | genesis | nothing      | 10 s       |

  @engine @E15
  Rule: At first a proposing node goes with the majority, counting its own vote

    Background:
      When a client submits "a"
      And the node runs until 8 s

    @required
    Scenario: It adds a transaction that all its peers propose
      When nodes 2-5 send a proposal of "a", "x", close time 8 s
      And the node runs until 15 s
      Then the node broadcasts a proposal of "a", "x"
      And the node broadcasts a validation of AX

    @required
    Scenario: It drops a transaction that no peer proposes
      When nodes 2-5 send a proposal of nothing, close time 8 s
      And the node runs until 15 s
      Then the node broadcasts a proposal of nothing
      And the node broadcasts a validation of Empty

    @required
    Scenario: One peer of four can neither add a transaction nor remove one
      When node 2 sends a proposal of "x", close time 8 s
      And nodes 3-5 send a proposal of "a", close time 8 s
      And the node runs until 15 s
      Then the node broadcasts a validation of A

    @required
    Scenario: A dispute that stays at three against two ends with the transaction left out
      When nodes 2-3 send a proposal of "a"
      And nodes 4-5 send a proposal of nothing
      And the node runs until 27 s
      Then the node broadcasts a proposal of nothing

    @exact
    Scenario Outline: Its own yes and <count> give a weight of <weight>
      Then the node broadcasts a proposal of "a"
      When nodes <yes> send a proposal of "a"
      And nodes <no> send a proposal of nothing
      And the node runs until 10 s
      Then the node <acts>

      # A weight drops its fraction: 26 of 51 is 50.
      Examples:
        | count          | weight | yes  | no    | acts                             |
        | 1 of 3 peers   | 50     | 2    | 3-4   | broadcasts a proposal of nothing |
        | 25 of 50 peers | 50     | 2-26 | 27-51 | broadcasts a proposal of nothing |
        | 17 of 34 peers | 51     | 2-18 | 19-35 | sends no proposals               |

    @exact
    Scenario Outline: Its own no and <count> give a weight of <weight>
      When nodes <yes> send a proposal of "a", "x"
      Then the node asks for the set of "a", "x"
      When nodes <no> send a proposal of "a"
      And the node runs until 10 s
      Then the node <acts>

      Examples:
        | count        | weight | yes | no | acts                              |
        | 2 of 3 peers | 50     | 2-3 | 4  | sends no proposals                |
        | 3 of 4 peers | 60     | 2-4 | 5  | broadcasts a proposal of "a", "x" |

  @engine @E15 @E13
  Rule: The threshold rises to 65%, 70% and 95%
    It does so when the round has lasted 50%, 85% and 200% as long as the last one. The first round
    takes that to be 15 s, so after closing at 8 s the steps come at 15.5 s, 20.75 s and 38 s.

    Background:
      When a client submits "a"
      And the node runs until 8 s

    @exact
    Scenario Outline: A weight of <weight> holds until <dropped>
      When nodes <yes> send a proposal of "a"
      And nodes <no> send a proposal of nothing
      And the node runs until <beat>
      And the next heartbeat comes at <before>
      Then the node sends no proposals
      When the next heartbeat comes at <dropped>
      Then the node broadcasts a proposal of nothing

      Examples:
        | weight | yes  | no    | beat | before   | dropped  |
        | 65     | 2-13 | 14-20 | 15 s | 15499 ms | 15500 ms |
        | 66     | 2    | 3     | 20 s | 20749 ms | 20750 ms |
        | 70     | 2-7  | 8-10  | 20 s | 20749 ms | 20750 ms |

    @exact
    Scenario Outline: At 38 s, with a weight of <weight>, the node <acts>
      # Those that also propose "y" keep the node from consensus.
      When nodes <both> send a proposal of "a", "y"
      And nodes <yes> send a proposal of "a"
      And nodes <no> send a proposal of nothing
      And the node runs until 25 s
      And nodes <both> send a proposal of "a", "y", number 1
      And nodes <yes> send a proposal of "a", number 1
      And nodes <no> send a proposal of nothing, number 1
      And the node runs until 37 s
      Then the node broadcasts a proposal of "a" at 32 s
      When the next heartbeat comes at 37999 ms
      Then the node sends no proposals
      When the next heartbeat comes at 38 s
      Then the node <acts>

      Examples:
        | weight | both | yes  | no  | acts                             |
        | 71     | 2    | 3-5  | 6-7 | broadcasts a proposal of nothing |
        | 95     | 2-7  | 8-19 | 20  | broadcasts a proposal of nothing |
        | 96     | 2-7  | 8-24 | 25  | sends no proposals               |

    @exact
    Scenario: A last round of 2 s counts as 5 s, so the first step comes 2.5 s after closing
      When nodes 2-5 send a proposal of "a"
      And the node runs until 10 s
      And a client submits "b"
      And the node runs until 12 s
      And nodes 2-3 send a proposal of "b" on A
      And nodes 4-5 send a proposal of nothing on A
      And the node runs until 14 s
      And the next heartbeat comes at 14499 ms
      Then the node sends no proposals
      When the next heartbeat comes at 14500 ms
      Then the node broadcasts a proposal of nothing on A

  @engine @E13 @E15
  Rule: A short round counts as 5 s at the last level too
    So after a round of 2 s that level comes 10 s after closing, which is at 12 s.

    @exact
    Scenario: Three votes of four last until 22 s
      When a client submits "a"
      And the node runs until 8 s
      And nodes 2-4 send a proposal of "a"
      And the node runs until 10 s
      And a client submits "b"
      And the node runs until 12 s
      And nodes 2-3 send a proposal of "b" on A
      And node 4 sends a proposal of nothing on A
      And the node runs until 20 s
      And the next heartbeat comes at 21999 ms
      Then the node sends no proposals
      When the next heartbeat comes at 22 s
      Then the node broadcasts a proposal of nothing on A

  @engine @E15
  Rule: Each dispute has its own level, and rises by one after two votes at least
    A dispute that is found late still gets a vote at each threshold, so the nodes can converge on
    it.

    Background:
      When a client submits "a"
      And the node runs until 8 s

    @exact
    Scenario: A dispute that is raised at 21 s starts at 50%
      When the node runs until 21 s
      And nodes 2-4 send a proposal of "a", "x"
      And node 5 sends a proposal of "a"
      And the node runs until 22 s
      Then the node broadcasts a proposal of "a", "x"

    @exact
    Scenario: It reaches 65% at its second vote and 70% at its fourth
      When the node runs until 21 s
      And node 2 sends a proposal of "a"
      And node 3 sends a proposal of nothing
      And the node runs until 24 s
      Then the node sends no proposals
      When the node runs until 25 s
      Then the node broadcasts a proposal of nothing

    @exact
    Scenario: A dispute does not rise while no peer votes against the node
      When node 2 sends a proposal of "a"
      And node 3 sends a proposal of nothing
      And node 3 sends a proposal of "a", "y", number 1
      And the node runs until 21 s
      And node 3 sends a proposal of nothing, number 2
      And the node runs until 24 s
      Then the node sends no proposals
      When the node runs until 25 s
      Then the node broadcasts a proposal of nothing

  @engine @E15
  Rule: A node that is not proposing follows the majority of its peers
    Nobody hears its vote, so it only tries to build what they will. The set that it announces shows
    how it voted.

    Background:
      Given the node starts out of sync
      When a client submits "a", "b"
      And the node runs until 8 s

    @exact
    Scenario: Two of three peers are enough, though its own vote was no
      When node 2 sends a proposal of "a", "b", "x", "y"
      And node 3 sends a proposal of "a", "b", "x", "z"
      And node 4 sends a proposal of "a", "b"
      And the node runs until 10 s
      Then the node announces the set of "a", "b", "x"
      And the node sends no proposals

    @exact
    Scenario: A tie is a no, whatever its own vote was
      When nodes 2-3 send a proposal of "a", "b", "y"
      And nodes 4-5 send a proposal of "a", "z"
      And the node runs until 10 s
      Then the node announces the set of "a"
