@rippled @section-3.3
Feature: A rippled node's proposals and disputes (Consensus.h)

  In the paper a vote rests on the proposals that had arrived when the node last proposed. In
  rippled every proposal counts from the moment it arrives, the newest of each peer wins, and none
  is lost for coming early. This closes G1, G4 and G7.

  A node's position is the set of transactions that it currently proposes. A transaction is disputed
  once the position and a peer's proposal differ on it. It stays in only with more than a threshold
  of the votes: 50% at first, and then 65%, 70% and 95% as the round drags on, so that doubtful
  transactions drop out and the round can end.

  Background:
    Given the ledgers:
      | ledger | parent  | transactions |
      | A      | genesis | "a"          |
      | B      | genesis | "b"          |
      | Empty  | genesis | nothing      |

  Scenario Outline: The share of yes votes is rounded down to a whole percentage: <yes> and the node
    rippled divides integers, where the paper is exact. The rows are 26 and 27 of 51 votes. The
    first is 50.98%, which counts as 50% and so does not exceed it.

    Given node 1 is under test and trusts 1-51
    When a client submits "a"
    And nodes <yes> send a proposal of "a"
    And nodes <no> send a proposal of nothing
    And the node runs until 2 s
    Then the node broadcasts a proposal of "a"
    When the node runs until 3 s
    Then the node <answer>

    Examples:
      | yes  | no    | answer                           |
      | 2-26 | 27-51 | broadcasts a proposal of nothing |
      | 2-27 | 28-51 | sends no proposals               |

  Scenario: A share of 51% is enough at first
    Given node 1 is under test and trusts 1-100
    When nodes 2-52 send a proposal of "a"
    And nodes 53-100 send a proposal of nothing
    And the node runs until 3 s
    Then the node broadcasts a proposal of "a", number 1 at 3 s

  Scenario Outline: A round of 2 s counts as one of 5 s, so the last threshold comes after 10 s: <time>
    The node signs Empty at 3 s, and closes again at 4 s. Three votes of four are 75%.

    Given node 1 is under test and trusts 1-4
    When nodes 2-4 send a proposal of nothing
    And the node runs until 3 s
    And a client submits "a"
    And nodes 2-3 send a proposal of "a" on Empty
    And node 4 sends a proposal of nothing on Empty
    And the node runs until 4 s
    Then the node broadcasts a proposal of "a" on Empty
    When the next heartbeat comes at <time>
    Then the node <answer>

    Examples:
      | time     | answer                                              |
      | 13999 ms | sends no proposals                                  |
      | 14000 ms | broadcasts a proposal of nothing on Empty, number 1 |

  Scenario Outline: The threshold rises to 70% and then to 95%: <votes>% at <time>
    The node closes at 8 s after a notional round of 15 s, so these steps come at 8 + 0.85 × 15 and
    8 + 2 × 15 s. With it, nodes 2 to N make N%. Its position is over 12 s old, so it proposes
    either way.

    Given node 1 is under test and trusts 1-100
    When a client submits "a"
    And the node runs until 8 s
    And the clock moves to 19 s with no heartbeat
    And nodes 2-100 send a proposal of nothing
    And nodes 2-<votes> send a proposal of "a", number 1
    And the next heartbeat comes at <time>
    Then the node broadcasts a proposal of <position>, number 1

    Examples:
      | votes | time     | position |
      | 65    | 20749 ms | nothing  |
      | 66    | 20749 ms | "a"      |
      | 70    | 20750 ms | nothing  |
      | 71    | 37999 ms | "a"      |
      | 95    | 38000 ms | nothing  |
      | 96    | 38000 ms | "a"      |

  Rule: A node that proposed "a" at 8 s, before it had heard anyone
    It closed at the first heartbeat after 7.5 s. Its first vote, and its first chance of consensus,
    come at 10 s.

    Background:
      Given node 1 is under test and trusts 1-5
      When a client submits "a"
      And the node runs until 8 s
      Then the node broadcasts a proposal of "a"

    Scenario Outline: Proposals after the close change the vote, from 1950 ms on: <time>
      The wait lets every peer's first proposal arrive before anyone votes: 8000 + 1950 = 9950 ms.

      When nodes 2-5 send a proposal of "b"
      And the next heartbeat comes at <time>
      Then the node <answer>

      Examples:
        | time    | answer                                 |
        | 9949 ms | sends no proposals                     |
        | 9950 ms | broadcasts a proposal of "b", number 1 |

    Scenario: A disputed transaction is passed on, once a round
      A dispute suggests that some node never got the transaction.

      When node 2 sends a proposal of "b"
      Then the node broadcasts the submission of "a"
      And the node broadcasts the submission of "b"
      And the node does nothing else
      When node 3 sends a proposal of "b", "c"
      Then the node broadcasts the submission of "c"
      And the node does nothing else

    Scenario: A dispute stays until the round ends, even if all come to agree
      The node adopts "b" at 10 s, and every peer has it. So a peer that then drops it raises
      nothing new.

      When nodes 2-3 send a proposal of "a", "b"
      And nodes 4-5 send a proposal of "a", "b", "c"
      And the node runs until 10 s
      Then the node broadcasts a proposal of "a", "b", number 1
      When node 5 sends a proposal of "a", number 1
      Then the node does nothing

    Scenario: A disputed transaction that lost is proposed in the next round
      Passing it on also put it in the node's own pool. The next round stays open for 2 s, from 10 s
      to 12 s.

      When nodes 2-4 send a proposal of "a"
      And node 5 sends a proposal of "a", "b"
      And the node runs until 12 s
      Then the node broadcasts a validation of A at 10 s
      And the node broadcasts a proposal of "b" on A at 12 s

    Scenario Outline: Three votes of five keep a transaction until half of 15 s has passed: <time>
      They are 60%. The threshold rises from 50% to 65% after half of the last round's time: 8000 +
      15000 / 2 = 15500 ms.

      When nodes 2-3 send a proposal of "a"
      And nodes 4-5 send a proposal of nothing
      And the node runs until 14 s
      And the next heartbeat comes at <time>
      Then the node <answer>

      Examples:
        | time     | answer                                     |
        | 15499 ms | sends no proposals                         |
        | 15500 ms | broadcasts a proposal of nothing, number 1 |

    Scenario Outline: Only a higher number replaces proposal 1: number <number>
      Messages can overtake each other, and a late copy must not undo a peer's change of mind.

      When nodes 2-5 send a proposal of "a", number 1
      And nodes 2-5 send a proposal of "b", number <number>
      And the node runs until 10 s
      Then the node broadcasts a validation of <ledger>

      Examples:
        | number | ledger |
        | 0      | A      |
        | 1      | A      |
        | 2      | B      |

    Scenario Outline: A proposal does not count if it is <fault>
      Each trusted peer has one vote, on the ledger that the node is building. Nodes 6-9 are not
      trusted.

      When nodes <senders> send a proposal of "b"<detail>
      Then the node does nothing
      When the node runs until 10 s
      Then the node broadcasts a validation of A

      Examples:
        | fault                  | senders | detail                  |
        | from outside the UNL   | 6-9     | , number 0              |
        | for another ledger     | 2-5     | , on B                  |
        | in another node's name | 3       | , in the name of node 2 |

    Scenario: The number just below that of a bow-out is an ordinary one
      When nodes 2-5 send a proposal of "b", number 4294967294
      And the node runs until 10 s
      Then the node broadcasts a validation of B

    Scenario: Peers that bow out stop counting for the rest of the round
      A peer bows out when it leaves for another ledger. Its last proposal would otherwise block the
      round for 20 s.

      When node 2 sends a proposal of "a"
      And nodes 3-5 send a proposal of "b"
      And nodes 3-5 send a bow-out of "b"
      And nodes 3-5 send a proposal of "b", number 1
      And the node runs until 10 s
      Then the node broadcasts a validation of A

    Scenario Outline: Early proposals are played back, and if they are many the node closes at once: <early>
      Faster peers propose on A before the node has built it, and will not say it again soon. "Many"
      is more than half of the last round's 4 proposers.

      When nodes 2-5 send a proposal of "a"
      And nodes <early> send a proposal of nothing on A
      And the node runs until 10 s
      Then the node broadcasts a validation of A
      And the node <answer>

      Examples:
        | early | answer                                        |
        | 2-3   | sends no proposals                            |
        | 2-4   | broadcasts a proposal of nothing on A at 10 s |

    Scenario Outline: A peer's last ten proposals are kept: nine, then one more from node <peer>
      The limit bounds what a peer can make the node store. Node 2's eleventh pushes out its first,
      the one on A. Node 3's does not.

      When node 2 sends a proposal of nothing on A
      And node 2 sends a proposal of "a", number 0
      And node 2 sends a proposal of "a", number 1
      And node 2 sends a proposal of "a", number 2
      And node 2 sends a proposal of "a", number 3
      And node 2 sends a proposal of "a", number 4
      And node 2 sends a proposal of "a", number 5
      And node 2 sends a proposal of "a", number 6
      And node 2 sends a proposal of "a", number 7
      And node 2 sends a proposal of "a", number 8
      And node <peer> sends a proposal of nothing on B
      And the node runs until 10 s
      Then the node <answer>

      Examples:
        | peer | answer                                |
        | 3    | broadcasts a proposal of nothing on A |
        | 2    | sends no proposals                    |

  Rule: A node whose peers, heard at 0 s, never agree
    The node closes at 1 s. Each transaction has 2 votes of 5, so its position stays empty.

    Background:
      Given node 1 is under test and trusts 1-5
      When nodes 2-3 send a proposal of "a", dated -1 h
      And nodes 4-5 send a proposal of "b", dated 1 h
      And the node runs until 1 s
      Then the node broadcasts a proposal of nothing, number 0

    Scenario Outline: A position is repeated after 12 s, under the next number: <time>
      Peers drop a proposal after 20 s, so a node that is still there must say so before then: 1 +
      12 = 13 s.

      When the node runs until 11 s
      And the next heartbeat comes at <time>
      Then the node <answer>

      Examples:
        | time     | answer                                                 |
        | 12999 ms | sends no proposals                                     |
        | 13000 ms | broadcasts a proposal of nothing, number 1, dated 13 s |

    Scenario Outline: A proposal expires 20 s after it arrived, whatever its date: <time>
      A crashed peer must not block the round for ever. Counting from arrival, here at 0 s, needs no
      trust in the peer's clock. Once alone, the node agrees with itself.

      When the node runs until 18 s
      And the next heartbeat comes at <time>
      Then the node <answer>

      Examples:
        | time     | answer                           |
        | 19999 ms | sends no validations             |
        | 20000 ms | broadcasts a validation of Empty |
