@paper
Feature: Starting, the heartbeat and gossip (L41-L49, L74)
  A node starts on the genesis ledger and sets a timer. Each time the timer fires, the node takes
  one step and sets it again. Transactions come from clients or by gossip, and wait in the set S
  until the next ledger closes. In these features one node runs, and the scenario plays its peers.

  Why: no node leads, so a transaction must reach every node before they can agree to include it.
  The timer makes a node act at a steady pace, however many messages its peers send. A node's UNL
  (unique node list) is the nodes that it trusts, and L41 is line 41 of the paper's pseudocode.

  Background:
    Given node 1 is under test and trusts 1-5

  @L41 @L45
  Scenario: A node starts with a timer of 1 s and nothing else
    When the node starts at 0 s
    Then the node starts a timer of 1 s
    And the node does nothing else

  @L42 @L43 @L44 @R8
  Scenario: The first proposal is empty and builds on genesis
    The first ledger stays open for 7.5 s, half of a notional last round of 15 s. The first
    heartbeat after that is at 8 s, which is why so many scenarios run until then.

    When the node runs until 8 s
    Then the node broadcasts a proposal of nothing on genesis

  @L44 @L54
  Scenario Outline: The first round counts from the start at <start>, not from zero
    Nodes share no clock, so a node measures only durations. It closes 8 s after it started.

    When the node starts at <start>
    And the node runs until <close>
    Then the node broadcasts a proposal of nothing at <close>
    And the node sends no other messages

    Examples:
      | start     | close     |
      | 100250 ms | 108250 ms |
      | -20 s     | -12 s     |

  @L56 @L74
  Scenario Outline: The timer is set to 1 s again by a heartbeat that <step>
    One missed timer would stop the node for ever. Left alone, it closes at 8 s and signs at 9 s.
    Nobody else has signed that ledger, so at 10 s it goes back to genesis.

    When the node runs until <before>
    And the node runs until <after>
    Then the node starts a timer of 1 s

    Examples:
      | step                      | before | after |
      | finds the ledger open     | 1 s    | 2 s   |
      | closes the ledger         | 7 s    | 8 s   |
      | signs a ledger            | 8 s    | 9 s   |
      | changes the parent ledger | 9 s    | 10 s  |

  @L74
  Scenario: A late heartbeat does not shorten the next timer
    When the next heartbeat comes at 1400 ms
    Then the node starts a timer of 1 s
    And the node does nothing else

  @L46 @L47
  Scenario: A client's transaction is gossiped at once
    When a client submits "a"
    Then the node broadcasts the submission of "a"
    And the node does nothing else

  @L46 @L47
  Scenario: A transaction that is submitted twice is gossiped twice and proposed once
    When a client submits "a", "a"
    Then the node broadcasts the submission of "a"
    And the node broadcasts the submission of "a"
    When the node runs until 8 s
    Then the node broadcasts a proposal of "a"

  @L47 @L49 @R9
  Scenario: The node hears its own gossip
    When a client submits "a"
    And the node runs until 8 s
    Then the node broadcasts a proposal of "a"

  @L48 @L49
  Scenario: Gossip is kept, and not passed on
    The first broadcast went to every node, so passing it on would only repeat it.

    When node 2 sends the submission of "a"
    Then the node does nothing
    When the node runs until 8 s
    Then the node broadcasts a proposal of "a"

  @L48 @L49
  Scenario: Gossip is welcome from a node outside the UNL
    Trust decides whose votes count, not whose transactions are heard.

    When node 9 sends the submission of "a"
    And the node runs until 8 s
    Then the node broadcasts a proposal of "a"

  @L49
  Scenario: Texts that differ only in case, space or accents are different transactions
    When a client submits "e", "E", "e ", "", "\u00e9", "e\u0301", "\ud83d\ude00"
    And the node runs until 8 s
    Then the node broadcasts a proposal of "e", "E", "e ", "", "\u00e9", "e\u0301", "\ud83d\ude00"

  @R9
  Scenario: A request for a ledger, which the profile does not have, is ignored
    When node 2 sends a request for genesis
    Then the node does nothing
    When a client submits "a"
    Then the node broadcasts the submission of "a"
