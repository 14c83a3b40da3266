# ripple-spec steps, version 1
@found @paper
Feature: A fork that the search found
  It searched 5 nodes with one UNL, none Byzantine, under the paper profile.
  This is about the paper's pseudocode. It says nothing of rippled or the XRP Ledger.

  @attack
  Scenario: A fork, from run 9 of seed 0
    # node 5 fully validated ledger 1 [c70a73] with nothing at 9050 ms, and node 1 fully
    # validated ledger 1 [d88939] with "a" at 12050 ms
    Given nodes 1-5
    And validations from 2-4 to 1-4 are lost from 9 s to 10 s
    When node 1 submits "a" at 8 s
    And the network runs until 13 s
    Then the ledger has forked

# Written by ripple-spec, which replaces it unless edited: d0ff2e33
