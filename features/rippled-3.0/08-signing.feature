@rippled-3.0
Feature: Building a ledger and signing it
  When a round ends, the node builds a ledger from its position, and broadcasts a validation: its
  signature on that ledger's ID and number.

  Background:
    Given the ledgers:
      | ledger | parent  | transactions | close time |
      | A      | genesis | "a"          | 10 s       |
      | B      | A       | "b"          | 11 s       |
      | X      | genesis | "x"          | 10 s       |

  @server @S7
  Rule: A transaction applies once on a branch

    @required
    Scenario: One that an ancestor holds is left out, though the peers agreed on it
      Given node 1 is under test and trusts 1-5
      And the node starts on ledger A
      When nodes 2-5 send a proposal of "a", "b" on A, close time 11 s
      And the node runs until 25 s
      Then the node broadcasts a validation of B

  @server @S8 @S12
  Rule: A validator signs what it builds, in full only if it was proposing

    Background:
      Given node 1 is under test and trusts 1-5

    @exact @S9
    Scenario: At the end of a round it offers the ledger, reports it and signs it
      When a client submits "a"
      And the node runs until 8 s
      And nodes 2-5 send a proposal of "a"
      And the node runs until 9 s
      And the node runs until 10 s
      Then the node announces ledger A
      And the node broadcasts a status of A
      And the node broadcasts a validation of A, number 1, dated 10 s
      And the node starts a timer of 1 s
      And the node does nothing else

    @exact
    Scenario: A node that only watched the round signs partially
      Given the node starts out of sync
      When a client submits "a"
      And the node runs until 8 s
      And nodes 2-5 send a proposal of "a", close time 8 s
      And the node runs until 15 s
      Then the node sends no proposals
      And the node broadcasts a partial validation of A
      And the node sends no other validations

    @required
    Scenario: A node that is no validator neither proposes nor signs
      Given the node is not a validator
      When a client submits "a"
      And the node runs until 8 s
      Then the node sends no proposals
      When nodes 2-5 send a proposal of "a", close time 8 s
      And the node runs until 15 s
      Then the node sends no proposals
      And the node sends no validations
      When nodes 2-5 send a validation of A
      Then the node fully validates A

    @exact
    Scenario: Its signing times rise, even if its clock goes back
      When a client submits "a"
      And the node runs until 8 s
      And nodes 2-5 send a proposal of "a"
      And the node runs until 10 s
      And a client submits "b"
      And the node runs until 12 s
      And nodes 2-5 send a proposal of "b" on A
      And the clock of the node jumps 30 s back
      And the node runs until 14 s
      Then the node broadcasts a validation of B, dated 11 s

  @server @S9 @E5
  Rule: While a ledger is being built, the round stands still
    A real server builds in the background. Here that takes from 10 s to 12.5 s.

    Background:
      Given node 1 is under test and trusts 1-5
      And the node takes 2500 ms to build a ledger
      When a client submits "a"
      And the node runs until 8 s
      And nodes 2-5 send a proposal of "a", close time 8 s

    @exact
    Scenario: It signs when the ledger is built
      When the node runs until 10 s
      Then the node sets the timer "build" to 2500 ms
      And the node sends no validations
      When the node runs until 12499 ms
      Then the node sends no messages
      When the node runs until 12500 ms
      Then the node broadcasts a validation of A, dated 12 s

    @exact @E10 @E11
    Scenario: Proposals and sets that come meanwhile change nothing
      When the node runs until 10 s
      And nodes 2-5 send a proposal of "x", number 1
      Then the node does nothing
      When the set of "y" arrives
      Then the node does nothing
      When the node runs until 13 s
      Then the node broadcasts a validation of A

    @required @E4
    Scenario: Proposals for the next round that come meanwhile are not lost
      When the node runs until 11 s
      And nodes 2-5 send a proposal of "b" on A, close time 11 s
      And the node runs until 25 s
      Then the node broadcasts a validation of B

  @engine @E29
  Rule: A validator signs each ledger number once
    Two quorums for one number always share a signer, so this is what prevents a fork. Here the node
    has signed ledgers 1 and 2, the last at 14 s. Its peers then lead it back to X, another ledger
    1, and it builds a second ledger 2.

    Background:
      Given node 1 is under test and trusts 1-6
      And the ledgers:
        | ledger | parent | transactions | close time |
        | Y      | X      | "y"          | 20 s       |
        | Z      | X      | "z"          | 20 s       |
      When a client submits "a"
      And the node runs until 8 s
      And nodes 2-6 send a proposal of "a", close time 8 s
      And the node runs until 10 s
      And a client submits "b"
      And the node runs until 12 s
      And nodes 2-6 send a proposal of "b" on A, close time 12 s

    @required
    Scenario: It does not sign a second ledger 2
      When the node runs until 17 s
      Then the node broadcasts a validation of B
      When node 2 sends a validation of X
      And nodes 3-4 send a validation of Y
      And nodes 5-6 send a validation of Z
      And nodes 2-6 send a proposal of "y" on X, number 1, close time 20 s
      And the node runs until 25 s
      Then the node sends no validations

    @exact
    Scenario Outline: At <time>, <since> after it last signed, it <acts>
      When the node runs until 14 s
      And the clock moves to 612 s with no heartbeat
      And node 2 sends a validation of X
      And nodes 3-4 send a validation of Y
      And nodes 5-6 send a validation of Z
      And nodes 2-6 send a proposal of "y" on X, number 1, close time 20 s
      And the next heartbeat comes at 612 s
      And the next heartbeat comes at <time>
      Then the node announces ledger Y
      And the node <acts>

      # The promise lapses, so that a node that once signed too high a number is not silent for
      # ever.
      Examples:
        | time      | since       | acts                                 |
        | 614 s     | 10 min      | sends no validations                 |
        | 614001 ms | over 10 min | broadcasts a partial validation of Y |
