@rippled
Feature: When a rippled node closes, and when it has consensus (Consensus.cpp)

  The paper closes after half the last round's time, and decides as soon as 80% of the proposals
  that it has heard agree. rippled follows its peers into a close, and before it decides it gives
  them time to be heard. In most scenarios here a proposal makes the node close at 1 s.

  A round has two phases. In the open phase a node collects transactions. It then closes, which
  means that it proposes a set of them, and in the establish phase it votes until enough peers
  agree. The round's time runs from the close to consensus. A proposer is a trusted peer whose
  proposal the node holds. Rows that lie 1 ms apart show the two sides of a limit.

  Background:
    Given the ledgers:
      | ledger | parent  | transactions |
      | A      | genesis | "a"          |
      | A2     | A       | nothing      |
      | A3     | A2      | nothing      |
      | A4     | A3      | nothing      |
      | X      | genesis | "x"          |
      | Y      | X       | "y"          |

  Rule: The first round
    There was no round before it, so the node pretends that one closed as it started, took 15 s and
    had no proposers.

    Background:
      Given node 1 is under test and trusts 1-5

    Scenario Outline: With nothing to propose, a node closes after 15 s: <time>
      An idle network still makes ledgers, so that its nodes can tell quiet from an outage. The 15 s
      are the idle interval, counted from the start.

      When the node runs until 13 s
      Then the node sends no proposals
      When the next heartbeat comes at <time>
      Then the node <answer>
      When the node runs until 16 s
      Then the node <then>

      Examples:
        | time     | answer                                                | then                             |
        | 14999 ms | sends no proposals                                    | broadcasts a proposal of nothing |
        | 15000 ms | broadcasts a proposal of nothing on genesis, number 0 | sends no proposals               |

    Scenario Outline: With a transaction, a node closes after half of 15 s: <time>
      A node waits for half of the last round's time, so that slower peers can keep up: 15 s / 2 =
      7500 ms.

      When a client submits "a"
      And the node runs until 6 s
      And the next heartbeat comes at <time>
      Then the node <answer>
      When the node runs until 8500 ms
      Then the node <then>

      Examples:
        | time    | answer                       | then                         |
        | 7499 ms | sends no proposals           | broadcasts a proposal of "a" |
        | 7500 ms | broadcasts a proposal of "a" | sends no proposals           |

    Scenario: One peer's proposal closes the first round
      A node that stays open after most peers have closed would miss the vote. "Most" is more than
      half of the last round's proposers, and of none that is one.

      When node 2 sends a proposal of nothing
      And the node runs until 1 s
      Then the node broadcasts a proposal of nothing at 1 s

    Scenario Outline: There is no consensus until more than 1950 ms after the close: <time>
      Without this wait a node could agree with the first few peers that it hears. The close is at
      1 s, and 1000 + 1950 = 2950 ms.

      When a client submits "a"
      And nodes 2-5 send a proposal of "a"
      And the node runs until 1 s
      Then the node broadcasts a proposal of "a"
      When the next heartbeat comes at <time>
      Then the node <answer>

      Examples:
        | time    | answer                                      |
        | 2950 ms | sends no validations                        |
        | 2951 ms | broadcasts a validation of A, dated 2951 ms |

    Scenario Outline: Consensus takes 80% of the proposers, the node included: <agreeing> agree
      A node signs only what is likely to get a quorum. With the node, the rows are 3 of 4, or 75%,
      and 4 of 5. The heartbeat at 3 s is the first that is over 1950 ms after the close.

      When a client submits "a"
      And nodes <agreeing> send a proposal of "a"
      And node 5 sends a proposal of nothing
      And the node runs until 3 s
      Then the node broadcasts a proposal of "a"
      And the node <answer>

      Examples:
        | agreeing | answer                       |
        | 2-3      | sends no validations         |
        | 2-4      | broadcasts a validation of A |

    Scenario Outline: A node moves on, without signing, once 80% of the proposers are past its round: <finished>
      Peers that have finished will not change their proposals, so waiting for them is useless. The
      node did not agree, and so signs nothing. The rows are 3 and 4 of the 4 proposers. It gives up
      at 3 s, and closes the next round, on their ledger, a heartbeat later.

      When nodes 2-3 send a proposal of "a"
      And nodes 4-5 send a proposal of "b"
      And nodes <finished> send a validation of A
      And the node runs until 4 s
      Then the node broadcasts a proposal of nothing on genesis at 1 s
      And the node sends no validations
      And the node <answer>

      Examples:
        | finished | answer                                   |
        | 2-4      | sends no other proposals                 |
        | 2-5      | broadcasts a proposal of "b" on A at 4 s |

    Scenario: A node that moves on signs nothing even if no ledger is valid yet
      Partial validations show where the peers are, and make nothing valid. The node gives up at
      3 s, and its next round stays open for 2 s.

      When nodes 2-3 send a proposal of "a"
      And nodes 4-5 send a proposal of "b"
      And nodes 2-5 send a partial validation of A
      And the node runs until 5 s
      Then the node broadcasts a proposal of "b" on A at 5 s
      And the node sends no validations

    Scenario Outline: A validator is past the round if the ledger that it supports is: node 5 signed <first> first
      The node lacks A2, so it cannot place node 5's latest ledger, A3, and node 5 still supports
      the one before. Only A makes it the fourth of 4 proposers that are past the round. Otherwise
      the node stays, and does not propose on A.

      When nodes 2-3 send a proposal of "a"
      And nodes 4-5 send a proposal of "b"
      And nodes 2-4 send a validation of A
      And node 5 sends a validation of <first>
      And node 5 sends a validation of A3, dated 1 s
      And the node runs until 4 s
      Then the node broadcasts a proposal of nothing on genesis at 1 s
      And the node <answer>

      Examples:
        | first   | answer                                   |
        | A       | broadcasts a proposal of "b" on A at 4 s |
        | genesis | sends no other proposals                 |

    Scenario Outline: A node stays open for half the last round's time: <time>
      The round ran from 1 s to 7 s, and 7 + 6 / 2 = 10 s.

      When a client submits "a"
      And nodes 2-5 send a proposal of "a"
      And the node runs until 1 s
      And the next heartbeat comes at 7 s
      Then the node broadcasts a validation of A
      When a client submits "b"
      And the node runs until 8 s
      And the next heartbeat comes at <time>
      Then the node <answer>

      Examples:
        | time     | answer                            |
        | 9999 ms  | sends no proposals                |
        | 10000 ms | broadcasts a proposal of "b" on A |

    Scenario: However long the last round took, a node closes ten minutes after its last close
      Waiting for half of a freak round would prolong the outage. The node closed at 1 s, and 602 s
      is the first heartbeat more than 600 s later.

      When a client submits "a"
      And nodes 2-5 send a proposal of "a"
      And the node runs until 1 s
      And the clock moves to 599 s with no heartbeat
      And nodes 2-5 send a proposal of "a", number 1
      And the node runs until 599 s
      And a client submits "b"
      And the node runs until 602 s
      Then the node broadcasts a proposal of "b" on A at 602 s
      And the node sends no other proposals

    Scenario Outline: Those ten minutes are over after 600000 ms: <time>
      The node closed at 1 s, and its round ended at 599 s.

      When a client submits "a"
      And nodes 2-5 send a proposal of "a"
      And the node runs until 1 s
      And the clock moves to 599 s with no heartbeat
      And nodes 2-5 send a proposal of "a", number 1
      And the node runs until 599 s
      Then the node broadcasts a validation of A
      When a client submits "b"
      And the next heartbeat comes at <time>
      Then the node <answer>

      Examples:
        | time      | answer                            |
        | 601000 ms | sends no proposals                |
        | 601001 ms | broadcasts a proposal of "b" on A |

  Rule: After a round of two seconds with four proposers
    The node closed at 1 s, and signed A at 3 s.

    Background:
      Given node 1 is under test and trusts 1-5
      When a client submits "a"
      And nodes 2-5 send a proposal of "a"
      And the node runs until 3 s
      Then the node broadcasts a validation of A

    Scenario Outline: A node stays open for at least 2 s: <time>
      Peers need time to finish the last ledger. Half of the last round would be only 1 s, so the
      floor applies: 3 + 2 = 5 s.

      When a client submits "b"
      And the next heartbeat comes at <time>
      Then the node <answer>

      Examples:
        | time    | answer                            |
        | 4999 ms | sends no proposals                |
        | 5000 ms | broadcasts a proposal of "b" on A |

    Scenario: The idle interval counts from the last close
      That was at 1 s, and 1 + 15 = 16 s.

      When the node runs until 16 s
      Then the node broadcasts a proposal of nothing on A at 16 s

    Scenario Outline: With its own validation, two more signs from peers make a node close: <peers> send <message>
      A proposal on A or a full validation of A shows that a node is done with the last round. It
      takes more than half of the 4 proposers, which is 3.

      When nodes <peers> send <message>
      And the node runs until 4 s
      Then the node <answer>

      Examples:
        | peers | message                    | answer                                |
        | 2     | a validation of A          | sends no proposals                    |
        | 2-3   | a validation of A          | broadcasts a proposal of nothing on A |
        | 2-3   | a partial validation of A  | sends no proposals                    |
        | 2     | a proposal of nothing on A | sends no proposals                    |
        | 2-3   | a proposal of nothing on A | broadcasts a proposal of nothing on A |

    Scenario Outline: With under three quarters of the proposers, a node waits 1950 ms beyond the last round's time: <peers> at <time>
      Peers that took part a moment ago are more likely slow than gone. The node closes at 4 s. With
      3 of the 4 it decides as usual, at 6 s. With 2 it waits until 4000 + 2000 + 1950 = 7950 ms.

      When nodes <peers> send a proposal of nothing on A
      And the node runs until 4 s
      And the next heartbeat comes at <time>
      Then the node <answer>

      Examples:
        | peers | time    | answer                        |
        | 2-4   | 6000 ms | broadcasts a validation of A2 |
        | 2-3   | 7949 ms | sends no validations          |
        | 2-3   | 7950 ms | broadcasts a validation of A2 |

    Scenario: Validators on its previous ledger, or on another branch, are not past its round
      Two of either kind would be enough against 2 proposers. The node closes at 4 s, and is still
      in that round when it repeats its position 12 s later.

      When nodes 2-3 send a partial validation of A
      And node 4 sends a partial validation of X
      And nodes 4-5 send a partial validation of Y, dated 4 s
      And node 4 sends a proposal of "b" on A
      And node 5 sends a proposal of "c" on A
      And the node runs until 16 s
      Then the node broadcasts a proposal of nothing on A, number 1 at 16 s

    Scenario: A node that is not ahead of its valid ledger does not pause
      A2 became valid at 6 s, and by 30 s its signers count as offline. Node 5 lags and nobody is
      abreast, yet the node signs 2 s after it closed.

      When nodes 2-5 send a proposal of nothing on A
      And the node runs until 6 s
      And nodes 2-4 send a validation of A2
      And the next heartbeat comes at 30 s
      And nodes 2-5 send a proposal of nothing on A2
      And node 5 sends a validation of A
      And the node runs until 32 s
      Then the node broadcasts a validation of A3 at 32 s

  Rule: One ledger ahead of the valid one
    A node that ran on while its ledgers got no quorum would leave slower validators ever further
    behind, so it pauses for them. Here A is valid, and the node signed A2 at 6 s. A validator is
    abreast if it has signed that number too, and a laggard if it has not.

    Background:
      Given node 1 is under test and trusts 1-5
      When a client submits "a"
      And nodes 2-5 send a proposal of "a"
      And the node runs until 3 s
      And nodes 2-5 send a validation of A
      And nodes 2-5 send a proposal of nothing on A
      And the node runs until 6 s
      Then the node broadcasts a validation of A2
      When nodes 2-5 send a proposal of nothing on A2

    Scenario Outline: A node pauses for up to 10 s unless a quorum is abreast of it: <peers> are
      The node closes at 7 s. With three peers it has the quorum of 4 abreast, and decides 2 s
      later. With two it pauses up to 7 + 10 = 17 s, and signs at the next heartbeat.

      When nodes <peers> send a partial validation of A2
      And the node runs until <time>
      Then the node broadcasts a validation of A3 at <time>

      Examples:
        | peers | time |
        | 2-3   | 18 s |
        | 2-4   | 9 s  |

    Scenario: The pause lasts through its 10000th millisecond
      The node closes at 7 s.

      When the node runs until 16 s
      Then the node broadcasts a proposal of nothing on A2 at 7 s
      When the next heartbeat comes at 17000 ms
      Then the node sends no validations

    Scenario: A millisecond later it is over
      When the node runs until 16 s
      And the next heartbeat comes at 17001 ms
      Then the node broadcasts a validation of A3

    Scenario Outline: A validator last heard 20 s ago is not waited for: <time>
      It is probably offline. The peers' validations arrived at 3 s, and 3 + 20 = 23 s.

      When the next heartbeat comes at 21 s
      And nodes 2-5 send a proposal of nothing on A2, number 1
      And the next heartbeat comes at <time>
      Then the node <answer>

      Examples:
        | time     | answer                        |
        | 22999 ms | sends no validations          |
        | 23000 ms | broadcasts a validation of A3 |

    Scenario: Two ledgers ahead, a bare quorum no longer ends the pause
      With each further ledger the node wants a quarter more of the validators beyond the quorum:
      here 4 + 1 / 4, which takes all 5.

      When nodes 2-4 send a partial validation of A2
      And the node runs until 9 s
      And nodes 2-4 send a partial validation of A3
      And nodes 2-5 send a proposal of nothing on A3
      And the node runs until 14 s
      Then the node sends no validations
      When node 5 sends a partial validation of A3
      And the node runs until 15 s
      Then the node broadcasts a validation of A4

  Rule: Ten validators

    Scenario Outline: Two ledgers ahead, a node needs 9 abreast: <peers> and itself
      The quorum is 8, and a quarter of the other 2 makes 8.5. A is valid, the node signed A3 at
      9 s, and it closes at 10 s.

      Given node 1 is under test and trusts 1-10
      When a client submits "a"
      And nodes 2-10 send a proposal of "a"
      And the node runs until 3 s
      And nodes 2-10 send a validation of A
      And nodes 2-10 send a proposal of nothing on A
      And the node runs until 6 s
      And nodes 2-10 send a partial validation of A2
      And nodes 2-10 send a proposal of nothing on A2
      And the node runs until 9 s
      And nodes <peers> send a partial validation of A3
      And nodes 2-10 send a proposal of nothing on A3
      And the node runs until 12 s
      Then the node broadcasts a proposal of nothing on A3
      And the node <answer>

      Examples:
        | peers | answer                        |
        | 2-8   | sends no validations          |
        | 2-9   | broadcasts a validation of A4 |

  Rule: Three quarters of many proposers are rounded down too

    Scenario: Of 25 proposers, a node waits for no more than 18
      Given node 1 is under test and trusts 1-26
      When a client submits "a"
      And nodes 2-26 send a proposal of "a"
      And the node runs until 3 s
      And nodes 2-19 send a proposal of nothing on A
      And the node runs until 6 s
      Then the node broadcasts a validation of A2 at 6 s

  Rule: Many validators

    Scenario: Of 100 proposers, the node included, consensus takes 80
      Given node 1 is under test and trusts 1-100
      When a client submits "a"
      And nodes 2-79 send a proposal of "a"
      And nodes 80-100 send a proposal of nothing
      And the node runs until 3 s
      Then the node sends no validations
      When node 80 sends a proposal of "a", number 1
      And the node runs until 4 s
      Then the node broadcasts a validation of A

    Scenario: With 100 proposers, moving on takes 80 that are past the round
      The proposers are split, so there is no consensus. A node that moves on builds A, and
      proposes on it at its next heartbeat.

      Given node 1 is under test and trusts 1-101
      When a client submits "a"
      And nodes 2-61 send a proposal of "a"
      And nodes 62-101 send a proposal of "b"
      And nodes 2-80 send a validation of A
      And the node runs until 4 s
      Then the node broadcasts a proposal of "a" on genesis at 1 s
      And the node sends no other proposals
      When node 81 sends a validation of A
      And the node runs until 6 s
      Then the node broadcasts a proposal of "b" on A at 6 s

    Scenario Outline: Of 25 validators, a node that is <ahead> ledgers ahead needs <needed> abreast
      The quorum is 20. Each ledger after the first adds a quarter of the other 5, and the sixth
      starts again. A is valid. At 1 s the node switches to Top, and closes.

      Given node 1 is under test and trusts 2-26
      And the ledgers:
        | ledger | parent | transactions | between   |
        | Below  | A      | nothing      | <between> |
        | Top    | Below  | nothing      |           |
        | Next   | Top    | nothing      |           |
      When nodes 2-26 send a validation of A
      And nodes 2-<needed> send a partial validation of Top, dated 1 s
      And node 2 sends an answer with Below back to A
      And nodes 2-26 send a proposal of nothing on Top
      And the node runs until 3 s
      Then the node sends no validations
      When node 26 sends a partial validation of Top, dated 1 s
      And the node runs until 4 s
      Then the node broadcasts a partial validation of Next

      Examples:
        | ahead | between | needed |
        | 2     | 0       | 22     |
        | 3     | 1       | 23     |
        | 4     | 2       | 24     |
        | 5     | 3       | 25     |
        | 6     | 4       | 20     |

    Scenario Outline: Of <size> validators, the quorum is <quorum>
      Given node 1 is under test and trusts 2-<last>
      When nodes 2-<quorum> send a validation of A
      Then the node fully validates nothing
      When node <last> sends a validation of A
      Then the node fully validates A

      Examples:
        | size | quorum | last |
        | 9    | 8      | 10   |
        | 100  | 80     | 101  |
