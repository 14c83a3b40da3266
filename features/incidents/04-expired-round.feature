@rippled-3.0 @engine @E22
Feature: The peers' sets never arrive, and the round never ends (4 February 2025, rippled 2.5.0)
  This is the second way out of a round like that of 4 February 2025, which lasted over an hour.
  A node that cannot fetch a peer's set cannot dispute it, so no vote changes. Now the round expires
  after ten times the length of the last one, but within 15 s to 120 s. The node bows out and signs
  partially, which tells the others where it is and makes nothing final.
  Source: XRPLF/rippled, pull request 5277. The scene is ours, and does not show what caused that round.

  Background:
    Given nodes 1-5
    And answers from 1-5 to 1-5 are lost from 0 s to 1 h
    # Each side closes at 8 s, before it hears of the other's transaction.
    And nodes 1-3 submit "a" at 7990 ms
    And nodes 4-5 submit "b" at 7990 ms

  @exact
  Scenario: Before: the round does not end
    Given the mechanism "round-expiry" is turned off
    When the network runs until 5 min
    Then nodes 1-5 have sent at least 20 proposals
    And nodes 1-5 have sent 0 validations

  @required
  Scenario: After: each node gives up within about two minutes, and nothing becomes final
    When the network runs until 135 s
    Then nodes 1-3 have signed ledger 1 with "a"
    And nodes 4-5 have signed ledger 1 with "b"
    And nodes 1-5 have fully validated 0 ledgers
