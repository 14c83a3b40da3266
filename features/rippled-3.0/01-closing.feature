@rippled-3.0
Feature: The open phase, and when it ends
  From here on most scenarios run one node, and play its peers, its clients and its clock. A check
  looks at what the node did in the step before it.

  Background:
    Given node 1 is under test and trusts 1-5

  @server @S1
  Rule: A node starts on a ledger that it takes as final, and beats once a second
    Ledger 0, genesis, closed at 0 s.

    @exact
    Scenario: It starts two timers and sends nothing
      When the node starts at 0 s
      Then the node starts a timer of 1 s
      And the node sets the timer "sweep" to 60 s
      And the node does nothing else

    @exact @E5
    Scenario: A heartbeat starts the next, however late it came
      When the next heartbeat comes at 1700 ms
      Then the node starts a timer of 1 s
      And the node does nothing else

    @required
    Scenario: It builds on its first ledger
      Given the ledgers:
        | ledger | parent  | transactions |
        | A      | genesis | "a"          |
      And the node starts on ledger A
      When a client submits "b"
      And the node runs until 25 s
      Then the node broadcasts a proposal of "b" on A, number 0

    @required
    Scenario: A node that is not in sync proposes nothing
      Given the node starts out of sync
      When a client submits "a"
      Then the node broadcasts the submission of "a"
      When the node runs until 15 s
      Then the node sends no proposals

  @engine @E8
  Rule: With a transaction, a node closes after half of the last round's time, and at least 2 s
    Waiting lets a transaction reach everyone, so that fewer are disputed.

    @required
    Scenario: A transaction is proposed
      When a client submits "a"
      And the node runs until 15 s
      Then the node broadcasts a proposal of "a" on genesis, number 0

    @exact
    Scenario: The first round stays open for half of 15 s
      When a client submits "a"
      And the next heartbeat comes at 7499 ms
      Then the node sends no proposals
      When the next heartbeat comes at 7500 ms
      Then the node broadcasts a proposal of "a"

    @exact
    Scenario Outline: After a round of <length>, the next stays open for <open>
      When a client submits "a"
      And the node runs until <heard>
      And nodes 2-5 send a proposal of "a"
      And the node runs until <ended>
      And a client submits "b"
      And the next heartbeat comes at <before>
      Then the node sends no proposals
      When the next heartbeat comes at <closes>
      Then the node broadcasts a proposal of "b", number 0

      # The first round closed at 8 s.
      Examples:
        | length | open    | heard | ended | before   | closes   |
        | 2 s    | 2 s     | 8 s   | 10 s  | 11999 ms | 12 s     |
        | 7 s    | 3500 ms | 14 s  | 15 s  | 18499 ms | 18500 ms |

  @engine @E8
  Rule: With no transaction, a node closes twice the resolution after the last ledger did
    Empty ledgers show that the network is alive. The resolution is the step to which close times
    are rounded, at first 10 s.

    @required
    Scenario: An idle node proposes the empty set
      When the node runs until 35 s
      Then the node broadcasts a proposal of nothing on genesis, number 0

    @exact
    Scenario: The first idle round closes at 20 s
      When the next heartbeat comes at 19999 ms
      Then the node sends no proposals
      When the next heartbeat comes at 20 s
      Then the node broadcasts a proposal of nothing

    @exact
    Scenario: With a resolution of 20 s it waits 40 s
      # A ledger with no agreed time makes the next one's resolution coarser.
      Given the ledgers:
        | ledger | parent  | transactions | close time |
        | A      | genesis | nothing      | not agreed |
        | B      | A       | nothing      | 20 s       |
      And the node starts on ledger B
      When the node runs until 60 s
      Then the node broadcasts a proposal of nothing on B, number 0 at 60 s

    @exact
    Scenario Outline: The 20 s run from <start> if the last ledger's time <was>
      When a client submits "a"
      And the node runs until <heard>
      And nodes 2-5 send a proposal of "a", number 1, <time>
      And the node runs until <closes>
      Then the node broadcasts a proposal of nothing, number 0 at <closes>

      # A time that is 1 s after the parent's may be made up, so the node goes by its own last
      # close.
      Examples:
        | was                       | start         | heard | time            | closes |
        | is 10 s                   | that time     | 8 s   | close time 10 s | 30 s   |
        | was not agreed            | its own close | 8 s   | no close time   | 28 s   |
        | is 1 s after its parent's | its own close | 8 s   | close time 0 s  | 28 s   |

  @engine @E8
  Rule: A node closes at once when over half of the last round's proposers are ahead of it
    This keeps nodes in step. A peer is ahead if it has proposed on the node's last ledger, or has
    signed that ledger in full.

    Background:
      Given the ledgers:
        | ledger | parent  | transactions |
        | A      | genesis | "a"          |

    @required
    Scenario: An idle node joins the round of its peers
      When nodes 2-5 send a proposal of nothing
      And the node runs until 5 s
      Then the node broadcasts a proposal of nothing on genesis, number 0

    @exact @E26
    Scenario Outline: The third of four is <message>
      When a client submits "a"
      And the node runs until 8 s
      And nodes 2-5 send a proposal of "a"
      And the node runs until 10 s
      # The node's own validation and this one are half, and not over half.
      And node 2 sends a validation of A
      And the node runs until 11 s
      Then the node sends no proposals
      When node 3 sends <message>
      And the node runs until 12 s
      Then the node broadcasts a proposal of nothing on A, number 0

      Examples:
        | message                     |
        | a validation of A           |
        | a validation of A, number 7 |
        | a proposal of nothing on A  |

    @exact @E26
    Scenario Outline: It does not count <message> from node <peer>
      When a client submits "a"
      And the node runs until 8 s
      And nodes 2-5 send a proposal of "a"
      And the node runs until 10 s
      Then the node broadcasts a validation of A
      When node 2 sends a validation of A
      And node <peer> sends <message>
      And the node runs until 12 s
      Then the node sends no proposals

      Examples:
        | peer | message                                    |
        | 3    | a partial validation of A                  |
        | 6    | a validation of A                          |
        | 3    | a proposal of nothing on genesis, number 1 |

  @engine @E8
  Rule: After more than 10 min a node closes at once
    So long a gap means that something is wrong, and a round is the way to find the network again.

    @exact
    Scenario: The last ledger closed over 10 min ago
      When the node starts at 599 s
      And a client submits "a"
      And the node runs until 600 s
      Then the node sends no proposals
      When the node runs until 601 s
      Then the node broadcasts a proposal of "a"

    @exact
    Scenario Outline: After a last round of <length> it <acts>
      When a client submits "a"
      And the node runs until 8 s
      Then the node broadcasts a proposal of "a"
      When the clock moves to <ended> with no heartbeat
      And nodes 2-5 send a proposal of "a"
      And the next heartbeat comes at <ended>
      And a client submits "b"
      And the next heartbeat comes at 609 s
      Then the node <acts>

      Examples:
        | length          | ended     | acts                         |
        | 10 min          | 608 s     | sends no proposals           |
        | 10 min and 1 ms | 608001 ms | broadcasts a proposal of "b" |

  @engine @E9
  Rule: To close is to take the open ledger as a position, and propose it

    @exact
    Scenario: It reports its ledger, offers its set, and proposes with the time unrounded
      When a client submits "a", "b"
      And the node runs until 7 s
      And the node runs until 8 s
      Then the node broadcasts a status of genesis
      And the node announces the set of "a", "b"
      And the node broadcasts a proposal of "a", "b" on genesis, number 0, close time 8 s
      And the node starts a timer of 1 s
      And the node does nothing else

    @exact @E12
    Scenario: Proposals that came before it closed are compared as it closes
      When nodes 2-5 send a proposal of "x"
      Then the node sends no submissions
      When the node runs until 1 s
      Then the node broadcasts a proposal of nothing, number 0
      And the node broadcasts the submission of "x"
      When the node runs until 3 s
      Then the node broadcasts a proposal of "x", number 1
