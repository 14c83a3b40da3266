@paper @gap
Feature: The gaps G1-G7, as one node shows them (L49-L150)
  The pseudocode leaves out things that rippled does. The paper profile keeps these gaps, so a node
  that closes one does not conform to it. They are facts about the pseudocode, not about rippled.

  Why they are tested: the paper's results are about this very pseudocode, and several failures
  under features/gaps follow from these omissions. The rippled profile has a rule for each.

  Background:
    Given node 1 is under test and trusts 1-5
    And the ledgers:
      | ledger | parent  | transactions |
      | A      | genesis | "a"          |
      | A2     | A       | "b"          |
      | Again  | A       | "a"          |
      | Both   | genesis | "a", "b"     |
      | Empty  | genesis | nothing      |

  @G1 @L83 @L87
  Scenario: A proposal that comes after the close starts no dispute
    When the node runs until 8 s
    Then the node broadcasts a proposal of nothing
    When nodes 2-5 send a proposal of "a"
    And the node runs until 20 s
    Then the node sends no messages

  @G1 @L87 @L103
  Scenario: A proposal that comes after the close changes no vote
    When nodes 2-3 send a proposal of "a"
    And nodes 4-5 send a proposal of nothing
    And the node runs until 8 s
    Then the node broadcasts a proposal of nothing
    When nodes 4-5 send a proposal of "a", number 1
    And the node runs until 20 s
    Then the node sends no messages

  @G2 @L142 @R8
  Scenario: Validations that come before the close are lost
    When a client submits "a"
    And nodes 2-5 send a validation of A
    And the node runs until 9 s
    Then the node broadcasts a validation of A
    And the node fully validates nothing

  @G2 @L142
  Scenario: A node that is behind neither follows its UNL nor asks for ledgers
    When the node runs until 8 s
    And nodes 2-5 send a validation of A2
    Then the node does nothing
    When the node runs until 9 s
    Then the node broadcasts a validation of Empty
    And the node sends no other messages

  @G3 @L57 @L58 @L59 @L60
  Scenario: When validations are late, the node goes back and signs the same number again
    At 10 s only the node itself supports A, so it returns to genesis. It closes at 11 s and signs
    at 12 s.

    When a client submits "a"
    And the node runs until 9 s
    Then the node broadcasts a validation of A
    When a client submits "b"
    And the node runs until 12 s
    Then the node broadcasts a proposal of "a", "b" on genesis at 11 s
    And the node broadcasts a validation of Both at 12 s

  @G3 @L57 @L59 @L60
  Scenario: When validations are early, the node moves on and never signs or executes the ledger
    At 9 s A is preferred, so the node opens a round on it, which closes 8 s later.

    When a client submits "a"
    And the node runs until 8 s
    And nodes 2-5 send a validation of A
    And the node runs until 17 s
    Then the node broadcasts a proposal of "a" on A at 17 s
    And the node sends no validation
    And the node executes nothing

  @G4 @L131 @L132
  Scenario: A node that hears nobody has consensus with itself
    When a client submits "a"
    And the node runs until 9 s
    Then the node broadcasts a validation of A at 9 s

  @G4 @L100 @L110 @L132
  Scenario: A node never repeats its proposal, and outlasts those that disagree
    The peers' proposals are dated 8 s, so they are over 20 s old at 29 s.

    When a client submits "a"
    And the node runs until 8 s
    And nodes 2-5 send a proposal of "b"
    And the node runs until 29 s
    Then the node broadcasts a validation of A at 29 s
    And the node sends no other messages

  @G5 @L49 @L78
  Scenario: Late gossip has a transaction executed twice
    When a client submits "a"
    And the node runs until 9 s
    And nodes 2-4 send a validation of A
    Then the node executes "a"
    When node 5 sends the submission of "a"
    And the node runs until 11 s
    And nodes 2-4 send a validation of Again
    Then the node executes "a"

  @G5 @L78
  Scenario: A transaction in a ledger that is not yet final goes into the next one too
    When a client submits "a"
    And the node runs until 9 s
    And nodes 2-3 send a validation of A
    And the node runs until 11 s
    Then the node broadcasts a validation of Again

  @G5 @L78 @L98
  Scenario: A disputed transaction is neither gossiped nor kept for the next round
    When node 2 sends a proposal of "a"
    And nodes 3-5 send a proposal of nothing
    And the node runs until 9 s
    Then the node sends no submission
    When nodes 2-4 send a validation of Empty
    And the node runs until 10 s
    Then the node broadcasts a proposal of nothing on Empty

  @G6 @L147 @L149 @L150
  Scenario: An ancestor that missed its quorum is never executed
    When nodes 2-5 send a proposal of "a"
    And the node runs until 9 s
    And nodes 2-3 send a validation of A
    And a client submits "b"
    And the node runs until 11 s
    And nodes 2-4 send a validation of A2
    Then the node fully validates A2
    And the node executes "b"

  @G7 @L87
  Scenario: An older proposal that arrives later replaces a newer one
    When the node runs until 5 s
    And nodes 2-5 send a proposal of "b", number 1, dated 4 s
    And nodes 2-5 send a proposal of "a", number 0, dated 3 s
    And the node runs until 9 s
    Then the node broadcasts a validation of A

  @G7 @L55 @L86
  Scenario: A proposal on a ledger that the node has not reached is lost
    When a client submits "a"
    And the node runs until 8 s
    And nodes 2-5 send a proposal of "c" on A
    And the node runs until 9 s
    And nodes 2-4 send a validation of A
    And a client submits "b"
    And the node runs until 11 s
    Then the node broadcasts a validation of A2
