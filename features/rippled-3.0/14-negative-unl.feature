@rippled-3.0
Feature: The negative UNL, seen from one node
  If over 20% of the validators fail, nothing is final any more. So the network lists validators
  that have failed, one at a time, in its ledgers. A listed validator does not count, and the quorum
  is taken of the rest. The list changes only in a flag ledger, one whose number is a multiple of
  256.

  @server @S19 @S13
  Rule: The quorum is 80% of the validators that are not listed, and at least 60% of all
    The floor keeps two halves of a network from each listing the other, and both going on.

    @required
    Scenario Outline: With <listed> of 1-10 listed it is <quorum>
      Given node 1 is under test and trusts 1-10
      And the ledgers:
        | ledger | parent  | transactions | negative UNL |
        | A      | genesis | nothing      | <listed>     |
        | B      | A       | "b"          |              |
      And the node starts on ledger A
      When nodes <short> send a validation of B
      Then the node fully validates nothing
      When node 2 sends a validation of B
      Then the node fully validates B

      # Nodes 11 and 12 are not on this node's list, so listing them changes nothing. In the last
      # row the node itself is listed.
      Examples:
        | listed  | quorum | short |
        | 10      | 8      | 3-9   |
        | 9-10    | 7      | 3-8   |
        | 8-10    | 6      | 3-7   |
        | 11-12   | 8      | 3-9   |
        | 1, 8-10 | 6      | 3-7   |

    @required
    Scenario: A listed validator's validation does not count
      Given node 1 is under test and trusts 1-10
      And the ledgers:
        | ledger | parent  | transactions | negative UNL |
        | A      | genesis | nothing      | 9-10         |
        | B      | A       | "b"          |              |
      And the node starts on ledger A
      When nodes 3-10 send a validation of B
      Then the node fully validates nothing
      When node 2 sends a validation of B
      Then the node fully validates B

    @exact
    Scenario: The floor for 25 is 16, because rippled works it out in floating point
      Given node 1 is under test and trusts 1-25
      And the ledgers:
        | ledger | parent  | transactions | negative UNL |
        | A      | genesis | nothing      | 19-25        |
        | B      | A       | "b"          |              |
      And the node starts on ledger A
      When nodes 2-16 send a validation of B
      Then the node fully validates nothing
      When node 17 sends a validation of B
      Then the node fully validates B

  @server @S22 @S7
  Rule: A vote in one flag ledger changes the list in the next
    A vote is a transaction. Every node must judge it alike, or they build different ledgers. Here
    node 4 is listed.

    Background:
      Given node 1 is under test and trusts 1-5

    @required
    Scenario Outline: Ledger 256 takes <proposed> as <applied>
      Given the ledgers:
        | ledger | parent  | transactions | close time | number | negative UNL |
        | A      | genesis | nothing      | 260 s      | 255    | 4            |
        | Flag   | A       | <applied>    | 270 s      |        |              |
      And the node starts on ledger A
      When nodes 2-5 send a proposal of <proposed> on A, number 1, close time 270 s
      And the node runs until 275 s
      Then the node broadcasts a validation of Flag

      Examples:
        | proposed                    | applied                     |
        | "UNLModify 256 disable 5"   | "UNLModify 256 disable 5"   |
        | "UNLModify 256 re-enable 4" | "UNLModify 256 re-enable 4" |
        | "UNLModify 256 disable 4"   | nothing                     |
        | "UNLModify 256 re-enable 5" | nothing                     |
        | "UNLModify 512 disable 5"   | nothing                     |

    @exact
    Scenario Outline: Ledger 256 takes <proposed> as <applied>, by the spelling and the order of IDs
      Given the ledgers:
        | ledger | parent  | transactions | close time | number | negative UNL |
        | A      | genesis | nothing      | 260 s      | 255    | 3-4          |
        | Flag   | A       | <applied>    | 270 s      |        |              |
      And the node starts on ledger A
      When nodes 2-5 send a proposal of <proposed> on A, number 1, close time 270 s
      And the node runs until 275 s
      Then the node broadcasts a validation of Flag

      Examples:
        | proposed                                                 | applied                       |
        | "UNLModify 256 disable 05", "UNLModify 256 drop 5"       | nothing                       |
        | "UNLModify 256 disable 0", "UNLModify 256 disable 65536" | nothing                       |
        | "UNLModify 256 disable 1"                                | "UNLModify 256 disable 1"     |
        | "UNLModify 256 disable 65535"                            | "UNLModify 256 disable 65535" |
        | "UNLModify 256 disable 2", "UNLModify 256 disable 5"     | "UNLModify 256 disable 2"     |
        | "UNLModify 256 re-enable 3", "UNLModify 256 re-enable 4" | "UNLModify 256 re-enable 3"   |

    @required
    Scenario: Any other ledger rejects a vote
      Given the ledgers:
        | ledger | parent  | transactions |
        | A      | genesis | "a"          |
      When a client submits "a"
      And the node runs until 8 s
      And nodes 2-5 send a proposal of "a", "UNLModify 1 disable 5", close time 8 s
      And the node runs until 15 s
      Then the node broadcasts a validation of A

    @required
    Scenario: Ledger 512 makes the changes that ledger 256 voted for
      Given the ledgers:
        | ledger | parent  | transactions                                           | close time | number | negative UNL |
        | A      | genesis | nothing                                                | 260 s      | 255    | 4            |
        | Flag   | A       | "UNLModify 256 disable 5", "UNLModify 256 re-enable 4" | 270 s      |        |              |
        | B      | Flag    | nothing                                                | 530 s      | 511    | 4            |
        | Next   | B       | nothing                                                | 540 s      |        | 5            |
      And the node starts on ledger B
      When nodes 2-5 send a proposal of nothing on B, number 1, close time 540 s
      And the node runs until 545 s
      Then the node broadcasts a validation of Next

    @exact @S9
    Scenario: A vote that lost is not tried again
      Given the ledgers:
        | ledger | parent  | transactions |
        | A      | genesis | "a"          |
      When a client submits "a"
      And the node runs until 8 s
      And nodes 2-4 send a proposal of "a"
      And node 5 sends a proposal of "a", "y", "UNLModify 1 disable 2"
      And the node runs until 12 s
      Then the node broadcasts a proposal of "y" on A, number 0
