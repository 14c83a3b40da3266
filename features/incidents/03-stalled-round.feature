@rippled-3.0 @engine @E19 @E20
Feature: Every dispute is settled, and the round never ends (4 February 2025, rippled 2.5.0)
  On 4 February 2025 one round of the XRP Ledger lasted over an hour. rippled gained two ways out
  of such a round, and this is the first. Consensus needs 80% to propose the very same set. If each
  validator clings to one transaction of its own, every dispute is settled by 9 votes to 1, and yet no
  two sets are equal. Such a round now counts as stalled, and ends as if it had consensus.
  Source: XRPLF/rippled, pull request 5277. The scene is ours, and does not show what caused that
  round. A correct node would drop its transaction at the first vote, so tampering keeps them in.

  Background:
    Given nodes 1-10
    And nodes 2-10 are Byzantine
    And node 2 tampers with proposals to 1-10 from 0 s to 1 h, adding "t2"
    And node 3 tampers with proposals to 1-10 from 0 s to 1 h, adding "t3"
    And node 4 tampers with proposals to 1-10 from 0 s to 1 h, adding "t4"
    And node 5 tampers with proposals to 1-10 from 0 s to 1 h, adding "t5"
    And node 6 tampers with proposals to 1-10 from 0 s to 1 h, adding "t6"
    And node 7 tampers with proposals to 1-10 from 0 s to 1 h, adding "t7"
    And node 8 tampers with proposals to 1-10 from 0 s to 1 h, adding "t8"
    And node 9 tampers with proposals to 1-10 from 0 s to 1 h, adding "t9"
    And node 10 tampers with proposals to 1-10 from 0 s to 1 h, adding "t10"
    And node 1 submits "a" at 0 s

  @exact
  Scenario: Before: the round does not end
    Given the mechanisms "stall-is-consensus", "round-expiry" are turned off
    When the network runs until 135 s
    Then node 1 has sent at least 10 proposals
    And node 1 has sent 0 validations
    And validity is violated

  @required
  Scenario: After: it ends with what all had in common
    When the network runs until 45 s
    Then node 1 has signed ledger 1 with "a"
    And node 1 has fully validated ledger 1 with "a"
