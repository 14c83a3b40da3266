@section-3.2
Feature: The 80% quorum (section 3.2)
  A ledger becomes final when 80% of a node's UNL have signed it. A network therefore carries on
  without a fifth of its nodes, and halts without more. It stays safe while halted: the nodes that
  are left keep signing ledgers, but execute none of them.

  @paper
  Scenario: Four of five carry on at full pace
    Given nodes 1-5
    And node 5 crashes at 3 s
    When node 1 submits "a" at 0 s
    And the network runs until 60 s
    Then nodes 1-4 have fully validated 26 ledgers
    And all four properties hold

  @required
  Scenario: Three of five sign, and finalise nothing
    Given nodes 1-5
    And nodes 4-5 crash at 3 s
    When node 1 submits "a" at 0 s
    And the network runs until 60 s
    Then nodes 1-3 have signed ledger 1 with "a"
    And nodes 1-3 have fully validated 0 ledgers
    And nodes 1-3 have executed nothing

  @required
  Scenario: Eight of ten are enough
    Given nodes 1-10
    And nodes 9-10 are Byzantine and silent
    When node 1 submits "a" at 0 s
    And the network runs until 20 s
    Then nodes 1-8 have executed "a" in any order
    And all four properties hold

  @required
  Scenario: Seven of nine are not
    Given nodes 1-9
    And nodes 8-9 are Byzantine and silent
    When node 1 submits "a" at 0 s
    And the network runs until 20 s
    Then nodes 1-7 have sent at least 1 validation
    And nodes 1-7 have fully validated 0 ledgers

  @required
  Scenario: A node that nobody trusts follows those that it trusts
    Given nodes 1-6
    And nodes 1-6 trust 1-5
    When node 6 submits "a" at 0 s
    And the network runs until 20 s
    Then node 6 has executed "a" in any order
    And all four properties hold
