@rippled-3.0 @server @S16
Feature: A set that was missed once is never fetched (rippled 2.4.0)
  A node gives up on fetching a set after about 5 s. It used to remember that failure, so it went
  without the set even when peers proposed it again. The fix came three weeks after the long round of
  4 February 2025: a new proposal of the set clears the failure.
  Source: XRPLF/rippled, pull request 5318. The scene is ours, and replays no real event.
  Here the node then asks again. rippled 3.0.0 only takes a late answer to its old request, as
  docs/rippled-3.0.md says under "What is left out", so neither scenario is required.

  Background:
    Given nodes 1-5
    And answers from 1-5 to 1-5 are lost from 8 s to 15 s
    And nodes 1-3 submit "a" at 7990 ms
    And nodes 4-5 submit "b" at 7990 ms

  @exact
  Scenario: Before: an outage of 7 s holds up the round until it expires
    Given the mechanism "retry-sets" is turned off
    When the network runs until 128 s
    Then nodes 1-5 have sent at least 10 proposals
    And nodes 1-5 have sent 0 validations
    And validity is violated

  @exact
  Scenario: After: the proposals are repeated at 20 s, and the round ends
    When the network runs until 26 s
    Then nodes 1-5 have fully validated ledger 1 with "a" at 22050 ms
    And nodes 1-5 have executed "a", "b" in this order
