@paper
Feature: Closing the ledger (L61-L64, L75-L81)
  A ledger stays open for half as long as the last round took to reach consensus, which before the
  first round is taken to be 15 s. The first heartbeat after that closes it: the node proposes all
  the transactions that it holds. Heartbeats come late here, so as to hit exact milliseconds.

  Why: the wait lets transactions spread, so that first proposals are alike. Tying it to the last
  round gives a slow network more time.

  Background:
    Given node 1 is under test and trusts 1-5
    And the ledgers:
      | ledger | parent  | transactions |
      | A      | genesis | nothing      |

  @L61 @L62 @R8
  Scenario: The first ledger is still open 1 ms before 7.5 s
    When the next heartbeat comes at 7499 ms
    Then the node sends no messages
    When the node runs until 8499 ms
    Then the node broadcasts a proposal of nothing

  @L62 @L63 @L64 @R8 @R13
  Scenario: The first ledger closes at exactly 7.5 s
    When the next heartbeat comes at 7500 ms
    Then the node broadcasts a proposal of nothing

  @L61 @L62
  Scenario: Neither transactions nor peers' proposals make the ledger close sooner
    When a client submits "a"
    And nodes 2-5 send a proposal of "a"
    And the node runs until 7 s
    Then the node sends no messages
    When the node runs until 8 s
    Then the node broadcasts a proposal of "a"

  @L56 @L64
  Scenario: Only a heartbeat closes the ledger, never a message
    By 10 s the 7.5 s are over, but the heartbeat is late.

    When the clock moves to 10 s with no heartbeat
    And nodes 2-5 send a proposal of "a"
    Then the node does nothing
    When the node runs until 10 s
    Then the node broadcasts a proposal of nothing

  @L75 @L76 @L78 @L79 @L81
  Scenario: The first proposal of a round has all of S, the number 0 and the time of closing
    When a client submits "a"
    And node 2 sends the submission of "b"
    And the node runs until 8 s
    Then the node broadcasts a proposal of "a", "b" on genesis, number 0, dated 8 s
    And the node sends no other messages

  @L78
  Scenario: A transaction in the very instant of closing, ahead of the heartbeat, is proposed
    When the clock moves to 8 s with no heartbeat
    And a client submits "a"
    And the node runs until 8 s
    Then the node broadcasts a proposal of "a"

  @L78
  Scenario: A transaction that comes after the close waits for the next ledger
    From the close on, only votes change a proposal. Otherwise a stream of new transactions would
    keep the nodes from ever agreeing.

    When the node runs until 8 s
    And a client submits "a"
    And the node runs until 9 s
    Then the node broadcasts a validation of A
    When nodes 2-4 send a validation of A
    And the node runs until 10 s
    Then the node broadcasts a proposal of "a" on A

  @L78
  Scenario: What peers propose is not in the node's first proposal
    When nodes 2-5 send a proposal of "a"
    And the node runs until 8 s
    Then the node broadcasts a proposal of nothing
    And the node sends no other messages

  @L63 @L65
  Scenario: The heartbeat that closes the ledger does not also seek consensus
    When nodes 2-5 send a proposal of nothing
    And the node runs until 8 s
    Then the node sends no validation
    When the node runs until 9 s
    Then the node broadcasts a validation of A

  @L62 @L66 @L80 @L139 @R2
  Scenario Outline: After a round of <round>, the ledger is still open 1 ms short of half of that
    The round runs from the close at 8 s to consensus. The next ledger opens then, and may close
    half a round later: at 12 + 4 / 2 = 14 s, or at 48 + 40 / 2 = 68 s. These heartbeats are 1 ms
    earlier.

    When the node runs until 8 s
    And the next heartbeat comes at <consensus>
    And nodes 2-4 send a validation of A
    Then the node fully validates A
    When the next heartbeat comes at <heartbeat>
    Then the node sends no messages

    Examples:
      | round | consensus | heartbeat |
      | 4 s   | 12 s      | 13999 ms  |
      | 40 s  | 48 s      | 67999 ms  |

  @L54 @L62 @L66 @L80 @L139 @R2
  Scenario Outline: After a round of <round>, the ledger closes in half of that
    Consensus comes one round after the close at 8 s, and the heartbeat half a round after that. In
    the last row that is 11001 + 1500.5 ms, so 12502 ms is the first whole millisecond.

    When the node runs until 8 s
    And the next heartbeat comes at <consensus>
    And nodes 2-4 send a validation of A
    And the next heartbeat comes at <heartbeat>
    Then the node broadcasts a proposal of nothing on A

    Examples:
      | round   | consensus | heartbeat |
      | 4 s     | 12 s      | 14 s      |
      | 40 s    | 48 s      | 68 s      |
      | 3001 ms | 11001 ms  | 12502 ms  |

  @L62 @R13
  Scenario: Half of an odd round time is not rounded down
    The round took 3001 ms. At 12501 ms the ledger has been open for 1500 ms, and needs 1500.5.

    When the node runs until 8 s
    And the next heartbeat comes at 11001 ms
    And nodes 2-4 send a validation of A
    Then the node fully validates A
    When the next heartbeat comes at 12501 ms
    Then the node sends no messages
