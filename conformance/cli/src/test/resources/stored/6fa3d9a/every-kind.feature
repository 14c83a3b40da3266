# ripple-spec steps, version 1
@rippled-3.0
Feature: Every kind

  Scenario: Faults
    Given nodes 1-5
    And node 3 is Byzantine, showing one face to 1-2 and another to 4-5
    And node 5 starts at 100 ms
    And node 4 crashes at 500 ms
    And submissions from 1 to 2 are lost from 0 s to 1 s
    When node 1 submits "a \"é\"" at 0 s
    And node 2 submits "b" at 1 s
    And the network runs until 2 s
    Then the ledger has not forked

  Scenario: Servers
    Given nodes 1-3
    And node 3 is not a validator
    And node 2 takes 100 ms to build a ledger
    And messages are relayed
    And messages take between 20 ms and 80 ms
    And the clock of node 2 jumps 1 s ahead at 2 s
    And node 1 trusts 1-3 from 13 s
    And node 2 restarts at 12 s
    When node 1 submits "a" at 0 s
    And the network runs until 14 s
    Then nodes 1-2 have executed "a" in any order

  Scenario: Lies and silence
    Given nodes 1-3
    And node 2 is Byzantine
    And node 3 is Byzantine and silent
    And node 2 tampers with proposals to 1 from 0 s to 10 s, adding "b"
    When node 1 submits "a" at 0 s
    And the network runs until 10 s
    Then the ledger has not forked

  Scenario: Fetching
    Given node 1 is under test and trusts 1-5
    And the ledgers:
      | ledger | parent  | transactions | close time |
      | A      | genesis | "a"          | 10 s       |
      | B      | A       | "b"          | not agreed |
    And the set of "x" is withheld
    When node 2 sends a proposal of "x" on genesis
    And the request for the set of "x" fails
    And node 3 sends a proposal of "y" on genesis, no close time
    And node 3 sends a bow-out of nothing on genesis
    And node 4 sends a status of A
    And node 2 sends a partial validation of A
    And node 5 sends a status of nothing
    And the node runs until 9 s
    And nodes 2-5 send a validation of B
    Then the node executes "a", "b"
    When the node runs until 12 s
    Then the node asks for nothing

  Scenario: The negative UNL
    Given node 1 is under test and trusts 1-5
    And the ledgers:
      | ledger | parent  | transactions                | number |
      | A      | genesis | "UNLModify 256 disable 5"   | 256    |
      | B      | A       | "UNLModify 512 re-enable 5" | 512    |
    And the node starts on ledger B
    And the node starts out of sync
    When a client submits "a"
    Then the node fully validates nothing
