@rippled-3.0
Feature: Where another implementation has gone its own way
  Each scenario shows a place where go-xrpl differs from rippled, or once did. The checks look at
  what a node proposes, signs and asks for, and so do not depend on when it reports a status.

  Background:
    Given node 1 is under test and trusts 1-5

  @engine @E25
  Rule: A validator on the negative UNL still gives support
    The list lowers the quorum. It does not hide where a validator stands.

    @exact
    Scenario: Two listed validators lead the node to their ledger
      Given the ledgers:
        | ledger | parent  | transactions | close time | number | negative UNL |
        | A      | genesis | "a"          | 10 s       |        | 4-5          |
        | P      | A       | nothing      | 20 s       | 3      |              |
        | Q      | P       | "q"          | 30 s       |        |              |
      And the node starts on ledger A
      When nodes 4-5 send a validation of P
      And node 2 sends a proposal of "q" on P, number 1, close time 30 s
      And the node runs until 14 s
      Then the node broadcasts a partial validation of Q

  @engine @E23
  Rule: A signer whose validation has grown old no longer waits for its ledger
    Otherwise a ledger that nobody can supply would keep the node on the wrong ledger for ever.

    @exact
    Scenario: Validations of a missing ledger that are 3 min old do not stop the node
      Given the ledgers:
        | ledger | parent  | transactions | number |
        | P      | genesis | nothing      | 2      |
      And ledger P is withheld
      When the node starts at 200 s
      And a client submits "a"
      And nodes 2-4 send a validation of P, dated 21 s
      And the node runs until 210 s
      Then the node broadcasts a proposal of "a" on genesis

  @engine @E27
  Rule: One signer does not outweigh three, however far ahead it is
    Otherwise one faulty validator could silence all who trust it.

    @required
    Scenario: A lone validation of a far ledger does not stop the node from proposing
      Given the ledgers:
        | ledger | parent  | transactions | close time | number |
        | A      | genesis | "a"          | 10 s       |        |
        | P      | A       | nothing      | 20 s       | 5      |
      And the node starts on ledger A
      When nodes 2-4 send a validation of A
      And node 5 sends a validation of P
      And a client submits "b"
      And the node runs until 25 s
      Then the node broadcasts a proposal of "b" on A

  @server @S13
  Rule: A ledger that becomes final does not take the node back to it

    @exact
    Scenario: After a late quorum for ledger 1, it goes on from ledger 2
      Given the ledgers:
        | ledger | parent  | transactions | close time |
        | A      | genesis | "a"          | 10 s       |
        | B      | A       | "b"          | 11 s       |
      When a client submits "a"
      And the node runs until 8 s
      And nodes 2-5 send a proposal of "a"
      And the node runs until 10 s
      And a client submits "b"
      And the node runs until 12 s
      And nodes 2-5 send a proposal of "b" on A
      And the node runs until 14 s
      And nodes 2-4 send a validation of A
      Then the node fully validates A
      When a client submits "c"
      And the node runs until 16 s
      Then the node broadcasts a proposal of "c" on B

  @engine @E17
  Rule: A heartbeat changes the position once

    @exact
    Scenario: A new set and a new close time go out in one proposal
      When a client submits "a"
      And the node runs until 8 s
      And nodes 2-5 send a proposal of "x", close time 28 s
      And the node runs until 10 s
      Then the node broadcasts a proposal of "x", number 1, close time 30 s
      And the node sends no other proposals

  @server @S10 @S12
  Rule: The next round begins at once, even if the node is out of sync
    A node that is catching up needs the sets of that round like any other.

    @exact
    Scenario: Having built an old ledger, it asks for a set that is proposed on it
      Given the ledgers:
        | ledger | parent  | transactions |
        | A      | genesis | "a"          |
      And the node starts out of sync
      When a client submits "a"
      And the node runs until 8 s
      And the clock moves to 31 s with no heartbeat
      And nodes 2-5 send a proposal of "a", number 1, close time 10 s
      And the next heartbeat comes at 31 s
      Then the node announces ledger A
      When node 2 sends a proposal of "x" on A
      Then the node asks for the set of "x"

  @server @S11
  Rule: Whether a ledger is recent goes by its own resolution
    Ledger 7 has 20 s here, and ledger 8 will have 10 s.

    @exact
    Scenario: Building ledger 7 within 40 s of its close time brings the node back in sync
      Given the ledgers:
        | ledger | parent  | transactions | close time | number |
        | N      | genesis | nothing      | not agreed |        |
        | P      | N       | nothing      | 100 s      | 6      |
        | Q      | P       | nothing      | 120 s      |        |
      And the node starts on ledger P
      And the node starts out of sync
      When the node starts at 145 s
      And nodes 2-5 send a proposal of nothing on P, number 1, close time 120 s
      And nodes 2-5 send a proposal of nothing on Q
      And the node runs until 149 s
      Then the node broadcasts a proposal of nothing on Q, number 0

  @server @S2 @E17
  Rule: A position's age is counted in whole seconds
    Network time has no fractions, so 12 s of it can pass in less.

    @exact
    Scenario: Having closed at 8700 ms, it repeats its position at 20 s
      When a client submits "a"
      And the next heartbeat comes at 8700 ms
      And the next heartbeat comes at 20 s
      Then the node broadcasts a proposal of "a", number 1

  @engine @E11
  Rule: A set that nobody proposes any more raises no dispute
    A disputed transaction that loses is tried again in the next round, and this one was in no vote.

    @exact
    Scenario: A set that arrives after its proposer has left it adds nothing to the next round
      Given the ledgers:
        | ledger | parent  | transactions |
        | A      | genesis | "a"          |
      And the set of "x" is withheld
      When a client submits "a"
      And the node runs until 8 s
      And node 2 sends a proposal of "x"
      And nodes 2-5 send a proposal of "a", number 1
      And the set of "x" is released
      And nodes 2-5 send a proposal of nothing on A
      And the node runs until 11 s
      Then the node broadcasts a proposal of nothing on A, number 0

  @server @S13 @S15
  Rule: A ledger that the node built itself must be plausible too
    The test of time is made when the quorum comes.

    @exact
    Scenario: A quorum that comes over 5 min after the parent closed makes nothing final
      Given the ledgers:
        | ledger | parent  | transactions | close time |
        | A      | genesis | "a"          | 10 s       |
        | B      | A       | nothing      | 20 s       |
      And the node starts on ledger A
      When nodes 2-5 send a proposal of nothing on A, number 1, close time 20 s
      And the node runs until 13 s
      Then the node broadcasts a validation of B
      When the clock moves to 311 s with no heartbeat
      And nodes 2-5 send a validation of B
      Then the node fully validates nothing
