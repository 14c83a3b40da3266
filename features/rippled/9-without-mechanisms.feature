@rippled
Feature: What a rippled node does without each mechanism

  A mechanism is one thing that rippled adds to the paper. Turning one off shows what it is for, and
  the report's table of which mechanism prevents which failure rests on these switches. An
  implementation that has no such switch skips these scenarios.

  Left alone with a transaction, the node closes at 8 s and signs at 10 s, and signs its second
  ledger at 13 s. A peer's proposal at 0 s makes it close at 1 s and first vote at 3 s.

  Background:
    Given the ledgers:
      | ledger | parent  | transactions |
      | A      | genesis | "a"          |
      | A2     | A       | nothing      |
      | A3     | A2      | nothing      |
      | Again  | A       | "a"          |
      | Empty  | genesis | nothing      |
      | X      | genesis | "x"          |
      | X2     | X       | "a"          |
      | Y      | X       | "y"          |
      | Y'     | X       | "y'"         |
      | Z      | Y       | "a"          |
      | V      | genesis | "v"          |
      | V2     | V       | nothing      |
      | V3     | V2      | nothing      |

  Rule: Closing and consensus

    Scenario: Without close-rules, a node closes after half of the last round, though it has nothing to propose
      That is 15 s / 2.

      Given the mechanism "close-rules" is turned off
      And node 1 is under test and trusts 1-5
      When the next heartbeat comes at 7500 ms
      Then the node broadcasts a proposal of nothing

    Scenario: Without close-rules, it closes no sooner
      Given the mechanism "close-rules" is turned off
      And node 1 is under test and trusts 1-5
      When the next heartbeat comes at 7499 ms
      Then the node sends no proposals
      When the node runs until 8499 ms
      Then the node broadcasts a proposal of nothing

    Scenario: Without minimum-consensus-time, the first heartbeat after the close decides
      Given the mechanism "minimum-consensus-time" is turned off
      And node 1 is under test and trusts 1-5
      When a client submits "a"
      And the node runs until 9 s
      Then the node broadcasts a validation of A at 9 s

    Scenario: Without wait-for-proposers, a node does not wait for the last round's proposers
      It closes its second round at 4 s, with two of the four.

      Given the mechanism "wait-for-proposers" is turned off
      And node 1 is under test and trusts 1-5
      When a client submits "a"
      And nodes 2-5 send a proposal of "a"
      And the node runs until 3 s
      And nodes 2-3 send a proposal of nothing on A
      And the node runs until 6 s
      Then the node broadcasts a validation of A2 at 6 s

    Scenario: Without move-on, a node stays in a round that its peers have finished
      It is still there to repeat its position, 12 s after the close.

      Given the mechanism "move-on" is turned off
      And node 1 is under test and trusts 1-5
      When nodes 2-3 send a proposal of "a"
      And nodes 4-5 send a proposal of "b"
      And nodes 2-5 send a validation of A
      And the node runs until 13 s
      Then the node broadcasts a proposal of nothing on genesis, number 1 at 13 s

    Scenario: Without pause-for-laggards, a node runs on while every peer lags
      Given the mechanism "pause-for-laggards" is turned off
      And node 1 is under test and trusts 1-5
      When a client submits "a"
      And the node runs until 10 s
      And nodes 2-5 send a validation of A
      And the node runs until 16 s
      Then the node broadcasts a validation of A3 at 16 s

  Rule: Proposals and disputes

    Scenario: Without live-disputes, a proposal after the close raises no dispute
      Given the mechanism "live-disputes" is turned off
      And node 1 is under test and trusts 1-5
      When a client submits "a"
      And the node runs until 8 s
      Then the node broadcasts a proposal of "a"
      When nodes 2-5 send a proposal of "b"
      Then the node does nothing

    Scenario: Without live-disputes, a proposal after the close changes no vote, even when the position is repeated
      Given the mechanism "live-disputes" is turned off
      And node 1 is under test and trusts 1-5
      When nodes 2-3 send a proposal of "a"
      And nodes 4-5 send a proposal of nothing
      And the node runs until 1 s
      And nodes 4-5 send a proposal of "a", number 1
      And the node runs until 15 s
      Then the node broadcasts a proposal of nothing, number 1 at 13 s
      And the node sends no other proposals

    Scenario: Without live-disputes, later proposals get their votes only once the position changes
      Given the mechanism "live-disputes" is turned off
      And node 1 is under test and trusts 1-5
      When nodes 2-5 send a proposal of "a"
      And the node runs until 1 s
      And nodes 2-5 send a proposal of "b", number 1
      And the node runs until 4 s
      Then the node broadcasts a proposal of "a", number 1 at 3 s
      And the node broadcasts a proposal of "b", number 2 at 4 s

    Scenario: Without share-disputes, a disputed transaction is not passed on
      Given the mechanism "share-disputes" is turned off
      And node 1 is under test and trusts 1-5
      When nodes 2-5 send a proposal of "a"
      And the node runs until 3 s
      Then the node broadcasts a proposal of nothing
      And the node sends no submissions

    Scenario: Without whole-percentages, 26 votes of 51 exceed 50%
      Given the mechanism "whole-percentages" is turned off
      And node 1 is under test and trusts 1-51
      When a client submits "a"
      And nodes 2-26 send a proposal of "a"
      And nodes 27-51 send a proposal of nothing
      And the node runs until 2 s
      Then the node broadcasts a proposal of "a"
      When the node runs until 3 s
      Then the node sends no proposals

    Scenario: Without whole-percentages, 2 votes of 4 still do not
      Given the mechanism "whole-percentages" is turned off
      And node 1 is under test and trusts 1-5
      When a client submits "a"
      And node 2 sends a proposal of "a"
      And nodes 3-4 send a proposal of nothing
      And the node runs until 3 s
      Then the node broadcasts a proposal of nothing, number 1

    Scenario: Without ordered-proposals, an overtaken proposal replaces a later one
      Given the mechanism "ordered-proposals" is turned off
      And node 1 is under test and trusts 1-5
      When nodes 2-5 send a proposal of "b", number 1
      And nodes 2-5 send a proposal of "a", number 0
      And the node runs until 3 s
      Then the node broadcasts a validation of A

    Scenario: Without repeat-proposals, a node never repeats its position, and a peer's expires by its own date
      The peers' proposals are dated -5 s, so they count up to 15 s and are gone at 16 s.

      Given the mechanism "repeat-proposals" is turned off
      And node 1 is under test and trusts 1-5
      When nodes 2-3 send a proposal of "a", dated -5 s
      And nodes 4-5 send a proposal of "b", dated -5 s
      And the node runs until 1 s
      And the node runs until 16 s
      Then the node broadcasts a validation of Empty at 16 s
      And the node sends no proposals

    Scenario: Without playback, an early proposal is lost
      Played back, these would make the node close its second round at once.

      Given the mechanism "playback" is turned off
      And node 1 is under test and trusts 1-5
      When a client submits "a"
      And nodes 2-5 send a proposal of nothing on A
      And the node runs until 9 s
      And the node runs until 10 s
      Then the node broadcasts a validation of A
      And the node sends no proposals

    Scenario: Without bow-out, a node leaves its round in silence
      Given the mechanism "bow-out" is turned off
      And node 1 is under test and trusts 1-5
      When a client submits "a"
      And the node runs until 8 s
      And node 2 sends a validation of X
      And nodes 3-5 send a validation of Y
      And the node runs until 11 s
      Then the node broadcasts a partial validation of Z
      And the node sends no proposals

    Scenario: Without bow-out, a peer's bow-out is a proposal like any other
      Given the mechanism "bow-out" is turned off
      And node 1 is under test and trusts 1-5
      When nodes 2-5 send a bow-out of "a"
      And the node runs until 3 s
      Then the node broadcasts a validation of A

  Rule: Validations

    Scenario: Without any-sequence, validations that come before the close are lost
      Given the mechanism "any-sequence" is turned off
      And node 1 is under test and trusts 1-5
      When a client submits "a"
      And nodes 2-5 send a validation of A
      And the node runs until 10 s
      Then the node broadcasts a validation of A
      And the node fully validates nothing

    Scenario: Without any-sequence, validations that come after the close count once the node has built their ledger
      Given the mechanism "any-sequence" is turned off
      And node 1 is under test and trusts 1-5
      When a client submits "a"
      And the node runs until 8 s
      And nodes 2-5 send a validation of A
      Then the node does nothing
      When the node runs until 10 s
      Then the node fully validates A

    Scenario: Without any-sequence, a partial validation, or one of another ledger, still does not count
      Given the mechanism "any-sequence" is turned off
      And node 1 is under test and trusts 1-5
      When a client submits "a"
      And the node runs until 10 s
      Then the node broadcasts a validation of A
      When nodes 2-3 send a validation of A
      And node 4 sends a partial validation of A
      Then the node does nothing
      When node 5 sends a validation of X
      Then the node does nothing

    Scenario: Without ordered-validations, a validator can go back to a lower number and an earlier time
      Node 3 would otherwise still support Y, and draw the node there.

      Given the mechanism "ordered-validations" is turned off
      And node 1 is under test and trusts 1-5
      When a client submits "a"
      And the node runs until 8 s
      And node 3 sends a validation of Y
      And node 3 sends a validation of X, dated 1 s
      And the node runs until 10 s
      Then the node broadcasts a validation of A

    Scenario: Without validation-expiry, validations that are an hour old still count, and still draw the node
      Given the mechanism "validation-expiry" is turned off
      And node 1 is under test and trusts 1-5
      When a client submits "a"
      And the node runs until 8 s
      And node 2 sends a validation of X, dated -2 h
      And nodes 2-5 send a validation of Y, dated -1 h
      Then the node fully validates Y
      When the node runs until 9 s
      Then the node broadcasts a bow-out of "a"

    Scenario: Without validation-expiry, a node's validation carries no time
      Given the mechanism "validation-expiry" is turned off
      And node 1 is under test and trusts 1-5
      When a client submits "a"
      And the node runs until 10 s
      Then the node broadcasts a validation of A, undated

    Scenario: Without sign-once, a node signs a second ledger 2
      It switches to X at 14 s.

      Given the mechanism "sign-once" is turned off
      And node 1 is under test and trusts 1-5
      When a client submits "a"
      And the node runs until 13 s
      And node 2 sends a validation of Y
      And node 3 sends a validation of Y'
      And nodes 4-5 send a validation of X
      And the node runs until 16 s
      Then the node broadcasts a partial validation of X2

    Scenario: Without sign-compatible, a node signs on a branch that its valid ledger rules out
      It closes at 14 s, and first pauses 10 s for the laggards.

      Given the mechanism "sign-compatible" is turned off
      And node 1 is under test and trusts 1-5
      When a client submits "a"
      And the node runs until 13 s
      And nodes 2-5 send a validation of X
      And the node runs until 25 s
      Then the node broadcasts a validation of A3 at 25 s

    Scenario: Without partial-validations, an observer signs in full, and a partial validation counts
      Given the mechanism "partial-validations" is turned off
      And node 1 is under test and trusts 1-5
      When a client submits "a"
      And node 2 sends a validation of X
      And nodes 2-5 send a partial validation of Y, dated 1 s
      Then the node fully validates Y
      When the node runs until 3 s
      Then the node broadcasts a validation of Z

  Rule: The preferred ledger

    Scenario: Without wrong-ledger-modes, a node proposes as soon as it has switched
      Given the mechanism "wrong-ledger-modes" is turned off
      And node 1 is under test and trusts 1-5
      When a client submits "a"
      And node 2 sends a validation of X
      And nodes 3-5 send a validation of Y
      And the node runs until 1 s
      Then the node broadcasts a proposal of "a" on Y

    Scenario: Without wrong-ledger-modes, a node that cannot build on its peers' ledger goes on proposing
      Given the mechanism "wrong-ledger-modes" is turned off
      And node 1 is under test and trusts 1-5
      When a client submits "a"
      And nodes 2-5 send a validation of Y
      And the node runs until 8 s
      Then the node broadcasts a proposal of "a" on genesis at 8 s

    Scenario: Without preferred-ledger, validators that were never heard hold a node back
      Y has 2, and 3 are uncommitted. One more on Y turns that round.

      Given the mechanism "preferred-ledger" is turned off
      And node 1 is under test and trusts 1-5
      When a client submits "a"
      And the node runs until 8 s
      And node 2 sends a validation of X
      And nodes 2-3 send a validation of Y, dated 9 s
      And the node runs until 9 s
      Then the node sends no proposals
      When node 4 sends a validation of Y
      And the node runs until 10 s
      Then the node broadcasts a bow-out of "a"

    Scenario: Without preferred-ledger, the higher ID breaks no tie
      Given the mechanism "preferred-ledger" is turned off
      And node 1 is under test and trusts 2-5
      When a client submits "a"
      And the node runs until 8 s
      Then the node broadcasts a proposal of "a"
      When node 2 sends a validation of X
      And nodes 2-3 send a validation of Y, dated 9 s
      And nodes 4-5 send a validation of Y'
      And the node runs until 9 s
      Then the node sends no proposals

    Scenario: Without preferred-ledger, a validator whose latest ledger cannot be placed supports nothing
      Given the mechanism "preferred-ledger" is turned off
      And node 1 is under test and trusts 1-5
      When a client submits "a"
      And the node runs until 8 s
      Then the node broadcasts a proposal of "a"
      When node 2 sends a validation of X
      And nodes 2-4 send a validation of Y, dated 9 s
      And nodes 2-4 send a validation of V3, dated 10 s
      And the node runs until 9 s
      Then the node sends no proposals

    Scenario: Without preferred-ledger, a new round opens on the node's own ledger, whatever its peers have signed
      So it reaches X only at its next heartbeat, as an observer, and proposes nothing.

      Given the mechanism "preferred-ledger" is turned off
      And node 1 is under test and trusts 1-5
      When a client submits "a"
      And the node runs until 8 s
      Then the node broadcasts a proposal of "a"
      When nodes 2-5 send a validation of X
      And the node runs until 11 s
      Then the node sends no proposals

    Scenario: Without stay-on-parent, a node leaves its round for the very ledger that it is building
      Given the mechanism "stay-on-parent" is turned off
      And node 1 is under test and trusts 1-5
      When a client submits "a"
      And the node runs until 8 s
      And nodes 2-4 send a validation of A
      And the node runs until 9 s
      Then the node broadcasts a bow-out of "a"

    Scenario: Without stay-ahead, a node goes back to an ancestor, though not as it ends a round
      Three peers are on A. At 13 s the node opens a round on A2, where an early proposal makes it
      close at once. At 14 s it goes back.

      Given the mechanism "stay-ahead" is turned off
      And node 1 is under test and trusts 1-5
      When a client submits "a"
      And the node runs until 10 s
      And nodes 2-4 send a partial validation of A
      And node 5 sends a proposal of nothing on A2
      And the node runs until 14 s
      Then the node broadcasts a proposal of nothing on A2, number 0 at 13 s
      And the node broadcasts a bow-out of nothing on A2 at 14 s

  Rule: Catching up

    Scenario: Without fetch-ledgers, a node neither asks nor answers
      Given the mechanism "fetch-ledgers" is turned off
      And node 1 is under test and trusts 1-5
      When node 2 sends a validation of Y
      Then the node does nothing
      When node 3 sends a validation of A
      And node 4 sends a request for A
      Then the node does nothing
      When the node runs until 15 s
      Then the node broadcasts a proposal of nothing on genesis

    Scenario: Without execute-ancestors, a ledger that was skipped is never executed
      Given the mechanism "execute-ancestors" is turned off
      And node 1 is under test and trusts 1-5
      When node 2 sends a validation of X
      And nodes 2-5 send a validation of Y, dated 1 s
      Then the node executes "y"

    Scenario: Without propose-once, a transaction of the previous ledger is proposed again
      Given the mechanism "propose-once" is turned off
      And node 1 is under test and trusts 1-5
      When a client submits "a"
      And the node runs until 11 s
      Then the node broadcasts a proposal of "a" on A

    Scenario: Without propose-once, late gossip brings back a transaction that was executed
      Given the mechanism "propose-once" is turned off
      And node 1 is under test and trusts 1-5
      When a client submits "a"
      And the node runs until 10 s
      And nodes 2-5 send a validation of A
      And node 5 sends the submission of "a"
      And the node runs until 11 s
      Then the node broadcasts a proposal of "a" on A

    Scenario: Without execute-once, a transaction that a later ledger repeats is executed again
      Given the mechanism "execute-once" is turned off
      And node 1 is under test and trusts 1-5
      When nodes 2-5 send a validation of A
      And nodes 2-5 send a validation of Again, dated 1 s
      Then the node executes "a"
