@rippled-3.0
Feature: Changing whom a node trusts
  An operator or a publisher can give a running node a new list. Here the node has closed at 8 s,
  and its peers agree, so the next round begins at 10 s.

  Background:
    Given node 1 is under test and trusts 1-5
    And the ledgers:
      | ledger | parent  | transactions | number |
      | A      | genesis | "a"          |        |
      | X      | genesis | "x"          |        |
      | P      | A       | nothing      | 3      |
    When a client submits "a"
    And the node runs until 8 s
    And nodes 2-5 send a proposal of "a", close time 8 s

  @server @S12
  Rule: A new list takes effect when the next round begins

    @required
    Scenario: From then on only the new members make a quorum
      When the node is given the list 1, 6-9
      # So that a node which takes the list at once ends this round too.
      And nodes 6-9 send a proposal of "a", close time 8 s
      And the node runs until 15 s
      And nodes 2-5 send a validation of A
      Then the node fully validates nothing
      When nodes 6-8 send a validation of A
      Then the node fully validates A

    @required
    Scenario: The quorum follows the size of the list
      When the node is given the list 1-10
      And the node runs until 15 s
      And nodes 2-7 send a validation of A
      Then the node fully validates nothing
      When node 8 sends a validation of A
      Then the node fully validates A

    @exact
    Scenario: The round that is under way keeps the old list
      When the node is given the list 1, 6-9
      And nodes 6-9 send a proposal of "x"
      Then the node does nothing
      When the node runs until 10 s
      Then the node broadcasts a validation of A

    @exact
    Scenario: A validator stays on its own list
      When the node is given the list 6-9
      And the node runs until 10 s
      And nodes 6-8 send a validation of A
      Then the node fully validates A

  @engine @E31
  Rule: What a node has heard is judged by the new list
    It keeps the validations of strangers for this reason.

    @exact @E24
    Scenario: A new member stands on the ledger that it signed as a stranger
      When nodes 6-8 send a validation of P
      And the node is given the list 1-8
      And the node runs until 10 s
      Then the node asks for ledger P
      When the node runs until 11 s
      Then the node broadcasts a status of P

    @exact @E26
    Scenario: Its earlier validation counts toward a quorum
      When nodes 6-7 send a validation of A
      And the node is given the list 1, 6-9
      And the node runs until 10 s
      And node 8 sends a validation of A
      Then the node fully validates A

    @exact
    Scenario: A former member stands nowhere
      When nodes 2-3 send a validation of A
      And nodes 4-5 send a validation of X
      And the node is given the list 1, 4-7
      And the node runs until 10 s
      Then the node broadcasts a status of A
      And the node sends no other status reports
      # A led by three to two. Now it has only the node itself.
      When the node runs until 11 s
      And node 4 sends a proposal of "y" on X
      Then the node asks for the set of "y"

    @exact
    Scenario: A former member's early proposals are not played back
      When nodes 2-5 send a proposal of "y" on A
      And the node is given the list 1, 6-9
      And the node runs until 11 s
      Then the node broadcasts a validation of A
      And the node asks for nothing
