@rippled-3.0
Feature: Fetching sets, and finding what is disputed
  A proposal holds only the ID of its set. The node must fetch the set to see where it differs from
  its own. Here it has closed at 8 s with "a".

  Background:
    Given node 1 is under test and trusts 1-5
    And the ledgers:
      | ledger | parent  | transactions |
      | A      | genesis | "a"          |
      | X      | genesis | "x"          |
    When a client submits "a"
    And the node runs until 8 s

  @server @S16
  Rule: A node asks for each set that it does not hold

    @required
    Scenario: It signs a ledger of transactions that it had never heard of
      When nodes 2-5 send a proposal of "x", close time 8 s
      And the node runs until 15 s
      Then the node broadcasts a validation of X

    @exact
    Scenario: It asks once, and not for its own set or the empty one
      When node 2 sends a proposal of "x"
      Then the node asks for the set of "x"
      When node 3 sends a proposal of "x"
      Then the node asks for nothing
      When node 4 sends a proposal of "a"
      Then the node asks for nothing
      When node 5 sends a proposal of nothing
      Then the node asks for nothing

    @exact
    Scenario: Each further proposal of a missing set asks again, after a failure too
      Given the set of "x" is withheld
      When node 2 sends a proposal of "x"
      And node 3 sends a proposal of "x"
      Then the node asks for the set of "x"
      When the request for the set of "x" fails
      Then the node does nothing
      When node 4 sends a proposal of "x"
      Then the node asks for the set of "x"

    @exact @E4
    Scenario: Four proposals that are played back together ask once
      When nodes 2-5 send a proposal of "a"
      And nodes 2-5 send a proposal of "x" on A
      And the set of "x" is withheld
      And the node runs until 10 s
      Then the node asks for the set of "x"
      And the node asks for nothing else

  @server @S16
  Rule: A set is kept for three ledgers after it was last needed
    A set that lost in one round is often proposed again in the next. Here validations carry the
    node to a later ledger, as a later feature explains.

    @exact
    Scenario Outline: On ledger <number>, a set from ledger 0 makes it ask for <what>
      Given the ledgers:
        | ledger | parent  | transactions | number   |
        | P      | genesis | nothing      | <number> |
      When node 2 sends a proposal of "x"
      Then the node asks for the set of "x"
      When nodes 2-5 send a validation of P
      And the node runs until 9 s
      And node 2 sends a proposal of "x" on P
      Then the node asks for <what>

      Examples:
        | number | what           |
        | 3      | nothing        |
        | 4      | the set of "x" |

    @exact
    Scenario: A set that is needed again is kept for three more
      Given the ledgers:
        | ledger | parent  | transactions | number |
        | P      | genesis | nothing      | 3      |
        | Q      | P       | nothing      | 6      |
      When node 2 sends a proposal of "x"
      Then the node asks for the set of "x"
      When nodes 2-5 send a validation of P
      And the node runs until 9 s
      And node 2 sends a proposal of "x" on P
      And nodes 2-5 send a validation of Q
      And the node runs until 10 s
      And node 2 sends a proposal of "x" on Q
      Then the node asks for nothing

    @exact
    Scenario Outline: Back on ledger <number> of another branch, a set from ledger 6 makes it ask for <what>
      Given the ledgers:
        | ledger | parent  | transactions | number   |
        | P      | genesis | nothing      | 6        |
        | Q      | X       | nothing      | <number> |
      When node 2 sends a validation of P
      And the node runs until 9 s
      And node 2 sends a proposal of "y" on P
      Then the node asks for the set of "y"
      When nodes 3-5 send a validation of Q
      And the node runs until 10 s
      And node 3 sends a proposal of "y" on Q
      Then the node asks for <what>

      Examples:
        | number | what           |
        | 3      | nothing        |
        | 2      | the set of "y" |

  @engine @E10
  Rule: A peer whose set is missing counts as a proposer, and votes once the set is there
    To leave it out would let a node find 80% among the few whose sets it happens to hold.

    Background:
      Given the set of "x" is withheld

    @required @E11
    Scenario: The node signs nothing until the set arrives
      When node 2 sends a proposal of "a", close time 8 s
      And nodes 3-5 send a proposal of "x", close time 8 s
      And the node runs until 12 s
      Then the node sends no validations
      When the set of "x" is released
      And the node runs until 15 s
      Then the node broadcasts a validation of X

    @exact
    Scenario: Until then the peer casts no vote
      When nodes 2-5 send a proposal of "x"
      Then the node asks for the set of "x"
      When the node runs until 15 s
      Then the node sends no proposals

    @exact
    Scenario: A peer that moves to a missing set keeps its old votes
      When nodes 2-4 send a proposal of "a", "y"
      And nodes 2-4 send a proposal of "x", number 1
      And the node runs until 10 s
      Then the node broadcasts a proposal of "a", "y"

    @exact @E11 @S16
    Scenario: A set that came before its proposal is used
      When the set of "x" arrives
      And nodes 2-5 send a proposal of "x"
      Then the node asks for nothing
      When the node runs until 10 s
      Then the node broadcasts a validation of X

    @exact @E17
    Scenario: A node that comes to a missing set by its own votes has that set
      Given the set of "a", "b" is withheld
      When node 2 sends a proposal of "a", "b", "y"
      And node 3 sends a proposal of "a", "b", "z"
      And nodes 4-5 send a proposal of "a", "b"
      And the node runs until 10 s
      Then the node announces the set of "a", "b"
      # Nodes 4-5 now vote, so "b" keeps three votes of five. Without them it would have one of
      # three.
      When nodes 2-3 send a proposal of "a", number 1
      And the node runs until 12 s
      Then the node sends no proposals

  @engine @E12
  Rule: A transaction that is in one position and not in another is disputed
    The node passes it on, because some peer has evidently not heard of it.

    @exact
    Scenario: A disputed transaction is passed on once
      When node 2 sends a proposal of "a", "x"
      Then the node broadcasts the submission of "x"
      And the node sends no other submissions
      When node 3 sends a proposal of "a", "x", "y"
      Then the node broadcasts the submission of "y"
      And the node sends no other submissions

    @exact
    Scenario: Peers that proposed before the dispute arose vote on it
      When nodes 2-3 send a proposal of "a"
      And nodes 4-5 send a proposal of "a", "x"
      Then the node asks for the set of "a", "x"
      When the node runs until 15 s
      # Two of five. If nodes 2-3 had no vote, it would be two of three.
      Then the node sends no proposals

    @exact
    Scenario: A peer that changes its set changes its vote, and has only one
      When nodes 2-5 send a proposal of "a", "x"
      And nodes 4-5 send a proposal of "a", "y", number 1
      And node 3 sends a proposal of "a", "x", number 1
      And the node runs until 11 s
      Then the node sends no proposals
      When node 5 sends a proposal of "a", "x", number 2
      And the node runs until 12 s
      Then the node broadcasts a proposal of "a", "x"
