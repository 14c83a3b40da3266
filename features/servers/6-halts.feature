@servers @rippled-3.0 @required
Feature: What must not halt a quorum of correct servers
  Each scene aims at a difference between go-xrpl and rippled. docs/implementations.md numbers them.
  None asks for more than any correct server must do: to make a transaction final in the end.

  Background:
    Given messages are relayed
    And the network is established

  @engine @E28
  Rule: One validator that runs ahead on a branch of its own (X2)
    Nodes 5-8 are a quorum of their own list. They make ledgers while nodes 1-4 are held up, and stay
    ahead from then on. Nodes 1-4 trust node 5, but are a quorum without it.

    Scenario: The others go on with their branch
      Given nodes 1-8
      And nodes 1-4 trust 1-5
      And nodes 5-8 trust 4-8
      And nodes 5-8 are Byzantine
      And the network is partitioned into 1-4 and 5-8 from 0 s to 30 s
      And messages from 1-4 to 1-4 are held from 10 s to 24 s
      When node 1 submits "ours" at 1 s
      And node 1 submits "later" at 40 s
      And the network runs until 70 s
      Then nodes 1-4 have executed "ours", "later" in this order
      And the ledger has not forked

  @engine @E6
  Rule: A peer that signs first, in a first round (X3)
    After a restart a server has no validations. The first that it gets may be for the very ledger
    that it is still working on.

    Scenario: Validators that come back one after the other find each other
      Given nodes 1-3
      And node 1 is down from 1 s to 5 s
      And node 2 is down from 1 s to 7 s
      And node 3 is down from 1 s to 9 s
      When node 1 submits "after" at 40 s
      And the network runs until 100 s
      Then nodes 1-3 have executed "after" in any order
      And the ledger has not forked

  @engine @E16
  Rule: A round that agrees on no close time (X1)
    Links are held for longer than a close time's resolution, so nodes close at different times.

    Scenario: The ledger is final all the same, and the network goes on
      Given nodes 1-4
      And messages from 1-2 to 3-4 are held from 0 s to 12 s
      When node 1 submits "a" at 2 s
      And node 3 submits "b" at 20 s
      And the network runs until 75 s
      Then nodes 1-4 have executed "a", "b" in any order
      And all four properties hold
