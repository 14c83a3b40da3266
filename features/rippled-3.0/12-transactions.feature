@rippled-3.0
Feature: The way of a transaction
  A transaction waits in the open ledger until a ledger on the node's branch holds it.

  Background:
    Given node 1 is under test and trusts 1-5
    And the ledgers:
      | ledger | parent  | transactions | close time |
      | A      | genesis | "a"          | 10 s       |
      | X      | genesis | "x"          | 10 s       |
      | Empty  | genesis | nothing      | 10 s       |

  @server @S4
  Rule: A new transaction joins the open ledger

    @required
    Scenario: A client's is sent to the peers
      When a client submits "a"
      Then the node broadcasts the submission of "a"

    @required
    Scenario: A peer's is proposed, whoever the peer is
      When node 6 sends the submission of "a"
      And the node runs until 15 s
      Then the node broadcasts a proposal of "a"

    @exact
    Scenario: A peer's is not broadcast, as relaying is the network's job
      When node 2 sends the submission of "a"
      Then the node does nothing
      When the node runs until 8 s
      Then the node broadcasts a proposal of "a"

    @required
    Scenario: One that the branch has applied is not proposed again
      Given the node starts on ledger A
      When a client submits "a", "b"
      And node 2 sends the submission of "a"
      And the node runs until 25 s
      Then the node broadcasts a proposal of "b" on A, number 0

    @required
    Scenario: Nobody can submit a vote on the negative UNL
      When a client submits "UNLModify 256 disable 2", "a"
      And node 2 sends the submission of "UNLModify 256 disable 3"
      And the node runs until 15 s
      Then the node broadcasts a proposal of "a", number 0

    @exact
    Scenario: A client's that is not new is not sent again
      When node 2 sends the submission of "a"
      And the clock moves to 40 s with no heartbeat
      And a client submits "a"
      Then the node does nothing
      When a client submits "b"
      Then the node broadcasts the submission of "b"

    @exact
    Scenario: A node that is out of sync cannot tell, and sends it all the same
      Given the node starts on ledger A
      And the node starts out of sync
      When a client submits "a"
      Then the node broadcasts the submission of "a"

  @server @S5
  Rule: A transaction is passed on at most once in 30 s
    Here a dispute gives the node a reason to pass it on again.

    @exact
    Scenario Outline: At <time>, about one that <source> at 0 s, it <acts>
      When <event>
      And the node runs until 8 s
      Then the node broadcasts a proposal of "a"
      When the clock moves to <time> with no heartbeat
      And node 3 sends a proposal of nothing
      Then the node <acts>

      Examples:
        | source      | event                              | time     | acts                             |
        | it sent     | a client submits "a"               | 29999 ms | sends no submissions             |
        | it sent     | a client submits "a"               | 30 s     | broadcasts the submission of "a" |
        | a peer sent | node 2 sends the submission of "a" | 29999 ms | sends no submissions             |

    @exact @S4
    Scenario: A second copy from a peer does not start the 30 s again
      When node 2 sends the submission of "a"
      And the node runs until 8 s
      And node 3 sends the submission of "a"
      And the clock moves to 30 s with no heartbeat
      And node 3 sends a proposal of nothing
      Then the node broadcasts the submission of "a"

    @exact @S4
    Scenario: One that comes along with a second copy of another counts as passed on too
      When node 2 sends the submission of "a"
      And the node runs until 1 s
      And node 3 sends the submission of "a"
      And node 3 sends the submission of "b"
      And the node runs until 8 s
      Then the node broadcasts a proposal of "a", "b"
      When the clock moves to 30 s with no heartbeat
      And node 3 sends a proposal of nothing
      Then the node broadcasts the submission of "a"
      And the node sends no other submissions

  @server @S6 @S9
  Rule: What a ledger leaves out is proposed for the next

    @required
    Scenario: A transaction that came after the node closed
      When a client submits "a"
      And the node runs until 9 s
      And nodes 2-5 send a proposal of "a", close time 8 s
      And a client submits "b"
      And the node runs until 25 s
      Then the node broadcasts a validation of A
      And the node broadcasts a proposal of "b" on A, number 0

    @required
    Scenario: A transaction that was voted out
      When node 2 sends the submission of "a"
      And the node runs until 8 s
      And nodes 2-5 send a proposal of nothing, close time 8 s
      And the node runs until 25 s
      Then the node broadcasts a proposal of "a" on Empty

    @exact
    Scenario: A transaction that the node saw only in a peer's losing proposal
      When a client submits "a"
      And the node runs until 8 s
      And nodes 2-4 send a proposal of "a", close time 8 s
      And node 5 sends a proposal of "a", "y", close time 8 s
      And the node runs until 25 s
      Then the node broadcasts a proposal of "y" on A

    @exact
    Scenario: What is still waiting after 30 s is passed on again
      When a client submits "a"
      And the node runs until 8 s
      And a client submits "b"
      And the clock moves to 38 s with no heartbeat
      And nodes 2-5 send a proposal of "a"
      And the next heartbeat comes at 38 s
      Then the node broadcasts the submission of "b"
      And the node sends no other submissions

  @server @S6 @S4
  Rule: A node answers for its own clients' transactions, for six ledgers
    If it abandons a ledger, only these come back. Here it builds A with "a", finds the network on
    P, and watches one round there.

    @exact
    Scenario Outline: "a" from <source>, with P as ledger <number>, leaves it proposing <proposed>
      Given the ledgers:
        | ledger | parent  | transactions | close time | number   |
        | P      | genesis | nothing      | 10 s       | <number> |
      When <event>
      And the node runs until 8 s
      And nodes 2-5 send a proposal of "a"
      And the node runs until 10 s
      And a client submits "b"
      And nodes 2-5 send a validation of P
      And nodes 2-5 send a proposal of nothing on P
      And the node runs until 15 s
      Then the node broadcasts a proposal of <proposed>, number 0 at 15 s

      Examples:
        | source   | event                              | number | proposed |
        | a client | a client submits "a"               | 6      | "a", "b" |
        | a client | a client submits "a"               | 7      | "b"      |
        | a peer   | node 2 sends the submission of "a" | 6      | "b"      |

    @exact
    Scenario: It no longer answers for one that a final ledger holds
      Given the ledgers:
        | ledger | parent  | transactions | close time | number |
        | P      | genesis | nothing      | 10 s       | 2      |
      When a client submits "a"
      And the node runs until 8 s
      And nodes 2-5 send a proposal of "a"
      And the node runs until 10 s
      And nodes 2-5 send a validation of A
      And a client submits "b"
      And nodes 2-5 send a partial validation of P
      And nodes 2-5 send a proposal of nothing on P
      And the node runs until 15 s
      Then the node broadcasts a proposal of "b", number 0 at 15 s
