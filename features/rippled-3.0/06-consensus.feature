@rippled-3.0
Feature: When a round ends
  A node has consensus when 80% of the proposals that it hears match its own. That is 80% of those
  who speak, not of its UNL, so it does not make a ledger final. It only makes the ledger worth
  signing.

  Background:
    Given node 1 is under test and trusts 1-24
    And the ledgers:
      | ledger | parent  | transactions | close time |
      | A      | genesis | "a"          | 10 s       |
      | X      | genesis | "x"          | 10 s       |
      | B      | A       | "b"          | 11 s       |

  @engine @E20
  Rule: Consensus is 80% of the proposers, the node included

    Background:
      When a client submits "a"
      And the node runs until 8 s

    @required
    Scenario Outline: <share> are enough
      When nodes <same> send a proposal of "a", close time 8 s
      And nodes <other> send a proposal of "a", "x", close time 8 s
      And the node runs until 15 s
      Then the node broadcasts a validation of A

      Examples:
        | share    | same | other |
        | 4 of 5   | 2-4  | 5     |
        | 16 of 20 | 2-16 | 17-20 |

    @required
    Scenario Outline: <share> are not
      When nodes <same> send a proposal of "a", close time 8 s
      And nodes <other> send a proposal of "a", "x", close time 8 s
      And the node runs until 15 s
      Then the node sends no validations
      When nodes <other> send a proposal of "a", number 1, close time 10 s
      And the node runs until 20 s
      Then the node broadcasts a validation of A

      Examples:
        | share    | same | other |
        | 3 of 5   | 2-3  | 4-5   |
        | 19 of 24 | 2-19 | 20-24 |

  @engine @E20
  Rule: A node that is not proposing does not count itself

    @exact
    Scenario Outline: With <share> peers it <acts>
      Given the node starts out of sync
      When a client submits "a"
      And the node runs until 8 s
      And nodes <same> send a proposal of "a"
      And node 2 sends a proposal of "a", "x"
      Then the node asks for the set of "a", "x"
      When the node runs until 10 s
      Then the node <acts>

      Examples:
        | share  | same | acts                                 |
        | 3 of 4 | 3-5  | sends no validations                 |
        | 4 of 5 | 3-6  | broadcasts a partial validation of A |

  @engine @E13 @E20
  Rule: Nothing is decided in the first 1950 ms
    Peers close up to a heartbeat apart, and their proposals need time to arrive.

    @exact
    Scenario: It votes at 1950 ms, and has consensus only after that
      When a client submits "a"
      And the node runs until 8 s
      And nodes 2-5 send a proposal of "x"
      And the next heartbeat comes at 9949 ms
      Then the node sends no proposals
      When the next heartbeat comes at 9950 ms
      Then the node broadcasts a proposal of "x"
      And the node sends no validations
      When the next heartbeat comes at 9951 ms
      Then the node broadcasts a validation of X

  @engine @E20
  Rule: With under three quarters of the last round's proposers, a node waits for the rest
    It gives them as long as the last round took, here 2 s, and 1950 ms more. The second round
    closes at 12 s.

    Background:
      When a client submits "a"
      And the node runs until 8 s

    @exact
    Scenario Outline: With <share> it signs at <signs>
      When nodes <last> send a proposal of "a"
      And the node runs until 10 s
      And a client submits "b"
      And the node runs until 12 s
      And nodes <now> send a proposal of "b" on A
      And the next heartbeat comes at <before>
      Then the node sends no validations
      When the next heartbeat comes at <signs>
      Then the node broadcasts a validation of B

      # Three quarters drop their fraction: of 5 they are 3.
      Examples:
        | share  | last | now | before   | signs    |
        | 2 of 4 | 2-5  | 2-3 | 15949 ms | 15950 ms |
        | 3 of 5 | 2-6  | 2-4 | 13950 ms | 13951 ms |
        | 5 of 8 | 2-9  | 2-6 | 15949 ms | 15950 ms |
        | 6 of 8 | 2-9  | 2-7 | 13950 ms | 13951 ms |

  @engine @E20
  Rule: A node that hears nobody waits over 15 s
    It is more likely cut off than alone, and would run ahead on a branch of its own.

    @required
    Scenario: It does not sign in the first seconds
      When a client submits "a"
      And the node runs until 15 s
      Then the node broadcasts a proposal of "a"
      And the node sends no validations

    @exact
    Scenario: It signs once 15 s have passed
      When a client submits "a"
      And the node runs until 8 s
      And the next heartbeat comes at 23 s
      Then the node sends no validations
      When the next heartbeat comes at 23001 ms
      Then the node broadcasts a validation of A

  @engine @E21
  Rule: When 80% of the proposers have signed a later ledger, the node has been left behind
    They will not propose again in this round. So it builds its ledger to end the round, does not
    sign it, and looks for theirs. Here it never gets the set that they proposed.

    Background:
      Given the set of "x" is withheld
      When a client submits "a"
      And the node runs until 8 s

    @exact
    Scenario Outline: With <share> finished it announces <built>
      When nodes <proposers> send a proposal of "x"
      Then the node asks for the set of "x"
      When nodes <finished> send a validation of X
      And the node runs until 10 s
      Then the node announces <built>
      And the node sends no validations

      Examples:
        | share  | proposers | finished | built     |
        | 3 of 4 | 2-5       | 2-4      | no ledger |
        | 4 of 5 | 2-6       | 2-5      | ledger A  |

    @exact
    Scenario: Peers that have signed only the ledger that it builds on have not finished
      When nodes 2-5 send a proposal of "a"
      And the node runs until 10 s
      Then the node broadcasts a validation of A
      When nodes 2-5 send a validation of A
      And nodes 2-5 send a proposal of "x" on A
      And the node runs until 20 s
      Then the node announces no ledger
