@section-3.1
Feature: Validity (section 3.1)
  What a correct node submits, it executes in the end. This is the promise of progress: a network
  that does nothing keeps the other three properties, and breaks this one.
  A simulation cannot wait for ever, so "in the end" means within 60 s unless a step says otherwise.

  Background:
    Given nodes 1-5

  @required
  Scenario: Every node executes what it submitted
    When node 1 submits "a" at 0 s
    And node 3 submits "b" at 12500 ms
    And node 5 submits "c" at 20500 ms
    And the network runs until 40 s
    Then validity holds within 15 s

  @required
  Scenario: Nothing is owed to a node that crashed
    Given node 5 crashes at 1 s
    And messages from 5 to 1-4 are lost from 0 s to 1 s
    When node 5 submits "lost" at 0 s
    And node 1 submits "a" at 0 s
    And the network runs until 61 s
    Then nodes 1-4 have executed "a" in any order
    And validity holds

  @attack @exact
  Scenario: Two silent nodes of five deny it
    Given nodes 4-5 are Byzantine and silent
    When node 1 submits "a" at 0 s
    And the network runs until 60 s
    Then nodes 1-3 have signed ledger 1 with "a"
    And validity is violated

  @control @required
  Scenario: One silent node of five does not
    Given node 5 is Byzantine and silent
    When node 1 submits "a" at 0 s
    And the network runs until 60 s
    Then validity holds
