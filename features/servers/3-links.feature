@servers @rippled-3.0 @required
Feature: Servers ride out bad links, and come together again
  Between servers a link is one connection, so it is cut in both directions or in neither.
  It can be held in one: what is sent then arrives late, and in order.

  Background:
    Given messages are relayed
    And the network is established

  @server @S3
  Rule: A network goes on around a bad link

    Scenario: Two validators with no link hear each other through a third
      Given nodes 1-3
      And the network is partitioned into 1 and 3 from 0 s to 20 s
      When node 1 submits "a" at 2 s
      And node 3 submits "b" at 2 s
      And the network runs until 20 s
      Then nodes 1-3 have executed "a", "b" in any order
      And all four properties hold

    Scenario: Four of five do not wait for one whose words come late
      Given nodes 1-5
      And messages from 5 to 1-4 are held from 0 s to 20 s
      When node 1 submits "a" at 2 s
      And the network runs until 20 s
      Then nodes 1-5 have executed "a" in any order
      And all four properties hold

  @server @S10 @S17
  Rule: A server that was cut off catches up

    Scenario: A validator gets what it missed, and is then needed for the quorum
      Given nodes 1-5
      And node 5 is offline from 0 s to 15 s
      And node 1 crashes at 35 s
      When node 2 submits "missed" at 2 s
      And node 2 submits "needed" at 38 s
      And the network runs until 60 s
      Then nodes 2-4 have executed "missed" by 15 s
      And nodes 2-5 have executed "missed", "needed" in this order
      And all four properties hold

    Scenario: A server that is no validator gets what it missed
      Given nodes 1-3
      And node 3 is not a validator
      And node 3 is offline from 0 s to 15 s
      When node 1 submits "missed" at 2 s
      And the network runs until 35 s
      Then node 3 has fully validated at most 0 ledgers from 5 s to 15 s
      And nodes 1-3 have executed "missed" in any order
      And all four properties hold

  @engine @E20
  Rule: With no quorum on either side nothing is final, until the network heals

    Scenario Outline: After a partition into <one> and <other>
      Given nodes 1-<last>
      And the network is partitioned into <one> and <other> from 0 s to 25 s
      When node 1 submits "after" at 45 s
      And the network runs until 70 s
      Then no ledger is fully validated from 5 s to 25 s
      And nodes 1-<last> have executed "after" in any order
      And all four properties hold

      Examples:
        | one | other | last |
        | 1-3 | 4-5   | 5    |
        | 1-2 | 3-4   | 4    |

    @E12
    Scenario: Every link is held for 10 s, while each node gets a transaction of its own
      Given nodes 1-3
      And messages from 1-3 to 1-3 are held from 0 s to 10 s
      When node 1 submits "a" at 0 s
      And node 2 submits "b" at 0 s
      And node 3 submits "c" at 0 s
      And the network runs until 40 s
      Then no ledger is fully validated from 5 s to 10 s
      And nodes 1-3 have executed "a", "b", "c" in any order
      And all four properties hold
